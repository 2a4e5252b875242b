/**
 * Decides what moves to the top of the module. Each run of a macro has its own variables, so a function or class can
 * move only if it uses none of them, or only constants, which move with it.
 */
import type { FireType } from "../catalog/fire-type.js";
import type { ResolvedFile } from "../resolve/tree/file.js";
import type { ClassDefinition, Frame, Variable } from "../resolve/tree/nodes.js";
import { isConstant, withDescendants } from "../resolve/tree/variables.js";
import type { Decisions } from "./decisions.js";
import { exportNamesOf } from "./export-names.js";

type Unit = Frame | ClassDefinition;

export interface Placement extends Pick<Decisions, "atModuleLevel" | "returnedFunctions" | "exportNames"> {
  constants: ReadonlySet<Variable>;
}

function framesOf(unit: Unit): Frame[] {
  return "info" in unit ? [unit.initializers, ...unit.methods.map(({ frame }) => frame)] : [unit];
}

function capturesOf(unit: Unit): Variable[] {
  return framesOf(unit).flatMap(({ captures }) => [...captures]);
}

/** Starts with all of them, and takes away each one that cannot move, and then those that use it. */
function movableUnits(
  { root, classes }: ResolvedFile,
  plans: Decisions["frames"],
  importable: readonly FireType[],
): Set<Unit> {
  const functions = root.children.filter(({ variable }) => variable);
  const ownClasses = classes.filter(({ initializers }) => initializers.parent === root);
  const movable = new Set<Unit>([...functions, ...ownClasses, ...ownClasses.flatMap(({ create }) => create ?? [])]);
  const byType = new Map(classes.map((definition) => [definition.info.type, definition]));
  const parentOf = (unit: Unit): Unit | undefined =>
    "info" in unit && unit.info.parent ? byType.get(unit.info.parent) : undefined;
  const isTabled = (frame: Frame): boolean => plans.get(frame)?.hasTable ?? false;
  const needsRootTable = (frame: Frame): boolean =>
    frame.uses.outerTable || (isTabled(root) && withDescendants(frame).some(isTabled));
  function canMove(unit: Unit): boolean {
    const parent = parentOf(unit);
    if ("info" in unit && unit.info.parent && !(parent ? movable.has(parent) : importable.includes(unit.info.parent)))
      return false;
    const movesToo = (each: Variable): boolean => (each.definition ? movable.has(each.definition) : isConstant(each));
    return !framesOf(unit).some(needsRootTable) && capturesOf(unit).every(movesToo);
  }

  const users = new Map<Unit, Unit[]>([...movable].map((unit) => [unit, []]));
  for (const unit of movable) {
    for (const used of [parentOf(unit), ...capturesOf(unit).map(({ definition }) => definition)]) {
      if (used) users.get(used)?.push(unit);
    }
  }
  const toCheck = [...movable];
  for (const unit of toCheck) {
    if (!movable.has(unit) || canMove(unit)) continue;
    movable.delete(unit);
    for (const user of users.get(unit) ?? []) toCheck.push(user);
  }
  return movable;
}

/** `importable` are the classes of other files that are sure to have been evaluated before this module is. */
export function place(file: ResolvedFile, plans: Decisions["frames"], importable: readonly FireType[]): Placement {
  if (file.atRunTime)
    return { atModuleLevel: new Set(), constants: new Set(), returnedFunctions: new Map(), exportNames: new Map() };
  const { root } = file;
  const atModuleLevel = movableUnits(file, plans, importable);
  const constants = new Set([...atModuleLevel].flatMap(capturesOf).filter(({ definition }) => !definition));
  const canReturn = root.kind === "macro" && !root.uses.throwLevel;
  const inside = root.variables.filter(({ definition }) => canReturn && definition && !atModuleLevel.has(definition));
  // A member named "then" would make the result a promise.
  const returnedFunctions = new Map(inside.map((each) => [each.name === "then" ? "then_" : each.name, each]));
  return { atModuleLevel, constants, returnedFunctions, exportNames: exportNamesOf(file) };
}
