/** Definitions of functions, procedures and callbacks. */
import type { FireType } from "../../catalog/fire-type.js";
import { catalog } from "../../catalog/index.js";
import { messages } from "../../diagnostics/messages.js";
import type { Name } from "../../parse/expression-nodes.js";
import type { FunctionDefinition, Line } from "../../parse/statement-nodes.js";
import { array, empty, helper, literal, read, sequence, statement } from "../build.js";
import type { Context } from "../context.js";
import { callbackFrom, withSignature } from "../expressions/procedures.js";
import { localKey } from "../facts/kinds.js";
import { addVariable, type OpenVariable } from "../open-frames.js";
import { bareName, ownVariable } from "../scope.js";
import { noteDeclaredAnywhere } from "../table-effects.js";
import { merged, tableOf } from "../tables.js";
import type { Expr, Stmt } from "../tree/nodes.js";
import { parameterSpellings, type Signature } from "../tree/signature.js";
import { isOwnAddress, itemType, spelled, valueTypeOf } from "../tree/types.js";
import { use } from "../usage.js";
import type { FrameShape } from "../whereabouts.js";
import { announce, declaredElsewhere, declareLocal, destinationOf, localFor } from "./declaring.js";
import { defineFrame, type DefinedFrame } from "./frames.js";

/** `void` for a procedure, which gives a number only if it uses `funcval`. */
export function resultTypeOf(context: Context, keyword: Name): FireType {
  const word = keyword.text.toLowerCase();
  if (word === "procedure") return "void";
  const type = word === "function" ? "numeric" : word.replace(/_function$/, "");
  if (type === "indirect") return "generic";
  const entry = catalog.type(type);
  if (entry) return entry.name;
  context.report(
    keyword,
    catalog.unsupported("type", type) ? messages.unsupported("type", type) : messages.unknownName("type", type),
  );
  return "generic";
}

export function bindCallback(context: Context, block: Line["block"], shape: Partial<FrameShape> = {}): Expr {
  const { frame, signature } = defineFrame(context, block, { kind: "callback", result: "void", ...shape });
  const takesAddress = signature.parameters.slice(1).some(({ byAddress, type }) => byAddress && !isOwnAddress(type));
  if (shape.isConstructor && takesAddress) context.facts.mark("addressMethod", "create");
  return callbackFrom(context, { kind: "closure", frame, type: "callback" }, signature);
}

function declareFunction(table: Expr, name: string, signature: Signature, procedure: Expr): Stmt {
  const result = literal(spelled(itemType(valueTypeOf(signature.result))));
  return statement(
    helper(
      "declareFunction",
      [table, literal(name), result, array(parameterSpellings(signature).map(literal)), procedure],
      "void",
    ),
  );
}

/** A JavaScript function declaration. One in a branch or loop is lifted, since that is where its scope would end. */
function declaration(context: Context, variable: OpenVariable, { frame, signature, earlyValues }: DefinedFrame): Stmt {
  variable.signature = signature;
  variable.definition = frame;
  variable.region = context.frame.topRegion;
  variable.uses.declarations = 1;
  frame.variable = variable;
  const stated: Stmt = { kind: "function", frame };
  if (context.at.region.depth === 0) return stated;
  for (const each of earlyValues) each.uses.outsideDeclaration = true;
  context.frame.liftedFunctions.push({ ...stated, at: frame.offset });
  return empty();
}

/** All the definitions that a local function's name has in this frame, this one among them. */
export function localDefinitions(context: Context, name: Name, signature: Signature): Signature[] {
  const key = localKey({ frame: context.frame, name: name.text });
  context.facts.publish("definition", key, signature, signature.id);
  const all = context.facts
    .own("definition", key)
    .map((each) => ({ name: name.text, type: "procedure" as const, signature: each }));
  return merged(name.text, all, name)?.definitions ?? [signature];
}

/** Whether code made at run time could define a function of that name. */
function mayBeRedefined(context: Context, name: Name): boolean {
  const isSpeltOut = context.facts.has("redefined", name.text.toLowerCase()) || context.facts.has("redefined", "*");
  return isSpeltOut && context.facts.has("runsCode");
}

function defineLocally(context: Context, name: Name, defined: DefinedFrame): Stmt {
  const { frame, signature, earlyValues } = defined;
  const known = localDefinitions(context, name, signature);
  const definitions = mayBeRedefined(context, name) ? [] : known;
  const local = { frame: context.frame, name: name.text };
  const isSettled =
    definitions.length === 1 &&
    // Each turn of a loop makes another function of it, and a callback keeps the one that it was given.
    !(earlyValues.length > 0 && context.loops.length > 0) &&
    !ownVariable(context.frame, name, true)?.isUsedAboveDeclaration &&
    !context.facts.has("changesType", localKey(local)) &&
    !context.facts.has("isDeleted", localKey(local));
  const variable = localFor(context, name, "procedure");
  if (!isSettled) {
    variable.definitions = definitions;
    variable.uses.outsideDeclaration = true;
    return declareLocal(context, variable, withSignature({ kind: "closure", frame, type: "procedure" }, signature));
  }
  const listing = declareFunction(tableOf(variable.frame), name.text, signature, read(variable));
  return sequence([
    declaration(context, variable, defined),
    context.eitherStatement({ kind: "isListed", variable }, listing),
  ]);
}

export function bindFunction(context: Context, definition: FunctionDefinition): Stmt {
  const name = bareName(definition.name);
  const destination = destinationOf(context, definition.name, "procedure");
  const { table, tableName, isLate } = destination;
  const result = resultTypeOf(context, definition.keyword);
  const defined = defineFrame(context, definition.block, {
    kind: "function",
    result,
    tableName,
  });
  const { frame, signature } = defined;
  frame.offset = definition.start;
  if (!table) return defineLocally(context, name, defined);

  if (isLate) noteDeclaredAnywhere(context, name.text);
  if (isLate) declaredElsewhere(context, name, "procedure").definitions = [signature];
  else announce(context, destination, name, { name: name.text, type: "procedure", signature });
  // It is reached through its table, so its variable is not among the names of the frame.
  const variable = addVariable(context.frame, name.text, "procedure", "tableFunction");
  const stated = declaration(context, variable, defined);
  const listing = declareFunction(table, name.text, signature, read(use(context, variable)));
  return sequence([
    stated,
    context.eitherStatement({ kind: "isSettled", id: frame.id }, { kind: "define", table, variable }, listing),
  ]);
}
