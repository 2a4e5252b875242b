/** `pseries`, with a function for each of its roles: an entity, points, or points for the open figure. */
import type { Point } from "../../core/point.js";
import { checked, resolved, whole } from "../../drawing/checks.js";
import { checkedAttributes, givenLinestyle, type OutlineOptions } from "../../drawing/create/attributes.js";
import { building, Figure, openFigure } from "../../drawing/create/figure.js";
import { outlineEntity } from "../../drawing/create/outlines.js";
import { defaults } from "../../drawing/model/defaults.js";
import { failedEntity, noEntity, type Entity } from "../../drawing/model/entity.js";
import { checkedMarkerstyle, type Markerstyle } from "../../drawing/styles/markerstyle.js";
import { resolveCursor } from "../../paint/cursor.js";
import { pick, type CursorOptions } from "./picks.js";
import { followsMouse, type Hit } from "./routing.js";

export interface SeriesOptions extends OutlineOptions, CursorOptions {
  /** Stops after this many points, rather than at an abort. */
  count?: number;
  /** Draws the line so far, and a band from its end to the pointer. */
  rubber?: boolean;
  /** Marks each point while the series lasts. */
  show?: boolean;
  markerstyle?: Markerstyle | string;
  /** Lines right across the window follow the pointer. */
  crosshair?: boolean;
}

/** Undefined after a bad switch. */
async function gatherSeries(options: SeriesOptions): Promise<Point[] | undefined> {
  const given = checked(() => ({
    count: options.count === undefined ? Infinity : whole("The number of points", options.count, 1, 1e9),
    cursor: resolved(options.cursor, resolveCursor(options.cursor))?.css,
    marker: checkedMarkerstyle(options.markerstyle) ?? defaults.def_ms,
    style: checkedAttributes(options) && givenLinestyle(options),
  }));
  if (!given) return undefined;
  const { cursor, marker, style } = given;
  const { rubber, show, crosshair, tracking } = options;
  const figure = new Figure({ style, shown: rubber || show, marker: show ? marker : undefined, nodesOnly: !rubber });

  await building(figure, async () => {
    let from: Hit | undefined;
    for (let left = followsMouse() ? 1 : given.count; left > 0; left--) {
      const band = rubber && from ? ({ shape: "line", from } as const) : undefined;
      const { hit, aborted } = await pick({ command: "pseries", cursor, crosshair, band, tracking, rightAborts: true });
      if (aborted) break;
      figure.add(hit.point);
      from = hit;
    }
  });
  return figure.points;
}

export async function pseries(options: SeriesOptions = {}): Promise<Entity> {
  const points = await gatherSeries(options);
  if (!points) return failedEntity;
  return points.length > 0 ? outlineEntity(() => ({ gtype: "lines", points }), options) : noEntity;
}

export async function pseriesPoints(options: SeriesOptions = {}): Promise<Point[]> {
  return (await gatherSeries(options)) ?? [];
}

export async function addPseries(options: SeriesOptions = {}): Promise<void> {
  const figure = openFigure();
  if (figure) figure.follow(await pseriesPoints(options));
  else await pseries(options);
}
