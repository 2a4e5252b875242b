// Our own PNG code and image sizes, against two libraries and the canvas.
import { crc32, deflateSync, inflateSync } from "node:zlib";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import fc from "fast-check";
import { decode } from "fast-png";
import { imageMeta } from "image-meta";
import { expect, test } from "vitest";
import { decodeImage } from "../../runtime/paint/decoders/index.js";
import { decodePng } from "../../runtime/paint/decoders/png.js";
import { deflatePixels } from "../../runtime/paint/deflate.js";
import { encodePng } from "../../runtime/paint/encode-png.js";

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  const framed = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  framed.writeUInt32BE(data.length);
  framed.writeUInt32BE(crc32(body), framed.length - 4);
  return framed;
}

// prettier-ignore
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];
const DEPTHS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };

/** Any bytes are a picture, once each row has a filter. */
function randomPng([type, depth], width, height, interlaced, clears, noise) {
  let used = 0;
  const bytes = (length) => Array.from({ length }, () => noise[used++ % noise.length]);
  const bits = depth * { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 }[type];
  const rows = (interlaced ? ADAM7 : [[0, 0, 1, 1]]).flatMap(([left, top, across, down]) =>
    Array.from({ length: width > left ? Math.ceil((height - top) / down) : 0 }, () => [
      bytes(1)[0] % 5,
      ...bytes(Math.ceil((Math.ceil((width - left) / across) * bits) / 8)),
    ]).flat(),
  );
  const packed = deflateSync(Buffer.from(rows));
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", [0, 0, 0, width, 0, 0, 0, height, depth, type, 0, 0, Number(interlaced)]),
    ...(type === 3 ? [chunk("PLTE", bytes(3 * 2 ** depth))] : []),
    ...(clears && type < 4 ? [chunk("tRNS", type === 2 ? [0, 0, 0, 0, 0, 0] : [0, 1])] : []),
    chunk("IDAT", packed.subarray(0, 5)),
    chunk("IDAT", packed.subarray(5)),
    chunk("IEND", []),
  ]);
}

test("every kind of PNG has the pixels that the canvas finds", async () => {
  const kinds = Object.entries(DEPTHS).flatMap(([type, depths]) => depths.map((depth) => [Number(type), depth]));
  const side = fc.integer({ min: 1, max: 19 });
  const noise = fc.uint8Array({ minLength: 40, maxLength: 97 });
  const parts = fc.tuple(fc.constantFrom(...kinds), side, side, fc.boolean(), fc.boolean(), noise);
  const property = fc.asyncProperty(parts, async (chosen) => {
    const file = randomPng(...chosen);
    const { width, height, rgba } = decodePng(file);
    const context = createCanvas(width, height).getContext("2d");
    context.drawImage(await loadImage(file), 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    // The canvas keeps colours multiplied by their alpha.
    const shown = (pixels, at) => (at % 4 === 3 ? pixels[at] : (pixels[at] * pixels[at | 3]) / 255);
    expect(Math.max(...[...rgba.keys()].map((at) => Math.abs(shown(rgba, at) - shown(data, at))))).toBeLessThan(3);
  });
  await fc.assert(property, { seed: 1, numRuns: 600 });
});

test("a PNG that we write has its pixels and its checksums", () => {
  const rgba = Uint8ClampedArray.from({ length: 7 * 5 * 4 }, (_, at) => (at * 37) % 256);
  const { width, height, data } = decode(encodePng({ width: 7, height: 5, rgba }), { checkCrc: true });
  expect([width, height, ...data]).toEqual([7, 5, ...rgba]);
});

test("runs of any length are packed so that zlib gets them back, and a flat picture shrinks", () => {
  const run = fc.tuple(fc.uint8Array({ minLength: 1, maxLength: 4 }), fc.nat(200));
  const property = fc.property(fc.array(run, { maxLength: 12 }), (runs) => {
    const bytes = Buffer.concat(runs.flatMap(([pixel, count]) => Array(count).fill(pixel)));
    expect(inflateSync(deflatePixels(bytes)).equals(bytes)).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(deflatePixels(new Uint8Array(100_000).fill(200)).length).toBeLessThan(1000);
});

test.each([
  ["jpeg", 80, 1],
  ["webp", 80, 1],
  ["webp", 80, 0.5],
  ["webp", 100, 1],
  ["avif", undefined, 0.5],
])("the size of a %s, of quality %s and alpha %s", async (format, quality, alpha) => {
  const canvas = createCanvas(301, 17);
  Object.assign(canvas.getContext("2d"), { globalAlpha: alpha }).fillRect(0, 0, 301, 17);
  expect(decodeImage(await canvas.encode(format, quality))).toMatchObject({ width: 301, height: 17 });
});

test.each([
  `<svg width="1in" height='12pt' stroke-width="9">`,
  `<?xml version="1.0"?><!-- <svg width="1" height="1"> --><svg\nviewBox="0 0 30, 20">`,
  `<svg viewBox="0 0 30 20" width="60px">`,
  `<svg viewBox="0 0 30 20" width="100%" height="10">`,
])("the size of %s", (start) => {
  const file = Buffer.from(`${start}</svg>`);
  const { width, height } = imageMeta(file);
  expect(decodeImage(file)).toMatchObject({ width, height });
});
