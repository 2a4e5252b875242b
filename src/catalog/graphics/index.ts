import type { Area } from "../entries.js";
import { creation } from "./creation.js";
import { model } from "./model.js";
import { graphicInput } from "./picks.js";
import { styles } from "./styles.js";
import { lackingGraphics } from "./unsupported.js";
import { viewing } from "./viewing.js";

export const graphicsAreas: Area[] = [creation, model, styles, viewing, graphicInput, lackingGraphics];
