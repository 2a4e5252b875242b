import type { Expr, ExprOf } from "../analyze/model/ir.js";
import type { Declared } from "../analyze/model/signature.js";
import type { Variable } from "../analyze/model/variable.js";
import { writeClass } from "./classes.js";
import { writeArrow, writeClosure } from "./functions.js";
import { broken, fits, isIdentifierName, mark, quoted, templateText } from "./layout.js";
import { writeArray, writeObject } from "./lists.js";
import type { TableUse, Writer } from "./writer.js";

export const Level = { comma: 1, assignment: 2, conditional: 3, unary: 15, postfix: 16, primary: 18 };

const BINARY_LEVELS: Record<string, number> = {
  ",": Level.comma,
  "||": 4,
  "&&": 5,
  "===": 9,
  "!==": 9,
  "<": 10,
  ">": 10,
  "<=": 10,
  ">=": 10,
  "+": 12,
  "-": 12,
  "*": 13,
  "/": 13,
  "%": 13,
  "**": 14,
};

type Written = [text: string, level: number];

/** The expression, in parentheses if it binds less tightly than its place needs. */
export function write(writer: Writer, expr: Expr, needed = Level.assignment): string {
  const [text, level] = writeBare(writer, expr);
  return mark(expr.at) + (level < needed ? `(${text})` : text);
}

function primary(text: string): Written {
  return [text, Level.primary];
}

function writeLiteral({ value }: ExprOf<"literal">): Written {
  if (typeof value === "string") return primary(quoted(value));
  if (typeof value !== "number") return primary(String(value));
  // A member of a number needs parentheses around it.
  return [String(value), value < 0 ? Level.unary : Level.postfix];
}

function writeTemplate(writer: Writer, { parts }: ExprOf<"template">): string {
  const texts = parts.map((part) => (typeof part === "string" ? templateText(part) : `\${${write(writer, part)}}`));
  return `\`${texts.join("")}\``;
}

function writeConditional(writer: Writer, { test, whenTrue, whenFalse }: ExprOf<"conditional">): string {
  return `${write(writer, test, Level.conditional + 1)} ? ${write(writer, whenTrue)} : ${write(writer, whenFalse)}`;
}

function member(object: string, name: string): string {
  return isIdentifierName(name) ? `${object}.${name}` : `${object}[${quoted(name)}]`;
}

function inTable(writer: Writer, table: string, use: TableUse | undefined, declared: Declared): Written {
  const asserted = use && writer.note(use, declared);
  const text = member(table, declared.name);
  return [asserted ? `(${text} as ${asserted})` : text, Level.primary];
}

function writeVariable(writer: Writer, variable: Variable): Written {
  if (variable.isIndirect || variable.isBoxed) return primary(`${writer.box(variable)}.value`);
  if (!variable.livesInTable) return primary(writer.names.of(variable));
  const use = writer.frameTable(variable.frame);
  return inTable(writer, use.variable, use, variable);
}

function writeBox(writer: Writer, variable: Variable): string {
  if (!variable.livesInTable) return writer.box(variable);
  const use = writer.frameTable(variable.frame);
  const asserted = writer.note(use, variable);
  const identifier = `${writer.value("identifier")}(${use.variable}, ${quoted(variable.name)})`;
  return asserted ? `(${identifier} as ${writer.parameterType(variable.type, true)})` : identifier;
}

export function resolved(writer: Writer, expr: Expr): Expr {
  return expr.kind === "deferred" ? resolved(writer, expr.choose(writer.holds)) : expr;
}

function writeTableMember(writer: Writer, { table: given, declared }: ExprOf<"tableMember">): Written {
  const table = resolved(writer, given);
  const text = write(writer, table, Level.primary);
  if (table.kind === "table") return inTable(writer, text, writer.table(table.name), declared);
  return inTable(writer, text, table.kind === "frameTable" ? writer.frameTable(table.frame) : undefined, declared);
}

function writeTypeArgument(writer: Writer, { panelNames, typeArgument }: ExprOf<"call">): string {
  if (!writer.withTypes) return "";
  if (panelNames) return `<${panelNames.map(quoted).join(" | ")}>`;
  return typeArgument ? `<${writer.type(typeArgument)}>` : "";
}

function writeCall(writer: Writer, call: ExprOf<"call">): Written {
  const types = writeTypeArgument(writer, call);
  const head = write(writer, call.callee, Level.primary) + types;
  const args = call.args.map((each) => write(writer, each));
  const inline = `${head}(${args.join(", ")})`;
  // One argument that spans lines keeps the others beside its brackets.
  const hugs = args.filter((each) => each.includes("\n")).length === 1 || args.length < 2;
  const text = hugs || fits(inline, 104) ? inline : broken(`${head}(`, args, ")");
  return call.waitsIf && writer.holds(call.waitsIf) ? [`await ${text}`, Level.unary] : [text, Level.primary];
}

function writeBinary(writer: Writer, { left, operator, right }: ExprOf<"binary">): Written {
  const level = BINARY_LEVELS[operator];
  if (level === undefined)
    return [`${write(writer, left, Level.postfix)} ${operator} ${write(writer, right)}`, Level.assignment];
  const first = write(writer, left, operator === "**" ? Level.postfix : level);
  return [`${first}${operator === "," ? "" : " "}${operator} ${write(writer, right, level + 1)}`, level];
}

function writeBare(writer: Writer, expr: Expr): Written {
  switch (expr.kind) {
    case "literal":
      return writeLiteral(expr);
    case "template":
      return primary(writeTemplate(writer, expr));
    case "global":
      return primary(expr.name);
    case "runtime":
      return primary(writer.imported(expr.name, expr.from));
    case "variable":
      return writeVariable(writer, expr.variable);
    case "box":
      return primary(writeBox(writer, expr.variable));
    case "frameTable":
      return primary(writer.frameTable(expr.frame).variable);
    case "table":
      return primary(writer.table(expr.name).variable);
    case "tableMember":
      return writeTableMember(writer, expr);
    case "module":
      return primary(writer.defaultOf(expr.path));
    case "class":
      return primary(expr.model.info.exportName);
    case "classExpression":
      return [writeClass(writer, expr.model), Level.assignment];
    case "call":
      return writeCall(writer, expr);
    case "new":
      return primary(
        `new ${write(writer, expr.callee, resolved(writer, expr.callee).kind === "call" ? Infinity : Level.primary)}()`,
      );
    case "property":
      return primary(member(write(writer, expr.object, Level.primary), expr.name));
    case "element":
      return primary(`${write(writer, expr.object, Level.primary)}[${write(writer, expr.offset)}]`);
    case "unary":
      return [
        expr.operator + write(writer, expr.operand, expr.operator === "-" ? Level.postfix : Level.unary),
        Level.unary,
      ];
    case "postfix":
      return [write(writer, expr.operand, Level.primary) + expr.operator, Level.postfix];
    case "binary":
      return writeBinary(writer, expr);
    case "conditional":
      return [writeConditional(writer, expr), Level.conditional];
    case "array":
      return primary(writeArray(writer, expr));
    case "spread":
      return [`...${write(writer, expr.operand)}`, Level.assignment];
    case "object":
      return primary(writeObject(writer, expr));
    case "closure":
      return [writeClosure(writer, expr.frame), Level.assignment];
    case "arrow":
      return [writeArrow(writer, expr), Level.assignment];
    case "deferred":
      return writeBare(writer, expr.choose(writer.holds));
  }
}
