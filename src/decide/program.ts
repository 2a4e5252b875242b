/** The decisions that take all files: what is an export that others can use directly, and what each table holds. */
import type { FireType } from "../catalog/fire-type.js";
import type { ResolvedFile } from "../resolve/tree/file.js";
import type { NodeId } from "../resolve/tree/graph.js";
import type { Counting, Frame, ProgramQuestion } from "../resolve/tree/nodes.js";
import { classId, type NamedSpan } from "../resolve/tree/tables.js";
import { growable, spelled } from "../resolve/tree/types.js";
import { isSeenByName } from "../resolve/tree/variables.js";
import { memberKeeper } from "./changed-members.js";
import { constructorsOf, requiredArguments } from "./constructors.js";
import type { ConstructorPlan, Exported, TablePlan } from "./decisions.js";
import { DefinitionOrder } from "./definition-order.js";
import { earlyUses } from "./early-uses.js";
import { effectsOf, includesName, type ProgramEffects } from "./effects.js";
import type { Placement } from "./placement.js";
import { groupedBy, TablePlanner } from "./tables.js";

/** What a file settles by itself, and what the whole program's decisions start from. */
export interface PlacedFile {
  file: ResolvedFile;
  placement: Placement;
}

export class ProgramPlan {
  readonly effects: ProgramEffects;
  readonly tables: ReadonlyMap<string, TablePlan>;
  /** The functions and classes of tables that are defined once, at the top of a module, and never taken away. */
  readonly settled = new Map<NodeId, Exported>();
  readonly constructors = new Map<NodeId, ConstructorPlan>();
  readonly earlyUses: ReadonlyMap<Frame, NamedSpan[]>;
  readonly keepsMembers: (counting: Counting) => boolean;
  private readonly order: DefinitionOrder;

  constructor(placed: readonly PlacedFile[], trueNodes: ReadonlySet<NodeId>, firstRelease?: ReadonlySet<string>) {
    const files = placed.map(({ file }) => file);
    this.effects = effectsOf(files);
    this.keepsMembers = memberKeeper(files, this.effects.hasAliases);
    const planner = new TablePlanner(files, this.effects);
    const named = groupedBy(this.effects.constructorUses, (type) => type);
    const timesNamed = (type: FireType): number => (named.has("*") ? Infinity : (named.get(type)?.length ?? 0));
    for (const each of placed) {
      const plans = firstRelease?.has(each.file.path)
        ? []
        : constructorsOf(each.file, each.placement, timesNamed, trueNodes);
      for (const [{ info }, plan] of plans) this.constructors.set(classId(info), plan);
      this.settle(each, planner);
    }

    const roots = this.settled.size > 0 ? files.map(({ root }) => root) : [];
    const bits = new Map([...this.settled.keys()].map((id, index) => [id, 1n << BigInt(index)]));
    // A call of another table's function of its name can end up here, while that table lacks it.
    const isCalledInSight = ({ id, variable }: Frame): boolean =>
      variable !== undefined &&
      (variable.role === "tableFunction"
        ? this.settled.has(id) && planner.isOnlyOfItsName(variable.name)
        : !isSeenByName(variable));
    const byTable = new Map([["*", -1n]]);
    for (const [id, { table }] of this.settled)
      byTable.set(table.toLowerCase(), (byTable.get(table.toLowerCase()) ?? 0n) | (bits.get(id) ?? 0n));
    this.order = new DefinitionOrder(
      roots,
      bits,
      (table) => byTable.get(table) ?? 0n,
      isCalledInSight,
      this.effects.findsFunctionsByName,
    );
    this.earlyUses = earlyUses(roots, bits);
    const uses = files.flatMap(({ questions }) => questions.filter((each) => each.kind === "isDirect"));
    const throughTables = new Set(uses.flatMap(({ id, frame }) => (this.isDirect(id, frame) ? [] : id)));
    this.tables = planner.plan(this.settled, throughTables);
  }

  private settle({ file, placement: { atModuleLevel, exportNames } }: PlacedFile, planner: TablePlanner): void {
    const functions = new Map([...exportNames].map(([variable, name]) => [variable.signature?.id, { variable, name }]));
    const classes = new Map(file.classes.map((each) => [each.info.type, each]));
    for (const { table, declared } of file.tableEffects.declarations) {
      if (!(declared.signature || declared.classType) || !planner.isDeclaredOnce(table, declared.name)) continue;
      const own = declared.signature && functions.get(declared.signature.id);
      const frame = own?.variable.definition;
      if (frame && frame.tables[0] === table && frame.variable?.name === declared.name && atModuleLevel.has(frame))
        this.settled.set(frame.id, { path: file.path, name: own.name, table });
      const definition = declared.classType && classes.get(declared.classType);
      if (definition && atModuleLevel.has(definition))
        this.settled.set(classId(definition.info), { path: file.path, name: definition.info.exportName, table });
    }
  }

  /** Whether the frame is a function of the table or a part of a class, and so no longer runs once that is deleted. */
  private goesWithTable(frame: Frame, table: string): boolean {
    const isConstructor = (): boolean => [...this.constructors.values()].some((plan) => plan.frame === frame);
    return frame.kind === "method" || this.settled.get(frame.id)?.table === table || isConstructor();
  }

  private isDirect(id: NodeId, frame: Frame): boolean {
    const table = this.settled.get(id)?.table;
    if (table === undefined) return false;
    if (includesName(this.effects.removedTables, table) && !this.goesWithTable(frame, table)) return false;
    return this.order.isDefinedIn(frame, id);
  }

  answer(question: ProgramQuestion, file: ResolvedFile): boolean {
    switch (question.kind) {
      case "isDescribed":
        return this.tables.get(question.table.toLowerCase())?.members.get(question.name)?.fireType !== undefined;
      case "isSettled":
        return this.settled.has(question.id);
      case "isDirect":
        return this.isDirect(question.id, question.frame);
      case "hasConstructor":
        return this.constructors.has(question.id);
      case "isMadeWithNew": {
        const { id, variable, argumentTypes } = question;
        const frame = this.constructors.get(id)?.frame;
        if (!frame || isSeenByName(variable) || variable.uses.fromInnerFrame) return false;
        const wanted = frame.parameters.slice(1).map(({ type }) => spelled(type));
        const fits =
          argumentTypes.length >= requiredArguments(frame) &&
          argumentTypes.every((type, index) => type === wanted[index] || growable(type) === wanted[index]);
        return (
          fits &&
          (file.classes.some(({ info, isConditional }) => classId(info) === id && !isConditional) ||
            this.isDirect(id, variable.frame))
        );
      }
    }
  }
}
