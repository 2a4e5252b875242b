/** The facts as one pass over one file sees them. */
import {
  FILE_FACTS,
  fingerprint,
  kindOfKey,
  NO_FACTS,
  type FactKey,
  type FactKind,
  type Facts,
  type Mark,
  type Published,
} from "./kinds.js";
import type { Surroundings } from "./surroundings.js";

export class FactView {
  readonly published: Published = new Map();
  /** What this file has told itself: the values of a fact, or just whether there are any. */
  private readonly valuesTold = new Map<FactKey, string>();
  private readonly presenceTold = new Map<FactKey, boolean>();

  constructor(
    private readonly surroundings: Surroundings,
    private readonly earlierPass: Published = new Map(),
  ) {
    for (const [key, values] of earlierPass) if (FILE_FACTS[kindOfKey(key)]) this.published.set(key, values);
  }

  publish<Kind extends FactKind>(kind: Kind, name: string, value: Facts[Kind], place: string | number = 0): void {
    const key: FactKey = `${kind}:${name}`;
    const values = this.published.get(key) ?? new Map();
    this.published.set(key, values.set(place, value));
  }

  mark(kind: Mark, name = ""): void {
    this.publish(kind, name, true);
  }

  /** What this file states, above or below the present line. */
  own<Kind extends FactKind>(kind: Kind, name: string): readonly Facts[Kind][] {
    const key: FactKey = `${kind}:${name}`;
    const earlier = this.earlierPass.get(key);
    const now = this.published.get(key);
    const byPlace = earlier && now ? new Map([...earlier, ...now]) : (earlier ?? now);
    const values = byPlace ? [...byPlace.values()] : NO_FACTS;
    if (!this.valuesTold.has(key)) this.valuesTold.set(key, fingerprint(values));
    return values as Facts[Kind][];
  }

  /** What this file has stated so far in this pass, most recent last. */
  soFar<Kind extends FactKind>(kind: Kind, name: string): Facts[Kind][] {
    return [...(this.published.get(`${kind}:${name}`)?.values() ?? [])] as Facts[Kind][];
  }

  /** Whether only this file states it, and only below an offset. */
  isOnlyBelow(kind: FactKind, name: string, offset: number): boolean {
    const key: FactKey = `${kind}:${name}`;
    if (this.published.has(key) || this.foreign(kind, name).length > 0) return false;
    return [...(this.earlierPass.get(key)?.keys() ?? [])].every((place) => Number(place) > offset);
  }

  foreign<Kind extends FactKind>(kind: Kind, name: string): readonly Facts[Kind][] {
    return this.surroundings.facts(`${kind}:${name}`) as Facts[Kind][];
  }

  all<Kind extends FactKind>(kind: Kind, name = ""): readonly Facts[Kind][] {
    const [own, foreign] = [this.own(kind, name), this.foreign(kind, name)];
    return foreign.length === 0 ? own : [...own, ...foreign];
  }

  has(kind: FactKind, name = ""): boolean {
    const key: FactKey = `${kind}:${name}`;
    if (this.published.has(key) || (!(kind in FILE_FACTS) && this.surroundings.facts(key).length > 0)) return true;
    const wasStated = this.earlierPass.has(key);
    this.presenceTold.set(key, wasStated);
    return wasStated;
  }

  /** Whether another pass would get the same answers from this file as this one did. */
  get isSettled(): boolean {
    for (const [key, isPresent] of this.presenceTold) if (this.published.has(key) !== isPresent) return false;
    for (const [key, answer] of this.valuesTold) {
      const values = this.published.get(key);
      if (answer !== (values ? fingerprint([...values.values()]) : "")) return false;
    }
    return true;
  }
}
