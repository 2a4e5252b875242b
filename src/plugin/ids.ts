import { isAbsolute, normalize } from "pathe";
import type { FireModules } from "./modules.js";
import { TABLE_SCHEME } from "./table-ids.js";

/** Queries with which an app asks for something other than the module. */
const FOREIGN_QUERY = /[?&](raw|url|inline|worker|sharedworker)(&|=|$)/;

/** The Fire file or the table behind a bundler's module id, if it is ours to compile. */
export function fireFileOf(id: string, modules: FireModules): string | undefined {
  const [name] = id.split("?", 1);
  if (name.startsWith(`\0${TABLE_SCHEME}:`)) return name.slice(1);
  if (FOREIGN_QUERY.test(id) || !isAbsolute(name)) return undefined;
  const path = normalize(name);
  return modules.handles(path) ? path : undefined;
}
