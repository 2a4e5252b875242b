/** `try` and `catch`. */
import type { Identifier, Name } from "../../parse/expression-nodes.js";
import type { Try } from "../../parse/statement-nodes.js";
import { fresh, helper, read, sequence, statement } from "../build.js";
import type { Context } from "../context.js";
import { bindTarget } from "../expressions/bind.js";
import { declaredType, lookUp, nameAt } from "../scope.js";
import type { Expr, Stmt } from "../tree/nodes.js";
import { bindStatements, inRegion, statementsIn } from "./blocks.js";
import { bindBranchBody, bindHeadNumber } from "./branches.js";
import { declareName } from "./declaring.js";
import { assignValue } from "./storing.js";

/** `catch e` assigns an exception of that name if one is in scope, and otherwise declares a local. */
function keepException(context: Context, name: Name, caught: Expr): Stmt {
  const existing = lookUp(context, name);
  const variable = existing?.kind === "variable" ? existing.variable : undefined;
  const hasEnded = variable?.frame === context.frame && !variable.region?.isOpen;
  if (declaredType(existing) === "exception" && !hasEnded)
    return statement(assignValue(context, bindTarget(context, name), caught, name));
  const local: Identifier = { kind: "qualified", start: name.start, end: name.end, table: nameAt("local", name), name };
  return declareName(context, local, "exception", caught);
}

function bindHandler(context: Context, handler: Try["handler"], caught: Expr): Stmt[] {
  if (!handler) return [statement(caught)];
  const first = handler.name ? keepException(context, handler.name, caught) : statement(caught);
  const heading = context.annotated(first, { ...handler, blankLineBefore: false });
  return [heading, ...bindStatements(context, statementsIn(handler.block))];
}

export function bindTry(context: Context, { level, block, handler }: Try): Stmt {
  const levels = level ? [bindHeadNumber(context, level)] : [];
  const thrown = context.bound("error", "void");
  const body = context.within({ tries: context.at.tries + 1 }, () => bindBranchBody(context, block));
  const caught = fresh(helper("caught", [read(thrown)], "exception"));
  const recovery = inRegion(context, () => bindHandler(context, handler, caught));
  return sequence([
    statement(helper("enterTry", levels, "void")),
    { kind: "try", body, thrown, handler: recovery, cleanUp: [statement(helper("leaveTry", [], "void"))] },
  ]);
}
