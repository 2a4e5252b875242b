/** Puts a new name where `scope` and its type say that it goes: among the locals, or in a table. */
import type { FireType } from "../../catalog/fire-type.js";
import { catalog } from "../../catalog/index.js";
import { messages } from "../../diagnostics/messages.js";
import type { Identifier, Name } from "../../parse/expression-nodes.js";
import { assignment, empty, helper, literal, method, objectOf, sequence, statement, textIn } from "../build.js";
import { isFullyKnown, isGraphicClass, lineage, noteStructure, structureMembers } from "../classes.js";
import type { Context } from "../context.js";
import { convert } from "../expressions/conversion.js";
import { localKey, memberKey } from "../facts/kinds.js";
import { Fault } from "../faults.js";
import { addVariable, type OpenVariable } from "../open-frames.js";
import { bareName, namesLocals, outerMeaning, ownVariable, prefixTable } from "../scope.js";
import { noteStanzaText } from "../stanza-texts.js";
import { noteDeclaredAnywhere } from "../table-effects.js";
import { findMember, frameTable, noteMember, publishMember, tableExpr, tableMember } from "../tables.js";
import type { Expr, Stmt } from "../tree/nodes.js";
import type { Declared } from "../tree/signature.js";
import { stanzaId } from "../tree/tables.js";
import { holdsObjects, isFixed, isOneOf, isStructure, itemType, spelled, withoutPanels } from "../tree/types.js";
import { isReference } from "../tree/variables.js";
import { named, noteChange, use } from "../usage.js";
import { mayGetOtherPanels } from "../window-panels.js";

/** With no `table`, it is a local. With no `tableName`, the table is known only at run time. */
export interface Destination {
  table?: Expr;
  tableName?: string;
  /** It goes wherever `scope` points when the line runs. */
  isLate?: boolean;
}

export function destinationOf(context: Context, identifier: Identifier, type: FireType): Destination {
  const { frame } = context;
  const neverLocal = catalog.type(spelled(itemType(type)))?.neverLocal || isGraphicClass(context, type);
  const inTable = (tableName: string): Destination => ({ table: tableExpr(context, tableName), tableName });
  if (identifier.kind === "qualified" && !namesLocals(context, identifier.table))
    return prefixTable(context, identifier.table);
  if (neverLocal && identifier.kind === "qualified" && identifier.table.text.toLowerCase() === "local")
    throw new Fault(identifier, messages.neverLocal(spelled(itemType(type))));
  if (neverLocal && (itemType(type) === "entity" || holdsObjects(type))) return inTable("global");
  if (identifier.kind === "name" && frame.scope.isLate) {
    return {
      table: helper("scopeOf", neverLocal ? [frameTable(frame), literal(true)] : [frameTable(frame)], "generic"),
      isLate: true,
    };
  }
  const tableName = (identifier.kind === "name" ? frame.scope.table : undefined) ?? (neverLocal ? "global" : undefined);
  return tableName ? inTable(tableName) : {};
}

function holdsBlobs(context: Context, type: FireType, seen = new Set<FireType>()): boolean {
  if (!isStructure(type) || seen.has(type)) return type === "blob";
  seen.add(type);
  return structureMembers(context, type).some((member) => holdsBlobs(context, itemType(member.type), seen));
}

/** Whether some string could use the variable to name a blob as a file: `'blob:name'`, `'blob:name.scans[i]'`. */
export function mayBeInFileName(context: Context, name: string, type: FireType): boolean {
  if (context.facts.has("blobName", name.toLowerCase())) return true;
  return context.facts.has("blobName", "*") && holdsBlobs(context, itemType(type));
}

function isNamedAtRunTime(context: Context, name: string, type: FireType): boolean {
  if (mayBeInFileName(context, name, type)) return true;
  return isStructure(type) && lineage(context, type).some((each) => context.facts.has("asksOwnName", each.type));
}

function newVariable(context: Context, name: Name, type: FireType): OpenVariable {
  const { frame, region } = context.at;
  const key = name.text.toLowerCase();
  const outer =
    region.depth > 0 ? (ownVariable(frame, name, true)?.outerMeaning ?? outerMeaning(context, name)) : undefined;
  const variable = addVariable(frame, name.text, type);
  variable.outerMeaning = outer;
  variable.region = region;
  variable.offset = context.offsetOf(name);
  variable.callsBefore = frame.calls;
  if (frame.missed.has(key) || context.loops[0]?.outerNames.has(key))
    context.facts.publish("usedAboveDeclaration", localKey({ frame: frame, name: key }), {
      name: name.text,
      type: spelled(type),
    });
  if (isNamedAtRunTime(context, name.text, itemType(type))) named(variable);
  noteStructure(context, type);
  return variable;
}

/** The type that a local gets, given what later lines do with its name. */
function settledType(context: Context, name: Name, declared: FireType): FireType {
  const { frame, facts } = context;
  const local = { frame, name: name.text };
  if (facts.has("changesType", localKey(local))) return "generic";
  if (withoutPanels(declared) === declared) return declared;
  const losesPanels =
    facts.has("changesPanels", localKey(local)) ||
    mayGetOtherPanels(context, localKey(local), declared) ||
    facts.has("isOneVariable", localKey(local)) ||
    frame.sharesCallersLocals;
  return losesPanels ? spelled(declared) : declared;
}

/**
 * The variable that a declaration sets. Declaring a name again resets the same variable, but where nothing can tell
 * the difference it gets a new one, which can be `const`, and of another type.
 */
export function localFor(context: Context, name: Name, declared: FireType): OpenVariable {
  const { frame } = context;
  const type = settledType(context, name, declared);
  const earlier = ownVariable(frame, name, true);
  if (!earlier) return newVariable(context, name, type);

  const mustStay =
    context.facts.has("isOneVariable", localKey(earlier)) ||
    earlier.uses.outsideDeclaration ||
    earlier.isUsedAboveDeclaration;
  const isInScope = earlier.region?.isOpen ?? true;
  if (earlier.type === type && !isReference(earlier) && !earlier.definition && (isInScope || mustStay)) {
    earlier.isUsedAboveDeclaration = false;
    noteChange(context, use(context, earlier));
    return earlier;
  }
  const isInLoop = context.loops.length > 0;
  if (earlier.type !== type && (mustStay || (isInScope && isInLoop))) {
    context.facts.mark(spelled(earlier.type) === spelled(type) ? "changesPanels" : "changesType", localKey(earlier));
  }
  const variable = newVariable(context, name, type);
  variable.namesake = isInScope || earlier.namesake === "inScope" ? "inScope" : "ended";
  return variable;
}

/** Whether every run of the macro can share it. */
function isSameOnEveryRun(value: Expr): boolean {
  if (value.kind !== "call") return value.kind === "literal";
  return value.type === "point" && value.isPure === true && value.args.every(isSameOnEveryRun);
}

export function declareLocal(context: Context, variable: OpenVariable, value: Expr, implicit = false): Stmt {
  const isFirst = variable.uses.declarations === 0 && variable.role !== "parameter";
  variable.uses.declarations++;
  variable.uses.outsideItsLoops ||= value.kind !== "literal";
  if (variable.type === "numeric") variable.values.push(value);
  if (isFirst && variable.region?.depth === 0 && isSameOnEveryRun(value)) variable.constant = value;
  context.declaredLocals.add(variable);
  const declaration: Stmt = { kind: "declare", variable, value, isFirst, implicit };
  if (!context.facts.has("isTimed", localKey(variable))) return declaration;
  const identifier = helper("identifier", [frameTable(variable.frame), literal(variable.name)], "generic");
  return sequence([declaration, statement(method(identifier, "watch", [], "void"))]);
}

/** A local that gets into its frame's table by something other than a declaration that is emitted here. */
export function declaredElsewhere(context: Context, name: Name, type: FireType): OpenVariable {
  const variable = named(localFor(context, name, type));
  variable.uses.declarations++;
  return variable;
}

/** Makes a name known to the lines that follow, and to other files, without emitting anything. */
export function announce(
  context: Context,
  { table, tableName, isLate }: Destination,
  name: Name,
  declared: Declared,
  isPlain = false,
): Declared {
  if (isLate) {
    const anywhere = { ...declared, type: spelled(declared.type) };
    declaredElsewhere(context, name, anywhere.type);
    // The name may be in any of the tables that the frame has had as its scope.
    for (const each of context.frame.scope.named) publishMember(context, each, anywhere, name);
  }
  if (table && !tableName) noteDeclaredAnywhere(context, name.text);
  if (!table || !tableName) return declared;
  const losesPanels = mayGetOtherPanels(context, memberKey(tableName, name.text), declared.type);
  const type = losesPanels ? spelled(declared.type) : declared.type;
  publishMember(context, tableName, { ...declared, type }, name, isPlain);
  const known = findMember(context, tableName, name.text, name, true) ?? declared;
  noteMember(context, table, known);
  return known;
}

/** Whether a name of the type is only a place for its value. A window, an entity or a style is tied to its name. */
function isDeclaredByValue(context: Context, type: FireType): boolean {
  const item = spelled(itemType(type));
  if (isStructure(item)) return isFullyKnown(context, item) && !isGraphicClass(context, item);
  return isOneOf(item, "numeric", "string", "stanza", "point", "time", "blob", "channel", "epointer", "treenode");
}

/** Whether the runtime can take the Fire type from the value, which is straight from the library. */
function knowsItsType(value: Expr, type: FireType): boolean {
  const isFromLibrary = (value.kind === "call" ? value.callee : value).kind === "runtime";
  const isTiedToName = type === "window" || catalog.type(type)?.neverLocal === true;
  return isFromLibrary && isTiedToName && value.type === type;
}

/** The value is of the type already, and shared with nothing. */
export function declareName(
  context: Context,
  identifier: Identifier,
  type: FireType,
  value: Expr,
  { implicit = false } = {},
): Stmt {
  const name = bareName(identifier);
  const destination = destinationOf(context, identifier, type);
  const { table } = destination;
  if (!table) {
    const variable = localFor(context, name, type);
    const declaration = declareLocal(context, variable, convert(context, value, variable.type, name), implicit);
    if (type !== "stanza") return declaration;
    variable.stanzaTexts.push(textIn(value));
    return textIn(value) === undefined
      ? declaration
      : context.eitherStatement({ kind: "isUnused", variable }, empty(), declaration);
  }
  // A local of this name whose declaration has not run leaves the name to the table.
  const local = identifier.kind === "name" && !destination.isLate ? ownVariable(context.frame, name, true) : undefined;
  if (local?.region && !local.region.isOpen) local.outerMeaning ??= { type };
  if (type === "stanza") noteStanzaText(context, destination.tableName, name.text, textIn(value));
  if (type === "stanza" && destination.tableName)
    context.at.steps.push({ kind: "defines", id: stanzaId(destination.tableName, name.text) });
  const declared = { name: name.text, type, ...(implicit && { isImplicit: true }) };
  const known = announce(context, destination, name, declared, isDeclaredByValue(context, type));
  context.noteOutsideChange(name.text);
  // Assigning a name that does not exist declares it, and leaves one that does where it is.
  const isPlain = type === "generic" || (!isFixed(type) && isOneOf(itemType(type), "numeric", "string", "point"));
  const hidesGlobal =
    identifier.kind === "qualified" &&
    destination.tableName !== "global" &&
    context.facts.has("member", memberKey("global", name.text));
  if (implicit && isPlain && !hidesGlobal)
    return statement(
      assignment(tableMember(context, destination.isLate ? frameTable(context.frame) : table, known), value),
    );
  const own = implicit && catalog.type(type)?.copied === "forIdentifier" ? method(value, "copy", [], type) : value;
  if (destination.tableName && knowsItsType(own, type))
    return statement(helper("declare", [table, objectOf([{ key: name.text, value: own }])], "void"));
  // The table's own type lists a window's panels.
  const given = destination.tableName && own.kind === "call" ? { ...own, panelNames: undefined } : own;
  const declaration = statement(helper("declare", [table, literal(name.text), literal(spelled(type)), given], "void"));
  if (!destination.tableName || context.atRunTime) return declaration;
  return context.eitherStatement(
    { kind: "isDescribed", table: destination.tableName, name: name.text },
    statement(assignment(tableMember(context, table, known), own)),
    declaration,
  );
}
