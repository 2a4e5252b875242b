import type { Expr, ExprOf } from "../resolve/tree/nodes.js";
import { lowerClass } from "./classes.js";
import { lowerClosure } from "./functions.js";
import type { Lowering } from "./lowering.js";
import { binaryNode, literalNode, memberNode, nameNode } from "./nodes.js";
import { quoted } from "./quoting.js";
import type { JsExpression } from "./tree.js";
import { lowerAddress, lowerTableMember, lowerVariable } from "./variables.js";

function lowerCall(
  lowering: Lowering,
  { callee, args, panelNames, typeArgument: type, waitsIf }: ExprOf<"call">,
): JsExpression {
  const typeArgument = lowering.withTypes
    ? (panelNames?.map(quoted).join(" | ") ?? (type && lowering.type(type)))
    : undefined;
  const call: JsExpression = {
    kind: "call",
    callee: lowerExpression(lowering, callee),
    args: args.map((each) => lowerExpression(lowering, each)),
    typeArgument,
  };
  return lowering.waits(waitsIf) ? { kind: "await", operand: call } : call;
}

function lowerMember(lowering: Lowering, { table: given, declared }: ExprOf<"tableMember">): JsExpression {
  const table = lowering.chosen(given);
  const object = lowerExpression(lowering, table);
  if (table.kind === "table") return lowerTableMember(lowering, object, lowering.table(table.name), declared);
  return lowerTableMember(
    lowering,
    object,
    table.kind === "frameTable" ? lowering.frameTable(table.frame) : undefined,
    declared,
  );
}

function lowerArrow(lowering: Lowering, { parameters, body, waitsIf }: ExprOf<"arrow">): JsExpression {
  return {
    kind: "arrow",
    isAsync: lowering.waits(waitsIf),
    parameters: parameters.map((each) => ({ name: lowering.names.of(each) })),
    body: Array.isArray(body) ? lowering.statements(body) : lowerExpression(lowering, body),
  };
}

/** The items of a list keep their comments. */
function lowerItem(lowering: Lowering, item: Expr): JsExpression {
  const { blankLineBefore, commentsBefore, commentAfter } = item;
  const lowered = lowerExpression(lowering, item);
  return blankLineBefore || commentsBefore || commentAfter
    ? { ...lowered, blankLineBefore, commentsBefore, commentAfter }
    : lowered;
}

function lowerByKind(lowering: Lowering, expr: Expr): JsExpression {
  const lower = (part: Expr): JsExpression => lowerExpression(lowering, part);
  switch (expr.kind) {
    case "literal":
      return literalNode(expr.value);
    case "template":
      return { kind: "template", parts: expr.parts.map((part) => (typeof part === "string" ? part : lower(part))) };
    case "global":
      return nameNode(expr.name);
    case "runtime":
      return nameNode(lowering.imported(expr.name, expr.from));
    case "variable":
      return lowerVariable(lowering, expr.variable);
    case "address":
      return lowerAddress(lowering, expr.variable);
    case "frameTable":
      return nameNode(lowering.frameTable(expr.frame).variable);
    case "table":
      return nameNode(lowering.table(expr.name).variable);
    case "tableMember":
      return lowerMember(lowering, expr);
    case "module":
      return nameNode(lowering.defaultOf(expr.path));
    case "class":
      return nameNode(expr.definition.info.exportName);
    case "classExpression":
      return { kind: "class", definition: lowerClass(lowering, expr.definition) };
    case "call":
      return lowerCall(lowering, expr);
    case "new":
      return { kind: "new", callee: lower(expr.callee) };
    case "property":
      return memberNode(lower(expr.object), expr.name);
    case "element":
      return { kind: "element", object: lower(expr.object), offset: lower(expr.offset) };
    case "unary":
    case "postfix":
      return { kind: expr.kind, operator: expr.operator, operand: lower(expr.operand) };
    case "binary":
      return binaryNode(lower(expr.left), expr.operator, lower(expr.right));
    case "conditional":
      return {
        kind: "conditional",
        test: lower(expr.test),
        whenTrue: lower(expr.whenTrue),
        whenFalse: lower(expr.whenFalse),
      };
    case "array":
      return {
        kind: "array",
        items: expr.items.map((item) => lowerItem(lowering, item)),
        oneEach: expr.oneEach,
        comments: expr.comments,
      };
    case "spread":
      return { kind: "spread", operand: lower(expr.operand) };
    case "object":
      return { kind: "object", properties: expr.entries.map((entry) => ({ ...entry, value: lower(entry.value) })) };
    case "closure":
      return lowerClosure(lowering, expr.frame);
    case "arrow":
      return lowerArrow(lowering, expr);
    case "either":
      return lowerByKind(lowering, lowering.chosen(expr));
  }
}

export function lowerExpression(lowering: Lowering, expr: Expr): JsExpression {
  const lowered = lowerByKind(lowering, expr);
  return expr.at === undefined ? lowered : { ...lowered, at: expr.at };
}
