/** `switch`. */
import type { SwitchEntry } from "../../catalog/entries.js";
import { catalog } from "../../catalog/index.js";
import type { Expression } from "../../parse/expression-nodes.js";
import type { Case, Choice } from "../../parse/statement-nodes.js";
import { array, arrow, binary, helper, literal, method, read, sequence, textIn } from "../build.js";
import { split } from "../commands/switches.js";
import type { Context } from "../context.js";
import { bindAny, bindAs, bindScalar, guarded, isBareWord } from "../expressions/bind.js";
import { withCarets } from "../expressions/carets.js";
import { equality } from "../expressions/comparisons.js";
import { convert, plain } from "../expressions/conversion.js";
import { narrowedBy } from "../narrowing.js";
import type { Arm, Branch, Expr, Stmt } from "../tree/nodes.js";
import { isArray, isText, itemType, spelled } from "../tree/types.js";
import { bindBranchBody } from "./branches.js";

const SWITCHES: Record<string, SwitchEntry> = {
  u: { name: "heedsCase", type: "flag" },
  w: { name: "isWild", type: "flag" },
};

interface Comparing {
  /** In lower case, if case is ignored. */
  subject: Expr;
  foldsCase: boolean;
  isWild: boolean;
}

function folded(text: Expr): Expr {
  const constant = textIn(text);
  return constant === undefined ? method(text, "toLowerCase", [], "string") : literal(constant.toLowerCase());
}

function bindCaseValue(context: Context, { subject, foldsCase, isWild }: Comparing, written: Expression): Expr {
  if (written.kind === "range") {
    const bounds = [written.from, written.to].map((each) =>
      each ? bindAs(context, each, "numeric") : literal(Infinity),
    );
    return helper("isWithin", [subject, array(bounds)], "boolean");
  }
  const namesStyle = catalog.type(subject.type)?.byName && isBareWord(context, written);
  const values = withCarets(context, written, "generic", () =>
    namesStyle ? bindAs(context, written, subject.type) : bindAny(context, written),
  );
  function matches(value: Expr): Expr {
    if (subject.type === "generic")
      return helper("matchesCase", [subject, value, literal(foldsCase), literal(isWild)], "boolean");
    if (!isText(subject.type)) return equality(context, subject, value, written);
    const text = convert(context, value, "string", written);
    const compared = foldsCase ? folded(text) : text;
    return isWild ? helper("match", [subject, compared], "boolean") : binary(subject, "===", compared, "boolean");
  }
  if (!isArray(values.type)) return matches(values);
  const each = context.bound("each", itemType(values.type));
  return method(values, "some", [arrow(matches(read(each)), [each])], "boolean");
}

/** Texts that are all literal can have JavaScript's own `switch`, unless a `break` in it has to reach a loop. */
interface BoundArm extends Branch {
  isDefault: boolean;
}

/** The literal texts that a test compares with, unless it does anything else. */
function labelsOf(test: Expr): string[] | undefined {
  if (test.kind !== "binary") return undefined;
  if (test.operator !== "||") {
    const label = textIn(test.right);
    return label === undefined ? undefined : [label];
  }
  const [left, right] = [labelsOf(test.left), labelsOf(test.right)];
  return left && right && [...left, ...right];
}

/** Cases that are all literal texts, and all different, can have JavaScript's own `switch`. */
function asNativeSwitch(subject: Expr, bound: BoundArm[]): Stmt | undefined {
  if (bound.filter(({ isDefault }) => isDefault).length > 1) return undefined;
  const seen = new Set<string>();
  const arms: Arm[] = [];
  for (const arm of bound) {
    const labels = arm.isDefault ? [] : labelsOf(arm.test);
    if (!labels) return undefined;
    for (const label of labels) {
      if (seen.has(label)) return undefined;
      seen.add(label);
    }
    arms.push({ ...arm, labels: labels.map(literal) });
  }
  return { kind: "switch", subject, arms };
}

function asChain(arms: BoundArm[]): Stmt {
  const branches = arms.filter(({ isDefault }) => !isDefault);
  const otherwise = arms.find(({ isDefault }) => isDefault)?.body;
  return { kind: "if", branches: branches.length > 0 ? branches : [{ test: literal(false), body: [] }], otherwise };
}

/** Compilers and engines read `a || b || ...` by recursion, so more tests than this go in an array. */
const MOST_ALTERNATIVES = 20;

function anyOf(tests: Expr[]): Expr {
  if (tests.length === 0) return literal(true);
  if (tests.length > MOST_ALTERNATIVES) return method(array(tests), "includes", [literal(true)], "boolean");
  return tests.reduce((a, b) => binary(a, "||", b, "boolean"));
}

function bindArm(context: Context, comparing: Comparing, arm: Case): BoundArm {
  const tests = arm.values.map((each) => guarded(context, "boolean", () => bindCaseValue(context, comparing, each)));
  const test = anyOf(tests);
  const body = bindBranchBody(context, arm.block, narrowedBy(test, true));
  return context.annotated({ test, body, isDefault: tests.length === 0 }, arm);
}

export function bindChoice(context: Context, { subject: written, switches, cases }: Choice): Stmt {
  const { given } = split(context, { name: "switch", switches: SWITCHES }, switches);
  const value = guarded(context, "generic", () =>
    withCarets(context, written, "generic", () => plain(bindScalar(context, written))),
  );
  const foldsCase = !given.has("heedsCase");
  const compared = isText(value.type) && foldsCase ? method(value, "toLowerCase", [], "string") : value;
  const variable = context.temporary("subject", spelled(compared.type));
  variable.uses.comparedWithLiteral = true;
  const isSimple =
    compared.kind === "variable" &&
    compared.type === "numeric" &&
    cases.every(({ values }) => values.every(({ kind }) => kind === "number"));
  const comparing = { subject: isSimple ? compared : read(variable), foldsCase, isWild: given.has("isWild") };

  const loop = context.loops.at(-1);
  const breaksBefore = loop?.breaks;
  const arms = cases.map((arm) => bindArm(context, comparing, arm));
  // In JavaScript's "switch", a "break" would not reach the loop.
  const canBeNative =
    isText(value.type) && loop?.breaks === breaksBefore && compared.kind !== "literal" && compared.kind !== "variable";
  const native = canBeNative ? asNativeSwitch(compared, arms) : undefined;
  if (native) return native;
  const chain = asChain(arms);
  return isSimple ? chain : sequence([{ kind: "declare", variable, value: compared, isFirst: true }, chain]);
}
