import { failWith } from "../../core/errors.js";
import { listOf, type OneOrMany } from "../../core/lists.js";
import { findNamed, type Callback, type FireObject, type Named } from "../../core/objects.js";
import { nameOfFile, type FileName } from "../../data/files.js";
import { loadPicture } from "../../paint/images.js";
import type { Picture } from "../../paint/picture.js";

export type NodeEvent =
  "check" | "contract" | "delete" | "deselect" | "exec" | "expand" | "populate" | "rename" | "select";

export interface NodeClassSettings extends Partial<Record<NodeEvent, Callback | null>> {
  class_label?: string;
  node_name?: string;
  class_image?: OneOrMany<FileName>;
  value_image?: OneOrMany<FileName>;
}

export interface NodeClassOptions {
  /** The members that each node gets besides those of every treenode, with their first values. */
  members?: () => object;
}

/** A node's images: one for when it is contracted, and perhaps another for when it is expanded. */
export class NodeImages {
  readonly #files: FileName[];
  #pictures?: (Picture | undefined)[];

  constructor(files?: OneOrMany<FileName>) {
    this.#files = listOf(files).slice(0, 2);
  }

  get isEmpty(): boolean {
    return this.#files.every((file) => file === "");
  }

  get names(): string[] {
    return [this.#files[0], this.#files[1]].map((file) => (file ? nameOfFile(file) : ""));
  }

  /** Reads the files the first time, so that a missing one is reported once however many nodes use it. */
  load(): (Picture | undefined)[] {
    return (this.#pictures ??= this.#files.map((file) => (file === "" ? undefined : loadPicture(file))));
  }
}

/** The callbacks and default looks that a kind of node shares. */
export class TreeNodeClass implements FireObject {
  readonly fireType = "treenode_class";
  /** With its table: `~app.street_t`. */
  fullName = "";
  class_label = "";
  node_name = "";
  check: Callback | null = null;
  contract: Callback | null = null;
  delete: Callback | null = null;
  deselect: Callback | null = null;
  exec: Callback | null = null;
  expand: Callback | null = null;
  populate: Callback | null = null;
  rename: Callback | null = null;
  select: Callback | null = null;
  classImages = new NodeImages();
  valueImages = new NodeImages();
  members?: () => object;

  get class_image(): string[] {
    return this.classImages.names;
  }
  set class_image(files: OneOrMany<FileName>) {
    this.classImages = new NodeImages(files);
  }

  get value_image(): string[] {
    return this.valueImages.names;
  }
  set value_image(files: OneOrMany<FileName>) {
    this.valueImages = new NodeImages(files);
  }

  get isNull(): boolean {
    return this === noNodeClass;
  }

  /** The class is no node, so the call has to pass one. */
  callbackArguments(_name: string, given: unknown[]): unknown[] {
    return given;
  }

  attach(identifier: Named): void {
    this.fullName ||= identifier.ident_name;
  }

  redefine(definition: TreeNodeClass): void {
    Object.assign(this, definition, { fullName: this.fullName });
  }

  nullValue(): TreeNodeClass {
    return noNodeClass;
  }

  toString(): string {
    return this.fullName;
  }
}

export const noNodeClass: TreeNodeClass = /* @__PURE__ */ new TreeNodeClass();

export function treenode_define(settings: NodeClassSettings = {}, { members }: NodeClassOptions = {}): TreeNodeClass {
  return Object.assign(new TreeNodeClass(), settings, { members });
}

/** Undefined after an error. */
export function resolveNodeClass(like: TreeNodeClass | string): TreeNodeClass | undefined {
  const found = typeof like === "string" ? findNamed(like)?.value : like;
  if (found instanceof TreeNodeClass && !found.isNull) return found;
  return failWith(undefined, `There is no treenode class named ${String(like) || "''"}`);
}
