/** Short ways to make the nodes of the lowered tree. */
import type { JsExpression, JsExpressionOf, JsStatement } from "./tree.js";

export function nameNode(name: string): JsExpression {
  return { kind: "name", name };
}

export function literalNode(value: JsExpressionOf<"literal">["value"]): JsExpression {
  return { kind: "literal", value };
}

export function memberNode(object: JsExpression, name: string): JsExpression {
  return { kind: "member", object, name };
}

export function callNode(callee: string, args: JsExpression[], typeArgument?: string): JsExpressionOf<"call"> {
  return { kind: "call", callee: nameNode(callee), args, typeArgument };
}

export function binaryNode(left: JsExpression, operator: string, right: JsExpression): JsExpression {
  return { kind: "binary", operator, left, right };
}

export function statementNode(expression: JsExpression): JsStatement {
  return { kind: "expression", expression };
}

export function constNode(name: string, value: JsExpression): JsStatement {
  return { kind: "variable", keyword: "const", name, value };
}

export function groupNode(body: JsStatement[]): JsStatement {
  return { kind: "group", body };
}
