import { failWith } from "../core/errors.js";
import { findNamed, isFireObject, type FireObject, type Named } from "../core/objects.js";
import { programState } from "../lifetime/state.js";

const styles = /* @__PURE__ */ programState(() => ({
  listeners: new Set<() => void>(),
  ids: new WeakMap<Style, number>(),
  lastId: 0,
}));

/** Calls back whenever a style is redefined or one of its members assigned. Gives the function that stops it. */
export function onStyleChange(listener: () => void): () => void {
  styles.listeners.add(listener);
  return () => void styles.listeners.delete(listener);
}

function styleChanged(): void {
  for (const listener of styles.listeners) listener();
}

/** A colour, font or other symbology. Its users share the object, so they all see a new definition. */
export abstract class Style implements FireObject {
  abstract readonly fireType: string;
  /** The identifier that it was first given to, or its predefined name. */
  name = "";

  abstract nullValue(): Style;

  get isNull(): boolean {
    return this === this.nullValue();
  }

  get id(): number {
    if (this.isNull) return 0;
    if (!styles.ids.has(this)) styles.ids.set(this, ++styles.lastId);
    return styles.ids.get(this)!;
  }

  attach(identifier: Named): void {
    if (!this.isNull) this.name ||= identifier.name;
  }

  /** A new style with the same definition. A subclass must be constructible without arguments. */
  copy(): this {
    if (this.isNull) return this;
    return Object.assign(new (this.constructor as new () => this)(), this, { name: "" });
  }

  /** A definition that failed is the null style, and leaves this one as it was. */
  redefine(definition: Style): void {
    if (this.isNull || definition.isNull) return;
    Object.assign(this, definition, { name: this.name });
    styleChanged();
  }

  toString(): string {
    return this.isNull ? "null" : this.name;
  }

  /** Applies an assignment to a member, which the null style refuses. */
  protected change(apply: () => void): void {
    if (this.isNull) return failWith(undefined, `The ${this.fireType} is undefined`);
    apply();
    styleChanged();
  }
}

/**
 * The style that a value or a name stands for: an identifier of that type, else a predefined one. Nothing, an empty
 * name and the null style give undefined; so does an unknown name, after an error.
 */
export function styleNamed<T extends FireObject>(
  fireType: string,
  style: T | string | null | undefined,
  predefined?: (lowerCaseName: string) => T | undefined,
): T | undefined {
  if (typeof style !== "string") return style && !style.isNull ? style : undefined;
  if (style === "") return undefined;
  const value = findNamed(style)?.value;
  if (isFireObject(value) && value.fireType === fireType) return value.isNull ? undefined : (value as T);
  return predefined?.(style.toLowerCase()) ?? failWith(undefined, `There is no ${fireType} named ${style}`);
}
