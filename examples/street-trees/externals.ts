// Supplies the names that the macros use and fire2ts does not have. Each export is a Fire function.
import type { Point } from "fire2ts/runtime";

export function to_upper(text: string): string {
  return text.toUpperCase();
}

/** A reference to the nearest metre within the borough's grid square. */
export function grid_ref({ x, y }: Point): string {
  const digits = (metres: number): string => String(Math.round(metres)).padStart(5, "0");
  return `SO ${digits(x)} ${digits(y)}`;
}

/** Books a job with the contractor and gives their reference. A real one would wait for their answer. */
export function book_contractor(job: number, work: string): Promise<string> {
  return Promise.resolve(`${work.slice(0, 3).toUpperCase()}-${String(job)}`);
}
