/** The blocks that talk to a database or a server. Their Fire statements are analysed, but the blocks cannot run. */
import { messages } from "../../diagnostics/messages.js";
import type { MemberAccess } from "../../parse/expression-nodes.js";
import type { Invocation, Statement } from "../../parse/statement-nodes.js";
import { helper, literal, sequence, statement as statementOf, when } from "../build.js";
import { bindCommand } from "../commands/index.js";
import type { Context } from "../context.js";
import { bindAny } from "../expressions/bind.js";
import type { Stmt } from "../tree/nodes.js";
import { itemType } from "../tree/types.js";
import { bindBlock } from "./blocks.js";

/** The block stays in the module, for what it declares and for whoever ports it. */
function neverRun(context: Context, { block }: Statement): Stmt {
  const note = { text: " FIRE2TS: not converted: a block for a database or a server", blankLineBefore: false };
  return { ...when(literal(false), bindBlock(context, block)), commentsBefore: [note] };
}

/** `x.query { ... }` may also set a callback of that name, on an object of the macro's own. */
function setsCallback(context: Context, { target }: Invocation, { object, name }: MemberAccess): boolean {
  if (target.kind === "call") return false;
  const takeBack = context.checkpoint();
  const type = itemType(context.attempt(() => bindAny(context, object))?.type ?? "generic");
  takeBack();
  if (type === "generic") return context.facts.has("memberName", name.text.toLowerCase());
  return type !== "channel";
}

function bindSessionMember(context: Context, invocation: Invocation): Stmt | undefined {
  const { target } = invocation;
  const access = target.kind === "call" ? target.callee : target;
  if (access.kind !== "member" || setsCallback(context, invocation, access)) return undefined;
  for (const each of [access.object, ...(target.kind === "call" ? target.arguments : [])])
    context.reporting(() => bindAny(context, each));
  const message = messages.unsupported("member", `.${access.name.text.toLowerCase()}`);
  context.report(access.name, message);
  return sequence([statementOf(helper("fail", [literal(message.text)], "void")), neverRun(context, invocation)]);
}

/** Undefined for any other statement. */
export function bindSession(context: Context, statement: Statement): Stmt | undefined {
  if (statement.block?.kind !== "statements" || !statement.block.isSession) return undefined;
  if (statement.kind === "invocation") return bindSessionMember(context, statement);
  if (statement.kind !== "command") return undefined;
  // Like any command that we lack, it goes to the app's externals with its text.
  return sequence([bindCommand(context, statement), neverRun(context, statement)]);
}
