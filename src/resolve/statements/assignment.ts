import { catalog } from "../../catalog/index.js";
import { messages } from "../../diagnostics/messages.js";
import type { Expression, Identifier, Span } from "../../parse/expression-nodes.js";
import type { Assignment, Line } from "../../parse/statement-nodes.js";
import { array, fresh, helper, literal, method, property, statement } from "../build.js";
import type { Context } from "../context.js";
import { noteHeldPart } from "../expressions/addresses.js";
import { callableOf } from "../expressions/calls.js";
import { convert, plain } from "../expressions/conversion.js";
import { stored } from "../expressions/copying.js";
import { bindAny, bindAs, bindOperand, bindValue, bindValues } from "../expressions/index.js";
import { arrayChanger, asIndexable } from "../expressions/items.js";
import type { Operand } from "../expressions/operand.js";
import { bindInPlace } from "../expressions/operators.js";
import { procedureAsCallback } from "../expressions/procedures.js";
import { emptyValue, fitted } from "../expressions/values.js";
import { memberKey } from "../facts/kinds.js";
import { Fault } from "../faults.js";
import { bareName, declaredType, isIdentifier, lookUp, resolve } from "../scope.js";
import { ALWAYS, hook } from "../tree/graph.js";
import type { Expr, Stmt } from "../tree/nodes.js";
import { isArray, isFixed, isStructure, itemType, lengthOf, spelled, variableTypeFor } from "../tree/types.js";
import { nearestName } from "../unknown-names.js";
import { declareName, destinationOf } from "./declaring.js";
import { bindCallback } from "./functions.js";
import { bindScope, noteSearchPath } from "./scoping.js";
import { bindUpdate } from "./updates.js";

/** The left of an assignment. It may be both read and written, so whatever has effects in it is evaluated ahead. */
export function bindTarget(context: Context, target: Expression): Operand {
  context.evaluatesTwice = true;
  try {
    return bindOperand(context, target);
  } finally {
    context.evaluatesTwice = false;
  }
}

function joinHook(context: Context, operand: Operand, value: Expr): void {
  const node = operand.hook ?? (operand.variable?.name === "on_interrupt" ? hook("on_interrupt") : undefined);
  const mayBeCallback = itemType(value.type) === "callback" && value.kind !== "literal";
  if (node && mayBeCallback) context.addCause(node, value.node ?? ALWAYS);
}

/** A single value stays single for a member of the library, whose setter knows what that means. */
function fittedTo(context: Context, operand: Operand, value: Expr, span: Span): Expr {
  const { type, isLibraryMember } = operand;
  if (!isArray(type)) return convert(context, value, type, span, isLibraryMember);
  if (isLibraryMember && !isArray(value.type) && value.type !== "generic")
    return convert(context, value, itemType(type), span, true);
  const isEmptyResult = operand.variable?.role === "result" && value.type === "null";
  const items = isEmptyResult
    ? fresh(array([emptyValue(context, itemType(type))], type))
    : convert(context, value, `${itemType(type)}[]`, span, isLibraryMember);
  if (!isFixed(type) || isLibraryMember) return items;
  const known = lengthOf(type);
  const length = known === undefined ? property(operand.value(), "length", "numeric") : literal(known);
  if (value.type !== "null" || !isStructure(itemType(type))) return fitted(context, items, type, length);
  return fresh(helper("filled", [length, convert(context, value, itemType(type), span)], type));
}

export function assignValue(context: Context, operand: Operand, value: Expr, span: Span): Expr {
  const { variable, whole } = operand;
  const target = whole && (isArray(value.type) || value.type === "generic") ? whole : operand;
  if (!target.assign) throw new Fault(span, messages.notAssignable(context.source(span)));
  if (variable?.role === "result" && isArray(value.type) && context.frame.kind !== "callback")
    context.facts.mark("givesArray", variable.frame.id);
  joinHook(context, operand, value);
  return target.assign(fittedTo(context, target, value, span));
}

/** The right side, read with the target's type in mind: `red` is a colour's name, and `handler` is not a call. */
function bindSource(context: Context, operand: Operand, source: Expression): Expr {
  const type = spelled(itemType(operand.type));
  const isLenient = operand.isLibraryMember ?? false;
  if (type === "stanza" && source.kind === "string") return bindAs(context, source, type);
  if (source.kind === "list")
    return type === "generic"
      ? bindAny(context, source)
      : bindAs(context, source, `${itemType(operand.type)}[]`, isLenient);
  if (isIdentifier(source) && (type === "callback" || (type === "generic" && operand.hook)))
    return procedureAsCallback(context, source) ?? bindValue(context, source);
  if (source.kind === "name" && catalog.type(type)?.byName && !declaredType(lookUp(context, source)))
    return bindAs(context, source, type, isLenient);
  if (!isArray(operand.type) && !operand.whole)
    return type === "generic"
      ? bindAny(context, source)
      : bindInPlace(context, source, type === "numeric" ? "number" : "value");
  return bindValues(context, source);
}

/** Whether assigning it declares it. An identifier that only an unrelated file declares does not stand in the way. */
export function isUndeclared(context: Context, target: Identifier): boolean {
  if (/^null$/i.test(context.source(target))) return false;
  const resolution = resolve(context, target);
  if (resolution?.kind === "variable") return resolution.variable.isUsedAboveDeclaration;
  if (resolution?.kind === "member" && resolution.declared.isImplicit && resolution.tableName) {
    // This may be the very line that the name is known from.
    const isOurs = resolution.tableName === destinationOf(context, target, resolution.declared.type).tableName;
    return isOurs && context.facts.soFar("member", memberKey(resolution.tableName, bareName(target).text)).length === 0;
  }
  // A name that we only assume Fire to have must not take the place of the author's own.
  if (resolution?.kind === "identifier") return resolution.entry.evidence === "assumed" && !resolution.entry.holder;
  return !resolution || (resolution.kind === "function" && resolution.entry.result !== "window");
}

export function declareImplicitly(context: Context, target: Identifier, value: Expr): Stmt {
  const type = variableTypeFor(value.type);
  const suggestion = nearestName(context, bareName(target).text, catalog.names.values);
  context.report(target, messages.implicitDeclaration(context.source(target), spelled(type), suggestion));
  return declareName(context, target, type, stored(convert(context, value, type, target)), { implicit: true });
}

export function bindCallbackBlock(context: Context, target: Expression, block: Line["block"]): Stmt {
  const resolution = isIdentifier(target) ? resolve(context, target) : undefined;
  if (isIdentifier(target) && isUndeclared(context, target))
    return declareImplicitly(context, target, bindCallback(context, block));
  if (callableOf(resolution)) throw new Fault(target, messages.notAssignable(context.source(target)));
  const operand = bindTarget(context, target);
  const shape =
    operand.variable?.name === "on_interrupt"
      ? ({ kind: "interruptHandler", result: "numeric" } as const)
      : { result: operand.result ?? "void", isConstructor: operand.hook === hook("create") };
  return statement(assignValue(context, operand, bindCallback(context, block, shape), target));
}

/** The name is declared even if its value has a fault, so that later lines do not report it as unknown. */
function bindFirstAssignment(context: Context, target: Identifier, source: Expression): Stmt {
  const value = context.reporting(() => bindAny(context, source));
  if (value) return declareImplicitly(context, target, value);
  const failure = helper("failWith", [literal(null), literal(context.findings.diagnostics.at(-1)?.message)], "generic");
  return declareName(context, target, "generic", failure, { implicit: true });
}

/** `list := value`. The value is read as if it were assigned to the array. */
function bindAppend(context: Context, target: Expression, source: Expression): Stmt {
  noteSearchPath(context, target, source);
  const items = asIndexable(context, bindTarget(context, target));
  const { type, generic } = items;
  if (!items.assign) throw new Fault(target, messages.notAssignable(context.source(target)));
  if (!isArray(type)) throw new Fault(target, messages.notAppendable(spelled(type)));
  if (isFixed(type) || (target.kind === "index" && !generic))
    throw new Fault(target, messages.fixedLength(context.source(target)));

  const { calls } = context.frame;
  const given = bindSource(context, items, source);
  const value = context.frame.calls > calls ? context.ahead("value", plain(given)) : given;
  function append(values: Expr): Expr {
    const isSingle = values.kind === "array" && values.items.length === 1 && values.items[0].kind !== "spread";
    const added = isSingle ? values.items[0] : values;
    const appendTo = (list: Expr, what = added): Expr => fresh(helper("appendTo", [list, what], list.type));
    if (!generic) return arrayChanger(items)?.(appendTo) as Expr;
    const inPlace = generic.isLibraryMember ? undefined : generic.changing;
    const list = inPlace ? inPlace(true) : context.ahead("list", stored(generic.value()));
    const grown = appendTo(list, helper("assignable", [list, added], "generic"));
    return inPlace ? grown : assignValue(context, generic, grown, target);
  }
  return statement(assignValue(context, { ...items, assign: append }, value, source));
}

export function bindAssignment(context: Context, { target, operator, value: source, block }: Assignment): Stmt {
  if (!source) {
    if (operator.text !== "=") throw new Fault(operator, messages.syntax('Expected a value, but found "{"'));
    return bindCallbackBlock(context, target, block);
  }
  if (operator.text === ":=") return bindAppend(context, target, source);
  if (operator.text !== "=")
    return bindUpdate(context, target, operator.text[0], () => bindValue(context, source), operator);
  if (target.kind === "name" && target.text.toLowerCase() === "scope" && lookUp(context, target)?.kind === "identifier")
    return bindScope(context, source);
  if (isIdentifier(target) && isUndeclared(context, target)) return bindFirstAssignment(context, target, source);

  noteSearchPath(context, target, source);
  const operand = bindTarget(context, target);
  const { calls } = context.frame;
  const given = bindSource(context, operand, source);
  const makesCall = context.frame.calls > calls;
  // `a[1] = f()` takes hold of the array first.
  if (makesCall) noteHeldPart(context, operand, "callee");
  const value = operand.rebuildsOwner && makesCall ? context.ahead("value", plain(given)) : given;
  if (!operand.assign) throw new Fault(target, messages.notAssignable(context.source(target)));
  const { type } = operand;
  const isStyle = isIdentifier(target) && !operand.isLibraryMember && catalog.type(type)?.copied === "forIdentifier";
  if (!isStyle) return statement(assignValue(context, operand, value, source));
  return declareName(context, target, type, method(convert(context, value, type, source), "copy", [], type));
}
