import { propertyFor } from "../../runtime/core/members.js";
import type { ClassDefinition, Field, Method } from "../resolve/tree/nodes.js";
import type { StructureMember } from "../resolve/tree/signature.js";
import { itemType, spelled, valueTypeOf } from "../resolve/tree/types.js";
import { lowerFunction } from "./functions.js";
import type { Lowering } from "./lowering.js";
import type { JsClass, JsExport, JsField, JsMethod } from "./tree.js";

/** TypeScript accepts an override with another signature only beside one that fits any call. */
const ANY_CALL = "(...args: unknown[]): never";

/** As the runtime's `Structure.members` wants it. */
function fireTypeOf({ type, signature, isStatic }: StructureMember): string {
  if (type === "callback" || signature)
    return `${spelled(itemType(valueTypeOf(signature?.result ?? "void")))}_function`;
  return (isStatic ? "static " : "") + spelled(type);
}

function lowerField(
  lowering: Lowering,
  { name, type, value, isStatic, comments, commentAfter, offset }: Field,
): JsField {
  const field = { name: propertyFor(name), comments, commentAfter, at: offset };
  const annotation = (): string | undefined => lowering.typed(() => lowering.type(type));
  if (isStatic) return { ...field, staticName: propertyFor(name, true), type: annotation() };
  const isEvident = value?.kind === "new" || type === "numeric" || type === "string" || type === "point";
  return { ...field, type: isEvident ? undefined : annotation(), value: value && lowering.expression(value) };
}

function lowerMethod(lowering: Lowering, { property, frame, comments, overrides }: Method): JsMethod {
  return {
    ...lowerFunction(lowering, frame),
    name: property,
    comments,
    overrides: lowering.withTypes && overrides !== undefined,
    overloads: lowering.withTypes && overrides === "differently" ? [ANY_CALL] : [],
  };
}

export function lowerClass(lowering: Lowering, { info, base, fields, methods }: ClassDefinition): JsClass {
  return {
    name: info.exportName,
    hasTypes: lowering.withTypes,
    memberTypes: info.members.map((member) => [member.name, fireTypeOf(member)]),
    fields: fields.map((field) => lowerField(lowering, field)),
    methods: methods.map((method) => lowerMethod(lowering, method)),
    base: lowering.expression(base),
  };
}

/** For a class that has to be made inside its macro: the type by which everything else knows its objects. */
export function lowerClassInterface(lowering: Lowering, { info, methods }: ClassDefinition): JsExport {
  const { exportName, parent, graphics } = info;
  const base = parent ? lowering.structure(parent) : lowering.runtime(graphics ?? "Structure", graphics && "graphics");
  const members = info.members.map(({ name, type, signature }) => {
    if (!signature) return `${propertyFor(name)}: ${lowering.type(type)}`;
    const parameters = lowering.parameterList(signature.parameters);
    return `${propertyFor(name)}${parameters}: ${lowering.resultType(lowering.type(signature.result), signature.id)}`;
  });
  const overloads = methods
    .filter(({ overrides }) => overrides === "differently")
    .map(({ property }) => property + ANY_CALL);
  return { kind: "interface", name: exportName, base, members: [...members, ...overloads] };
}
