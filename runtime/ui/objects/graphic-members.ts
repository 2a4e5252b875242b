import type { Callback } from "../../core/objects.js";
import type { Point } from "../../core/point.js";
import type { Group } from "../../drawing/model/group.js";

/** The members that a window has when it holds graphics. */
export interface GraphicWindowMembers {
  /** 0 perspective, 1 to 5 elevations and the underside, 6 plan, 7 to 10 isometric, 11 general. */
  view: number;
  /** The least and greatest corners of the viewing box. */
  get box(): Point[];
  set box(corners: Point | readonly Point[]);
  /** The points at the bottom left and the top right of the drawing area. */
  get corners(): Point[];
  set corners(corners: Point | readonly Point[]);
  readonly view_corners: Point[];
  /** 1 or 2: each change of view first fits the box, or a cube, to the drawing. */
  auto_box: number;
  /** The size on the screen over the true size; 0 in a perspective. */
  scale: number;
  plot_scale: number;
  /** Entities of a higher rank are not drawn. */
  rank: number;
  readonly display_group: Group;
  readonly groups: Group[];
  readonly groups_ex: Group[];
  overlay: Group;
  /** Fire needs it for an overlay. Here an overlay works without. */
  save_under: number;
  pick_group: Group;
  /** In pixels. */
  pick_tolerance: number;
  gc_display: number;
  pre_redraw: Callback | null;
  redraw: Callback | null;
  post_redraw: Callback | null;
}

export const graphicMemberTypes: Record<keyof GraphicWindowMembers, string> = {
  view: "numeric",
  box: "point[]",
  corners: "point[]",
  view_corners: "point[]",
  auto_box: "numeric",
  scale: "numeric",
  plot_scale: "numeric",
  rank: "numeric",
  display_group: "group",
  groups: "group[]",
  groups_ex: "group[]",
  overlay: "group",
  save_under: "numeric",
  pick_group: "group",
  pick_tolerance: "numeric",
  gc_display: "numeric",
  pre_redraw: "callback",
  redraw: "callback",
  post_redraw: "callback",
};
