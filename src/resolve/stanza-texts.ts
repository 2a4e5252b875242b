/** Which stanzas have a known text: every declaration gives the same one, and nothing changes it. */
import type { FireType } from "../catalog/fire-type.js";
import type { Context } from "./context.js";
import { localKey, memberKey } from "./facts/kinds.js";
import type { OpenVariable } from "./open-frames.js";
import type { Resolution } from "./scope.js";
import { isSeenByName, isTemporary } from "./tree/variables.js";

/** Stands for the table of any frame whose locals other code can see. */
const SHARED = "local";

/** `~kit.warn = text`, `delid ~kit.warn`: it may be a stanza that is changed. */
export function noteStanzaChange({ facts }: Context, name: string, type: FireType): void {
  if (type === "stanza" || type === "generic") facts.mark("changesStanza", name.toLowerCase());
}

/** With no `table` or no `text`, that is known only at run time. */
export function noteStanzaText(
  context: Context,
  table: string | undefined,
  name: string,
  text: string | undefined,
): void {
  if (table === undefined || text === undefined) noteStanzaChange(context, name, "stanza");
  else context.facts.publish("stanzaText", memberKey(table, name), text, text);
}

export interface KnownStanza {
  text: string;
  /** Some string would assign it as code, and the program does run code that it makes. */
  mayBeAssigned: boolean;
}

function sharedText({ facts }: Context, table: string, name: string): KnownStanza | undefined {
  const key = name.toLowerCase();
  const texts = new Set(facts.all("stanzaText", memberKey(table, name)));
  if (texts.size !== 1 || facts.has("changesStanza", key) || facts.has("changesStanza", "*")) return undefined;
  const patterns = [key, ...Array.from({ length: key.length + 1 }, (_, length) => `${key.slice(0, length)}*`)];
  const mayBeAssigned = patterns.some((each) => facts.has("assignedInText", each)) && facts.has("makesCode");
  return { text: [...texts][0], mayBeAssigned };
}

function localText(context: Context, variable: OpenVariable): KnownStanza | undefined {
  const { frame, region, name, stanzaTexts } = variable;
  const isSureToExist = frame === context.frame ? region?.isOpen : region?.depth === 0;
  if (!isSureToExist || variable.role !== "local" || context.facts.has("isChanged", localKey(variable)))
    return undefined;
  if (stanzaTexts.length === 0 || context.facts.has("isShared", localKey(variable)))
    return sharedText(context, SHARED, name);
  return stanzaTexts[0] === undefined ? undefined : { text: stanzaTexts[0], mayBeAssigned: false };
}

export function knownStanza(context: Context, resolution: Resolution | undefined): KnownStanza | undefined {
  if (context.atRunTime) return undefined;
  if (resolution?.kind === "variable") return localText(context, resolution.variable);
  if (resolution?.kind !== "member") return undefined;
  const { tableName, table, declared } = resolution;
  if (!tableName) return table.kind === "frameTable" ? sharedText(context, SHARED, declared.name) : undefined;
  const declarations = context.facts.all("member", memberKey(tableName, declared.name));
  return declarations.every(({ type }) => type === "stanza")
    ? sharedText(context, tableName, declared.name)
    : undefined;
}

/** Once every use of a local has been seen. */
export function closeStanza(context: Context, variable: OpenVariable): void {
  const { type, name, uses, aliasOf, role, stanzaTexts } = variable;
  const isWritten = uses.writes > 0 || uses.changedInPlace;
  if (aliasOf === "identifier" && isWritten) noteStanzaChange(context, "*", type);
  if (type !== "stanza" || isTemporary(variable)) return;
  const isChanged =
    isWritten || uses.byAddress || aliasOf !== undefined || role !== "local" || new Set(stanzaTexts).size > 1;
  if (isChanged) context.facts.mark("isChanged", localKey(variable));
  if (!isSeenByName(variable) || aliasOf === "identifier") return;
  context.facts.mark("isShared", localKey(variable));
  for (const text of isChanged ? [undefined] : stanzaTexts) noteStanzaText(context, SHARED, name, text);
}
