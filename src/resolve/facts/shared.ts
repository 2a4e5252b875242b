import { FILE_FACTS, kindOfKey, NO_FACTS, type FactKey, type Published } from "./kinds.js";

interface Stated {
  path: string;
  value: unknown;
}

/** What all files have published in one round. */
export class SharedFacts {
  /** By key, then by the value as text. Two files are enough for each file to hear a value from another. */
  private readonly byKey = new Map<FactKey, Map<string, Stated[]>>();

  constructor(byPath: [path: string, published: Published][]) {
    for (const [path, published] of byPath.toSorted(([a], [b]) => (a < b ? -1 : 1))) {
      for (const [key, values] of published) {
        if (!(kindOfKey(key) in FILE_FACTS)) for (const value of values.values()) this.add(key, { path, value });
      }
    }
  }

  private add(key: FactKey, stated: Stated): void {
    const byText = this.byKey.get(key) ?? new Map<string, Stated[]>();
    const text = JSON.stringify(stated.value);
    const alike = byText.get(text) ?? [];
    if (alike.length < 2 && alike[0]?.path !== stated.path) alike.push(stated);
    this.byKey.set(key, byText.set(text, alike));
  }

  /** What files other than the asker have stated. */
  from(key: FactKey, asker: string): readonly unknown[] {
    const byText = this.byKey.get(key);
    if (!byText) return NO_FACTS;
    return [...byText.values()].flatMap((alike) => {
      const stated = alike.find(({ path }) => path !== asker);
      return stated ? [stated.value] : [];
    });
  }

  /** A text that is the same whenever `from` gives the same values. */
  fingerprint(key: FactKey, asker: string): string {
    const byText = this.byKey.get(key);
    if (!byText) return "";
    const texts = [...byText].filter(([, alike]) => alike.some(({ path }) => path !== asker)).map(([text]) => text);
    return texts.sort().join();
  }
}
