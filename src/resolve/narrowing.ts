import type { Expr } from "./tree/nodes.js";

/** The values that TypeScript has narrowed to one literal, and will not let `===` compare with another. */
export class Narrowing {
  /** Each with how many came before it. */
  private readonly keys = new Map<string, number>();
  private readonly outerCount: number;

  /** It starts with what `outer` has now. Neither sees what is added to the other afterwards. */
  constructor(private readonly outer?: Narrowing) {
    this.outerCount = outer?.keys.size ?? 0;
  }

  add(keys: string[]): this {
    for (const key of keys) if (!this.keys.has(key)) this.keys.set(key, this.keys.size);
    return this;
  }

  has(key: string, amongFirst = Infinity): boolean {
    return (this.keys.get(key) ?? Infinity) < amongFirst || (this.outer?.has(key, this.outerCount) ?? false);
  }
}

/** The values that TypeScript takes to be one literal where a test has come out this way. */
export function narrowedBy(test: Expr, outcome: boolean): string[] {
  if (test.kind === "either") return narrowedBy(test.yes, outcome);
  if (test.kind === "unary") return narrowedBy(test.operand, !outcome);
  if (test.kind !== "binary") return [];
  if (test.narrows) return (test.operator === "===") === outcome ? [test.narrows] : [];
  return [...narrowedBy(test.left, outcome), ...narrowedBy(test.right, outcome)];
}

/** Names what TypeScript can narrow: a variable, or a path of properties and fixed offsets. */
export function narrowable(value: Expr): string | undefined {
  switch (value.kind) {
    case "variable":
      return value.variable.name;
    case "property":
      return value.name;
    case "tableMember":
      return value.declared.name;
    default:
      return value.kind === "element" || value.kind === "either" ? "[]" : undefined;
  }
}
