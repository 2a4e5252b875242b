/** The state of writing one module: its names, and what it has turned out to need at its top. */
import type { Frame } from "../analyze/model/frame.js";
import type { Holds, Import } from "../analyze/model/ir.js";
import type { ModuleModel } from "../analyze/model/module.js";
import type { CoreName, RuntimeTypes } from "../analyze/model/runtime-names.js";
import type { Declared, Formal } from "../analyze/model/signature.js";
import { isOwnAddress, type FireType } from "../analyze/model/types.js";
import { typescriptType, type TypeNames } from "../analyze/model/typescript.js";
import type { Variable } from "../analyze/model/variable.js";
import type { FunctionText } from "./functions.js";
import { isIdentifierName } from "./layout.js";
import { camelCase, Names, pascalCase } from "./names.js";

/** What one module takes from another, by the exported name. */
export type Bindings = Map<string, { local: string; isType: boolean }>;

/** A table or frame, and the TypeScript type of each identifier that the module uses in it. */
export interface TableUse {
  variable: string;
  typeName: string;
  members: Map<string, string>;
}

export class Writer implements TypeNames {
  readonly names: Names;
  readonly runtimeImports = new Map<Import, Bindings>();
  /** By the path of a Fire file. */
  readonly moduleImports = new Map<string, Bindings>();
  readonly tables = new Map<string, TableUse>();
  readonly frameTables = new Map<Frame, TableUse>();
  /** What has moved out of the macro, in source order: constants, and classes and functions. */
  readonly constants: string[] = [];
  readonly moved: (string | FunctionText)[] = [];
  readonly defaultName: string;
  /** The frame being written. */
  frame: Frame;
  private outermostLocal: string | undefined;
  private readonly boxes = new Map<Variable, string>();

  constructor(
    readonly module: ModuleModel,
    readonly holds: Holds,
    readonly withTypes: boolean,
    /** Each identifier with several types in one table, and each import that a variable hides. Writing adds to it. */
    readonly conflicts: Set<string> = new Set(),
  ) {
    this.names = new Names(module);
    this.frame = module.root;
    this.defaultName = this.names.unique(...namesForFile(module.path));
  }

  private bind<Key>(imports: Map<Key, Bindings>, from: Key, name: string, isType: boolean, choices: string[]): string {
    const bindings: Bindings = imports.get(from) ?? new Map();
    const binding = bindings.get(name) ?? { local: choices.length > 0 ? this.names.unique(...choices) : name, isType };
    binding.isType &&= isType;
    imports.set(from, bindings.set(name, binding));
    return binding.local;
  }

  value(name: CoreName): string {
    return this.imported(name, "core");
  }

  imported(name: string, from: Import): string {
    const isShared = this.withTypes && this.names.canShare(name) && !this.conflicts.has(`import ${name}`);
    if (isShared && this.names.isHidden(name, this.frame)) this.conflicts.add(`import ${name}`);
    const known = this.runtimeImports.get(from)?.get(name);
    if (known?.isType === false) return known.local;
    return this.bind(this.runtimeImports, from, name, false, isShared ? [] : [name, `fire${pascalCase(name)}`]);
  }

  runtime(name: keyof RuntimeTypes, from: Import = "core"): string {
    return this.importedType(name, from);
  }

  importedType(name: string, from: Import): string {
    return this.bind(this.runtimeImports, from, name, true, [name, `Fire${name}`]);
  }

  defaultOf(path: string): string {
    if (path === this.module.path) return this.defaultName;
    return this.bind(this.moduleImports, path, "default", false, namesForFile(path));
  }

  structure(type: FireType): string {
    const info = this.module.structures.get(type);
    if (!info) return this.runtime("Structure");
    return info.file === this.module.path
      ? info.exportName
      : this.bind(this.moduleImports, info.file, info.exportName, true, [info.exportName]);
  }

  type(type: FireType): string {
    return typescriptType(type, this);
  }

  /** `: type`, or nothing where types are left out. */
  annotation(type: () => string): string {
    return this.withTypes ? `: ${type()}` : "";
  }

  parameterType(type: FireType, byAddress: boolean): string {
    return byAddress && !isOwnAddress(type) ? `${this.runtime("Ref")}<${this.type(type)}>` : this.type(type);
  }

  resultType(type: string, node: string): string {
    return this.holds(node) ? `Promise<${type}>` : type;
  }

  /** The type of an identifier in a table. */
  declaredType({ type, signature, classType }: Declared): string {
    if (classType) {
      const hasGraphics = this.module.structures.get(classType)?.graphics;
      return `${this.runtime("StructureClass")}<${this.structure(classType)}>${hasGraphics ? " & { visibility: number }" : ""}`;
    }
    if (!signature) return this.type(type);
    return `${this.parameterList(signature.parameters)} => ${this.resultType(this.type(signature.result), signature.id)}`;
  }

  parameterList(parameters: Formal[]): string {
    const each = parameters.map(
      ({ name, type, byAddress }) => `${this.names.inType(name)}: ${this.parameterType(type, byAddress)}`,
    );
    return `(${each.join(", ")})`;
  }

  table(name: string): TableUse {
    let use = this.tables.get(name);
    if (!use) {
      const valid = isIdentifierName(name) ? name : camelCase(name);
      const stem = name === "global" ? "globals" : valid;
      use = {
        variable: this.names.unique(stem, `${stem}Table`),
        typeName: this.names.unique(name === "global" ? "Globals" : `${pascalCase(name)}Table`),
        members: new Map(),
      };
      this.tables.set(name, use);
      for (const declared of [...(this.module.tables.get(name)?.values() ?? [])].flat()) this.note(use, declared);
    }
    return use;
  }

  frameTable(frame: Frame): TableUse {
    let use = this.frameTables.get(frame);
    if (!use) {
      const stem = frame.variable?.name ?? (frame.parent ? frame.kind : this.defaultName);
      const variable = frame.parent?.nearestTable
        ? this.names.unique(`${camelCase(stem)}Local`)
        : (this.outermostLocal ??= this.names.unique("local"));
      use = { variable, typeName: this.names.unique(`${pascalCase(stem)}Locals`), members: new Map() };
      this.frameTables.set(frame, use);
    }
    return use;
  }

  /** Records that an identifier is used. Gives the type to assert, if the table has it with several. */
  note(use: TableUse, declared: Declared): string | undefined {
    if (!this.withTypes) return undefined;
    const [key, type] = [`${use.typeName}.${declared.name}`, this.declaredType(declared)];
    if ((use.members.get(declared.name) ?? type) !== type) this.conflicts.add(key);
    const isMixed = this.conflicts.has(key);
    use.members.set(declared.name, isMixed ? "unknown" : type);
    return isMixed && type !== "unknown" ? type : undefined;
  }

  /** The name of the `Ref` that holds a variable. A parameter arrives as a value, so its box has a name of its own. */
  box(variable: Variable): string {
    if (variable.role !== "parameter" || variable.isIndirect) return this.names.of(variable);
    const name = this.boxes.get(variable) ?? this.names.unique(`${variable.name}Ref`);
    this.boxes.set(variable, name);
    return name;
  }
}

/** What the default export of a Fire file can be called, best first. */
function namesForFile(path: string): string[] {
  const stem = camelCase(path.replace(/.*\//s, "").replace(/\.\w+$/, ""));
  return /\.men$/i.test(path) ? [`${stem}Menu`] : [stem, `run${pascalCase(stem)}`];
}
