/** JavaScript names. The author's are kept wherever they can be; ours give way to them. */
import type { DecidedFile } from "../decide/decisions.js";
import type { Frame, Variable } from "../resolve/tree/nodes.js";
import { camelCase, pascalCase, RESERVED } from "../resolve/tree/spelling.js";
import { isTemporary, withAncestors, withDescendants } from "../resolve/tree/variables.js";

interface FrameNames {
  /** Those of its own variables, and of the ones that it uses from frames around it. */
  own: Set<string>;
  captured: Set<string>;
  /** Those that Fire finds among its locals, in lower case. */
  locals: Set<string>;
  capturedTemporaries: Variable[];
  /** How many temporaries it has of each stem. */
  counts: Map<string, number>;
}

export class Names {
  private readonly authors = new Set<string>();
  /** At the top of the module. */
  private readonly generated = new Set<string>();
  /** The last number that each stem has been given there. */
  private readonly numbered = new Map<string, number>();
  /** The imports that have the name of an author's variable. */
  private readonly shared = new Set<string>();
  private readonly temporaries = new Set<string>();
  /** In each function: the exports of this module that it, or a frame inside it, calls. */
  private readonly calledExports = new Map<Frame, Set<string>>();
  private readonly ofVariables = new Map<Variable, string>();
  private readonly frames = new Map<Frame, FrameNames>();

  /** With no file, they are those of a table's module. */
  constructor(decided?: DecidedFile) {
    if (decided) this.reserveFor(decided);
  }

  private reserveFor({ file: { path, root, classes }, decisions }: DecidedFile): void {
    for (const frame of withDescendants(root)) {
      for (const each of frame.variables) if (!isTemporary(each)) this.authors.add(each.name);
    }
    for (const { info } of classes) this.generated.add(info.exportName);
    for (const [variable, name] of decisions.exportNames) {
      this.ofVariables.set(variable, name);
      if (name !== variable.name) this.generated.add(name);
    }
    for (const { frame, isInherited } of decisions.constructors.values()) {
      const [me] = frame.parameters;
      if (me && !isInherited && !me.uses.fromInnerFrame) this.ofVariables.set(me, "this");
    }
    for (const question of decisions.affirmed) {
      const exported = question.kind === "isDirect" ? decisions.imports.get(question.id) : undefined;
      if (question.kind !== "isDirect" || exported?.path !== path) continue;
      for (const frame of withAncestors(question.frame))
        this.calledExports.set(frame, (this.calledExports.get(frame) ?? new Set()).add(exported.name));
    }
  }

  private isFree(name: string): boolean {
    return !RESERVED.has(name) && !this.authors.has(name) && !this.generated.has(name);
  }

  private inFrame(frame: Frame): FrameNames {
    let names = this.frames.get(frame);
    if (!names) {
      const captures = [...frame.captures];
      names = {
        own: new Set(frame.variables.map(({ name }) => name)),
        captured: new Set(captures.map(({ name }) => name)),
        locals: new Set(
          frame.variables
            .filter((each) => !isTemporary(each) && each.role !== "tableFunction")
            .map(({ name }) => name.toLowerCase()),
        ),
        capturedTemporaries: captures.filter(isTemporary),
        counts: new Map(),
      };
      this.frames.set(frame, names);
    }
    return names;
  }

  /** Whether a variable of that name is in scope in the frame. */
  isHidden(name: string, frame: Frame): boolean {
    return withAncestors(frame).some((each) => this.inFrame(each).own.has(name));
  }

  /** A new name at the top of the module: the first of these that is free, or else a numbered one. */
  unique(...choices: string[]): string {
    const isFree = (name: string): boolean => this.isFree(name) && !this.temporaries.has(name);
    const stem = choices[choices.length - 1];
    let name = choices.find(isFree);
    while (name === undefined || !isFree(name)) {
      const count = (this.numbered.get(stem) ?? 1) + 1;
      this.numbered.set(stem, count);
      name = `${stem}${count}`;
    }
    this.generated.add(name);
    return name;
  }

  /** Whether an import can have a name that an author's variable has too, as long as that variable never hides it. */
  canShare(name: string): boolean {
    const can =
      this.authors.has(name) && !this.generated.has(name) && !RESERVED.has(name) && !this.temporaries.has(name);
    if (can) this.shared.add(name);
    return can;
  }

  /** Whether the author has the name only in frames that have nothing to do with this one. */
  private isOnlyElsewhere(name: string, frame: Frame): boolean {
    if (RESERVED.has(name) || this.generated.has(name) || this.shared.has(name) || !frame.parent) return false;
    const isAuthors = (each: Frame): boolean =>
      each.variables.some((variable) => variable.name === name && !isTemporary(variable));
    return ![...withAncestors(frame), ...withDescendants(frame)].some(isAuthors);
  }

  /** A new name inside a frame. */
  temporary(frame: Frame, stem: string): string {
    const { counts, capturedTemporaries } = this.inFrame(frame);
    const captured = capturedTemporaries.map((each) => this.of(each));
    for (let count = (counts.get(stem) ?? 0) + 1; ; count++) {
      const name = count === 1 ? stem : `${stem}${count}`;
      if (!(this.isFree(name) || this.isOnlyElsewhere(name, frame)) || captured.includes(name)) continue;
      counts.set(stem, count);
      this.temporaries.add(name);
      return name;
    }
  }

  /** A parameter's name in a function type, where it only has to be valid. */
  inType(name: string): string {
    return RESERVED.has(name) ? `${name}_` : name;
  }

  /** With `isBound`, a construct of its own declares it, so that its name need not be unique in its frame. */
  of(variable: Variable, isBound = variable.role === "bound"): string {
    let name = this.ofVariables.get(variable);
    if (name === undefined) {
      name = this.choose(variable, isBound);
      this.ofVariables.set(variable, name);
    }
    return name;
  }

  private choose(variable: Variable, isBound: boolean): string {
    const { name, frame, role, definition, namesake, uses } = variable;
    if (isBound && this.isFree(name)) {
      this.temporaries.add(name);
      return name;
    }
    if (isTemporary(variable)) return this.temporary(frame, camelCase(name));
    if (variable === frame.receiver && !uses.fromInnerFrame) return "this";
    if (RESERVED.has(name) || this.generated.has(name)) return this.unique(`${name}_`);
    const hidesCaptured =
      (frame.captures.size > 0 && this.inFrame(frame).captured.has(name)) || this.calledExports.get(frame)?.has(name);
    if (role === "tableFunction") {
      const { locals } = this.inFrame(frame);
      const isAlone = !locals.has(name.toLowerCase()) && !hidesCaptured;
      locals.add(name.toLowerCase());
      return isAlone ? name : this.unique(camelCase(`${definition?.tables[0] ?? "scope"} ${name}`));
    }

    const meetsNamesake = namesake === "inScope" || (namesake && (uses.outsideDeclaration || definition));
    return hidesCaptured || meetsNamesake ? this.unique(name) : name;
  }
}

/** What the default export of a Fire file can be called, best first. */
export function namesForFile(path: string): string[] {
  const stem = camelCase(path.replace(/.*\//s, "").replace(/\.\w+$/, ""));
  return /\.men$/i.test(path) ? [`${stem}Menu`] : [stem, `run${pascalCase(stem)}`];
}
