/** The decide phase: settles what depends on every use of a variable, or on the whole program. */
import type { ResolvedFile } from "../resolve/tree/file.js";
import type { Causes, NodeId } from "../resolve/tree/graph.js";
import type { Variable } from "../resolve/tree/nodes.js";
import { withDescendants } from "../resolve/tree/variables.js";
import { answer } from "./answers.js";
import type { DecidedFile, Decisions, Storage } from "./decisions.js";
import { planFrames } from "./frames.js";
import { planLoop } from "./loops.js";
import { place } from "./placement.js";
import { trueNodesOf, waitsRecursively } from "./spread.js";
import { storageFor } from "./storage.js";

/** The last decisions for each file, with the true nodes that they rest on. */
const remembered = new WeakMap<ResolvedFile, { decided: DecidedFile; key: string }>();

/** The functions whose types the module spells out, which depend on whether they wait. */
function signatureIds({ tables, structures, root }: ResolvedFile): NodeId[] {
  const members = [...tables.values()].flatMap((table) => [...table.values()].flat());
  const methods = [...structures.values()].flatMap((info) => info.members);
  const variables = withDescendants(root).flatMap((frame) => frame.variables);
  return [...members, ...methods, ...variables].flatMap(({ signature }) => signature?.id ?? []);
}

const nodesOfFiles = new WeakMap<ResolvedFile, NodeId[]>();

/** The nodes whose truth can make a difference to a file. */
function nodesOf(file: ResolvedFile): NodeId[] {
  let nodes = nodesOfFiles.get(file);
  if (!nodes) {
    const linked = [...file.causes].flatMap(([node, causes]) => [node, waitsRecursively(node), ...causes]);
    nodes = [...new Set([...linked, ...signatureIds(file)])];
    nodesOfFiles.set(file, nodes);
  }
  return nodes;
}

function decideFile(file: ResolvedFile, trueNodes: ReadonlySet<NodeId>): Decisions {
  const frames = planFrames(file.root, trueNodes);
  const { atModuleLevel, constants, returnedFunctions } = place(file, frames);
  const storage = new Map<Variable, Storage>();
  for (const frame of frames.keys()) for (const each of frame.variables) storage.set(each, storageFor(each, constants));
  const loops = new Map(file.countings.map((counting) => [counting, planLoop(counting)]));
  const affirmed = new Set(file.questions.filter((question) => answer(question, { trueNodes, frames, atModuleLevel })));
  return { trueNodes, frames, storage, atModuleLevel, returnedFunctions, loops, affirmed };
}

/**
 * Gives the same object for a file for as long as its code would be the same. `unseenCauses` stands for code that is not
 * among the files.
 */
export function decide(files: readonly ResolvedFile[], unseenCauses: Causes = new Map()): DecidedFile[] {
  const allTrue = trueNodesOf([...files.map(({ causes }) => causes), unseenCauses]);
  return files.map((file) => {
    const trueNodes = nodesOf(file).filter((node) => allTrue.has(node));
    const key = trueNodes.join("\n");
    const known = remembered.get(file);
    if (known?.key === key) return known.decided;
    const decided = { file, decisions: decideFile(file, new Set(trueNodes)) };
    remembered.set(file, { decided, key });
    return decided;
  });
}
