/** The state of lowering one file: its names, and what it has turned out to need at its top. */
import type { FireType } from "../catalog/fire-type.js";
import type { DecidedFile, Decisions, FramePlan, Storage } from "../decide/decisions.js";
import type { ResolvedFile } from "../resolve/tree/file.js";
import type { NodeId } from "../resolve/tree/graph.js";
import type { Expr, Frame, Stmt, Variable } from "../resolve/tree/nodes.js";
import type { CoreName, Import, RuntimeTypes } from "../resolve/tree/runtime-names.js";
import type { Declared, DeclaredParameter } from "../resolve/tree/signature.js";
import { isOwnAddress } from "../resolve/tree/types.js";
import { typescriptType, type TypeNames } from "../resolve/tree/typescript.js";
import { isReference } from "../resolve/tree/variables.js";
import { camelCase, Names, namesForFile, pascalCase } from "./names.js";
import { isIdentifierName } from "./quoting.js";
import type { JsExport, JsExpression, JsStatement } from "./tree.js";

/** What one module takes from another, by the exported name. */
type Bindings = Map<string, { name: string; local: string; isType: boolean }>;

/** A table or frame, and the TypeScript type of each identifier that the module uses in it. */
export interface TableUse {
  variable: string;
  typeName: string;
  members: Map<string, string>;
}

/** The frame being lowered. */
interface InFrame {
  frame: Frame;
  /** What its `return` statements give. */
  returned: Expr | undefined;
  /** How many assignments of its `funcval` have not become a `return` or its declaration. */
  resultWrites: number;
}

/** The two ways back into the recursion, which spare the files of this phase a cycle of imports. */
export interface Lowerers {
  expression(lowering: Lowering, expr: Expr): JsExpression;
  statements(lowering: Lowering, body: readonly Stmt[]): JsStatement[];
}

export class Lowering implements TypeNames {
  readonly file: ResolvedFile;
  readonly decisions: Decisions;
  readonly names: Names;
  readonly withTypes: boolean;
  readonly runtimeImports = new Map<Import, Bindings>();
  /** By the path of a Fire file. */
  readonly moduleImports = new Map<string, Bindings>();
  readonly tables = new Map<string, TableUse>();
  readonly frameTables = new Map<Frame, TableUse>();
  /** What has moved out of the macro, in source order. */
  readonly constants: JsStatement[] = [];
  readonly exports: JsExport[] = [];
  readonly defaultName: string;
  at: InFrame;
  private outermostLocal: string | undefined;
  private readonly boxes = new Map<Variable, string>();

  constructor(
    { file, decisions }: DecidedFile,
    private readonly lowerers: Lowerers,
    /** Each identifier with several types in one table, and each import that a variable hides. Lowering adds to it. */
    readonly conflicts: Set<string>,
  ) {
    this.file = file;
    this.decisions = decisions;
    this.withTypes = !file.atRunTime;
    this.names = new Names(file);
    this.at = { frame: file.root, returned: undefined, resultWrites: 0 };
    this.defaultName = this.names.unique(...namesForFile(file.path));
  }

  expression(expr: Expr): JsExpression {
    return this.lowerers.expression(this, expr);
  }

  statements(body: readonly Stmt[]): JsStatement[] {
    return this.lowerers.statements(this, body);
  }

  /** The expression itself, or of two ways to write it the one that has been decided on. */
  chosen(expr: Expr): Expr {
    return expr.kind === "either" ? this.chosen(this.decisions.affirmed.has(expr.question) ? expr.yes : expr.no) : expr;
  }

  storageOf(variable: Variable): Storage {
    return this.decisions.storage.get(variable) as Storage;
  }

  planOf(frame: Frame): FramePlan {
    return this.decisions.frames.get(frame) as FramePlan;
  }

  waits(node: NodeId | undefined): boolean {
    return node !== undefined && this.decisions.trueNodes.has(node);
  }

  private bind<Key>(imports: Map<Key, Bindings>, from: Key, name: string, isType: boolean, choices: string[]): string {
    const bindings: Bindings = imports.get(from) ?? new Map();
    const binding = bindings.get(name) ?? {
      name,
      local: choices.length > 0 ? this.names.unique(...choices) : name,
      isType,
    };
    binding.isType &&= isType;
    imports.set(from, bindings.set(name, binding));
    return binding.local;
  }

  helper(name: CoreName): string {
    return this.imported(name, "core");
  }

  imported(name: string, from: Import): string {
    const isShared = this.withTypes && this.names.canShare(name) && !this.conflicts.has(`import ${name}`);
    if (isShared && this.names.isHidden(name, this.at.frame)) this.conflicts.add(`import ${name}`);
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
    if (path === this.file.path) return this.defaultName;
    return this.bind(this.moduleImports, path, "default", false, namesForFile(path));
  }

  structure(type: FireType): string {
    const info = this.file.structures.get(type);
    if (!info) return this.runtime("Structure");
    return info.file === this.file.path
      ? info.exportName
      : this.bind(this.moduleImports, info.file, info.exportName, true, [info.exportName]);
  }

  /** A type, or nothing where types are left out. */
  typed(type: () => string): string | undefined {
    return this.withTypes ? type() : undefined;
  }

  type(type: FireType): string {
    return typescriptType(type, this);
  }

  referenceType(type: FireType): string {
    return `${this.runtime("Ref")}<${this.type(type)}>`;
  }

  parameterType(type: FireType, byAddress: boolean): string {
    return byAddress && !isOwnAddress(type) ? this.referenceType(type) : this.type(type);
  }

  resultType(type: string, node: NodeId): string {
    return this.waits(node) ? `Promise<${type}>` : type;
  }

  /** The type of an identifier in a table. */
  declaredType({ type, signature, classType }: Declared): string {
    if (classType) {
      const hasGraphics = this.file.structures.get(classType)?.graphics;
      return `${this.runtime("StructureClass")}<${this.structure(classType)}>${hasGraphics ? " & { visibility: number }" : ""}`;
    }
    if (!signature) return this.type(type);
    return `${this.parameterList(signature.parameters)} => ${this.resultType(this.type(signature.result), signature.id)}`;
  }

  parameterList(parameters: readonly DeclaredParameter[]): string {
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
      for (const declared of [...(this.file.tables.get(name)?.values() ?? [])].flat()) this.note(use, declared);
    }
    return use;
  }

  frameTable(frame: Frame): TableUse {
    let use = this.frameTables.get(frame);
    if (!use) {
      const stem = frame.variable?.name ?? (frame.parent ? frame.kind : this.defaultName);
      const variable = this.planOf(frame).outerTable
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
    if (variable.role !== "parameter" || isReference(variable)) return this.names.of(variable);
    const name = this.boxes.get(variable) ?? this.names.unique(`${variable.name}Ref`);
    this.boxes.set(variable, name);
    return name;
  }
}
