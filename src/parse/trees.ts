/** The one place that runs Ohm. It keeps the tree of each shape. */
import { actions } from "./actions.js";
import grammar, { type FireSemantics } from "./generated/grammar.ohm-bundle.js";
import type { Rule } from "./rules.js";
import { Letter, shapeOf, type Token } from "./tokens.js";
import { instantiate, someNode, type TemplateNode } from "./templates.js";

export interface Template {
  tree: TemplateNode;
  /** Bare text has taken in a hole, which may therefore be out of place. */
  hasHoleInText: boolean;
}

/** Past this many letters of shapes, all are forgotten, so that watching for hours takes no more memory. */
const MOST_KEPT_LETTERS = 250_000;
const SIGNS = /([-+*/%|&<>=! ]+)/;
/** Operators that the grammar and the precedence treat alike. */
const LIKE_OPERATOR: Record<string, string> = { "-": "+", "/": "*", "%": "*", "<": ">", "<=": ">=", "!=": "==" };

/** By start rule, then by shape. Null for a shape that does not match. */
const templates = new Map<Rule, Map<string, Template | null>>();
let keptLetters = 0;
let parsedShapes = 0;
let semantics: FireSemantics | undefined;

/** For benchmarks, which must start cold. Gives the number of shapes that Ohm has parsed since the last time. */
export function forgetShapes(): number {
  const count = parsedShapes;
  templates.clear();
  keptLetters = parsedShapes = 0;
  return count;
}

/** By the grammar alone, with nothing kept. */
export function parseShape(rule: Rule, shape: string): Template | null {
  semantics ??= grammar.createSemantics().addOperation("toAst", actions);
  parsedShapes++;
  const result = grammar.match(shape, rule);
  if (result.failed()) return null;
  const tree: TemplateNode = semantics(result).toAst();
  const isTextWithHole = ({ text }: TemplateNode): boolean => text?.includes(Letter.hole) ?? false;
  return { tree, hasHoleInText: shape.includes(Letter.hole) && someNode(tree, isTextWithHole) };
}

/** The letters of a stretch of a shape as tokens, so that copying a template for them gives a template again. */
function tokensOf(letters: string, offset: number): Token[] {
  return [...letters].map((letter, at) => {
    const span = { start: offset + at, end: offset + at + 1 };
    return { letter, ...span, values: letter === Letter.hole ? [{ kind: "hole", ...span }] : undefined };
  });
}

/**
 * Most new shapes are new chains of known operands, so `a.a-1/a[h]` is put together from `a.a`, `1`, `a[h]` and
 * `o+o*o`. Undefined if that does not work out.
 */
function assembleChain(rule: Rule, shape: string): Template | undefined {
  const stretches = shape.split(SIGNS);
  if (stretches.length === 1 || shape.includes(Letter.operand)) return undefined;
  const tokens: Token[] = [];
  let start = 0;
  for (const [index, stretch] of stretches.entries()) {
    const end = start + stretch.length;
    if (index % 2 === 1) tokens.push(...tokensOf(LIKE_OPERATOR[stretch] ?? stretch, start));
    else if (stretch) {
      const operand = templateOf("WholeExpression", stretch);
      if (!operand || operand.hasHoleInText) return undefined;
      const value = instantiate(operand.tree, tokensOf(stretch, start), stretch, start);
      tokens.push({ letter: Letter.operand, start, end, values: [value] });
    }
    start = end;
  }
  const chainShape = shapeOf(tokens);
  const chain = chainShape.includes(Letter.operand) ? templateOf(rule, chainShape) : null;
  // In a list, the signs could be those of a file name.
  if (!chain || (shape.includes("<") && someNode(chain.tree, ({ kind }) => kind === "list"))) return undefined;
  return { tree: instantiate(chain.tree, tokens, shape, 0) as TemplateNode, hasHoleInText: false };
}

export function templateOf(rule: Rule, shape: string): Template | null {
  let template = templates.get(rule)?.get(shape);
  if (template !== undefined) return template;
  const isPart = rule === "WholeExpression" || rule === "WholeListItem" || rule === "WholeValue";
  template = (isPart ? assembleChain(rule, shape) : undefined) ?? parseShape(rule, shape);
  if (keptLetters > MOST_KEPT_LETTERS) forgetShapes();
  keptLetters += shape.length;
  templates.set(rule, (templates.get(rule) ?? new Map()).set(shape, template));
  return template;
}

/** Where a shape stops matching, and Ohm's list of what could stand there. */
export function failureOf(rule: Rule, shape: string): { position: number; expected: string } {
  const result = grammar.match(shape, rule);
  if (!result.failed()) return { position: 0, expected: "" };
  return { position: result.getRightmostFailurePosition(), expected: result.getExpectedText() };
}
