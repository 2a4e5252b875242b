import type { Area } from "../entries.js";
import { blobs } from "./blobs.js";
import { channels } from "./channels.js";
import { files } from "./files.js";
import { messages } from "./messages.js";
import { numbers } from "./numbers.js";
import { outsideAreas } from "./outside.js";
import { points } from "./points.js";
import { time } from "./time.js";

export const dataAreas: Area[] = [messages, numbers, points, blobs, files, channels, time, ...outsideAreas];
