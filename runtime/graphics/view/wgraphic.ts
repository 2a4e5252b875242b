import { p0, point, type Point } from "../../core/point.js";
import { checked, reject } from "../../drawing/checks.js";
import { defaults } from "../../drawing/model/defaults.js";
import { drawingChanged } from "../../drawing/model/drawing.js";
import { all, checkedGroups, type Group, type Groups } from "../../drawing/model/group.js";
import { checkedFill, type FillLike } from "../../drawing/styles/fillstyle.js";
import { Color } from "../../paint/color.js";
import { modelOf, win0, type FireWindow } from "../../ui/objects/fire-window.js";
import { windows } from "../../ui/window/naming.js";
import { openWindow, type WindowOptions } from "../../ui/window/open.js";
import { GraphicArea } from "./area.js";
import { checkedBox, drawingBox } from "./boxes.js";

export interface GraphicOptions extends WindowOptions {
  background?: FillLike;
  /** Opposite corners of the box to view. Default: the whole drawing. */
  box?: readonly Point[];
  /** The groups to show. Default: `all`. */
  groups?: Groups;
  /** A graphic window whose view and groups this one starts with. */
  input?: FireWindow;
  /** Whether the position of graphic control is marked. */
  showControl?: boolean;
}

/** The graphics of a window, which is the current graphic window if none is given. */
export function areaOf(window: FireWindow = windows.current_window): GraphicArea | undefined {
  const { contents } = modelOf(window);
  return contents instanceof GraphicArea ? contents : undefined;
}

export function checkedArea(window: FireWindow | undefined): GraphicArea {
  return areaOf(window) ?? reject(window ? `${window} is not a graphic window` : "There is no graphic window");
}

/** Gives a window the groups, rank and background of another. */
export function copyEnvironment(from: GraphicArea, to: GraphicArea): void {
  for (const list of ["displayed", "removed", "ignored"] as const) to.lists[list] = [...from.lists[list]];
  Object.assign(to, { rank: from.rank, plot_scale: from.plot_scale, backdrop: from.backdrop });
  to.model.update({ background: from.model.settings.background });
  drawingChanged();
}

export function wgraphic(options: GraphicOptions = {}): FireWindow {
  const given = checked(() => ({
    source: options.input && checkedArea(options.input),
    box: options.box && checkedBox(options.box),
    groups: options.groups && checkedGroups(options.groups),
    backdrop: checkedFill(options.background),
  }));
  if (!given) return options.target && "panel" in options.target ? (options.target as FireWindow) : win0;
  const { source, groups, backdrop } = given;
  const box = given.box ?? (source ? checkedBox(source.box) : (drawingBox() ?? [p0, point(1000, 1000, 1000)]));

  const window = openWindow(options, (model) => {
    const area = new GraphicArea(model, box, source?.view ?? defaults.def_view);
    if (source) copyEnvironment(source, area);
    if (source && !given.box) area.viewport = source.viewport;
    if (groups) area.lists.displayed = groups;
    if (backdrop) {
      const plain = backdrop.plain instanceof Color ? backdrop.plain : undefined;
      area.backdrop = plain ? undefined : backdrop;
      model.update({ background: plain });
    }
    area.gc_display = Number(options.showControl ?? true);
    const button = model.window.menubar.panels[1];
    if (!button.exec && !model.holder)
      Object.assign(button, { label: button.label || "Redraw", exec: () => wpaint(model.window) });
    return area;
  });
  if (!window.isNull) windows.current_window = window;
  return window;
}

export function wpaint(window?: FireWindow): void {
  areaOf(window)?.repaint();
}

export interface WgroupOptions {
  /** Into the display list. */
  add?: Groups;
  /** Into the exclusion list. */
  remove?: Groups;
  /** Out of both. */
  ignore?: Groups;
}

/** Sets the groups that a window shows. With neither groups nor options it shows `all` again. */
export function wgroup(
  window: FireWindow,
  groups: readonly (Group | string)[] = [],
  options: WgroupOptions = {},
): void {
  const lists = areaOf(window)?.lists;
  const given = lists && checked(() => [groups, options.add, options.remove, options.ignore].map(checkedGroups));
  if (!lists || !given) return;
  const [replacing, add, remove, ignore] = given;
  if (replacing.length > 0 || given.flat().length === 0)
    Object.assign(lists, { displayed: replacing.length > 0 ? replacing : [all], removed: [], ignored: [] });
  for (const [list, moved] of [
    ["displayed", add],
    ["removed", remove],
    ["ignored", ignore],
  ] as const) {
    lists.forget(moved);
    lists[list].push(...moved);
  }
  drawingChanged();
}
