/** Puts together what all files declare and use in each table. */
import { groupBy } from "../group-by.js";
import type { ResolvedFile } from "../resolve/tree/file.js";
import type { NodeId } from "../resolve/tree/graph.js";
import { parameterSpellings, typesIn, type Declared, type Signature } from "../resolve/tree/signature.js";
import type { TableDeclaration } from "../resolve/tree/tables.js";
import { growable, isArray, isOwnAddress, itemType, spelled, valueTypeOf } from "../resolve/tree/types.js";
import type { Exported, MemberPlan, TablePlan } from "./decisions.js";
import { includesName, type ProgramEffects } from "./effects.js";

/** A use of a member, with what is needed to write its type. */
interface Sighting {
  declared: Declared;
  file: ResolvedFile;
}

/** The same for two uses if they have one TypeScript type. */
export function typeKeyOf({ type, signature, classType }: Declared, structures: ResolvedFile["structures"]): string {
  if (signature) return signature.id;
  const home = structures.get(itemType(classType ?? type))?.file ?? "";
  return `${home} ${classType ?? ""} ${growable(type)
    .replace(/^stanza/, "string")
    .replace(/^epointer/, "entity")}`;
}

/** `string(numeric, &point)`, as the runtime's `define` reads it. */
function signatureText(signature: Signature): string {
  return `${spelled(itemType(valueTypeOf(signature.result)))}(${parameterSpellings(signature).join(", ")})`;
}

export class TablePlanner {
  /** By the name in lower case. */
  private readonly declarations: Map<string, TableDeclaration[]>;

  constructor(
    private readonly files: readonly ResolvedFile[],
    private readonly effects: ProgramEffects,
  ) {
    const all = files.flatMap(({ tableEffects }) => tableEffects.declarations);
    this.declarations = groupBy(all, ({ declared }) => declared.name.toLowerCase());
  }

  private declarationsOf(table: string, name: string): TableDeclaration[] {
    return (
      this.declarations.get(name.toLowerCase())?.filter((each) => each.table.toLowerCase() === table.toLowerCase()) ??
      []
    );
  }

  /** Whether one line of the program declares it, and none takes it away. */
  isDeclaredOnce(table: string, name: string): boolean {
    return this.declarationsOf(table, name).length === 1 && !includesName(this.effects.removedNames, name);
  }

  isOnlyOfItsName(name: string): boolean {
    return this.declarations.get(name.toLowerCase())?.length === 1;
  }

  /** The Fire type of a variable, if assigning it can stand for each of its declarations. */
  private describedType(table: string, name: string): string | undefined {
    const own = this.declarationsOf(table, name);
    const type = own[0] && spelled(own[0].declared.type);
    const isAlike = own.every(
      ({ declared, isPlain }) => isPlain && declared.name === name && spelled(declared.type) === type,
    );
    // Until it is declared, an assignment would go to one of its name further out.
    const isFurtherOut = (other: TableDeclaration): boolean =>
      !own.includes(other) && (other.table === "global" || this.effects.setsSearchPath);
    const isAlone = !this.declarations.get(name.toLowerCase())?.some(isFurtherOut);
    const isNeeded = own.some(({ declared }) => !declared.isImplicit);
    return isAlike && isAlone && isNeeded && !includesName(this.effects.annotatedNames, name) ? type : undefined;
  }

  private planMember(
    table: string,
    sightings: Sighting[],
    settled: ReadonlyMap<NodeId, Exported>,
    throughTables: ReadonlySet<NodeId>,
  ): MemberPlan {
    const { name } = sightings[0].declared;
    const isEverGeneric = this.declarationsOf(table, name).some(({ declared }) => declared.type === "generic");
    const typed = sightings.filter(({ declared }) => declared.type !== "generic" || isEverGeneric);
    const keys = new Set(typed.map(({ declared, file }) => typeKeyOf(declared, file.structures)));
    if (keys.size !== 1) return { declared: { name, type: "generic" }, structures: new Map() };
    const [{ declared, file }] = typed;
    const { type, signature, classType } = declared;
    const mentioned = typesIn(declared)
      .concat(signature?.result ?? [])
      .flatMap((each) => file.structures.get(itemType(each)) ?? []);
    const exported = signature && settled.get(signature.id);
    const isCheckedByName =
      this.effects.findsFunctionsByName ||
      (signature && throughTables.has(signature.id)) ||
      signature?.parameters.some((each) => isArray(each.type) || (each.byAddress && !isOwnAddress(each.type)));
    return {
      declared: { name, type, signature, classType },
      structures: new Map(mentioned.map((info) => [info.type, info])),
      exported,
      fireType: exported ? (isCheckedByName ? signatureText(signature) : undefined) : this.describedType(table, name),
    };
  }

  /** By the table's name in lower case. Members come in the order of their declarations. `throughTables` are the functions that some line looks up. */
  plan(settled: ReadonlyMap<NodeId, Exported>, throughTables: ReadonlySet<NodeId>): Map<string, TablePlan> {
    const sightings = this.files.flatMap((file) =>
      [...file.tables].flatMap(([table, members]) =>
        [...members.values()].flat().map((declared) => ({ table, declared, file })),
      ),
    );
    const order = new Map([...this.declarations.keys()].map((name, index) => [name, index]));
    const rankOf = ([name]: [string, unknown]): number => order.get(name.toLowerCase()) ?? order.size;
    const plans = [...groupBy(sightings, ({ table }) => table.toLowerCase())].map(([key, all]): [string, TablePlan] => {
      const byName = [...groupBy(all, ({ declared }) => declared.name)].sort((a, b) => rankOf(a) - rankOf(b));
      const members = new Map(byName.map(([name, each]) => [name, this.planMember(key, each, settled, throughTables)]));
      return [key, { name: all.map(({ table }) => table).sort()[0], members }];
    });
    return new Map(plans);
  }
}
