/** What a kept text would do as code, where compiled code has to be prepared for that. */
import type { Expression } from "../parse/expression-nodes.js";
import { parse } from "../parse/index.js";
import { HOLE } from "./kept-texts.js";
import { walk, type SyntaxNode } from "./syntax.js";

export interface LatentEffect {
  kind:
    "locks" | "constructed" | "redefined" | "makesResultArray" | "calledAnyhow" | "assignedInText" | "declaredInText";
  /** In lower case, or `*` for any. For the last two kinds, it may also end in `*`. */
  name: string;
}

/** Only spares the parser: no text without one of these has any of the effects. */
const WORTH_PARSING =
  /access|create|procedure|function|funcval|delid|renid|structure|class|atable|[.~].*\(|(?:^|[;{)])\s*(?:\w+\s+)?[\w~.$ℵ]+\s*\+?=|^\s*\w+\s+[\w~.]*ℵ/i;

function nameOf(expression: Expression): string {
  const name = expression.kind === "qualified" ? expression.name : expression;
  return name.kind === "name" && !name.text.includes(HOLE) ? name.text.toLowerCase() : "*";
}

function effectOf(node: SyntaxNode): LatentEffect | undefined {
  if (node.kind === "function" && node.block) return { kind: "redefined", name: nameOf(node.name) };
  const [defined] = node.kind === "structure" ? node.items : [];
  if (defined && defined.kind !== "switch") return { kind: "redefined", name: nameOf(defined) };
  const target = node.kind === "assignment" || (node.kind === "invocation" && node.block) ? node.target : undefined;
  const member = target?.kind === "member" ? target : undefined;
  if (member && nameOf(member.name) === "access") return { kind: "locks", name: nameOf(member.object) };
  if (member && nameOf(member.name) === "create") return { kind: "constructed", name: "*" };
  const isPart = node.kind === "index" || (node.kind === "member" && nameOf(node.name) === "alength");
  const array = isPart ? node.object : node.kind === "assignment" && node.value?.kind === "list" && node.target;
  return array && nameOf(array) === "funcval" ? { kind: "makesResultArray", name: "*" } : undefined;
}

/** A function that `delid` or `renid` takes away is no longer the one that compiled code knows. */
function removalsBy(node: SyntaxNode): LatentEffect[] {
  if (node.kind !== "command" || !["delid", "renid", "atable"].includes(node.name.text.toLowerCase())) return [];
  const names = node.parameters.flatMap((each) =>
    each.kind === "name" || each.kind === "qualified" ? [nameOf(each)] : [],
  );
  return names.filter((name) => name !== "*").map((name) => ({ kind: "redefined", name }));
}

function namePattern(expression: Expression): string[] {
  const name = expression.kind === "qualified" ? expression.name : expression;
  return name.kind === "name" ? [name.text.toLowerCase().replace(new RegExp(`${HOLE}.*`), "*")] : [];
}

/** The names that it gives a value, and those that it makes. */
function namesSetBy(node: SyntaxNode): LatentEffect[] {
  if (node.kind === "assignment") return namePattern(node.target).map((name) => ({ kind: "assignedInText", name }));
  const declarators = node.kind === "declaration" ? node.items.filter((item) => item.kind === "declarator") : [];
  const names = (node.kind === "function" ? [node] : declarators).flatMap(({ name }) => namePattern(name));
  const isStanza = node.kind === "declaration" && ["stanza", "*"].includes(nameOf(node.type));
  const kinds = isStanza ? (["declaredInText", "assignedInText"] as const) : (["declaredInText"] as const);
  return names.flatMap((name) => kinds.map((kind) => ({ kind, name })));
}

/** The name that a call of a member goes by. A declaration with arguments calls a constructor. */
function callBy(node: SyntaxNode): LatentEffect | undefined {
  if (node.kind === "declaration" && node.items.some((item) => item.kind === "declarator" && item.arguments))
    return { kind: "calledAnyhow", name: "create" };
  if (node.kind !== "call") return undefined;
  // "w.buttons[2](w)" calls the ".exec" of a panel.
  if (node.callee.kind === "index") return { kind: "calledAnyhow", name: "exec" };
  return node.callee.kind === "member" ? { kind: "calledAnyhow", name: nameOf(node.callee.name) } : undefined;
}

/** None, unless the text is valid Fire. */
export function latentEffectsOf(text: string): LatentEffect[] {
  if (!WORTH_PARSING.test(text)) return [];
  // A definition may be put together from several strings, of which this is the first.
  const whole = /\{\s*$/.test(text) ? `${text}}` : text;
  const { root, problems } = parse(whole.replace(/\$[1-9*]/g, HOLE), "macro");
  const effects: (LatentEffect | undefined)[] = [];
  if (root && problems.length === 0)
    walk(root, (node) => void effects.push(effectOf(node), callBy(node), ...removalsBy(node), ...namesSetBy(node)));
  return effects.filter((each) => each !== undefined);
}
