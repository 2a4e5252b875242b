/** What a name is as a value or a target. */
import type { Identifier } from "../../parse/expression-nodes.js";
import { literal, retyped } from "../build.js";
import type { Context } from "../context.js";
import { bareName, prefixTable, resolve, type Resolution } from "../scope.js";
import { tableExpr } from "../tables.js";
import { reportUnknown } from "../unknown-names.js";
import { searchStart } from "../usage.js";
import { callLibraryFunction } from "./calls.js";
import { callUnknown } from "./externals.js";
import { valueOperand, type Operand } from "./operand.js";
import { orPredefined, predefinedOperand } from "./predefined.js";
import { atableValue, systemOperand } from "./system-identifiers.js";
import { classOf } from "./values.js";
import { memberOperand, variableOperand, type TableOperand } from "./variables.js";

/** A name that nothing declares may be declared by the time the line runs, or be an external. */
function unknownOperand(context: Context, identifier: Identifier): Operand {
  const { text } = bareName(identifier);
  function inTable(): TableOperand {
    reportUnknown(context, identifier, "identifier");
    const table = identifier.kind === "qualified" ? prefixTable(context, identifier.table).table : searchStart(context);
    return memberOperand(context, { kind: "member", table, declared: { name: text, type: "generic" } });
  }
  return {
    type: "generic",
    name: text,
    value: () => (identifier.kind === "name" ? callUnknown(context, identifier, undefined) : inTable().value()),
    assign: (value) => inTable().assign(value),
    address: () => inTable().identity(),
    identity: () => inTable().identity(),
  };
}

export function operandOf(context: Context, resolution: Resolution | undefined, identifier: Identifier): Operand {
  const picked = context.picks.get(bareName(identifier).text);
  if (picked) return picked.operand;
  switch (resolution?.kind) {
    case "variable":
      return orPredefined(context, identifier, resolution, variableOperand(context, resolution.variable));
    case "member": {
      const { classType } = resolution.declared;
      return classType
        ? valueOperand(retyped(classOf(context, classType), "class"))
        : orPredefined(context, identifier, resolution, memberOperand(context, resolution));
    }
    case "table":
      return valueOperand(atableValue(tableExpr(context, resolution.name)));
    case "identifier":
      return systemOperand(context, resolution.entry, bareName(identifier));
    case "function":
      return valueOperand(callLibraryFunction(context, resolution.entry, [], identifier));
    default:
      return /^null$/i.test(context.source(identifier))
        ? valueOperand(literal(null))
        : (predefinedOperand(context, identifier) ?? unknownOperand(context, identifier));
  }
}

export function nameOperand(context: Context, identifier: Identifier): Operand {
  return operandOf(context, resolve(context, identifier), identifier);
}
