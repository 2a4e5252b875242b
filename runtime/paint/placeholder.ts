import { splitPath } from "../host/paths.js";
import { paintRaster } from "./decoders/raster.js";
import { Picture } from "./picture.js";

const HEIGHT = 24;
const CHARACTER_WIDTH = 6.6;
const LONGEST_LABEL = 24;
const PAPER = [238, 240, 243];
const INK = [75, 85, 99];

/** A box with the file's name in it. Its pixels, for drawings, are a crossed box of the same size. */
export function placeholderPicture(name: string): Picture {
  const label = [...splitPath(name)[1]].slice(-LONGEST_LABEL);
  const width = Math.max(HEIGHT, Math.ceil(label.length * CHARACTER_WIDTH) + 12);
  const text = label.map((character) => `&#${Math.max(character.codePointAt(0)!, 32)};`).join("");
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${HEIGHT}" viewBox="0 0 ${width} ${HEIGHT}">
<rect x=".5" y=".5" width="${width - 1}" height="${HEIGHT - 1}" rx="3" fill="rgb(${PAPER})" stroke="rgb(${INK})" stroke-dasharray="3 2"/>
<text x="50%" y="16" text-anchor="middle" font-family="monospace" font-size="11" fill="rgb(${INK})">${text}</text></svg>`;

  const isInked = (x: number, y: number): boolean => {
    const diagonal = Math.round((x * (HEIGHT - 1)) / (width - 1));
    return x % (width - 1) === 0 || [0, HEIGHT - 1, diagonal, HEIGHT - 1 - diagonal].includes(y);
  };
  const size = { width, height: HEIGHT };
  const native = { mediaType: "image/svg+xml", bytes: new TextEncoder().encode(svg) };
  return new Picture(
    name,
    { ...size, native, raster: () => paintRaster(size, (x, y) => (isInked(x, y) ? INK : PAPER)) },
    true,
  );
}
