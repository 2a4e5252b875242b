// What Fire's values and frames do, in the plainest way: every access is checked and every copy is made.

/** The program did something whose result is not specified, or grew too large to be worth running. */
export class Unspecified extends Error {}
export class FireError extends Error {}

export const ERROR_LINE = "(error)";
const MOST_STEPS = 2000;
const MOST_ITEMS = 200;
const LARGEST = 1e12;

export class Machine {
  log = [];
  tries = 0;
  steps = 0;
  functions = [];

  /** An error throws inside `try`. Elsewhere it is logged, and the operation gives 0. */
  fail() {
    if (this.tries > 0) throw new FireError();
    this.log.push(ERROR_LINE);
    return 0;
  }

  step() {
    if (++this.steps > MOST_STEPS) throw new Unspecified();
  }
}

export class Frame {
  names = new Map();

  constructor(machine, parent) {
    this.machine = machine;
    this.parent = parent;
  }

  find(name) {
    const found = this.names.get(name) ?? this.parent?.find(name);
    if (!found) throw new Unspecified();
    return found;
  }
}

export function exact(number) {
  if (Math.abs(number) > LARGEST) throw new Unspecified();
  return number + 0;
}

export const equal = (left, right) => Math.abs(left - right) < 0.00005;

export const printed = (numbers) => numbers.map((number) => Number(number.toPrecision(15))).join(" ");

/** An index loses its fraction, but not for the noise of rounding. */
const whole = (index) => Math.floor(index + 1e-9);

export function cell(value) {
  return { get: () => value, set: (next) => (value = next) };
}

export class List {
  constructor(machine, items, makeNull = () => 0) {
    this.machine = machine;
    this.makeNull = makeNull;
    this.fill(items);
  }

  fill(items) {
    if (items.length > MOST_ITEMS) throw new Unspecified();
    this.items = [...items];
  }

  has(index) {
    return whole(index) >= 1 && whole(index) <= this.items.length;
  }

  read(index) {
    return this.has(index) ? this.items[whole(index) - 1] : this.machine.fail();
  }

  write(index, value) {
    if (whole(index) < 1) return this.machine.fail();
    if (whole(index) > this.items.length) this.resize(whole(index));
    this.items[whole(index) - 1] = value;
  }

  remove(index) {
    if (this.has(index)) this.items.splice(whole(index) - 1, 1);
    else this.machine.fail();
  }

  resize(length) {
    if (length > MOST_ITEMS) throw new Unspecified();
    this.items = Array.from({ length }, (_, index) => this.items[index] ?? this.makeNull());
  }

  /** An element as a variable, for as long as it is in range. */
  element(index) {
    const checked = () => {
      if (!this.has(index)) throw new Unspecified();
      return index;
    };
    checked();
    return { get: () => this.read(checked()), set: (value) => this.write(checked(), value) };
  }
}

export function box(machine) {
  return { n: cell(0), list: new List(machine, []) };
}
