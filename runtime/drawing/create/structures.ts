/** The bases of the classes that `gstructure`, `compound` and `class x, entity` become. */
import type { Named } from "../../core/objects.js";
import { control } from "../../core/phrases.js";
import { programState } from "../../lifetime/state.js";
import { membersOf, Structure } from "../../names/structure.js";
import { drawing, drawingChanged } from "../model/drawing.js";
import { Entity, noEntity, replaceEntity } from "../model/entity.js";
import type { Owner, Primitive } from "../model/primitive.js";
import { addEntity, checkedAttributes } from "./attributes.js";

const classes = /* @__PURE__ */ programState(() => ({ visibilities: new WeakMap<object, number>() }));

function visibilityOf(definition: object | null): number {
  return definition ? (classes.visibilities.get(definition) ?? visibilityOf(Object.getPrototypeOf(definition))) : 1;
}

/** An object that is also one entity. */
export abstract class GStructure extends Structure {
  #entity: Entity = noEntity;
  #identifier: Named | undefined;
  #index: number | undefined;
  #isBlank = false;

  /** Whether objects of the class are drawn, unless their own `.visibility` says otherwise. */
  static get visibility(): number {
    return visibilityOf(this);
  }
  static set visibility(on: number) {
    classes.visibilities.set(this, Number(on !== 0));
    drawingChanged();
  }

  get entity(): Entity {
    return this.#entity;
  }
  set entity(entity: Entity) {
    this.own(entity);
  }

  attach(identifier: Named, index?: number): void {
    this.#identifier = identifier;
    this.#index = index;
    this.entity.attach(identifier, index);
  }

  release(): void {
    this.#entity.release();
  }

  /** Copies members and not graphics, but assigning null removes those too. */
  override assign(other: Structure): void {
    super.assign(other);
    if (#isBlank in other && other.#isBlank) this.release();
  }

  override nullValue(): this {
    const blank = super.nullValue();
    blank.#isBlank = true;
    return blank;
  }

  override toString(): string {
    return this.#entity.isNull ? super.toString() : this.#entity.toString();
  }

  protected own(entity: Entity): Entity {
    this.#entity = replaceEntity(this.#entity, entity);
    if (this.#identifier) this.#entity.attach(this.#identifier, this.#index);
    const owner: Owner = {
      object: this,
      classVisibility: () => visibilityOf(this.constructor),
      parts: () => partsOf(this),
    };
    if (this.#entity.primitive) this.#entity.primitive.owner = owner;
    return this.#entity;
  }
}

function partsOf(object: object): [string, Primitive][] {
  const part = (role: string, value: unknown): [string, Primitive][] => {
    if (Array.isArray(value)) return value.flatMap((item, index) => part(`${role}[${index + 1}]`, item));
    const entity = value instanceof GStructure ? value.entity : value;
    return entity instanceof Entity && entity.primitive ? [[role, entity.primitive]] : [];
  };
  const isPointer = (member: string): boolean => /\bepointer\b/.test(membersOf(object as Structure)[member] ?? "");
  return Object.entries(object).flatMap(([member, value]) => (isPointer(member) ? [] : part(member, value)));
}

/** An object whose graphics are the entities in its members. They move, hide and go together. */
export abstract class Compound extends GStructure {
  readonly #origin = control.gc;

  /** Made when it is first needed, so that a mere copy of the object puts nothing into the drawing. */
  override get entity(): Entity {
    if (!super.entity.isNull) return super.entity;
    const entity = this.own(addEntity({ kind: "assembly", gtype: "compound" }, this.#origin, checkedAttributes({})));
    drawing().compounds.add(entity.primitive!);
    return entity;
  }
  /** A class that inherits from `entity` may take a command, as a gstructure does. */
  override set entity(entity: Entity) {
    this.own(entity);
  }
}
