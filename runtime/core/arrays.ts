/** Fire's arrays are JavaScript arrays. These functions count from 1, and report an index that is out of range. */
import { blank, type ClassOf } from "./blank.js";
import { fail, failWith } from "./errors.js";
import { exceed, limits } from "./limits.js";
import { hasGraphics, isFireObject } from "./objects.js";
import { ns } from "./text.js";
import { copyOf, nullOf } from "./values.js";

/** One position, or the first and last of a run. They count from 1, and Infinity is the last one (`*`). */
export type Range = number | [number, number];

/**
 * The fixed-length arrays that are in the hands of code that cannot know it.
 * @lasting An entry goes with its array.
 */
let fixedArrays: WeakSet<object> | undefined;

export function fixedLength<T>(array: T[]): T[] {
  (fixedArrays ??= new WeakSet()).add(array);
  return array;
}

/** A fraction is dropped, once what is only rounding noise has been put right. */
export function whole(index: number): number {
  return Math.floor(index + 1e-9);
}

export function reportIndex(array: readonly unknown[], index: number): void {
  fail(`Index ${ns(index)} is out of range: the array has ${array.length} ${array.length === 1 ? "item" : "items"}`);
}

export function inRange(array: readonly unknown[], index: number): boolean {
  if (whole(index) >= 1 && whole(index) <= array.length) return true;
  reportIndex(array, index);
  return false;
}

export function unusualItem<T>(array: readonly T[], index: number, none: T): T {
  return inRange(array, index) ? array[whole(index) - 1] : none;
}

/** Kept apart from the other types, so that the engine sees only arrays of numbers here. */
function numberAt(array: readonly number[], index: number): number {
  if ((index | 0) !== index) return unusualItem(array, index, 0);
  return array[index - 1] ?? unusualItem(array, index, 0);
}

/** For a structure it is the class, since its null costs too much to make for every item that is read. */
export type NullItem<T> = T | ClassOf<T>;

function nullFrom<T>(none: NullItem<T>): T {
  return typeof none === "function" ? blank(none as ClassOf<T>) : none;
}

function unusualObject<T>(array: readonly T[], index: number, none: NullItem<T>): T {
  return unusualItem(array, index, nullFrom(none));
}

/** An item. If there is none, that is an error that gives 0, or for any other type `none`. */
export function at(array: readonly number[], index: number): number;
export function at<T>(array: readonly T[], index: number, none: NullItem<NoInfer<T>>): T;
export function at(array: readonly unknown[], index: number, none?: unknown): unknown {
  return none === undefined
    ? numberAt(array as number[], index)
    : (array[index - 1] ?? unusualObject(array, index, none));
}

/** An item that is about to be changed. The array grows to have it, if it can. */
export function reach<T>(array: T[], index: number, none: NullItem<NoInfer<T>>): T {
  return array[index - 1] ?? unusualObject(grownTo(array, index, nullFrom(none)), index, none);
}

// Below, numbers are stored by lines of their own: a line that has handled objects makes V8 box every number too.

function addLast<T>(array: T[], value: T): void {
  if (typeof value === "number") array.push(+value as T);
  else array[array.length] = value;
}

/** Assigns an item of an array whose length is fixed. */
export function setAt<T>(array: T[], index: number, value: T): void {
  if ((index | 0) !== index || index < 1 || index > array.length) {
    if (inRange(array, index)) setAt(array, whole(index), value);
  } else if (typeof value === "number") array[index - 1] = +value as T;
  else array[index - 1] = value;
}

function putPastEnd<T>(array: T[], index: number, value: T): void {
  if (index === array.length + 1 && !fixedArrays?.has(array) && index < limits.arrayItems) addLast(array, value);
  else setAt(grownTo(array, index, nullOf(value)), index, value);
}

/** Assigns an item of an array that grows to hold it. A gap is filled with nulls. */
export function put<T>(array: T[], index: number, value: T): void {
  // This is short so that the engine inlines it in a busy loop, and has room left for the rest.
  if ((index | 0) !== index || index < 1 || index > array.length) putPastEnd(array, index, value);
  else if (typeof value === "number") array[index - 1] = +value as T;
  else array[index - 1] = value;
}

/** `push`, within the limit on an array's length. */
export function push<T>(array: T[], value: T): void {
  put(array, array.length + 1, value);
}

/** `a[i] += amount`. An array whose length is fixed is stored to with `setAt`. */
export function addAt(array: number[], index: number, amount: number, store: typeof put<number> = put): void {
  store(array, index, numberAt(array, index) + amount);
}

/** The array, grown if need be so that it has that item. */
export function grownTo<T>(array: T[], index: number, none: T): T[] {
  if (whole(index) > array.length && !fixedArrays?.has(array)) resize(array, index, none);
  return array;
}

function checkLength(length: number): void {
  if (length > limits.arrayItems) exceed(`An array cannot have more than ${limits.arrayItems} items`);
}

/** Assigns `.alength`. */
export function resize<T>(array: T[], length: number, none: T): T[] {
  const wanted = whole(length);
  checkLength(wanted);
  if (!(wanted >= 0)) return failWith(array, `An array cannot have ${ns(length)} items`);
  if (fixedArrays?.has(array) && wanted !== array.length) return failWith(array, "This array has a fixed length");
  if (wanted < array.length) array.length = wanted;
  const isPlain = typeof none !== "object";
  while (array.length < wanted) addLast(array, isPlain ? none : copyOf(none));
  return array;
}

/** A new array of nulls. */
export function filled<T>(length: number, none: T): T[] {
  return typeof none === "number" ? resize([], length, +none as T) : resize([], length, none);
}

/** A list of several arrays, in a loop, where it could double on every turn. */
export function concatenated<T>(...parts: (T | readonly T[])[]): T[] {
  checkLength(parts.reduce<number>((sum, part) => sum + (Array.isArray(part) ? part.length : 1), 0));
  return ([] as T[]).concat(...parts);
}

/** Values for an array of fixed length: too few are padded with nulls, and too many are an error. */
export function fitted<T>(values: readonly T[], length: number, none: T): T[] {
  if (values.length > length) fail(`${values.length} values do not fit in an array of ${ns(length)}`);
  return resize([...values], length, none);
}

/** Assigns a whole array in place, for one that is shared with a caller. */
export function replaceItems<T>(array: T[], values: readonly T[]): void {
  const items = fixedArrays?.has(array) ? fitted(values, array.length, nullOf(array[0])) : [...values];
  if (items.length < array.length) array.length = items.length;
  for (let offset = 0; offset < items.length; offset++) {
    const [present, item] = [array[offset], items[offset]];
    if (typeof item === "object" && takesInPlace(present, item)) present.assign(item);
    else array[offset] = item;
  }
}

/** An object is its own address, so one that a callee or an indirect may hold has to stay. */
function takesInPlace(present: unknown, item: unknown): present is { assign(item: unknown): void } {
  if (!isFireObject(present) || !isFireObject(item) || present === item || hasGraphics(present)) return false;
  return present.fireType.startsWith("~") && present.constructor === item.constructor;
}

/** A copy with one item changed, for the members of windows and entities, which are assigned whole. */
export function withItem<T, Item = T>(array: readonly T[], index: number, value: Item): (T | Item)[] {
  const copy: (T | Item)[] = [...array];
  put(copy, index, value);
  return copy;
}

/** Assigns one item of such a member. */
export function putMember<Key extends string>(
  object: Record<Key, readonly unknown[]>,
  key: Key,
  index: number,
  value: unknown,
): void {
  object[key] = withItem(object[key], index, value);
}

/** The offsets that ranges name, or undefined after an error. `3:2` is empty, and so is `1:*` of an empty array. */
export function offsetsOf(array: readonly unknown[], ranges: Range[]): number[] | undefined {
  const offsets: number[] = [];
  for (const range of ranges) {
    const ends = typeof range === "number" ? [range, range] : range;
    const [from, to] = ends.map((end) => (end === Infinity ? array.length : whole(end)));
    if (to === from - 1 && from >= 1 && to <= array.length) continue;
    if (to < from) return failWith(undefined, `The range ${from}:${to} is reversed`);
    if (!inRange(array, from) || !inRange(array, to)) return undefined;
    for (let index = from; index <= to; index++) offsets.push(index - 1);
  }
  return offsets;
}

export function slice<T>(array: readonly T[], ...ranges: Range[]): T[] {
  return offsetsOf(array, ranges)?.map((offset) => array[offset]) ?? [];
}

/** Assigns a slice: a value for each item, one for all, or none for nulls. With `none`, the array grows to hold it. */
export function setSlice<T>(array: T[], ranges: Range[], values: readonly T[], none?: T): T[] {
  if (none !== undefined) grownTo(array, Math.max(...ranges.flat().filter(Number.isFinite)), none);
  const offsets = offsetsOf(array, ranges) ?? [];
  if (values.length > 1 && offsets.length > 0 && values.length !== offsets.length) {
    return failWith(array, `${values.length} values cannot be assigned to ${offsets.length} items`);
  }
  const copies = copyOf(values);
  for (const [index, offset] of offsets.entries())
    array[offset] = copies.length > 0 ? copyOf(copies[index % copies.length]) : nullOf(array[offset]);
  return array;
}

/** `delid a[2:5]` */
export function removeItems<T>(array: T[], ...ranges: Range[]): T[] {
  if (fixedArrays?.has(array)) return failWith(array, "This array has a fixed length");
  const removed = new Set(offsetsOf(array, ranges));
  let kept = 0;
  for (const [offset, item] of array.entries()) if (!removed.has(offset)) array[kept++] = item;
  array.length = kept;
  return array;
}
