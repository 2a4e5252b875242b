/** `numeric a = 1, b[5]`, `~shop.item bolt('M8')`, `indirect r => a[k]`. */
import { catalog } from "../../catalog/index.js";
import { messages } from "../../diagnostics/messages.js";
import { nearest } from "../../diagnostics/nearest.js";
import type { Identifier } from "../../parse/expression-nodes.js";
import type { Command, Declaration, Declarator, Dimension, Switch } from "../../parse/statement-nodes.js";
import { helper, literal, method, numberIn, sequence, statement } from "../build.js";
import { unlessFaulty } from "../commands/faulty-lines.js";
import { bindLibraryCall } from "../commands/library-call.js";
import { hasCaret } from "../commands/parameters.js";
import { split } from "../commands/switches.js";
import type { Context } from "../context.js";
import { addressOf, needsAccessors, noteHeldPart } from "../expressions/addresses.js";
import { convert } from "../expressions/conversion.js";
import { stored } from "../expressions/copying.js";
import { bindAny, bindAs, bindOperand, guarded } from "../expressions/index.js";
import { emptyValue, filledArray, fitted, newObject } from "../expressions/values.js";
import { localKey } from "../facts/kinds.js";
import { Fault, NeedsSubstitution } from "../faults.js";
import { bareName, ownVariable, resolve } from "../scope.js";
import { knownTable } from "../tables.js";
import type { Expr, Stmt } from "../tree/nodes.js";
import { isArray, isFixed, isStructure, spelled, withoutPanels, type FireType } from "../tree/types.js";
import { reportUnknown } from "../unknown-names.js";
import { use } from "../usage.js";
import { bindTarget } from "./assignment.js";
import { bindConstruction, constructThenAssign, hasConstructor } from "./construction.js";
import { bindCreation } from "./creation.js";
import { announce, declareLocal, declareName, destinationOf, localFor } from "./declaring.js";

/** A type that we do not have is reported, and what is declared with it is generic. */
export function bindTypeName(context: Context, identifier: Identifier): FireType {
  const word = bareName(identifier).text.toLowerCase();
  if (identifier.kind === "name" && (word === "generic" || catalog.type(word))) return word;
  const resolution = resolve(context, identifier);
  if (resolution?.kind === "member" && resolution.declared.classType) return resolution.declared.classType;
  if (identifier.kind === "qualified") {
    reportUnknown(context, identifier, "class");
    return `~${knownTable(context, identifier.table.text) ?? identifier.table.text.toLowerCase()}.${identifier.name.text}`;
  }
  const isKnown = catalog.unsupported("type", word) ?? catalog.unsupportedWord(word);
  context.report(
    identifier,
    isKnown
      ? messages.unsupported("type", word)
      : messages.unknownName(
          "type",
          identifier.text,
          catalog.knows(word) ? undefined : nearest(word, catalog.names.types),
        ),
  );
  return "generic";
}

/** The type with its dimension, and the length of an array that has a fixed one. */
export function withDimension(context: Context, type: FireType, dimension: Dimension | undefined): [FireType, Expr?] {
  if (!dimension?.length) return [dimension ? `${type}[]` : type];
  const written = dimension.length;
  const bind = (): Expr => bindAs(context, written, "numeric");
  const length = hasCaret(context, written) ? bind() : guarded(context, "numeric", bind);
  const constant = numberIn(length);
  return [`${type}[${constant !== undefined && Number.isInteger(constant) && constant >= 0 ? constant : "n"}]`, length];
}

/** What a declared name starts with: `value`, made to fit, or else the type's null. */
export function initialValue(
  context: Context,
  type: FireType,
  length: Expr | undefined,
  value: Expr | undefined,
): Expr {
  if (!value) return length ? filledArray(context, type, length) : emptyValue(context, type);
  if (length) return fitted(context, value, type, length);
  if (!isStructure(type) || value.type === type) return stored(value);
  // A variable keeps its own class, whatever derived object it is given.
  return helper("filledFrom", [newObject(context, type), value], type);
}

export function bindInitialValue(
  context: Context,
  base: FireType,
  { dimension, value: source }: Pick<Declarator, "dimension" | "value">,
): [FireType, Expr] {
  const [type, length] = withDimension(context, base, dimension);
  const wanted = isFixed(type) ? `${base}[]` : type;
  const value = source && guarded(context, wanted, () => bindAs(context, source, wanted));
  const own = value && catalog.type(type)?.copied === "forIdentifier" ? method(value, "copy", [], type) : value;
  return [type, initialValue(context, type, length, own)];
}

function bindIndirect(context: Context, { name: identifier, value: source, operator }: Declarator): Stmt {
  if (!source || operator?.text !== "=>")
    return declareName(context, identifier, "generic", source ? stored(bindAny(context, source)) : literal(null));
  const name = bareName(identifier);
  const operand = needsAccessors(context, source) ? bindTarget(context, source) : bindOperand(context, source);
  noteHeldPart(context, operand, "indirect");
  const type = withoutPanels(operand.type);
  const destination = destinationOf(context, identifier, "indirect");
  const needsIdentity =
    Boolean(destination.table) ||
    context.frame.sharesCallersLocals ||
    context.facts.has("needsIdentity", localKey({ frame: context.frame, name: name.text }));
  const target = addressOf(context, operand, needsIdentity);
  if (destination.table) {
    announce(context, destination, name, { name: name.text, type });
    return statement(
      helper("declareIndirect", [destination.table, literal(name.text), literal(spelled(type)), target], "void"),
    );
  }
  const earlier = ownVariable(context.frame, name, true);
  const isSame =
    earlier?.aliasOf === "reference" &&
    earlier.role === "local" &&
    (earlier.type === type || earlier.type === "generic");
  const variable = isSame ? use(context, earlier) : localFor(context, name, type);
  variable.aliasOf ??= "reference";
  return declareLocal(context, variable, target);
}

function bindDeclarator(context: Context, base: FireType, declarator: Declarator, switches: Switch[]): Stmt[] {
  const { name, operator, dimension, value: source } = declarator;
  if (base === "indirect") return [bindIndirect(context, declarator)];
  if (operator?.text === "=>") throw new Fault(operator, messages.syntax('Expected "=", but found "=>"'));
  if (declarator.arguments && !isStructure(base))
    throw new Fault(name, messages.syntax(`Expected "[" or "=" after "${context.source(name)}", but found "("`));

  const maker = catalog.command(base);
  if (maker && !maker.declares && !dimension) {
    const site = { parameters: source ? [source, ...switches] : switches, span: declarator };
    return [declareName(context, name, base, bindLibraryCall(context, maker, site).value)];
  }
  const [type, value] = bindInitialValue(context, base, declarator);
  if (isStructure(base) && source && hasConstructor(context, base)) {
    if (isArray(type)) return [declareName(context, name, type, value)];
    return constructThenAssign(context, type, declarator, switches, value);
  }
  const declaration = declareName(context, name, type, convert(context, value, type, declarator));
  if (isStructure(base)) return [declaration, ...bindConstruction(context, type, declarator, switches)];
  if (!maker) split(context, { name: base }, switches);
  return [declaration];
}

export function bindDeclaration(context: Context, line: Declaration): Stmt {
  const { type: typeName, items, block } = line;
  const declarators = items.filter((item) => item.kind === "declarator");
  const switches = items.filter((item) => item.kind === "switch");
  if (declarators.some(({ value }) => value && hasCaret(context, value))) throw new NeedsSubstitution();
  const base = bindTypeName(context, typeName);
  if (base === "generic" && bareName(typeName).text.toLowerCase() !== "generic") {
    const failure = helper("fail", [literal(`The type "${context.source(typeName)}" is not supported`)], "void");
    return sequence([
      statement(failure),
      ...declarators.map(({ name }) => declareName(context, name, base, literal(null))),
    ]);
  }
  if (block) throw new Fault(block, messages.syntax('Expected a value, but found "{"'));
  function bindOne(declarator: Declarator): Stmt[] {
    const bind = (): Stmt[] => bindDeclarator(context, base, declarator, switches);
    if (line.hasCaret) return bind();
    const bound = unlessFaulty(context, declarator, bind);
    if (bound) return bound;
    // The name is declared all the same, so that later lines find its null.
    const item = base === "indirect" ? "generic" : base;
    const type = declarator.dimension ? `${item}[]` : item;
    return context.attempt(() => [declareName(context, declarator.name, type, emptyValue(context, type))]) ?? [];
  }
  return sequence(declarators.flatMap(bindOne));
}

/** `item bolt('M8')` looks like a command until `item` turns out to be a class. */
export function bindDeclarationAgain(context: Context, command: Command): Stmt {
  const creation = context.reread("Creation", command);
  if (creation && catalog.createsValue(creation.command.name.text)) return bindCreation(context, creation);
  const declaration = context.reread("Declaration", command);
  if (!declaration) throw context.syntaxFault("Declaration", command);
  return bindDeclaration(context, declaration);
}
