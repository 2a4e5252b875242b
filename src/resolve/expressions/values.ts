/** The values that a type starts with. */
import type { FireType } from "../../catalog/fire-type.js";
import { catalog } from "../../catalog/index.js";
import { array, call, fresh, fromCatalog, helper, literal, pure, retyped } from "../build.js";
import { structureInfo } from "../classes.js";
import type { Context } from "../context.js";
import { directOr } from "../table-effects.js";
import { tableExpr, tableMember } from "../tables.js";
import type { ClassDefinition, Expr } from "../tree/nodes.js";
import type { StructureInfo } from "../tree/signature.js";
import { classId } from "../tree/tables.js";
import { isArray, isMutable, isStructure, isText, itemType, lengthOf, spelled } from "../tree/types.js";
import { stored } from "./copying.js";

function classInTable(context: Context, { table, name, type }: StructureInfo): Expr {
  return tableMember(context, tableExpr(context, table), { name, type: "class", classType: type });
}

/** The class of a structure type: by its name if some module has it at the top, else through its table. */
export function classOf(context: Context, type: FireType, mayImport = true): Expr {
  const info = structureInfo(context, type);
  if (!info) return helper("classNamed", [literal(type)], "class");
  const model = context.file.classes.findLast((each) => each.info.type === type);
  const inTable = classInTable(context, info);
  if (model && !(model.isConditional && mayImport)) return byNameOr(context, model, inTable);
  return mayImport ? directOr(context, classId(info), inTable) : inTable;
}

/** A class has a name only at the top of its module. */
export function byNameOr(context: Context, definition: ClassDefinition, otherwise: Expr): Expr {
  return context.either(
    { kind: "isAtModuleLevel", definition },
    { kind: "class", definition, type: "class" },
    otherwise,
  );
}

export function newObject(context: Context, type: FireType): Expr {
  return { kind: "new", callee: classOf(context, type), type, fresh: true };
}

/** What a variable of the type holds when it is declared with no value. */
export function emptyValue(context: Context, type: FireType): Expr {
  const length = lengthOf(type);
  if (length !== undefined) return filledArray(context, type, literal(length));
  if (isArray(type)) return fresh(array([], type));
  if (isStructure(type)) return newObject(context, type);
  if (isText(type)) return literal("");
  const entry = catalog.type(spelled(type));
  if (!entry || entry.nullValue === "null") return retyped(literal(null), type);
  if (entry.nullValue === "0") return literal(0);
  const value = fromCatalog(entry.nullValue.replace("()", ""), type, entry.module);
  return entry.nullValue.endsWith("()") ? fresh(pure(call(value, [], type))) : value;
}

export function filledArray(context: Context, type: FireType, length: Expr): Expr {
  return fresh(pure(helper("filled", [length, emptyValue(context, itemType(type))], type)));
}

/** Values for an array whose length is fixed. */
export function fitted(context: Context, values: Expr, type: FireType, length: Expr): Expr {
  const wanted = lengthOf(type);
  const isLiteral = values.kind === "array" && values.items.every(({ kind }) => kind !== "spread");
  if (wanted !== undefined && (isLiteral ? values.items.length : lengthOf(values.type)) === wanted)
    return stored(values);
  const items = isMutable(itemType(type)) ? stored(values) : values;
  return fresh(pure(helper("fitted", [items, length, emptyValue(context, itemType(type))], type)));
}
