/** What a module takes from the runtime and from the modules of other Fire files. */
import type { Exported } from "../decide/decisions.js";
import type { Import } from "../resolve/tree/runtime-names.js";
import { camelCase } from "../resolve/tree/spelling.js";
import type { Names } from "./names.js";
import type { JsImport, JsImports } from "./tree.js";

/** By the exported name. */
type Bindings = Map<string, JsImport>;

function listed<Key>(imports: Map<Key, Bindings>): Map<Key, JsImport[]> {
  return new Map([...imports].map(([from, bindings]) => [from, [...bindings.values()]]));
}

export class Imports {
  readonly runtime = new Map<Import, Bindings>();
  /** By the path of a Fire file. */
  private readonly modules = new Map<string, Bindings>();
  private readonly externals = new Map<"externals", Bindings>();

  constructor(
    /** The Fire file of the module itself, if it has one. */
    private readonly path: string | undefined,
    readonly names: Names,
  ) {}

  private bind<Key>(imports: Map<Key, Bindings>, from: Key, name: string, isType: boolean, choices: string[]): string {
    const bindings: Bindings = imports.get(from) ?? new Map();
    const binding = bindings.get(name) ?? {
      name,
      local: choices.length > 0 ? this.names.unique(...choices) : name,
      isType,
    };

    imports.set(from, bindings.set(name, { ...binding, isType: binding.isType && isType }));
    return binding.local;
  }

  /** Gives its name here: the first of `choices` that is free, or with none its own. */
  ofRuntime(from: Import, name: string, isType: boolean, choices: string[]): string {
    return this.bind(this.runtime, from, name, isType, choices);
  }

  ofModule(path: string, name: string, isType: boolean, choices = [name]): string {
    return path === this.path ? name : this.bind(this.modules, path, name, isType, choices);
  }

  ofExport({ path, name, table }: Exported, isType = false): string {
    return this.ofModule(path, name, isType, [name, /^[a-z]/.test(name) ? camelCase(`${table} ${name}`) : name]);
  }

  ofExternal(name: string): string {
    return this.bind(this.externals, "externals", name, false, [name, camelCase(`external ${name}`)]);
  }

  get externalImports(): JsImport[] {
    return listed(this.externals).get("externals") ?? [];
  }

  get all(): JsImports {
    return { runtimeImports: listed(this.runtime), moduleImports: listed(this.modules) };
  }
}
