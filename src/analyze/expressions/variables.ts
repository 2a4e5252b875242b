/** A declared name as a value or a target: a variable of a frame, or an identifier of a table. */
import { noteStructure } from "../classes.js";
import type { Context } from "../context.js";
import { assignment, deferred, helper, literal, method, read } from "../model/build.js";
import type { Expr } from "../model/ir.js";
import type { CoreName } from "../model/runtime-names.js";
import { isArray, isFixed, isOwnAddress, isStructure, itemType, panelsOf, type FireType } from "../model/types.js";
import type { Variable } from "../model/variable.js";
import type { MemberResolution } from "../scope.js";
import { frameTable, noteMember, tableMember } from "../tables.js";
import { named, noteChange, tableOfFrame, use } from "../usage.js";
import { stored } from "./copying.js";
import { replacing } from "./items.js";
import type { Operand } from "./operand.js";

function assignWhole(target: Expr, value: Expr): Expr {
  if (isStructure(target.type)) return method(target, "assign", [value], "void");
  return assignment(
    target,
    target.type === "generic" ? helper("assignable", [target, value], "generic") : stored(value),
  );
}

export function mayBeLocked(context: Context, name: string): boolean {
  return context.facts.has("locks", name.toLowerCase()) || context.facts.has("locks", "*");
}

/** For an array in a table or structure: whether a callee may be holding it. Entities are let go of on assignment. */
export function isAssignedInPlace({ facts }: Context, type: FireType, name: string): boolean {
  return isArray(type) && itemType(type) !== "entity" && (facts.has("lendsArrays") || facts.has("lendsArrays", name));
}

/** Whether a caller or callee may be holding the very array, which then has to be assigned in place. */
function isHeldByOthers(variable: Variable): boolean {
  const { isBorrowed, isIndirect, isAddressed, isExposed, frame } = variable;
  if (variable.isHeldAcrossCall && variable.isChangedElsewhere) return true;
  return isBorrowed || isIndirect || isAddressed || (isExposed && (frame.lendsNames || frame.isShared));
}

export function variableOperand(context: Context, variable: Variable): Operand {
  const { type, frame, name } = variable;
  const standsForAnother = variable.isIndirect || variable.isBorrowed;
  const self = (): Expr => read(use(context, variable));
  const box = (): Expr => ({ kind: "box", variable: use(context, variable), type: "generic" });
  noteStructure(context, type);

  function noteWrite(): void {
    if (variable.writes === 0) variable.isWrittenFirst = variable.reads === 0;
    variable.writes++;
    noteChange(context, variable);
    if (panelsOf(type).length > 0) context.hints.add("changesPanels", variable);
  }

  function value(): Expr {
    variable.reads++;
    return self();
  }

  function target(): Expr {
    noteWrite();
    return self();
  }

  function changing(resizes: boolean): Expr {
    variable.isChangedInPlace = true;
    if (resizes) noteChange(context, variable);
    if (frame !== context.frame || standsForAnother) context.noteSharedDataChange(type);
    const present = value();
    if (!mayBeLocked(context, name) && !context.hints.has("isTimed", variable)) return present;
    return deferred(type, () =>
      variable.livesInTable ? helper("writable", [frameTable(frame), literal(name)], type) : present,
    );
  }

  function identity(): Expr {
    variable.reads++;
    if (variable.holdsIdentifier) return box();
    if (!standsForAnother) {
      variable.isAddressed = true;
      noteChange(context, named(use(context, variable)));
      return helper("identifier", [tableOfFrame(context, frame), literal(name)], "generic");
    }
    context.hints.add("needsIdentity", variable);
    if (isStructure(type) && frame.kind !== "function" && frame.kind !== "macro")
      context.facts.publish("knowsName", type, true);
    return helper("identityOf", [variable.isIndirect ? box() : self(), literal(name)], "generic");
  }

  function assignArray(given: Expr): Expr {
    const [items, values] = [target(), stored(given)];
    if (variable.isBorrowed) context.noteSharedDataChange(type);
    const held = mayBeLocked(context, name) ? changing(true) : items;
    return deferred("void", () =>
      isHeldByOthers(variable) ? helper("replaceItems", [held, values], "void") : assignment(items, values),
    );
  }

  function assign(given: Expr): Expr {
    if (isArray(type)) return assignArray(given);
    if (isStructure(type)) return assignWhole(changing(false), given);
    if (type === "generic" && variable.isIndirect) {
      noteWrite();
      return helper("assign", [box(), given], "void");
    }
    // What is generic keeps the type of its present value, so assigning it reads it too.
    if (type === "generic") variable.reads++;
    return assignWhole(target(), given);
  }

  function address(): Expr {
    if (variable.holdsIdentifier || !variable.isIndirect) variable.isAddressed = true;
    variable.reads++;
    if (!isOwnAddress(type) || variable.isIndirect) {
      noteWrite();
      return box();
    }
    const whole = changing(true);
    return helper("ref", [isFixed(type) ? helper("fixedLength", [whole], type) : whole], "generic");
  }

  return {
    type,
    variable,
    name: standsForAnother ? undefined : name,
    value,
    assign,
    target: isOwnAddress(type) || type === "generic" ? undefined : target,
    changing,
    address,
    identity,
  };
}

export type TableOperand = Operand & Required<Pick<Operand, "assign" | "identity">>;

export function memberOperand(context: Context, { table, tableName, declared }: MemberResolution): TableOperand {
  const { type } = declared;
  const self = (): Expr => tableMember(context, table, declared);
  function byName(runtimeName: CoreName, result: FireType): Expr {
    noteMember(context, table, declared);
    return helper(runtimeName, [table, literal(declared.name)], result);
  }
  const identity = (): Expr => byName("identifier", "generic");
  function target(): Expr {
    context.noteOutsideChange();
    if (tableName && panelsOf(type).length > 0) context.hints.add("changesPanels", { tableName, name: declared.name });
    return self();
  }
  function changing(): Expr {
    context.noteOutsideChange();
    context.noteSharedDataChange(type);
    return mayBeLocked(context, declared.name) ? byName("writable", type) : self();
  }
  return {
    type,
    name: declared.name,
    value: self,
    changing,
    identity,
    address: identity,
    target: isOwnAddress(type) || type === "generic" ? undefined : target,
    assign(value) {
      // Windows hold on to a group, so its identifier keeps the object and takes only the members.
      if (type === "group") return assignment(target(), replacing(type, self, value));
      if (isAssignedInPlace(context, type, declared.name))
        return helper("replaceItems", [changing(), stored(value)], "void");
      return assignWhole(isStructure(type) ? changing() : target(), value);
    },
  };
}
