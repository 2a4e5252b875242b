import { cpSync } from "node:fs";
import { join } from "pathe";
import { repository, workspace } from "../support/workspace.js";

export const STREET_TREES = join(repository, "examples/street-trees");

export function streetTrees() {
  const app = workspace().install();
  cpSync(STREET_TREES, app.root, { recursive: true });
  return app;
}
