/** Definitions of functions, procedures and callbacks. */
import { catalog } from "../../catalog/index.js";
import { messages } from "../../diagnostics/messages.js";
import type { Name } from "../../parse/expression-nodes.js";
import type { FunctionDefinition, StatementBlock } from "../../parse/statement-nodes.js";
import type { Context } from "../context.js";
import { callbackFrom, withSignature } from "../expressions/procedures.js";
import { array, empty, helper, literal, read, sequence, statement } from "../model/build.js";
import type { Frame } from "../model/frame.js";
import type { Expr, Stmt } from "../model/ir.js";
import { parameterSpellings, type Signature } from "../model/signature.js";
import { isOwnAddress, itemType, spelled, valueTypeOf, type FireType } from "../model/types.js";
import { Variable } from "../model/variable.js";
import { bareName, ownVariable } from "../scope.js";
import { frameTable, merged } from "../tables.js";
import { use } from "../usage.js";
import { announce, declaredElsewhere, declareLocal, destinationOf, localFor } from "./declaring.js";
import { defineFrame, statementsOf, type FrameShape } from "./frames.js";

/** `void` for a procedure, which gives a number only if it uses `funcval`. */
export function resultTypeOf(context: Context, keyword: Name): FireType {
  const word = keyword.text.toLowerCase();
  if (word === "procedure") return "void";
  const type = word === "function" ? "numeric" : word.replace(/_function$/, "");
  if (type === "indirect") return "generic";
  if (catalog.type(type)) return type;
  context.report(
    keyword,
    catalog.unsupported("type", type) ? messages.unsupported("type", type) : messages.unknownName("type", type),
  );
  return "generic";
}

export function bindCallback(context: Context, block: StatementBlock, shape: Partial<FrameShape> = {}): Expr {
  const { frame, signature } = defineFrame(context, block, { kind: "callback", result: "void", ...shape });
  const takesAddress = signature.parameters.slice(1).some(({ byAddress, type }) => byAddress && !isOwnAddress(type));
  if (shape.isConstructor && takesAddress) context.facts.publish("addressMethod", "create", true);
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
function declaration(context: Context, variable: Variable, frame: Frame, signature: Signature): Stmt {
  variable.signature = signature;
  variable.definition = frame;
  variable.region = context.frame.topRegion;
  variable.declarations = 1;
  frame.variable = variable;
  const stated: Stmt = { kind: "function", frame };
  if (context.at.region.depth === 0) return stated;
  context.frame.liftedFunctions.push({ ...stated, at: frame.offset });
  return empty();
}

/** All the definitions that a local function's name has in this frame, this one among them. */
export function localDefinitions(context: Context, name: Name, signature: Signature): Signature[] {
  const key = `${context.frame.id}.${name.text}`;
  context.facts.publish("definition", key, signature, signature.id);
  const all = context.facts
    .own("definition", key)
    .map((each) => ({ name: name.text, type: "procedure", signature: each }));
  return merged(name.text, all, name)?.definitions ?? [signature];
}

/** Whether code made at run time could define a function of that name. */
function mayBeRedefined(context: Context, name: Name): boolean {
  const isSpeltOut = context.facts.has("redefined", name.text.toLowerCase()) || context.facts.has("redefined", "*");
  return isSpeltOut && context.hints.has("runsCode", context.module.root);
}

function defineLocally(context: Context, name: Name, frame: Frame, signature: Signature): Stmt {
  const known = localDefinitions(context, name, signature);
  const definitions = mayBeRedefined(context, name) ? [] : known;
  const local = { frame: context.frame, name: name.text };
  const isSettled =
    definitions.length === 1 &&
    !ownVariable(context.frame, name, true)?.isAwaited &&
    !context.hints.has("changesType", local) &&
    !context.hints.has("isDeleted", local);
  const variable = localFor(context, name, "procedure");
  if (!isSettled) {
    variable.definitions = definitions;
    variable.isHoisted = true;
    return declareLocal(context, variable, withSignature({ kind: "closure", frame, type: "procedure" }, signature));
  }
  const listed = (): Stmt =>
    variable.isExposed ? declareFunction(frameTable(variable.frame), name.text, signature, read(variable)) : empty();
  return sequence([declaration(context, variable, frame, signature), { kind: "deferred", choose: listed }]);
}

export function bindFunction(context: Context, definition: FunctionDefinition): Stmt {
  const name = bareName(definition.name);
  const destination = destinationOf(context, definition.name, "procedure");
  const { table, tableName, isLate } = destination;
  const result = resultTypeOf(context, definition.keyword);
  const { frame, signature } = defineFrame(context, statementsOf(definition.block), {
    kind: "function",
    result,
    tableName,
  });
  frame.offset = definition.start;
  if (!table) return defineLocally(context, name, frame, signature);

  if (isLate) declaredElsewhere(context, name, "procedure").definitions = [signature];
  else announce(context, destination, name, { name: name.text, type: "procedure", signature });
  // It is reached through its table, so its variable is not among the names of the frame.
  const variable = new Variable(name.text, "procedure", context.frame);
  variable.isInOtherTable = true;
  context.frame.variables.push(variable);
  return sequence([
    declaration(context, variable, frame, signature),
    declareFunction(table, name.text, signature, read(use(context, variable))),
  ]);
}
