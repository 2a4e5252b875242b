/** Loads the later parts of a site. They are classic scripts, since a browser loads no module from disk. */

type Definition = (module: { exports: object }, require: (name: string) => object, later: typeof loadChunk) => void;

/** A chunk leaves its definition on its own element. */
type ChunkScript = HTMLScriptElement & { define?: Definition };

const firstScript = document.currentScript as HTMLScriptElement;
const exported = new Map<string, object>();
const definitions = new Map<string, Definition>();
let needs: Record<string, string[]> = {};

/** `present` are the chunks inside the first script. `needed` gives for each of the others all that it takes. */
export function describeChunks(present: Record<string, object>, needed: Record<string, string[]>): void {
  for (const [name, exports] of Object.entries(present)) exported.set(name, exports);
  needs = needed;
}

async function fetchChunk(name: string): Promise<void> {
  if (definitions.has(name)) return;
  const script: ChunkScript = document.createElement("script");
  script.src = new URL(name, firstScript.src).href;
  script.nonce = firstScript.nonce;
  await new Promise((settle) => {
    script.onload = script.onerror = settle;
    document.head.append(script);
  });
  script.remove();
  if (!script.define) throw new Error(`${name.slice(2)} is missing from the site, or could not be fetched`);
  definitions.set(name, script.define);
}

function requireChunk(name: string): object {
  if (!exported.has(name)) {
    const module = { exports: {} };
    definitions.get(name)!(module, requireChunk, loadChunk);
    exported.set(name, module.exports);
  }
  return exported.get(name)!;
}

/** Stands for `import()`. */
export async function loadChunk(name: string): Promise<object> {
  await Promise.all(needs[name].map(fetchChunk));
  return requireChunk(name);
}
