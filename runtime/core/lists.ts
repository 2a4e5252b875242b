/** What the setter of an array member takes. */
export type OneOrMany<T> = T | readonly T[];

export function listOf<T>(items: OneOrMany<T> | undefined): T[] {
  if (items === undefined) return [];
  return Array.isArray(items) ? [...items] : [items as T];
}
