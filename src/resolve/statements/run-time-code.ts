/** Statements that are put together as the macro runs: lines with a caret outside text. */
import type { Statement } from "../../parse/statement-nodes.js";
import { sequence } from "../build.js";
import type { Context } from "../context.js";
import { callDynamic } from "../dynamic-calls.js";
import { bindCaret, substitutedText } from "../expressions/carets.js";
import { withPickedNames } from "../expressions/picking.js";
import { partsOf, template } from "../expressions/templates.js";
import { bareName } from "../scope.js";
import type { Expr, Stmt } from "../tree/nodes.js";
import { arrayType } from "../tree/types.js";
import { bindTypeName } from "../type-names.js";
import { announce, destinationOf } from "./declaring.js";
import { followJump, JUMP_KINDS } from "./jumps.js";

/** A `break`, `continue` or `return` in such code acts on this frame. */
export function followingJumps(context: Context, running: Expr): Stmt {
  return sequence(followJump(context, { ...running, type: "numeric" }, JUMP_KINDS));
}

/** A caret in a value leaves no doubt about what the line declares. */
function announceDeclared(context: Context, statement: Statement): void {
  const declaration = statement.kind === "creation" ? statement.target : statement;
  if (declaration.kind !== "declaration") return;
  const base = context.attempt(() => bindTypeName(context, declaration.type));
  if (!base || base === "indirect") return;
  for (const item of declaration.items) {
    if (item.kind !== "declarator") continue;
    const name = bareName(item.name);
    const type = item.dimension ? arrayType(base, item.dimension.length ? "n" : "") : base;
    const destination = destinationOf(context, item.name, type);
    announce(context, destination.table ? destination : { isLate: true }, name, { name: name.text, type });
  }
}

function bindPicking(context: Context): Stmt | undefined {
  const { main, parsed } = context.declared;
  const [statement, ...others] = main?.statements.items ?? [];
  const isSimple = statement && !statement.block && statement.kind !== "if" && others.length === 0;
  return isSimple && parsed.problems.length === 0 ? context.binders.statementByKind(context, statement) : undefined;
}

/** A whole statement, with its block. Only the carets of its first line are substituted now. */
export function bindSubstituted(context: Context, statement: Statement): Stmt {
  const block = statement.kind === "creation" ? statement.command.block : statement.block;
  const picking =
    block || statement.kind === "points"
      ? undefined
      : withPickedNames(context, statement, "statement", (caret) => bindCaret(context, caret), bindPicking);
  if (picking) return picking;
  const head = substitutedText(context, { start: statement.start, end: block?.start ?? statement.end });
  const rest = block ? context.source({ start: block.start, end: statement.end }) : "";
  const text = template([...partsOf(head), rest]);
  announceDeclared(context, statement);
  const isPoints = statement.kind === "points";
  return followingJumps(
    context,
    callDynamic(context, isPoints ? "executePoints" : "execute", [text], statement, "a caret outside text"),
  );
}
