/** A table's module is no file here. The modules of macros import it as `fire-table:arb.table.js`. */
import { basename } from "pathe";

export const TABLE_SCHEME = "fire-table";

/** `place` is where an app imports the table from. */
export function tableId(place: string): string {
  return `${TABLE_SCHEME}:${basename(place)}.js`;
}

export function isTableId(id: string): boolean {
  return id.startsWith(`${TABLE_SCHEME}:`);
}
