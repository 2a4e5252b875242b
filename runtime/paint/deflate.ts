/**
 * A zlib stream for rows of RGBA pixels. It packs only runs of one colour, with the format's fixed codes: that is most
 * of what drawings and icons gain, and a general compressor would be 2 KB of every site that shows an image.
 */

const HEADER = [0x78, 0x01];
const LAST_FIXED_BLOCK = 0b110;
const END_OF_BLOCK = 256;
const PIXEL = 4;
const CODE_OF_PIXEL_DISTANCE = 3;
/** The longest repeat. It and those of 3 to 10 bytes need no extra bits. */
const LONGEST = 258;

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; at++) {
    low = (low + bytes[at]) % 65_521;
    high = (high + low) % 65_521;
  }
  return (high << 16) | low;
}

export function deflatePixels(bytes: Uint8Array): Uint8Array {
  const packed = new Uint8Array(Math.ceil((bytes.length * 9) / 8) + 16);
  packed.set(HEADER);
  let bit = HEADER.length * 8;
  function put(code: number, length: number): void {
    for (let shift = length - 1; shift >= 0; shift--, bit++)
      packed[Math.floor(bit / 8)] |= ((code >> shift) & 1) << (bit % 8);
  }
  function putSymbol(symbol: number): void {
    if (symbol < 144) put(symbol + 48, 8);
    else if (symbol < 256) put(symbol + 256, 9);
    else if (symbol < 280) put(symbol - 256, 7);
    else put(symbol - 88, 8);
  }

  put(LAST_FIXED_BLOCK, 3);
  for (let at = 0, run = 0; at < bytes.length;) {
    while (run < LONGEST && at + run < bytes.length && bytes[at + run] === bytes[at + run - PIXEL]) run++;
    const length = run === LONGEST ? run : run < 3 ? 1 : Math.min(run, 10);
    putSymbol(length === 1 ? bytes[at] : length === LONGEST ? 285 : 254 + length);
    if (length > 1) put(CODE_OF_PIXEL_DISTANCE, 5);
    at += length;
    run = Math.max(0, run - length);
  }
  putSymbol(END_OF_BLOCK);
  const end = Math.ceil(bit / 8);
  new DataView(packed.buffer).setInt32(end, adler32(bytes));
  return packed.subarray(0, end + 4);
}
