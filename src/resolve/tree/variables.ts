/** What follows from the uses of a variable. While a file is being resolved, that means the uses so far. */
import type { Frame, Variable } from "./nodes.js";

export function isTemporary({ role }: Variable): boolean {
  return role === "temporary" || role === "bound";
}

/** It is read and assigned through a `Ref`. */
export function isReference({ aliasOf }: Variable): boolean {
  return aliasOf === "reference" || aliasOf === "identifier";
}

/** Something may look it up by name as the macro runs. */
export function isSeenByName(variable: Variable): boolean {
  const { uses, frame, role, aliasOf } = variable;
  if (aliasOf === "identifier") return frame.uses.foreignCode;
  return uses.byName || (frame.uses.allNames && !isTemporary(variable) && role !== "tableFunction");
}

/** Only its own frame's statements can change it. */
export function isPrivate(variable: Variable): boolean {
  const { aliasOf, uses } = variable;
  return !(aliasOf || uses.byAddress || uses.changedFromInnerFrame || isSeenByName(variable));
}

/** It never holds anything but its `constant`. */
export function isConstant(variable: Variable): boolean {
  const { declarations, writes, outsideDeclaration } = variable.uses;
  return (
    variable.constant !== undefined && declarations === 1 && writes === 0 && !outsideDeclaration && isPrivate(variable)
  );
}

export function hasTable({ uses }: Frame): boolean {
  return uses.table || uses.allNames;
}

/** The frame, then those around it. */
export function withAncestors<F extends { readonly parent: F | undefined }>(frame: F): F[] {
  const frames = [];
  for (let each: F | undefined = frame; each; each = each.parent) frames.push(each);
  return frames;
}

/** The frame, then all that are inside it. */
export function withDescendants<F extends { readonly children: readonly F[] }>(frame: F): F[] {
  const frames = [frame];
  for (const each of frames) for (const child of each.children) frames.push(child);
  return frames;
}
