import { same } from "../core/comparison.js";

/** Every way of reading the text so far, as the numbers of pattern symbols that it can have used up. */
interface State {
  used: number[];
  fits: boolean;
  /** By code point, filled in as characters are met. */
  next: (State | undefined)[];
}

const MAX_PATTERNS = 200;
const MAX_STATES = 500;

const isRun = (symbol: string): boolean => symbol === "*" || symbol === "#" || symbol === "`";

function accepts(symbol: string | undefined, character: string): boolean {
  if (symbol === "#") return character >= "0" && character <= "9";
  if (symbol === "`") return /\p{L}/u.test(character);
  return symbol === "*" || symbol === "?" || symbol === character;
}

/** An automaton that is built as it is used. It never goes back, so it takes at most text x pattern steps. */
class Matcher {
  readonly #symbols: string[];
  readonly #states = new Map<string, State>();
  #start: State | undefined;

  constructor(pattern: string) {
    this.#symbols = [...pattern];
  }

  test(text: string): boolean {
    let state = (this.#start ??= this.#stateOf(new Set([0])));
    for (let at = 0; at < text.length && state.used.length > 0; at++) {
      const code = text.codePointAt(at)!;
      if (code > 0xffff) at++;
      state = state.next[code] ??= this.#after(state, String.fromCodePoint(code));
    }
    return state.fits;
  }

  #after({ used }: State, character: string): State {
    const reached = new Set<number>();
    for (const count of used) {
      const last = this.#symbols[count - 1];
      if (isRun(last) && accepts(last, character)) reached.add(count);
      if (accepts(this.#symbols[count], character)) reached.add(count + 1);
    }
    return this.#stateOf(reached);
  }

  #stateOf(reached: Set<number>): State {
    for (const count of reached) if (this.#symbols[count] === "*") reached.add(count + 1);
    const used = [...reached].sort((a, b) => a - b);
    const key = used.join();
    if (this.#states.size === MAX_STATES) {
      this.#states.clear();
      this.#start = undefined;
    }
    if (!this.#states.has(key)) this.#states.set(key, { used, fits: reached.has(this.#symbols.length), next: [] });
    return this.#states.get(key)!;
  }
}

/** @lasting A cache, which depends on the pattern alone. */
let matchers: Map<string, Matcher> | undefined;

/**
 * Whether the whole text fits a wild pattern: `*` is any run of characters, `?` one character, `#` one or more digits
 * and a backquote one or more letters.
 */
export function match(text: string, pattern: string): boolean {
  let matcher = matchers?.get(pattern);
  if (!matcher) {
    if (!matchers || matchers.size === MAX_PATTERNS) matchers = new Map();
    matchers.set(pattern, (matcher = new Matcher(pattern)));
  }
  return matcher.test(text);
}

/** A `case` of a `switch` whose subject has a type that is known only now. */
export function matchesCase(subject: unknown, value: unknown, ignoresCase: boolean, isWild: boolean): boolean {
  if (typeof subject !== "string" || typeof value !== "string") return same(subject, value);
  const [a, b] = ignoresCase ? [subject.toLowerCase(), value.toLowerCase()] : [subject, value];
  return isWild ? match(a, b) : a === b;
}
