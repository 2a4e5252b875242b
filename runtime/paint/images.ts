/** From what a macro gives as an image (a file, `file%n`, a blob) to pictures. */
import { failWith, warn } from "../core/errors.js";
import { findFile, nameOfFile, readBytes, type FileName } from "../data/files.js";
import { missingCause } from "../data/folders.js";
import { chext, fext } from "../data/paths.js";
import { programState } from "../lifetime/state.js";
import { causeOfFailure, decodeImage } from "./decoders/index.js";
import { Picture } from "./picture.js";
import { placeholderPicture } from "./placeholder.js";

/** Tried in this order for a name that has no extension. */
const EXTENSIONS = ["ras", "png"];
const KNOWN_FORMATS = "PNG, JPEG, GIF, BMP, ICO, WebP, AVIF, SVG, XPM, XBM or Sun raster";
const LARGEST_REMEMBERED_FILE = 256 * 1024;
const MOST_REMEMBERED = 512;

const images = /* @__PURE__ */ programState(() => ({
  /** Icons are asked for again and again. The bytes are kept too, since a macro may write the file anew. */
  remembered: new Map<string, { bytes: Uint8Array; picture: Picture }>(),
  warnedOf: new Set<string>(),
}));

function areSame(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, i) => byte === b[i]);
}

/** Null if the file is in no known format, and undefined after an error. */
function readPicture(file: FileName, name: string): Picture | null | undefined {
  const bytes = readBytes(file, EXTENSIONS);
  if (!bytes) return undefined;
  const known = images.remembered.get(name);
  if (known && areSame(known.bytes, bytes)) return known.picture;
  let picture: Picture | null;
  try {
    const image = decodeImage(bytes);
    picture = image ? new Picture(name, image) : null;
  } catch (thrown) {
    return failWith(undefined, `Cannot read ${nameOfFile(file)} as an image: ${causeOfFailure(thrown)}`);
  }
  if (images.remembered.size >= MOST_REMEMBERED) images.remembered.clear();
  if (picture && bytes.length <= LARGEST_REMEMBERED_FILE) images.remembered.set(name, { bytes, picture });
  return picture;
}

function requirePicture(file: FileName, name: string): Picture | undefined {
  const picture = readPicture(file, name);
  if (picture !== null) return picture;
  return failWith(undefined, `Cannot read ${nameOfFile(file)} as an image: it is not ${KNOWN_FORMATS}`);
}

function cameoFile(file: string, cameo: number): string {
  return chext(file, `${cameo}.png`);
}

function hasCameo(file: FileName, cameo: number): file is string {
  return typeof file === "string" && !/^blob:/i.test(file) && findFile(cameoFile(file, cameo)) !== undefined;
}

function splitCameo(file: FileName): [file: FileName, cameo?: number] {
  const parts = typeof file === "string" && /^(.+)%(\d+)$/s.exec(file);
  return parts ? [parts[1], Number(parts[2])] : [file];
}

function standIn(file: string, name: string, wanted: string): Picture {
  if (!images.warnedOf.has(file)) {
    images.warnedOf.add(file);
    const cause = findFile(file) ? "Fire's own .ras format cannot be read" : missingCause(file);
    warn(`A placeholder is shown for ${name}: ${cause}. Save the image as ${wanted}`);
  }
  return placeholderPicture(name);
}

/** A .ras file is a Sun raster, or else in Fire's own format, whose layout is unknown: PNG files stand in for that. */
function loadRas(file: string, name: string, cameo: number | undefined): Picture | undefined {
  const whole = chext(file, "png");
  if ((cameo ?? 1) === 1) {
    const own = findFile(file) ? readPicture(file, name) : null;
    if (own !== null) return own;
    if (findFile(whole)) return requirePicture(whole, name);
    if (hasCameo(file, 1)) return requirePicture(cameoFile(file, 1), name);
  }
  return standIn(file, name, cameo === undefined ? whole : cameoFile(file, cameo));
}

/** The image, or cameo `cameo` of it (from 1; a `%n` in the name wins). Undefined after an error. */
export function loadPicture(source: FileName, cameo?: number): Picture | undefined {
  const [file, number = cameo] = splitCameo(source);
  const name = number === undefined ? nameOfFile(file) : `${nameOfFile(file)}%${number}`;
  if (number !== undefined && !(Number.isInteger(number) && number >= 1)) {
    return failWith(undefined, `Cannot read ${name} as an image: cameos are numbered from 1`);
  }
  if (number !== undefined && hasCameo(file, number)) return requirePicture(cameoFile(file, number), name);
  if (typeof file === "string") {
    const path = fext(file) ? file : findFile(file, EXTENSIONS);
    if (typeof path === "string" && fext(path).toLowerCase() === ".ras") return loadRas(path, name, number);
  }
  if ((number ?? 1) === 1) return requirePicture(file, name);
  return failWith(undefined, `Cannot read ${name} as an image: there is no cameo ${number}`);
}

/**
 * All the cameos of a file, or its one image; none after an error. A placeholder cannot know how many cameos it
 * stands for, so it gives `expected` of them.
 */
export function loadCameos(source: FileName, expected = 1): Picture[] {
  const [file, cameo] = splitCameo(source);
  const numbered = (count: number): Picture[] =>
    Array.from({ length: count }, (_, i) => loadPicture(file, i + 1) ?? []).flat();
  let count = 0;
  while (cameo === undefined && hasCameo(file, count + 1)) count++;
  if (count > 0) return numbered(count);
  const only = loadPicture(source);
  return only?.isPlaceholder && cameo === undefined && expected > 1 ? numbered(expected) : only ? [only] : [];
}
