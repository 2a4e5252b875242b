const PAUSE_MS = 700;

/** Finds the item that the user is typing the start of. One letter, pressed again, goes through all that have it. */
export class TypeAhead {
  #typed = "";
  #lastAt = 0;

  /** The index to move to from `current`, if the key is a character that leads anywhere. */
  find(event: KeyboardEvent, labels: readonly string[], current: number): number | undefined {
    if (!/^\S$/u.test(event.key) || event.ctrlKey || event.altKey || event.metaKey) return undefined;
    const letter = event.key.toLowerCase();
    const goesOn = event.timeStamp - this.#lastAt < PAUSE_MS && this.#typed !== letter;
    this.#lastAt = event.timeStamp;
    const longer = goesOn ? this.#search(labels, this.#typed + letter, Math.max(current, 0)) : undefined;
    return longer ?? this.#search(labels, letter, current + 1);
  }

  #search(labels: readonly string[], prefix: string, from: number): number | undefined {
    this.#typed = prefix;
    for (let step = 0; step < labels.length; step++) {
      const index = (from + step) % labels.length;
      if (labels[index].trimStart().toLowerCase().startsWith(prefix)) return index;
    }
    return undefined;
  }
}
