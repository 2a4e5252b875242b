import { fail, failWith } from "../../../core/errors.js";
import { ns } from "../../../core/text.js";
import { parseNumber } from "../../../data/values-from-text.js";
import { clamp } from "../../geometry.js";
import { Control, type Setup } from "../../objects/control.js";
import type { PanelOptions } from "../items.js";

export interface GaugeOptions extends PanelOptions {
  /** Its value at first. */
  value?: number;
  /** The decimal places of its values, as shown and as computed. Default: 0. */
  decimals?: number;
  /** Only the macro can change the value. */
  outputOnly?: boolean;
}

export interface Scale {
  start: number;
  finish: number;
  decimals: number;
  initial: number;
  outputOnly: boolean;
}

export function scaleOf(start: number, finish: number, options: GaugeOptions): Scale {
  const { decimals = 0, value = start, outputOnly = false } = options;
  const isValid = Number.isInteger(decimals) && decimals >= 0 && decimals <= 15;
  return {
    start,
    finish,
    decimals: isValid ? decimals : failWith(0, `-dp must be a whole number from 0 to 15, not ${ns(decimals)}`),
    initial: value,
    outputOnly,
  };
}

/** A sub-panel whose value is a number within a range. */
export abstract class Gauge extends Control {
  protected readonly low: number;
  protected readonly high: number;
  #value: number;

  constructor(
    setup: Setup,
    protected readonly scale: Scale,
  ) {
    super(setup);
    this.low = Math.min(scale.start, scale.finish);
    this.high = Math.max(scale.start, scale.finish);
    this.facts = { decimals: scale.decimals, protect: scale.outputOnly };
    this.#value = this.initialValue = this.#fitted(scale.initial);
  }

  #fitted(value: number): number {
    return clamp(Number(this.format(value)), this.low, this.high);
  }

  protected format(value: number): string {
    return value.toFixed(this.scale.decimals).replace(/^-(?=[0.]+$)/, "");
  }

  override get value(): number {
    return this.#value;
  }
  override set value(value: number) {
    if (Number.isNaN(value)) fail(`The value of ${this.path} must be a number`);
    else this.#value = this.#fitted(value);
  }

  override get tvalues(): string[] {
    return [this.format(this.#value)];
  }
  override set tvalues([text = ""]: string[]) {
    const value = parseNumber(text);
    if (value === undefined) fail(`The value of ${this.path} must be a number, not '${text}'`);
    else this.value = value;
  }

  override reset(): void {
    this.value = this.initialValue;
  }

  /** How far along a value is: 0 at the start, 1 at the finish. */
  protected fractionOf(value: number): number {
    const { start, finish } = this.scale;
    return start === finish ? 0 : (value - start) / (finish - start);
  }

  protected get step(): number {
    return Number(`1e-${this.scale.decimals}`);
  }

  protected get ariaRange(): Record<string, string | number> {
    return {
      "aria-valuemin": this.low,
      "aria-valuemax": this.high,
      "aria-valuenow": this.#value,
      "aria-valuetext": this.tvalues[0],
    };
  }

  protected dragTo(value: number): void {
    if (this.#fitted(value) !== this.#value) this.byUser(() => (this.value = value));
    this.owner.enqueue(() => this.call("drag"), this);
  }
}
