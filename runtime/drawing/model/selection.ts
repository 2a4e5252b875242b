import { programState } from "../../lifetime/state.js";
import { noEntity, type Entity } from "./entity.js";
import { Group, replaceGroup } from "./group.js";

const selected = /* @__PURE__ */ programState(() => ({ entity: noEntity, group: new Group("these"), found: 0 }));

/** The current entity and group, and whether the last entity pick found anything. */
export const selection = {
  get this(): Entity {
    return selected.entity;
  },
  set this(entity: Entity) {
    selected.entity = entity;
  },
  get these(): Group {
    return selected.group;
  },
  set these(members: Group) {
    replaceGroup(selected.group, members);
  },
  get found(): number {
    return selected.found;
  },
  set found(found: number) {
    selected.found = found;
  },
};

/** What a command has just made becomes `these`, and the last of it `this`. */
export function select(entities: readonly Entity[]): void {
  selection.this = entities.at(-1) ?? noEntity;
  selection.these.hold(entities.flatMap((entity) => entity.primitive ?? []));
}
