/** Lines whose syntax leaves open what they are, so that their first name has to tell. */
import { catalog } from "../../catalog/index.js";
import type { Expression, QualifiedName } from "../../parse/expression-nodes.js";
import type { Invocation, PointLine, Statement } from "../../parse/statement-nodes.js";
import { helper, literal, statement as statementOf } from "../build.js";
import { bindPointLine } from "../commands/blocks.js";
import { bindCommand } from "../commands/index.js";
import type { Context } from "../context.js";
import { isReadAtRunTime } from "../dynamic-calls.js";
import { bindValue } from "../expressions/bind.js";
import { throughMenubar } from "../expressions/callbacks.js";
import { callResolved } from "../expressions/calls.js";
import { callUnknownCommand, givesPoints } from "../expressions/externals.js";
import { bindCall } from "../expressions/index.js";
import { bindMember } from "../expressions/members.js";
import { callableOf } from "../expressions/procedures.js";
import { declaredType, isIdentifier, lookUp, nameAt, resolve } from "../scope.js";
import type { Stmt } from "../tree/nodes.js";
import { reportUnknown } from "../unknown-names.js";
import { bindCustomize } from "./added-members.js";
import { bindCallbackBlock } from "./assignment.js";
import { bindSubstituted } from "./run-time-code.js";
import { bindStanzaCall } from "./stanzas.js";

/** The word that a statement starts with, if it could be a command. */
function leadingWord(expression: Expression): Expression {
  switch (expression.kind) {
    case "call":
      return leadingWord(expression.callee);
    case "binary":
      return leadingWord(expression.left);
    default:
      return expression;
  }
}

function asCommand(context: Context, statement: Statement): Stmt {
  const head = { start: statement.start, end: statement.block?.start ?? statement.end };
  const command = context.reread("Command", head);
  if (!command) throw context.syntaxFault("Command", head);
  return bindCommand(context, { ...command, block: statement.block });
}

/** `~app.sketch 1,2 { ... }`. Its parameters are text, as they may be for any command that we do not know. */
function bindTableCommand(context: Context, invocation: Invocation, word: QualifiedName): Stmt {
  if (resolve(context, word)) throw context.syntaxFault("Declaration", invocation);
  if (isReadAtRunTime(context)) return bindSubstituted(context, invocation);
  const name = nameAt(context.source(word), word);
  return statementOf(callUnknownCommand(context, { ...invocation, kind: "command", name, parameters: [] }));
}

export function bindInvocation(context: Context, invocation: Invocation): Stmt {
  const { target, block } = invocation;
  if (target.kind === "qualified" && block?.kind !== "statements" && invocation.end > target.end)
    return bindTableCommand(context, invocation, target);
  const callee = target.kind === "call" ? target.callee : target;
  // With no block, "o.extend(2)" may be a method of the macro's own.
  if (callee.kind === "member" && (block ? /^(?:customize|extend)$/i : /^customize$/i).test(callee.name.text))
    return bindCustomize(context, invocation, callee);
  // A call cannot be assigned a block, so this is a command that we do not know, or a misspelt "while".
  if (block && target.kind === "call" && callee.kind === "name") return asCommand(context, invocation);
  if (block?.kind === "statements" && !(target.kind === "name" && catalog.command(target.text)))
    return bindCallbackBlock(context, target, block);

  const resolution = isIdentifier(callee) ? resolve(context, callee) : undefined;
  if (resolution && callableOf(resolution) && isIdentifier(target))
    return statementOf(callResolved(context, resolution, target, [], true));
  if (callee.kind === "name" && !callableOf(resolution)) {
    const isCommand =
      declaredType(resolution) === "stanza" ||
      catalog.command(callee.text) ||
      catalog.unsupported("command", callee.text);
    if (isCommand || (target === callee && resolution?.kind !== "function")) return asCommand(context, invocation);
  }
  if (target.kind === "qualified" && !resolution) {
    if (isReadAtRunTime(context)) return bindSubstituted(context, invocation);
    reportUnknown(context, target, "identifier");
    return statementOf(context.awaited(helper("callCommand", [literal(context.source(target))], "generic")));
  }
  if (target.kind === "call") return statementOf(bindCall(context, target, true));
  const called = throughMenubar(context, target);
  const value =
    called.kind === "member" ? bindMember(context, called, { asStatement: true }).value() : bindValue(context, target);
  return statementOf(value);
}

/** In a point block, `pseries` or `outline(5)` can be a point or a command; only its name can tell. */
export function bindPointsOrStatement(context: Context, line: PointLine): Stmt {
  const [{ prefix, value }] = line.items;
  const word = leadingWord(value);
  if (prefix || (word.kind !== "name" && word.kind !== "member" && word.kind !== "qualified"))
    return bindPointLine(context, line);
  const resolution = word.kind === "name" ? lookUp(context, word) : undefined;
  const isLetter = word.kind === "name" && /^[ewnsudr]$/i.test(word.text);
  const isCommand =
    word.kind === "name" &&
    !isLetter &&
    (resolution ? catalog.command(word.text) && !declaredType(resolution) : !givesPoints(context, word));
  const points = isCommand ? undefined : context.attempt(() => bindPointLine(context, line));
  if (points) return points;
  const ordinary = context.reread("Statement", line);
  const type = resolution?.kind === "identifier" ? resolution.entry.type : declaredType(resolution);
  const isMisread =
    ordinary?.kind === "command" && !isCommand && type !== undefined && type !== "stanza" && type !== "procedure";
  return ordinary && !isMisread ? context.binders.statementByKind(context, ordinary) : bindPointLine(context, line);
}

/** `projection utm` is parsed as a declaration, until `projection` turns out to be the macro's stanza or procedure. */
export function bindOwnCommand(context: Context, statement: Statement): Stmt | undefined {
  const declaration = statement.kind === "creation" ? statement.target : statement;
  if (declaration.kind !== "declaration") return undefined;
  const { type: name } = declaration;
  if (name.kind !== "name" || !catalog.unsupportedDeclaration(name.text)) return undefined;
  const type = declaredType(lookUp(context, name));
  if (type === "procedure") return asCommand(context, statement);
  if (type !== "stanza") return undefined;
  return bindCommand(context, { kind: "command", start: statement.start, end: statement.end, name, parameters: [] });
}

/** `~app.warn now` is parsed as the declaration of an object, until `~app.warn` turns out to be a stanza. */
export function bindQualifiedStanza(context: Context, statement: Statement): Stmt | undefined {
  if (statement.kind !== "declaration" && statement.kind !== "invocation") return undefined;
  const word = statement.kind === "declaration" ? statement.type : statement.target;
  if (word.kind !== "qualified" || declaredType(resolve(context, word)) !== "stanza") return undefined;
  return bindStanzaCall(context, word, {
    start: statement.start,
    end: statement.end,
    name: word.name,
    blankLineBefore: statement.blankLineBefore,
  });
}
