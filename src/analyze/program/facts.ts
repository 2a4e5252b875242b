/**
 * Files learn of each other through facts. Analysing a file publishes some (it declares `~shop.total`) and consults
 * others; a file is analysed again until the answers that it got no longer change. That is also how a file learns from
 * its own later lines, and it makes a result reusable for as long as those answers stay the same.
 */
import type { Declared, Signature, StructureInfo } from "../model/signature.js";
import type { FireType } from "../model/types.js";

/** Each kind of fact, with its value. The comment says what its key is. */
export interface Facts {
  /** A table's name in lower case: its spelling. */
  table: string;
  /** `table.name` in lower case. */
  member: Declared;
  /** `table.type`: the table holds an array of that type. */
  holdsArray: true;
  /** A table's name: a table on its `.search_path`. */
  searchPath: string;
  /** No key: a table that some window's callbacks use (`-at`). */
  callbackTable: string;
  /** The type of its objects. */
  structure: StructureInfo;
  /** A path: what its default export takes. A file with no module has none. */
  macro: Signature;
  /** A path: some file runs it. */
  executed: true;
  /** A path: the locals that a caller shares with it. */
  offered: Declared[];
  /** A path: the locals that it leaves to a caller that shares its own. */
  locals: Declared[];
  /** A path: the names, in lower case, that the menu may take from the frame that opens it. */
  needsCaller: string[];
  /** A name, or none for all: such an array of a table or structure is held during a call, so it is assigned in place. */
  lendsArrays: true;
  /** A name in lower case: a method of that name takes an address. */
  addressMethod: true;
  /** A name in lower case: some class has a member of that name. */
  memberName: true;
  /** A class: one of its callbacks or methods asks for its object's name. */
  knowsName: true;
  /** A class, or `*` for any: it has a constructor. */
  constructed: true;
  /** A name in lower case, or `*` for any: code made at run time may define a function of that name. */
  redefined: true;
  /** `*`: code made at run time may treat `funcval` as an array. */
  makesResultArray: true;
  /** A command: it has a `.before` or `.after`. */
  hooked: true;
  /** A name in lower case: a panel is so named. */
  panelName: string;
  /** `type.name` in lower case: a member that `.customize` adds. */
  custom: Declared;
  /** A name in lower case, or `*`: a string holds `blob:` and that name. */
  blobName: true;
  /** A name in lower case, or `*` for any: its `.access` is assigned, so it may be locked. */
  locks: true;
  /** `frame.name`: a definition of a local function. */
  definition: Signature;
  /** `frame.name`: a local that is used above its declaration. */
  forward: Declared;

  /** In code compiled at run time, a name in lower case: what the running frame finds under it. */
  visible: Declared;
}

export type FactKind = keyof Facts;
export type FactKey = `${FactKind}:${string}`;

/** By key, then by the place that stated it. */
export type Published = Map<FactKey, Map<string | number, unknown>>;

export type FileKind = "macro" | "menu" | "panel";

/** What the analysis of a file can ask of the world outside it. */
export interface Surroundings {
  /** What the other files have published. */
  facts(key: FactKey): readonly unknown[];
  /** The path of a file that a line names. */
  find(kind: FileKind, name: string): string | undefined;
  /** The names, as a macro would write them, and the paths of the files that fit a wild pattern. */
  matching(kind: FileKind, pattern: string): [name: string, path: string][];
  /** Says which variable is to blame, if a file's name holds one that is not set. */
  unsetVariableIn?(name: string): string | undefined;
  read(path: string): string | undefined;
}

export const NO_FACTS: readonly never[] = [];

export function fingerprint(values: readonly unknown[]): string {
  return values.length === 0 ? "" : [...new Set(values.map((value) => JSON.stringify(value)))].sort().join();
}

/** The facts as one pass over one file sees them. */
export class FactView {
  readonly published: Published = new Map();
  /** The answers that this file has had from itself. */
  private readonly ownAnswers = new Map<FactKey, string>();

  constructor(
    private readonly surroundings: Surroundings,
    private readonly earlierPass: Published = new Map(),
  ) {
    // Acting on a name that is used above its declaration removes the sign of it, so that fact has to last.
    for (const [key, values] of earlierPass) if (key.startsWith("forward:")) this.published.set(key, values);
  }

  publish<Kind extends FactKind>(kind: Kind, name: string, value: Facts[Kind], place: string | number = 0): void {
    const key: FactKey = `${kind}:${name}`;
    const values = this.published.get(key) ?? new Map();
    this.published.set(key, values.set(place, value));
  }

  /** What this file states, above or below the present line. */
  own<Kind extends FactKind>(kind: Kind, name: string): readonly Facts[Kind][] {
    const key: FactKey = `${kind}:${name}`;
    const earlier = this.earlierPass.get(key);
    const now = this.published.get(key);
    const byPlace = earlier && now ? new Map([...earlier, ...now]) : (earlier ?? now);
    const values = byPlace ? [...byPlace.values()] : NO_FACTS;
    if (!this.ownAnswers.has(key)) this.ownAnswers.set(key, fingerprint(values));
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
    return this.all(kind, name).length > 0;
  }

  /** Whether another pass would get the same answers from this file as this one did. */
  get isSettled(): boolean {
    for (const [key, answer] of this.ownAnswers) {
      const values = this.published.get(key);
      if (answer !== (values ? fingerprint([...values.values()]) : "")) return false;
    }
    return true;
  }
}

/** The key under which a member of a table or type is published. */
export function memberKey(owner: string | FireType, name: string): string {
  return `${owner}.${name}`.toLowerCase();
}
