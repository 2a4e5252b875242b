/** From the bytes of a text file, as people really have them, to text. It is pure: the compiler uses it too. */
import { DOS_CODE_PAGES } from "./dos-code-pages.js";

export interface DecodedText {
  /** With `\n` for every line break, and with no byte order mark or final Ctrl-Z. */
  text: string;
  /** As `TextDecoder` names it: `utf-8`, `utf-16le`, `windows-1252`, ... */
  encoding: string;
}

/** The message is the cause, as a clause: "it is a binary file". */
export class DecodeError extends Error {
  override readonly name = "DecodeError";

  constructor(
    readonly kind: "binary" | "ambiguous" | "encoding",
    message: string,
    readonly line = 1,
  ) {
    super(message);
  }
}

const SAMPLE_SIZE = 8192;
export const CTRL_Z = 0x1a;
const WINDOWS_1252 = "windows-1252";
/** Bytes 128 to 159 of Windows-1252. Some releases of Node decode them as Latin-1 control characters. */
const WINDOWS_1252_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const NOT_IN_WINDOWS_1252 = /[\x81\x8d\x8f\x90\x9d]/;
/** Cyrillic and Greek come out as words of accented letters alone. One or two of those may be a list of accents. */
const ACCENTED_WORD = /[À-ÿ]{4,}/g;
/** A letter before a closing quote can pass for UTF-8 by chance, but then seldom gives a character in common use. */
const LIKELY_UTF8 = /[\xa0-\u017f\u2010-\u20ac]|[^\0-\x7f\uFFFD]{2}/g;
const ADVICE = "name its encoding with --encoding or the host's `encoding` setting";

const MARKS: [encoding: string, ...bytes: number[]][] = [
  ["utf-32le", 0xff, 0xfe, 0, 0],
  ["utf-32be", 0, 0, 0xfe, 0xff],
  ["utf-8", 0xef, 0xbb, 0xbf],
  ["utf-16le", 0xff, 0xfe],
  ["utf-16be", 0xfe, 0xff],
];

/**
 * A byte order mark decides the encoding. Without one, UTF-16 and UTF-8 are recognised, and other text is taken to be
 * in `codePage`, or else in Windows-1252. Throws a `DecodeError` for what is no text, or could be several.
 */
export function decodeText(bytes: Uint8Array, codePage?: string): DecodedText {
  const named = codePage ? encodingNamed(codePage) : undefined;
  const marked = MARKS.find(([, ...mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
  if (marked?.startsWith("utf-32")) throw new DecodeError("encoding", "it is in UTF-32; save it as UTF-8");
  const wide = [marked ?? named, marked ?? unmarkedUtf16(bytes)].find((name) => name?.startsWith("utf-16"));
  const decoded = wide ? decodeWide(bytes, wide) : decodeNarrow(bytes, marked ?? named, marked !== undefined);
  const text = withoutEndMark(decoded.text).replace(/\r\r\n|\r\n?/g, "\n");
  refuseBinary(text);
  if (decoded.doubt) throw decoded.doubt(text);
  return { text: text.replace(/^\uFEFF+/, ""), encoding: decoded.encoding };
}

/** The standard name of an encoding. Throws a `DecodeError` if there is no such thing. */
export function encodingNamed(label: string): string {
  const dos = label.replace(/^(?:cp|ibm|dos)?-?/i, "ibm");
  if (DOS_CODE_PAGES[dos]) return dos;
  const standard = label.replace(/^(?:cp|win|windows)?-?(125\d|874)$/i, "windows-$1").replace(/^utf-?16/i, "utf-16");
  try {
    return new TextDecoder(standard).encoding;
  } catch {
    throw new DecodeError("encoding", `the encoding '${label}' is not known; try a name such as windows-1250`);
  }
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const upperHalf = DOS_CODE_PAGES[encoding];
  if (upperHalf) return Array.from(bytes, (byte) => upperHalf[byte - 0x80] ?? String.fromCharCode(byte)).join("");
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== WINDOWS_1252) return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_EXTRAS[control.charCodeAt(0) - 0x80]);
}

/** Text that may yet turn out to be binary, which is the better thing to report than `doubt`. */
interface Decoding extends DecodedText {
  doubt?(text: string): DecodeError;
}

function decodeWide(bytes: Uint8Array, encoding: string): Decoding {
  const strayEndMark = bytes.length % 2 === 1 && bytes.at(-1) === CTRL_Z;
  const text = decodeAs(strayEndMark ? bytes.subarray(0, -1) : bytes, encoding);
  const cutShort = bytes.length % 2 === 1 && !strayEndMark;
  return { text, encoding, doubt: cutShort ? damaged("UTF-16") : undefined };
}

function decodeNarrow(bytes: Uint8Array, stated: string | undefined, isMarked: boolean): Decoding {
  const utf8 = new TextDecoder().decode(bytes);
  if (!utf8.includes("\uFFFD") || isUtf8(bytes)) return { text: utf8, encoding: "utf-8" };
  if (isMarked || stated === "utf-8") return { text: utf8, encoding: "utf-8", doubt: damaged("UTF-8") };
  if (stated) return { text: decodeAs(bytes, stated), encoding: stated };

  const sound = utf8.match(LIKELY_UTF8)?.length ?? 0;
  if (sound * 2 >= utf8.split("\uFFFD").length - 1)
    return { text: utf8, encoding: "utf-8", doubt: doubtAt(/\uFFFD/, "it mixes UTF-8 with another encoding") };
  const text = decodeAs(bytes, WINDOWS_1252);
  const sign = new Set(text.match(ACCENTED_WORD)).size > 2 ? ACCENTED_WORD : NOT_IN_WINDOWS_1252;
  const doubt = text.search(sign) < 0 ? undefined : doubtAt(sign, "it is neither UTF-8 nor Windows-1252");
  return { text, encoding: WINDOWS_1252, doubt };
}

function lineOf(text: string, sign: RegExp): number {
  return text.slice(0, Math.max(0, text.search(sign))).split("\n").length;
}

function doubtAt(sign: RegExp, cause: string): Decoding["doubt"] {
  return (text) => new DecodeError("ambiguous", `${cause} (line ${lineOf(text, sign)}); ${ADVICE}`, lineOf(text, sign));
}

function damaged(encoding: string): Decoding["doubt"] {
  return (text) => {
    const line = lineOf(text, /\uFFFD/);
    return new DecodeError("encoding", `it is meant to be ${encoding}, but line ${line} is not`, line);
  };
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** In UTF-16, mostly Latin text has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (odd > sample.length / 4 && even < odd / 8) return "utf-16le";
  return even > sample.length / 4 && odd < even / 8 ? "utf-16be" : undefined;
}

/** DOS ends a file with Ctrl-Z, and older systems fill the last sector with it or with zeros. */
function withoutEndMark(text: string): string {
  let end = text.length;
  for (let at = end - 1; at >= 0 && "\x1a\0\r\n".includes(text[at]); at--) if (text[at] === "\x1a") end = at;
  return text.slice(0, end);
}

function refuseBinary(text: string): void {
  const sample = text.slice(0, SAMPLE_SIZE);
  // oxlint-disable-next-line no-control-regex
  const controls = sample.match(/[\0-\x06\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  if (text.includes("\0") || (controls > 1 && controls > sample.length / 25))
    throw new DecodeError("binary", "it is a binary or encrypted file, not text");
}
