import type { Box, Size } from "../geometry.js";
import { measure } from "../layout/measure.js";
import type { Look } from "../objects/control.js";
import type { TableColumn } from "./table-column.js";

export const HEADING_HEIGHT = 34;
export const CELL_PADDING = 6;
const ROW_PADDING = 4;

export interface TableMetrics {
  /** Of the row numbers, then of each column. */
  columnWidths: number[];
  /** Each column's panel, relative to its row. */
  cells: Box[];
  rowHeight: number;
  width: number;
}

export interface TableShape {
  readonly columns: readonly TableColumn[];
  readonly rowCount: number;
  readonly look: Look;
}

/** All rows are as high as one another, which is what lets a table show only those in view. */
export function measureTable(
  table: TableShape,
  sizes: Size[] = measure(table.columns.map(({ head }) => head)),
): TableMetrics {
  const character = (table.look.font?.face.pixels ?? 13) * 0.62;
  const textWidth = (text: string): number => Math.ceil(text.length * character) + 2 * CELL_PADDING;
  const rowHeight = Math.max(20, ...sizes.map(({ height }) => height)) + 2 * ROW_PADDING + 1;
  const columnWidths = [Math.max(36, textWidth(String(table.rowCount)) + 8)];
  let width = columnWidths[0];
  const cells = sizes.map((size, i) => {
    const box = { ...size, x: width + CELL_PADDING, y: Math.floor((rowHeight - size.height) / 2) };
    columnWidths.push(Math.max(size.width + 2 * CELL_PADDING, textWidth(table.columns[i].head.setup.heading ?? "")));
    width += columnWidths[i + 1];
    return box;
  });
  return { columnWidths, cells, rowHeight, width: width + CELL_PADDING };
}
