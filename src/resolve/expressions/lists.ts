import type { FireType } from "../../catalog/fire-type.js";
import { catalog } from "../../catalog/index.js";
import type { Expression, ListLiteral } from "../../parse/expression-nodes.js";
import { array, fresh, helper, spread } from "../build.js";
import type { Context } from "../context.js";
import type { Expr } from "../tree/nodes.js";
import { arrayType, isArray, isMutable, isStructure, itemType, spelled, variableTypeFor } from "../tree/types.js";
import { bindAs, bindValues, isBareWord } from "./bind.js";
import { convert } from "./conversion.js";
import { stored } from "./copying.js";

function commonType(values: Expr[]): FireType {
  const types = values.filter(({ type }) => type !== "null").map(({ type }) => itemType(type));
  const distinct = new Set(types.map((type) => variableTypeFor(spelled(type))));
  if (distinct.size !== 1) return "generic";
  return isStructure(types[0]) ? types[0] : variableTypeFor(spelled(types[0]));
}

function bindListItem(context: Context, item: Expression, type: FireType | undefined, lenient: boolean): Expr {
  const isName = type && (type === "callback" || (catalog.type(type)?.byName && isBareWord(context, item)));
  return isName ? bindAs(context, item, type, lenient) : bindValues(context, item);
}

/** `<a,b,c>`. An array among the items stands for its own items, and a move goes on from the point before it. */
export function bindList(context: Context, list: ListLiteral, wanted: FireType | undefined, lenient: boolean): Expr {
  const values = list.items.map((item) => bindListItem(context, item, wanted, lenient));
  const type = wanted ?? commonType(values);
  if (type === "point" && values.some((value) => value.type === "move")) {
    const phrases = values.map((value, index) =>
      value.type === "move"
        ? value
        : convert(context, value, isArray(value.type) ? "point[]" : "point", list.items[index]),
    );
    return fresh(helper("path", phrases, "point[]"));
  }
  const items = values.map((value, index) => {
    const isMany = !isArray(type) && (isArray(value.type) || (value.type === "generic" && type !== "generic"));
    const item = convert(context, value, isMany ? arrayType(type) : type, list.items[index], lenient);
    const kept = isMutable(type) ? stored(item) : item;
    return isMany ? spread(kept) : kept;
  });
  const mayDouble = items.filter(({ kind }) => kind === "spread").length > 1 && context.loops.length > 0;
  if (!mayDouble) return fresh(array(items, arrayType(type)));
  const parts = items.map((item) => (item.kind === "spread" ? item.operand : item));
  return fresh(helper("concatenated", parts, arrayType(type)));
}
