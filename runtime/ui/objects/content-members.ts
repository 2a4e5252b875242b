import { fail, failWith } from "../../core/errors.js";
import type { OneOrMany } from "../../core/lists.js";
import type { Callback, FireObject } from "../../core/objects.js";
import { p0 } from "../../core/point.js";
import { graphicMemberTypes, type GraphicWindowMembers } from "./graphic-members.js";
import { treeMemberTypes, type TreeWindowMembers } from "./tree-members.js";
import type { WindowModel } from "./window-model.js";

interface PanelWindowMembers {
  /** Panel, tab and table windows: 1 once the user has altered a panel. */
  changed: number;
  /** Puts every panel back to its initial value. */
  reset(): void;
  /** Takes back what the user has altered since `.changed` was last 0. */
  undo(): void;
  /** A tab window's current tab, or whether the first row of a table is selected. */
  selected: number;
  /** A table's selection, as a flag for each row. */
  get selectedFlags(): number[];
  set selectedFlags(flags: OneOrMany<number>);
  /** Tabs: `(window, subwindow)`. Tables: `(window, row, state)`. */
  select: Callback | null;
  /** A table's first selected row, or 0. */
  current: number;
  get currentRows(): number[];
  set currentRows(rows: OneOrMany<number>);
  /** The text of a table's cells, by column and then by row. */
  get column_data(): string[][];
  set column_data(columns: readonly OneOrMany<string>[]);
  /** The file that an alpha or display window shows. */
  file: string;
}

const panelMemberTypes: Record<keyof PanelWindowMembers, string> = {
  changed: "numeric",
  reset: "void()",
  undo: "void()",
  selected: "numeric",
  selectedFlags: "numeric[]",
  select: "callback",
  current: "numeric",
  currentRows: "numeric[]",
  column_data: "string[][]",
  file: "string",
};

/** The members that only some kinds of window have. */
export interface ContentMembers extends PanelWindowMembers, GraphicWindowMembers, TreeWindowMembers {}

/** A group is a stand-in, so that a window does not bring in the code of graphics. */
function nullOf(type: string, { nulls }: WindowModel): unknown {
  if (type.endsWith("]")) return [];
  const plain: Record<string, unknown> = {
    numeric: 0,
    string: "",
    point: p0,
    treenode: nulls.node,
    callback: null,
    void: undefined,
  };
  if (type in plain) return plain[type];
  const handle: FireObject = { fireType: type, isNull: true, toString: () => "", nullValue: () => handle };
  return handle;
}

function forwarder(name: string, type: string, modelOf: (window: object) => WindowModel): PropertyDescriptor {
  const ownerIn = (window: object): Record<string, unknown> | undefined => {
    const model = modelOf(window);
    const { contents } = model;
    if (contents && name in contents) return contents as unknown as Record<string, unknown>;
    const kind = contents ? `is a ${contents.style} window`.replace("a alpha", "an alpha") : "has no contents";
    return failWith(undefined, `${model.name} ${kind}, so it has no .${name.replace(/[A-Z].*/, "")}`);
  };
  if (type.endsWith("()")) {
    return {
      value(this: object, ...args: unknown[]): unknown {
        const owner = ownerIn(this);
        return owner
          ? Reflect.apply(owner[name] as () => unknown, owner, args)
          : nullOf(type.slice(0, -2), modelOf(this));
      },
    };
  }
  return {
    get(this: object): unknown {
      const owner = ownerIn(this);
      return owner ? owner[name] : nullOf(type, modelOf(this));
    },
    set(this: object, value: unknown): void {
      const owner = ownerIn(this);
      if (owner && !Reflect.set(owner, name, value)) fail(`.${name} of a window is read-only`);
    },
  };
}

/** Makes each of the `ContentMembers` a property that goes to the window's contents. */
export function forwardContentMembers(prototype: object, modelOf: (window: object) => WindowModel): void {
  for (const [name, type] of Object.entries({ ...graphicMemberTypes, ...treeMemberTypes, ...panelMemberTypes })) {
    if (!(name in prototype)) Object.defineProperty(prototype, name, forwarder(name, type, modelOf));
  }
}
