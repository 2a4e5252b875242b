/** Users' text and names, as they can stand in code. */

// oxlint-disable-next-line no-control-regex
export const UNPRINTABLE = /[\u0000-\u001f\u007f-\u009f\u2028\u2029\ufeff]|\p{Surrogate}/gu;

function escaped(character: string): string {
  return (
    { "\n": "\\n", "\t": "\\t", "\r": "\\r" }[character] ??
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}

export function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replace(UNPRINTABLE, escaped)}"`;
}

export function templateText(text: string): string {
  return text.replace(/[`\\]|\$(?=\{|$)/g, "\\$&").replace(UNPRINTABLE, escaped);
}

export function isIdentifierName(text: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text);
}

/** A plain `__proto__` key would set the prototype. */
export function propertyKey(name: string): string {
  if (name === "__proto__") return '["__proto__"]';
  return isIdentifierName(name) ? name : quoted(name);
}
