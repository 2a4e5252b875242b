// Supplies the names that the depot's macros use and fire2ts does not have. Each export is a Fire function.

/** Places an order with the supplier and gives its reference. A real one would wait for the supplier's answer. */
export function reorder(code: string, quantity: number): Promise<string> {
  return Promise.resolve(`PO-${code}-${String(quantity)}`);
}
