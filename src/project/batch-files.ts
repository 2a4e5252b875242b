/** Windows batch files share the extension `.cmd` with Fire's macros, and often their folder. */

const OPENING = /^\s*(?:@\s*[a-z]|::|rem(?:\s+[^\s=]|\s*$)|setlocal\b|echo\s+off\s*$)/im;
const BATCH_LINE =
  /%~[a-z]*\d|^[^='\n]*(?:%\w+%|\s%[\d*])|^\s*(?:@|::|rem\s+[^\s=]|goto\s+(?::|eof\b|(\w+)\b[^]*^:\1\b)|if\s+(?:not\s+)?(?:exist|errorlevel|defined)\s+[^\s(]|echo[\s.]|exit\s+\/b|set\s+(?:\/[ap]\s+)?"?\w+=|call\s+\S+\.(?:bat|cmd)\b|cd\s+\/d\b)/im;
const FIRE_LINE = /^\s*(?:#|!|(?:tell|exec|args|numeric|string|point|blob|window|atable)\s|\d+\s*,)|[{}]\s*$/im;

/** A batch file opens as one, or has a line that only batch files have and none that is plainly Fire. */
export function isBatchFile(path: string, text: string): boolean {
  if (!/\.cmd$/i.test(path)) return false;
  const start = text.slice(0, 4096).trimStart().replace(/\n\s+/g, "\n");
  return OPENING.test(start.split("\n", 1)[0]) || (!FIRE_LINE.test(start) && BATCH_LINE.test(start));
}
