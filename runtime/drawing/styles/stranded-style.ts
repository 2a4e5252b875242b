import { failWith } from "../../core/errors.js";
import { ns } from "../../core/text.js";
import { DefinedStyle } from "./defined-style.js";

/** A style with a strand for each line of its block. To a macro it is an array of styles of one strand each. */
export abstract class StrandedStyle<Strand> extends DefinedStyle<{ strands: Strand[] }> {
  /** The items that have been asked for, by their index from 0. They follow every change. */
  readonly #items = new Map<number, this>();
  /** For an item: where it belongs. */
  #place?: { whole: StrandedStyle<Strand>; index: number };

  constructor(strands: Strand[] = []) {
    super({ strands });
  }

  get strandCount(): number {
    return Math.max(this.definition.strands.length, 1);
  }

  /** One strand, counted from 1, as a style of its own. */
  strand(number: number): this {
    const index = Math.trunc(number) - 1;
    if (!(index >= 0 && index < this.strandCount))
      return failWith(this.nullValue() as this, `The ${this.fireType} ${this} has no strand ${ns(number)}`);
    if (this.strandCount === 1) return this;
    if (!this.#items.has(index)) {
      const item = Object.assign(this.copy(), { name: `${this.name}[${index + 1}]` });
      item.#place = { whole: this, index };
      this.#items.set(index, item);
      this.#refreshItems();
    }
    return this.#items.get(index)!;
  }

  allStrands(): this[] {
    return Array.from({ length: this.strandCount }, (_, index) => this.strand(index + 1));
  }

  override redefine(definition: this): void {
    super.redefine(definition);
    this.#refreshItems();
  }

  /** Assigns members of the first strand, and for an item also in the whole style. */
  protected reviseFirst(changes: () => Partial<Strand>): void {
    const { whole, index } = this.#place ?? { whole: this, index: 0 };
    whole.revise(() => ({
      strands: whole.definition.strands.map((strand, i) => (i === index ? { ...strand, ...changes() } : strand)),
    }));
    whole.#refreshItems();
  }

  #refreshItems(): void {
    for (const [index, item] of this.#items)
      item.definition = { strands: this.definition.strands.slice(index, index + 1) };
  }
}
