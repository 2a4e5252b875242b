/**
 * Decides what moves to the top of the module. Each run of a macro has its own variables, so a function or class can
 * move only if it uses none of them, or only constants, which move with it.
 */
import { object, read } from "./model/build.js";
import type { ClassModel } from "./model/class.js";
import type { Frame } from "./model/frame.js";
import type { ModuleModel } from "./model/module.js";
import { isStructure, itemType } from "./model/types.js";
import type { Variable } from "./model/variable.js";

type Unit = Frame | ClassModel;

function framesOf(unit: Unit): Frame[] {
  return "info" in unit ? [unit.initializers, ...unit.methods.map(({ frame }) => frame)] : [unit];
}

function hasTableInside(frame: Frame): boolean {
  return frame.hasTable || frame.children.some(hasTableInside);
}

/** A callback may look a blob up by its name at any time, so it needs a frame that leads to the one that has it. */
function giveCallbacksTables(frame: Frame, seesBlobs: boolean): void {
  if (seesBlobs && frame.kind === "callback") frame.wantsTable = true;
  const hasBlobs = frame.variables.some(
    ({ type, isExposed }) => isExposed && (itemType(type) === "blob" || isStructure(itemType(type))),
  );
  for (const child of frame.children) giveCallbacksTables(child, seesBlobs || hasBlobs);
}

function moveWhatCan(module: ModuleModel): void {
  const { root, classes } = module;
  const functions = root.children.filter(({ variable }) => variable);
  const units: Unit[] = [...functions, ...classes.filter(({ initializers }) => initializers.parent === root)];
  const needed = (unit: Unit): Variable[] => framesOf(unit).flatMap(({ captures }) => [...captures]);
  const byType = new Map(classes.map((model) => [model.info.type, model]));
  const parentOf = (unit: Unit): ClassModel | undefined =>
    "info" in unit ? byType.get(unit.info.parent ?? "") : undefined;
  function canMove(unit: Unit): boolean {
    const usesTable = framesOf(unit).some((frame) => frame.usesOuterTable || (root.hasTable && hasTableInside(frame)));
    // A class is evaluated when its module loads, and another module's class may not be there yet.
    const lacksParent = "info" in unit && unit.info.parent !== undefined && !parentOf(unit)?.isAtModuleLevel;
    return (
      !usesTable && !lacksParent && needed(unit).every((each) => each.definition?.isAtModuleLevel ?? each.isConstant)
    );
  }

  for (const unit of units) unit.isAtModuleLevel = true;
  const users = new Map<Unit, Unit[]>(units.map((unit) => [unit, []]));
  for (const unit of units) {
    for (const used of [parentOf(unit), ...needed(unit).map(({ definition }) => definition)]) {
      if (used) users.get(used)?.push(unit);
    }
  }
  const toCheck = [...units];
  for (const unit of toCheck) {
    if (!unit.isAtModuleLevel || canMove(unit)) continue;
    unit.isAtModuleLevel = false;
    for (const user of users.get(unit) ?? []) toCheck.push(user);
  }
  for (const unit of units)
    if (unit.isAtModuleLevel) for (const variable of needed(unit)) variable.isAtModuleLevel = true;
  for (const { variable, isAtModuleLevel } of functions) if (variable) variable.isAtModuleLevel = isAtModuleLevel;
}

export function place(module: ModuleModel, atRunTime: boolean): void {
  const { root } = module;
  giveCallbacksTables(root, false);
  if (atRunTime) return;
  moveWhatCan(module);
  // The functions that stay inside are handed to whoever runs the macro.
  const closures = root.variables.filter(({ definition, isAtModuleLevel }) => definition && !isAtModuleLevel);
  if (root.kind !== "macro" || closures.length === 0 || root.hasOwnThrowLevel) return;
  root.closures = [...new Map(closures.map((each) => [each.name === "then" ? "then_" : each.name, each]))];
  root.returned = object(Object.fromEntries(root.closures.map(([name, variable]) => [name, read(variable)])));
}
