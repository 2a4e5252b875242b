import { viewOf, type Raster } from "./decoders/raster.js";
import { deflatePixels } from "./deflate.js";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10];
const EIGHT_BIT_RGBA = [8, 6];

function checksum(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

export function encodePng({ width, height, rgba }: Raster): Uint8Array {
  const header = new Uint8Array(13);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  header.set(EIGHT_BIT_RGBA, 8);
  // Each row starts with a 0, for no filter.
  const rowLength = width * 4;
  const rows = new Uint8Array((rowLength + 1) * height);
  for (let y = 0; y < height; y++) rows.set(rgba.subarray(y * rowLength, (y + 1) * rowLength), y * (rowLength + 1) + 1);

  const chunks = Object.entries({ IHDR: header, IDAT: deflatePixels(rows), IEND: new Uint8Array() });
  const file = new Uint8Array(chunks.reduce((size, [, data]) => size + data.length + 12, SIGNATURE.length));
  file.set(SIGNATURE);
  let at = SIGNATURE.length;
  for (const [type, data] of chunks) {
    const end = at + 8 + data.length;
    viewOf(file).setUint32(at, data.length);
    file.set(new TextEncoder().encode(type), at + 4);
    file.set(data, at + 8);
    viewOf(file).setInt32(end, checksum(file.subarray(at + 4, end)));
    at = end + 4;
  }
  return file;
}
