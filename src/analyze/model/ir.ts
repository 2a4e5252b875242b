/** The analysed program: close to JavaScript, with every decision about Fire's meaning already made. */
import type { Comment } from "../../parse/statement-nodes.js";
import type { ExternalUse } from "../../program.js";
import type { ClassModel } from "./class.js";
import type { Frame } from "./frame.js";
import type { Import } from "./runtime-names.js";
import type { Declared } from "./signature.js";
import type { FireType } from "./types.js";
import type { Variable } from "./variable.js";

/** A node of the call graph (src/analyze/program/graph.ts). `ALWAYS` is the one that everything else is traced to. */
export type NodeId = string;
export const ALWAYS: NodeId = "always";

/** Whether a node leads to `ALWAYS`. It is known once the whole program has been analysed. */
export type Holds = (node: NodeId) => boolean;

export type { Import };

/** Comments that carry over, on a statement or on an item of a list. */
export interface Annotated {
  /** The offset in the Fire file, for the source map. */
  at?: number;
  blankLineBefore?: boolean;
  commentsBefore?: Comment[];
  commentAfter?: Comment;
}

export type Entry = { key: string; value: Expr } & Annotated;

interface CallNode {
  kind: "call";
  callee: Expr;
  args: Expr[];
  /** It is awaited if this node holds. */
  waitsIf?: NodeId;
  /** For a call whose type TypeScript would not infer. */
  typeArgument?: FireType;
  /** For a new window: its panels, which are its type argument. */
  panelNames?: string[];
  /** It has no effects, and its result depends on its arguments alone. */
  isPure?: boolean;
  /** It converts a generic value, and counts a mismatch if that is of the wrong type. */
  checksType?: boolean;
}

/** Assignments and the comma are among these. */
interface BinaryNode {
  kind: "binary";
  operator: string;
  left: Expr;
  right: Expr;
  /** For a comparison with a literal text: what TypeScript narrows by it. */
  narrows?: string;
  /** A side may be NaN, for which a comparison and its opposite both fail. */
  mayBeUnordered?: boolean;
}

type ExprNode =
  | { kind: "literal"; value: number | string | boolean | null | undefined }
  | { kind: "template"; parts: (string | Expr)[] }
  | { kind: "global"; name: string }
  | { kind: "runtime"; from: Import; name: string }
  | { kind: "variable"; variable: Variable }
  /** The `Ref` that a boxed or indirect variable is. */
  | { kind: "box"; variable: Variable }
  | { kind: "frameTable"; frame: Frame }
  | { kind: "table"; name: string }
  /** An identifier of a table or frame, as a property of it. */
  | { kind: "tableMember"; table: Expr; declared: Declared }
  /** The default export of another Fire file. */
  | { kind: "module"; path: string }
  | { kind: "class" | "classExpression"; model: ClassModel }
  | CallNode
  | { kind: "new"; callee: Expr }
  | { kind: "property"; object: Expr; name: string }
  | { kind: "element"; object: Expr; offset: Expr }
  | { kind: "unary"; operator: string; operand: Expr }
  | { kind: "postfix"; operator: string; operand: Expr }
  | BinaryNode
  | { kind: "conditional"; test: Expr; whenTrue: Expr; whenFalse: Expr }
  | { kind: "array"; items: Expr[]; oneEach?: boolean; comments?: Comment[] }
  | { kind: "spread"; operand: Expr }
  | { kind: "object"; entries: Entry[] }
  | { kind: "closure"; frame: Frame }
  /** A function that is no frame of its own. */
  | { kind: "arrow"; parameters: Variable[]; body: Expr | Stmt[]; waitsIf?: NodeId }
  /** Depends on what is learnt later in the file or the program. */
  | { kind: "deferred"; choose(holds: Holds): Expr };

export type Expr = ExprNode &
  Annotated & {
    type: FireType;
    /** Nothing else holds this array, blob or object, so storing it needs no copy. */
    fresh?: boolean;
    /** For a callback: its node in the call graph. */
    node?: NodeId;
    /** For generic arithmetic: the same on numbers, which is what it must be wherever a number is needed. */
    asNumber?(): Expr;
    /** For the call of an external: the record of this use. */
    external?: ExternalUse;
  };

export type ExprOf<Kind extends Expr["kind"]> = Extract<Expr, { kind: Kind }>;

export type Branch = { test: Expr; body: Stmt[] } & Annotated;
export type Arm = { labels: Expr[]; body: Stmt[] } & Annotated;

type StmtNode =
  | { kind: "expression"; expression: Expr }
  /** With `implicit`, it is an assignment to a name that had not been declared. */
  | { kind: "declare"; variable: Variable; value: Expr; isFirst: boolean; implicit?: boolean }
  | { kind: "if"; branches: Branch[]; otherwise?: Stmt[] }
  | { kind: "switch"; subject: Expr; arms: Arm[] }
  | { kind: "while"; test: Expr; body: Stmt[] }
  | { kind: "do"; test: Expr; body: Stmt[] }
  /** Of the `start` values, the first is the counter's; the others are bounds that are evaluated once. */
  | { kind: "for"; declaresCounter: boolean; start: [Variable, Expr][]; test: Expr; step: Expr; body: Stmt[] }
  | { kind: "forOf"; variable: Variable; items: Expr; body: Stmt[] }
  | { kind: "try"; body: Stmt[]; thrown: Variable; handler: Stmt[]; cleanUp: Stmt[] }
  | { kind: "break" | "continue" }
  /** With `result`, it gives whatever the frame gives. */
  | { kind: "return"; value?: Expr; result?: Frame; isImplied?: boolean }
  | { kind: "function"; frame: Frame }
  | { kind: "empty" }
  /** Several statements that stand for one line. */
  | { kind: "sequence"; body: Stmt[] }
  | { kind: "block"; body: Stmt[] }
  | { kind: "deferred"; choose(holds: Holds): Stmt };

/** With `documents`, its comments belong to that class. */
export type Stmt = StmtNode & Annotated & { documents?: ClassModel };
export type StmtOf<Kind extends Stmt["kind"]> = Extract<Stmt, { kind: Kind }>;
