/**
 * The graph over which waiting, and the changing of shared data, spread from callee to caller. A node is a statement
 * about the program, such as "this function waits", and is true if one of its causes is.
 */

/** A frame's id is the node "it waits". */
export type NodeId = string;

/** The one node that is true by itself. */
export const ALWAYS: NodeId = "always";

/** What calls an external that does not wait. It is never true, but such a call can change any table. */
export const RETURNS_AT_ONCE: NodeId = "external";

/** The causes of each node. */
export type Causes = ReadonlyMap<NodeId, ReadonlySet<NodeId>>;

/** "The function may change an array or blob that its caller can see." */
export function changesData(functionId: NodeId): NodeId {
  return `changes ${functionId}`;
}

/** "Something that the function calls may do so, or waits, so that others can." */
export function calleesChangeData(functionId: NodeId): NodeId {
  return `callees of ${functionId}`;
}

/** "Some callback that is assigned to a member of this name waits." */
export function hook(member: string): NodeId {
  return `hook ${member}`;
}
