import { isQuote, stringEnd } from "./lexical.js";

/** Splits at the commas that are outside quotes and brackets. */
function splitParameters(text: string): string[] {
  const parameters = [""];
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    const present = parameters[parameters.length - 1];
    const end = isQuote(character) ? Math.max(at + 1, stringEnd(text, at, text.length, character)) : at + 1;
    if (character === "(" || character === "[" || (character === "<" && /(?:^|[=(,<])\s*$/.test(present))) depth++;
    else if (")]>".includes(character) && depth > 0) depth--;
    if (character === "," && depth === 0) parameters.push("");
    else parameters[parameters.length - 1] += text.slice(at, end);
    at = end - 1;
  }
  return parameters.map((parameter) => parameter.trim());
}

/** A stanza that is one word and names no parameter stands for that word, so the parameters follow it. */
export function expandStanza(stanza: string, parameters: string): string {
  if (/^\s*\w+\s*$/.test(stanza)) return `${stanza} ${parameters}`;
  const each = splitParameters(parameters);
  return stanza.replace(/\\\$|\$([1-9*])/g, (_match, which?: string) => {
    if (which === undefined) return "$";
    return which === "*" ? parameters : (each[Number(which) - 1] ?? "");
  });
}
