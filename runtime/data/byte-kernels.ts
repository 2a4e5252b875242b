/**
 * Changes bytes in place, 16 at a time as four words, and the last few one by one. A DataView reads words at any
 * offset, so alignment is no concern. The loops are written out because the engine does not unroll them itself.
 */

const BLOCK = 16;
/** Many short calls are optimised sooner and better than one long loop. */
const BYTES_PER_CALL = 65_536;
/** Below this, making a DataView costs more than it saves. */
const FEW_BYTES = 64;

type BlockLoop = (words: DataView, length: number) => void;

/** Gives the offset of the first byte that is left over. */
function inBlocks(bytes: Uint8Array, loop: BlockLoop): number {
  const end = bytes.length < FEW_BYTES ? 0 : bytes.length - (bytes.length % BLOCK);
  for (let start = 0; start < end; start += BYTES_PER_CALL) {
    const length = Math.min(BYTES_PER_CALL, end - start);
    loop(new DataView(bytes.buffer, bytes.byteOffset + start, length), length);
  }
  return end;
}

function invertBlocks(words: DataView, length: number): void {
  for (let at = 0; at < length; at += BLOCK) {
    words.setInt32(at, ~words.getInt32(at, true), true);
    words.setInt32(at + 4, ~words.getInt32(at + 4, true), true);
    words.setInt32(at + 8, ~words.getInt32(at + 8, true), true);
    words.setInt32(at + 12, ~words.getInt32(at + 12, true), true);
  }
}

export function invertBytes(bytes: Uint8Array): void {
  for (let at = inBlocks(bytes, invertBlocks); at < bytes.length; at++) bytes[at] = ~bytes[at];
}

/** Mirrors each of the two bytes of a number. */
function mirrored(pair: number): number {
  pair = ((pair >>> 1) & 0x5555) | ((pair & 0x5555) << 1);
  pair = ((pair >>> 2) & 0x3333) | ((pair & 0x3333) << 2);
  return ((pair >>> 4) & 0x0f0f) | ((pair & 0x0f0f) << 4);
}

/**
 * Made on first use. The table is then a constant of the loop, which spares it every bounds check.
 * @lasting It is always the same.
 */
let mirrorBlocks: BlockLoop | undefined;

function makeMirrorBlocks(): BlockLoop {
  const table = new Uint16Array(65_536).map((_, pair) => mirrored(pair));
  const mirror = (word: number): number => table[word & 0xffff] | (table[word >>> 16] << 16);
  return (words, length) => {
    for (let at = 0; at < length; at += BLOCK) {
      words.setInt32(at, mirror(words.getInt32(at, true)), true);
      words.setInt32(at + 4, mirror(words.getInt32(at + 4, true)), true);
      words.setInt32(at + 8, mirror(words.getInt32(at + 8, true)), true);
      words.setInt32(at + 12, mirror(words.getInt32(at + 12, true)), true);
    }
  };
}

export function mirrorBits(bytes: Uint8Array): void {
  const done = bytes.length < FEW_BYTES ? 0 : inBlocks(bytes, (mirrorBlocks ??= makeMirrorBlocks()));
  for (let at = done; at < bytes.length; at++) bytes[at] = mirrored(bytes[at]);
}

// Reading a word in one byte order and writing it in the other reverses it.

const halvesSwapped = (word: number): number => (word << 16) | (word >>> 16);

function reverseTwos(words: DataView, length: number): void {
  for (let at = 0; at < length; at += BLOCK) {
    words.setInt32(at, halvesSwapped(words.getInt32(at)), true);
    words.setInt32(at + 4, halvesSwapped(words.getInt32(at + 4)), true);
    words.setInt32(at + 8, halvesSwapped(words.getInt32(at + 8)), true);
    words.setInt32(at + 12, halvesSwapped(words.getInt32(at + 12)), true);
  }
}

function reverseFours(words: DataView, length: number): void {
  for (let at = 0; at < length; at += BLOCK) {
    words.setInt32(at, words.getInt32(at), true);
    words.setInt32(at + 4, words.getInt32(at + 4), true);
    words.setInt32(at + 8, words.getInt32(at + 8), true);
    words.setInt32(at + 12, words.getInt32(at + 12), true);
  }
}

function reverseEights(words: DataView, length: number): void {
  for (let at = 0; at < length; at += BLOCK) {
    const first = words.getInt32(at);
    const third = words.getInt32(at + 8);
    words.setInt32(at, words.getInt32(at + 4), true);
    words.setInt32(at + 4, first, true);
    words.setInt32(at + 8, words.getInt32(at + 12), true);
    words.setInt32(at + 12, third, true);
  }
}

/** The length of `bytes` is a multiple of `width`, which is 2, 4 or 8. */
export function reverseGroups(bytes: Uint8Array, width: number): void {
  const loop = width === 2 ? reverseTwos : width === 4 ? reverseFours : reverseEights;
  for (let at = inBlocks(bytes, loop); at < bytes.length; at += width) bytes.subarray(at, at + width).reverse();
}
