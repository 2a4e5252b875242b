import type { Size } from "../geometry.js";
import type { Control } from "../objects/control.js";

/**
 * The sizes that controls would like, within what their switches fix. All are set free before any is read, so the
 * page is laid out once. One that is not being rendered gives an estimate.
 */
export function measure(controls: readonly Control[]): Size[] {
  const pixels = (length: number | undefined): string => (length === undefined ? "" : `${length}px`);
  for (const control of controls) {
    const { width, height } = control.setup.fixedSize ?? {};
    control.flush();
    if (control.view && !control.knowsItsSize) {
      Object.assign(control.view.element.style, { width: pixels(width), height: pixels(height) });
    }
  }
  return controls.map((control) => {
    const element = control.knowsItsSize ? undefined : control.view?.element;
    const style = element?.offsetParent ? getComputedStyle(element) : undefined;
    const whole = (length: string): number => Math.ceil(parseFloat(length) - 0.01);
    const size = style ? { width: whole(style.width), height: whole(style.height) } : control.estimatedSize();
    return { ...size, ...control.setup.fixedSize };
  });
}
