/** What the decide phase gives for one file. */
import type { ResolvedFile } from "../resolve/tree/file.js";
import type { NodeId } from "../resolve/tree/graph.js";
import type { Bound, ClassDefinition, Counting, Frame, Question, Variable } from "../resolve/tree/nodes.js";

/** How JavaScript holds a variable. */
export interface Storage {
  /**
   * - `plain`: `let n`
   * - `box`: `const n = ref(0)`, as it is passed by address
   * - `reference`: a `Ref` to something else
   * - `table`: `local.n`, as its name is needed at run time
   */
  readonly kind: "plain" | "box" | "reference" | "table";
  readonly declaredAt: "module" | "frameStart" | "itsLine";
  /** Its frame's table knows it: it is kept there, or is a function or an alias that is listed there. */
  readonly isListed: boolean;
}

export interface FramePlan {
  readonly waits: boolean;
  /** It waits, and may call itself, so that no stack overflow would stop an endless recursion. */
  readonly checksRecursion: boolean;
  readonly hasTable: boolean;
  /** The nearest frame around it that has a table. */
  readonly outerTable: Frame | undefined;
}

export interface LoopPlan {
  readonly declaresCounter: boolean;
  /** The bounds that the body could change, and that are therefore evaluated once and kept. */
  readonly keptBounds: readonly Bound[];
}

export interface Decisions {
  /** The true nodes of the call graph, as far as this file names them. */
  readonly trueNodes: ReadonlySet<NodeId>;
  readonly frames: ReadonlyMap<Frame, FramePlan>;
  readonly storage: ReadonlyMap<Variable, Storage>;
  /** The functions and classes that go to the top of the module, and are exported. */
  readonly atModuleLevel: ReadonlySet<Frame | ClassDefinition>;
  /** The functions that stay inside the macro, and that it hands to whoever runs it, by name. */
  readonly returnedFunctions: ReadonlyMap<string, Variable>;
  readonly loops: ReadonlyMap<Counting, LoopPlan>;
  /** The questions whose answer is yes. */
  readonly affirmed: ReadonlySet<Question>;
}

export interface DecidedFile {
  readonly file: ResolvedFile;
  readonly decisions: Decisions;
}
