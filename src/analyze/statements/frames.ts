/** The body of a macro, function, method or callback: its `args`, its `funcval`, and its statements. */
import { messages } from "../../diagnostics/messages.js";
import type { Args, Formal as FormalNode, Line, Statement, StatementBlock } from "../../parse/statement-nodes.js";
import { noteStructure } from "../classes.js";
import { isPulldown } from "../commands/menus.js";
import type { Context } from "../context.js";
import { scalar } from "../expressions/conversion.js";
import { stored } from "../expressions/copying.js";
import { frameCallback } from "../expressions/system-identifiers.js";
import { emptyValue } from "../expressions/values.js";
import { array, assignment, empty, fresh, literal, read, statement } from "../model/build.js";
import { Frame, type FrameKind } from "../model/frame.js";
import type { Stmt } from "../model/ir.js";
import type { Formal, Signature } from "../model/signature.js";
import { isArray, isMutable, isOwnAddress, isStructure, itemType, type FireType } from "../model/types.js";
import type { Variable } from "../model/variable.js";
import { Narrowing } from "../narrowing.js";
import { positionAtStartOf } from "../position.js";
import { calleesChangeData } from "../program/graph.js";
import { mentions } from "../syntax.js";
import { named } from "../usage.js";
import { bindTypeName, withDimension } from "./declarations.js";
import { mayBeInFileName } from "./declaring.js";
import { captureEarlyCarets } from "./early-carets.js";
import { bindStatements } from "./index.js";
import { simplifyResult } from "./results.js";

export interface FrameShape {
  kind: FrameKind;
  /** `void` if it has a result only where it uses `funcval`. */
  result: FireType;
  tableName?: string;
  /** Trailing arguments may be left out. */
  isConstructor?: boolean;
  /** For a method: the type of its object, which its first parameter stands for. */
  receiver?: FireType;
}

/** The block of a line that the parser lets have only statements. After a syntax error there may be none. */
export function statementsOf(block: Line["block"]): StatementBlock {
  return block?.kind === "statements" ? block : { kind: "statements", start: 0, end: 0, items: [], comments: [] };
}

function leadingArgs({ items }: StatementBlock): Args[] {
  const args: Args[] = [];
  for (const item of items) {
    if (item.kind !== "args") break;
    args.push(item);
  }
  return args;
}

function bindFormal(
  context: Context,
  frame: Frame,
  { name, type: typeName, byAddress, dimension }: FormalNode,
): Formal {
  const base = bindTypeName(context, typeName).replace(/^indirect$/, "generic");
  const dimensioned = base === "generic" ? undefined : context.reporting(() => withDimension(context, base, dimension));
  const local = { frame, name: name.text };
  // The runtime calls a callback, and passes it what the event has.
  const isIndexed = frame.kind !== "callback" && context.hints.has("isIndexed", local);
  const type = isIndexed ? `${base}[]` : (dimensioned?.[0] ?? base).replace("[n]", "[]");
  noteStructure(context, type);
  const isAlwaysByAddress = base === "generic" || isStructure(base) || base === "atable";
  const needsIdentity = context.hints.has("needsIdentity", local);
  return { name: name.text, type, byAddress: byAddress || isAlwaysByAddress, needsIdentity };
}

function holdsPulldown(statements: Statement[]): boolean {
  const blocks = (each: Statement): Statement["block"][] =>
    each.kind === "if" ? [...each.branches.map(({ block }) => block), each.otherwise] : [];
  return statements.some(
    (each) =>
      isPulldown(each) || blocks(each).some((block) => block?.kind === "statements" && holdsPulldown(block.items)),
  );
}

/** Whether the body itself has a result; a callback inside it has its own. */
function usesResult(context: Context, frame: Frame, block: StatementBlock): boolean {
  if (frame.kind === "interruptHandler") return false;
  if (context.hints.has("needsResult", frame)) return true;
  return mentions(block, "funcval") && !context.hints.has("ignoresResult", frame);
}

export function signatureOf(context: Context, frame: Frame, block: StatementBlock, shape: FrameShape): Signature {
  const formals = leadingArgs(block).flatMap((line) => line.formals);
  for (const [index, { name }] of formals.entries()) {
    if (formals.findIndex((other) => other.name.text === name.text) < index)
      context.report(name, messages.duplicateParameter(name.text));
  }
  const parameters = formals.map((each) => bindFormal(context, frame, each));
  const type =
    shape.result === "void" && frame.kind !== "macro" && usesResult(context, frame, block) ? "numeric" : shape.result;
  const givesArray = frame.kind !== "callback" && type !== "void" && context.hints.has("givesArray", frame);
  return {
    id: frame.id,
    parameters,
    result: givesArray ? `${type}[]` : type,
    opensMenu: holdsPulldown(block.items) || undefined,
  };
}

/** An array or blob that is passed by value is copied only if anyone could tell that it was not. */
function copyOnEntry(frame: Frame, parameter: Variable): Stmt {
  const copy = statement(assignment(read(parameter), stored(read(parameter))));
  const changesItsKind = (): boolean =>
    frame.changedTypes.has("generic") || frame.changedTypes.has(itemType(parameter.type));
  const isNeeded = (changes: boolean): boolean =>
    parameter.isChangedInPlace || parameter.isAddressed || parameter.isCaptured || parameter.isExposed || changes;
  return {
    kind: "deferred",
    choose: (holds) => (isNeeded(changesItsKind() || holds(calleesChangeData(frame.id))) ? copy : empty()),
  };
}

function declareParameter(context: Context, { name, type, byAddress }: Formal): Variable {
  const isRepeated = context.frame.variables.some((each) => each.name === name);
  const variable = context.frame.addAtTop(name, type, "parameter");
  variable.hidesSibling = isRepeated;
  variable.isBorrowed = byAddress && isOwnAddress(type);
  variable.isIndirect = byAddress && !isOwnAddress(type);
  if (mayBeInFileName(context, name, type)) named(variable);
  return variable;
}

function declareResult(context: Context, signature: Signature): Stmt {
  const { frame } = context;
  const isMany = context.hints.has("givesArray", frame);
  const none = emptyValue(context, itemType(signature.result));
  const variable = frame.addAtTop("funcval", isMany ? `${itemType(signature.result)}[]` : signature.result, "result");
  frame.result = variable;
  frame.returned = isArray(signature.result) ? read(variable) : scalar(context, read(variable));
  return { kind: "declare", variable, value: isMany ? fresh(array([none], variable.type)) : none, isFirst: true };
}

/** Fills in the frame that `context` is at. */
export function bindBody(context: Context, block: StatementBlock, signature: Signature, shape: FrameShape): void {
  const { frame } = context;
  frame.hasLateScope ||= context.hints.has("setsScopeLate", frame);
  for (const name of ["tracking", "on_interrupt"])
    if (context.hints.has("isUsedByFrame", { frame, name })) frameCallback(context, name);

  const parameters = signature.parameters.map((formal) => declareParameter(context, formal));
  if (shape.receiver) frame.receiver = parameters.shift();
  frame.parameters.push(...parameters);
  if (shape.isConstructor) frame.defaults = parameters.map(({ type }) => emptyValue(context, type));
  const copies = parameters
    .filter((each) => isMutable(each.type) && !each.isBorrowed && !each.isIndirect)
    .map((each) => copyOnEntry(frame, each));

  frame.resultType = signature.result;
  if (signature.result !== "void") {
    const none = emptyValue(context, itemType(signature.result));
    frame.nullResult = isArray(signature.result) ? array([none]) : none;
    frame.returned = frame.nullResult;
  }
  if (frame.kind === "runTimeCode") frame.returned = literal(0);
  const result =
    signature.result !== "void" && usesResult(context, frame, block) && frame.kind !== "runTimeCode"
      ? [declareResult(context, signature)]
      : [];

  const args = leadingArgs(block);
  context.findings.statements.total += args.length;
  context.findings.statements.converted += args.length;
  const comments = args.flatMap(({ commentsBefore = [], commentAfter }) =>
    commentAfter ? [...commentsBefore, commentAfter] : commentsBefore,
  );
  const statements = bindStatements(context, { ...block, items: block.items.slice(args.length) });
  frame.body = [
    { ...empty(), commentsBefore: comments },
    ...copies,
    ...result,
    ...statements,
    { kind: "return", result: frame, isImplied: true },
  ];
  const { result: variable } = frame;
  context.whenAnalyzed.push(() => {
    if (variable && variable.reads + variable.writes === 0 && shape.result === "void" && !variable.isExposed)
      context.hints.add("ignoresResult", frame);
    simplifyResult(frame);
  });
}

/** Makes the frame and its signature now. Its body is analysed after its definer, so that it sees all of that one's names. */
export function defineFrame(
  context: Context,
  block: StatementBlock,
  shape: FrameShape,
): { frame: Frame; signature: Signature } {
  const definer = context.frame;
  const frame = new Frame(`${context.module.path}@${block.start}`, shape.kind, definer);
  frame.offset = block.start;
  frame.livesInTable = shape.tableName !== undefined;
  frame.tables = [...new Set([shape.tableName, definer.scope, ...definer.tables])].filter((name) => name !== undefined);
  const signature = signatureOf(context, frame, block, shape);
  if (shape.receiver)
    signature.parameters[0] = {
      name: signature.parameters[0]?.name ?? "me",
      type: shape.receiver,
      byAddress: true,
      needsIdentity: false,
    };

  const earlyCarets = captureEarlyCarets(context, block);
  // A named function is lifted out of its branch or loop. Any other sees the values of the turn that made it.
  if (shape.kind === "function" && context.at.region.depth > 0)
    for (const variable of earlyCarets.values()) variable.isHoisted = true;
  const position = {
    ...positionAtStartOf(frame),
    narrowed: new Narrowing(context.at.narrowed),
    earlyCarets,
  };
  context.pendingBodies.push(() => {
    context.at = position;
    bindBody(context, block, signature, shape);
  });
  return { frame, signature };
}
