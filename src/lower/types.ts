/** Writes Fire's types as TypeScript, and imports what they name. */
import type { FireType } from "../catalog/fire-type.js";
import type { ResolvedFile } from "../resolve/tree/file.js";
import type { NodeId } from "../resolve/tree/graph.js";
import type { Import, RuntimeTypes } from "../resolve/tree/runtime-names.js";
import type { Declared, DeclaredParameter } from "../resolve/tree/signature.js";
import { isOwnAddress } from "../resolve/tree/types.js";
import { typescriptType, type TypeNames } from "../resolve/tree/typescript.js";
import type { Imports } from "./imports.js";
import type { Names } from "./names.js";

export class TypeWriter implements TypeNames {
  constructor(
    readonly imports: Imports,
    private readonly structures: ResolvedFile["structures"],
    private readonly trueNodes: ReadonlySet<NodeId>,
  ) {}

  get names(): Names {
    return this.imports.names;
  }

  waits(node: NodeId | undefined): boolean {
    return node !== undefined && this.trueNodes.has(node);
  }

  runtime(name: keyof RuntimeTypes, from: Import = "core"): string {
    return this.importedType(name, from);
  }

  importedType(name: string, from: Import): string {
    return this.imports.ofRuntime(from, name, true, [name, `Fire${name}`]);
  }

  structure(type: FireType): string {
    const info = this.structures.get(type);
    return info ? this.imports.ofModule(info.file, info.exportName, true) : this.runtime("Structure");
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
      const hasGraphics = this.structures.get(classType)?.graphics;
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
}
