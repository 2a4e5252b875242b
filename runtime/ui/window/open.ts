import { failWith } from "../../core/errors.js";
import { resolveColor, type ColorLike } from "../../paint/color.js";
import { checkedBox, partialSize, type Size } from "../geometry.js";
import type { Contents } from "../objects/contents.js";
import { modelOf, win0, type FireWindow } from "../objects/fire-window.js";
import { EVERYTHING, RESIZE } from "../objects/metrics.js";
import { Panel } from "../objects/panel.js";
import { announceChange, raise } from "../objects/pool.js";
import type { WindowModel, WindowSettings } from "../objects/window-model.js";
import { flushAll } from "../watched.js";
import { showWindow } from "./frame.js";
import { nextFreeWindow } from "./naming.js";
import { placeFreely } from "./placement.js";

/** The switches that all creator commands share. */
export interface WindowOptions {
  /** The window or sub-window to fill. Default: the next free window. */
  target?: FireWindow | Panel;
  title?: string;
  /** Width and height of the contents; -1 leaves one to the contents. */
  size?: readonly number[];
  /** The frame's left and top, and perhaps its right and bottom. */
  geometry?: readonly number[];
  color?: ColorLike;
  /** 0 nothing, 1 everything, or a sum of 2 close, 4 minimize, 8 maximize, 16 title, 32 resize and 64 move. */
  decoration?: number;
  fixed?: boolean;
  ghosted?: boolean;
  iconized?: boolean;
  invisible?: boolean;
  /** Iconizing it iconizes all windows. */
  master?: boolean;
  /** The table in which the window's callbacks also find names. The compiler has resolved them already. */
  atable?: object;
}

function targetOf({ target }: WindowOptions): WindowModel | undefined {
  if (target instanceof Panel) {
    if (!target.window.isNull) return modelOf(target.window);
    return failWith(undefined, `${target} is not a sub-window, so it cannot be given contents`);
  }
  if (target && !target.isNull) return modelOf(target);
  const model = nextFreeWindow();
  if (model && target && target !== win0) model.inherit(modelOf(target));
  return model;
}

function settingsOf(options: WindowOptions): Partial<WindowSettings> {
  const { decoration, fixed, geometry } = options;
  const not = (flag: boolean | undefined): boolean | undefined => (flag === undefined ? undefined : !flag);
  const hasOwnParts = decoration !== undefined && decoration > 1;
  const box = geometry && geometry.length !== 2 ? checkedBox("-geo", geometry) : undefined;
  const settings: Partial<WindowSettings> = {
    title: options.title,
    color: options.color === undefined ? undefined : resolveColor(options.color),
    decoration: decoration === 1 ? EVERYTHING : decoration,
    resizable: not(fixed) ?? (hasOwnParts ? (decoration & RESIZE) !== 0 : undefined),
    ghosted: options.ghosted,
    open: not(options.iconized),
    visible: not(options.invisible),
    master: options.master,
    position: geometry && (box || geometry.length === 2) ? { x: geometry[0], y: geometry[1] } : undefined,
    outerSize: box,
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

function presetSize(model: WindowModel, contents: Contents): Size | undefined {
  const { outerSize } = model.settings;
  const applies = outerSize && outerSize.width > 0 && outerSize.height > 0 && !contents.sizesItself;
  return applies ? model.innerSizeOf(outerSize) : undefined;
}

/**
 * What every creator command does: finds the window, applies the shared switches, and shows what `create` makes.
 * Gives `win0`, after a Fire error, if there is no window to fill.
 */
export function openWindow(options: WindowOptions, create: (model: WindowModel) => Contents): FireWindow {
  const settings = settingsOf(options);
  const model = targetOf(options);
  if (!model) return win0;

  model.fill(() => {
    model.update(settings);
    return create(model);
  });
  const contents = model.contents as Contents;
  model.requestedSize = { ...presetSize(model, contents), ...partialSize(options.size) };
  showWindow(model);

  if (model.holder) {
    if (options.invisible) model.holder.visible = false;
    model.holder.refilled();
  } else {
    model.setSize({ ...contents.naturalSize(), ...model.requestedSize });
    model.update({ outerSize: undefined });
    if (!model.settings.position) placeFreely(model);
    raise(model);
  }
  flushAll();
  announceChange(model);
  return model.window;
}
