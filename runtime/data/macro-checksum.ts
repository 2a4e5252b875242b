/** Tells one macro's text from another's. Blanks, line breaks and the code page make no difference. */
export function macroChecksum(text: string): string {
  let sum = 0x811c9dc5;
  for (const character of text.replace(/[^!-~]+/g, "")) sum = Math.imul(sum ^ character.charCodeAt(0), 0x01000193);
  return (sum >>> 0).toString(16).padStart(8, "0");
}

/** The text of a file that only stands for a converted macro, so that `fexist` finds it when its source is gone. */
export const CONVERTED_MACRO = "# Converted by fire2ts";
