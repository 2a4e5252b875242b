/**
 * How fire2ts knows its own output. A generated file carries `fire2ts-checksum-1:` and 16 hex digits: the start of the
 * SHA-256 of the file's UTF-8 text, with those digits left out and CRLF read as LF. The last such mark counts.
 * Files written by earlier releases must stay recognised, so a change of method needs a new number beside this one.
 */
import { createHash } from "node:crypto";

export const CHECKSUM_MARK = "fire2ts-checksum-1:";
const DIGITS = 16;

export function checksumOf(text: string): string {
  return createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("hex").slice(0, DIGITS);
}

/** Fills in the digits after the last `CHECKSUM_MARK` of a text. */
export function sealed(text: string): string {
  const end = text.lastIndexOf(CHECKSUM_MARK) + CHECKSUM_MARK.length;
  return text.slice(0, end) + checksumOf(text) + text.slice(end);
}

/** The digits that a file was generated with, which an edit leaves as they were. */
export function markOf(text: string): string | undefined {
  const start = text.lastIndexOf(CHECKSUM_MARK);
  return start < 0 ? undefined : text.slice(start + CHECKSUM_MARK.length).slice(0, DIGITS);
}

export function originOf(text: string): "generated" | "edited" | "foreign" {
  const start = text.lastIndexOf(CHECKSUM_MARK);
  if (start < 0) return "foreign";
  const end = start + CHECKSUM_MARK.length;
  const intact = text.slice(end, end + DIGITS) === checksumOf(text.slice(0, end) + text.slice(end + DIGITS));
  return intact ? "generated" : "edited";
}
