// Arithmetic in which one constant is moved by δ. Every floor and sign is decided at δ = 0, and noted as a
// condition on δ. While all the conditions hold, the formula takes just the same steps.
import Fraction from "fraction.js";
import { level, opposite } from "../core/line.ts";
import type { Box } from "../core/box.ts";
import type { Line } from "../core/line.ts";
import { Undecided } from "../core/errors.ts";
import type { Algebra } from "../core/evaluate.ts";
import { minus, negated, plus, times } from "../../numbers/integers.ts";
import type { Integer } from "../../numbers/integers.ts";
import type { End, Span } from "../../numbers/interval.ts";

/** Coefficients of 1, δ, δ², … */
type Polynomial = Line[];

/** top / bottom. The bottom is the same all over the box, is 1 at δ = 0, and is positive while the conditions hold. */
export interface Moving {
  top: Polynomial;
  bottom: Polynomial;
}

/** base + rate·δ ≥ 0, or > 0. */
interface Condition {
  base: Line;
  rate: Line;
  strict: boolean;
}

interface Limit {
  top: Integer;
  bottom: Integer;
  open: boolean;
}

type Limits = { low?: Limit; high?: Limit };

/** Narrows the limits to the δ with base + rate·δ ≥ 0, or > 0 if `open`. */
function meet(limits: Limits, base: Integer, rate: Integer, open: boolean): void {
  if (rate === 0) return;
  const side = rate > 0 ? "low" : "high";
  const bottom = rate > 0 ? rate : negated(rate);
  const known = limits[side];
  const order = known ? minus(times(base, known.bottom), times(known.top, bottom)) : -1;
  if (order < 0 || (order === 0 && open)) limits[side] = { top: base, bottom, open };
}

const endAt = (limit: Limit | undefined, sign: bigint): End | undefined =>
  limit && { value: new Fraction(sign * BigInt(limit.top), BigInt(limit.bottom)), open: limit.open };

const [zero, one] = [level(0), level(1)];
const unit: Polynomial = [one];

export const fixed = (line: Line): Moving => ({ top: [line], bottom: unit });
export const movingFrom = (line: Line): Moving => ({ top: [line, one], bottom: unit });

const isFixed = ({ top, bottom }: Moving): boolean => top.length === 1 && bottom.length === 1;
const isNil = ({ a, b, c, t }: Line): boolean => a === 0 && b === 0 && c === 0 && !t;

/** The numerators of two lines at each corner of the box. Where it has no end, k is taken as 0. */
function atCorners(x: Line, y: Line, { lastJ, lastK, lastT }: Box): [Integer, Integer][] {
  const corners: [Integer, Integer][] = [[x.a, y.a]];
  const along = (last: Integer | null, slopeX: Integer, slopeY: Integer): void => {
    if (!last || (slopeX === 0 && slopeY === 0)) return;
    for (const [atX, atY] of [...corners])
      corners.push([plus(atX, times(slopeX, last)), plus(atY, times(slopeY, last))]);
  };
  along(lastJ, x.b, y.b);
  along(lastK, x.c, y.c);
  lastT.forEach((last, axis) => along(last, x.t?.[axis] ?? 0, y.t?.[axis] ?? 0));
  return corners;
}

const highestDegree = 6;

export class MovingAlgebra implements Algebra<Moving> {
  private conditions: Condition[] = [];
  /** Some condition tightens without end as k grows: the constant is a slope. */
  isSlope = false;

  constructor(private readonly box: Box) {}

  get line(): number | undefined {
    return this.box.line;
  }

  set line(line: number | undefined) {
    this.box.line = line;
  }

  add(x: Moving, y: Moving): Moving {
    if (isFixed(x) && isFixed(y)) return fixed(this.box.add(x.top[0], y.top[0]));
    if (x.bottom === y.bottom || this.sum(x.bottom, this.negated(y.bottom)).every(isNil))
      return { top: this.sum(x.top, y.top), bottom: x.bottom };
    const top = this.sum(this.product(x.top, y.bottom), this.product(y.top, x.bottom));
    return { top, bottom: this.product(x.bottom, y.bottom) };
  }

  subtract(x: Moving, y: Moving): Moving {
    if (isFixed(x) && isFixed(y)) return fixed(this.box.subtract(x.top[0], y.top[0]));
    return this.add(x, { top: this.negated(y.top), bottom: y.bottom });
  }

  multiply(x: Moving, y: Moving): Moving {
    if (isFixed(x) && isFixed(y)) return fixed(this.box.multiply(x.top[0], y.top[0]));
    return { top: this.product(x.top, y.top), bottom: this.product(x.bottom, y.bottom) };
  }

  /** The evaluator has already asked for the divisor's sign, so a condition keeps δ away from its zero. */
  divide(x: Moving, y: Moving): Moving {
    if (isFixed(x) && isFixed(y)) return fixed(this.box.divide(x.top[0], y.top[0]));
    const divisor = y.top.map((line) => this.box.pin(line));
    const [top, bottom] = [y.bottom, divisor].map((lines) =>
      lines.map((line) => this.box.divide(line, divisor[0])),
    );
    return this.multiply(x, { top, bottom });
  }

  floor(x: Moving): Moving {
    const floor = fixed(this.box.floor(x.top[0]));
    if (!isFixed(x)) {
      this.require(this.subtract(x, floor).top, false);
      this.require(this.subtract(this.add(floor, fixed(one)), x).top, true);
    }
    return floor;
  }

  isNegative(x: Moving): boolean {
    const isNegative = this.box.isNegative(x.top[0]);
    if (x.top.length > 1) this.require(isNegative ? this.negated(x.top) : x.top, isNegative);
    return isNegative;
  }

  integer(x: Moving): bigint {
    return this.box.integer(x.top[0]);
  }

  isWhole(x: Moving): boolean {
    return isFixed(x) && this.box.isWhole(x.top[0]);
  }

  variation(x: Moving): number {
    return this.box.variation(x.top[0]);
  }

  /** The δ that meet every condition noted since the last call, on all of the box: that is, at its corners. */
  takeSpan(): Span {
    const limits: Limits = {};
    for (const { base, rate, strict } of this.conditions) {
      for (const [baseAt, rateAt] of atCorners(base, rate, this.box)) {
        meet(limits, times(baseAt, rate.d), times(rateAt, base.d), strict);
      }
      if (this.box.lastK !== null) continue;
      meet(limits, times(base.c, rate.d), times(rate.c, base.d), false);
      this.box.isOneWay ||= base.c !== 0 || rate.c !== 0;
      this.isSlope ||= base.c === 0 && rate.c !== 0;
    }
    this.conditions = [];
    return { low: endAt(limits.low, -1n), high: endAt(limits.high, 1n) };
  }

  private require(polynomial: Polynomial, strict: boolean): void {
    if (polynomial.length > 2) throw notLinear();
    if (polynomial.length === 2) this.conditions.push({ base: polynomial[0], rate: polynomial[1], strict });
  }

  private negated(x: Polynomial): Polynomial {
    return x.map(opposite);
  }

  private sum(x: Polynomial, y: Polynomial): Polynomial {
    const [longer, shorter] = x.length < y.length ? [y, x] : [x, y];
    const sum = longer.map((line, power) => (shorter[power] ? this.box.add(line, shorter[power]) : line));
    while (sum.length > 1 && isNil(sum.at(-1)!)) sum.pop();
    return sum;
  }

  private product(x: Polynomial, y: Polynomial): Polynomial {
    if (x === unit || y === unit) return x === unit ? y : x;
    if (x.length + y.length - 2 > highestDegree) throw notLinear();
    return x.reduce<Polynomial>(
      (total, factor, power) => {
        const shifted = [
          ...Array<Line>(power).fill(zero),
          ...y.map((line) => this.box.multiply(factor, line)),
        ];
        return this.sum(total, shifted);
      },
      [zero],
    );
  }
}

export class NotLinear extends Undecided {}

function notLinear(): NotLinear {
  return new NotLinear(
    "the constant multiplies itself here, so the ends of its interval need not be fractions",
  );
}
