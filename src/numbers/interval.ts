import type Fraction from "fraction.js";
import { decimalText, fractionText, parseRational } from "./rationals.ts";

export interface End {
  value: Fraction;
  open: boolean;
}

/** An interval to calculate with. A missing end is no end. */
export interface Span {
  low?: End;
  high?: End;
}

function tighter(x: End | undefined, y: End | undefined, inward: number): End | undefined {
  if (!x || !y || x === y) return x ?? y;
  const order = x.value.compare(y.value) * inward;
  return order > 0 || (order === 0 && x.open) ? x : y;
}

export function intersection(first: Span, second: Span): Span {
  return { low: tighter(first.low, second.low, 1), high: tighter(first.high, second.high, -1) };
}

export function isEmpty({ low, high }: Span): boolean {
  if (!low || !high) return false;
  const order = low.value.compare(high.value);
  return order > 0 || (order === 0 && (low.open || high.open));
}

/** The same boundary, as the end of what lies on its other side. */
export const flipped = ({ value, open }: End): End => ({ value, open: !open });

/** An interval to report. Its ends are fractions in lowest terms, and `null` is no end. */
export class Interval {
  readonly low: string | null;
  readonly high: string | null;
  readonly lowOpen: boolean;
  readonly highOpen: boolean;

  constructor({ low, high }: Span) {
    this.low = low ? fractionText(low.value) : null;
    this.high = high ? fractionText(high.value) : null;
    this.lowOpen = low?.open ?? true;
    this.highOpen = high?.open ?? true;
  }

  /** "(-1/4, 1/4]" */
  toString(): string {
    return this.written((end) => end);
  }

  /** "(-0.25, 0.25]" */
  toDecimals(): string {
    return this.written((end) => decimalText(parseRational(end)!));
  }

  private written(show: (end: string) => string): string {
    const [low, high] = [
      this.low === null ? "-∞" : show(this.low),
      this.high === null ? "∞" : show(this.high),
    ];
    return `${this.lowOpen ? "(" : "["}${low}, ${high}${this.highOpen ? ")" : "]"}`;
  }
}
