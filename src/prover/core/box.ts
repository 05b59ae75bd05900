// Arithmetic on many inputs at once. A box is the inputs (j, k) with 0 ≤ j ≤ lastJ and 0 ≤ k ≤ lastK, and one more
// axis t for each digit of the time, if there is one. A value is a line over it. Where a result would not be a line
// on the whole box, the box shrinks toward its corner (0, 0, …) until it is. So every value computed so far stays
// true on every input that is left.
import type { Budget } from "./budget.ts";
import { Undecided } from "./errors.ts";
import type { Algebra } from "./evaluate.ts";
import { commonDivisor, minus, negated, plus, quotient, remainder, times } from "../../numbers/integers.ts";
import type { Integer } from "../../numbers/integers.ts";
import { level, mixed, opposite } from "./line.ts";
import type { Line, Slopes } from "./line.ts";

const large = 1n << 128n;
const largestBits = 2048;
const isLarge = (n: Integer): boolean => typeof n !== "number" && (n > large || n < -large);

/** The whole number nearest to n/d. */
const nearest = (n: Integer, d: Integer): Integer => (n === 0 ? 0 : quotient(plus(n, quotient(d, 2)), d));

export class Box implements Algebra<Line> {
  lastJ = 0;
  /** `null` is no end. */
  lastK: Integer | null = 0;
  /** For each digit of the time, finest first. Never changed in place, so pieces may share it. */
  lastT: readonly number[] = [];
  /** Something that was kept rises with k, so it may not hold for k < 0. */
  isOneWay = false;
  /** For each floor that drifts, in order: taking only every so many k would let it advance by whole numbers. */
  repeats: Integer[] = [];
  line?: number;
  /** The line of the formula that last cut the box short in k, and how. */
  cutBy?: { line?: number; nonlinear: boolean };

  constructor(public budget: Budget) {}

  reset(lastJ: number, lastK: Integer | null, lastT: readonly number[] = []): void {
    this.lastT = lastT;
    this.lastJ = lastJ;
    this.lastK = lastK;
    this.isOneWay = false;
    this.repeats = [];
  }

  /** Shrinks the box until a + b·j + c·k + t ≥ 0 on all of it, given a ≥ 0. A line is least at a corner. */
  keepNonNegative(a: Integer, b: Integer, c: Integer, t: Slopes): void {
    // The finest axes take their share of `a` first, so that a box keeps whole days for as long as it can.
    for (let axis = 0; t && axis < t.length; axis++) {
      if (t[axis] >= 0) continue;
      if (plus(a, times(t[axis], this.lastT[axis])) < 0) {
        this.lastT = this.lastT.with(axis, Number(quotient(a, negated(t[axis]))));
      }
      a = plus(a, times(t[axis], this.lastT[axis]));
    }
    if (b < 0) {
      if (plus(a, times(b, this.lastJ)) < 0) this.lastJ = Number(quotient(a, negated(b)));
      a = plus(a, times(b, this.lastJ));
    }
    if (c > 0) this.isOneWay = true;
    if (c < 0 && (this.lastK === null || plus(a, times(c, this.lastK)) < 0)) {
      this.lastK = quotient(a, negated(c));
      this.cutBy = { line: this.line, nonlinear: false };
    }
  }

  isNegative({ a, b, c, t }: Line): boolean {
    // Numerators are whole, so "below 0" is "at most -1".
    if (a < 0) this.keepNonNegative(minus(-1, a), negated(b), negated(c), t && t.map(negated));
    else this.keepNonNegative(a, b, c, t);
    return a < 0;
  }

  /** Splits x into a whole line and a remainder, and keeps the box where the remainder stays in [0, 1). */
  floor(x: Line): Line {
    const { d } = x;
    if (d === 1) return x;
    const a = quotient(x.a, d);
    const b = nearest(x.b, d);
    const c = nearest(x.c, d);
    const t = x.t && this.trimmed(x.t.map((slope) => nearest(slope, d)));
    const restT = mixed(x.t, 1, t, negated(d));
    const rest = minus(x.a, times(a, d));
    const restJ = minus(x.b, times(b, d));
    const drift = minus(x.c, times(c, d));
    if (drift !== 0 && this.lastK !== 0) {
      this.budget.spend(isLarge(d) ? 500 : 3);
      this.repeats.push(quotient(d, commonDivisor(drift, d)));
    }
    this.keepNonNegative(rest, restJ, drift, restT);
    this.keepNonNegative(
      minus(minus(d, 1), rest),
      negated(restJ),
      negated(drift),
      restT && restT.map(negated),
    );
    this.budget.spend(2);
    return { a, b, c, t, d: 1 };
  }

  add(x: Line, y: Line): Line {
    if (x.d === y.d)
      return this.sized(plus(x.a, y.a), plus(x.b, y.b), plus(x.c, y.c), mixed(x.t, 1, y.t, 1), x.d);
    // The larger denominator serves if the smaller divides it, which keeps sums of decimals small.
    const d = remainder(x.d, y.d) === 0 ? x.d : remainder(y.d, x.d) === 0 ? y.d : times(x.d, y.d);
    const p = quotient(d, x.d);
    const q = quotient(d, y.d);
    const a = plus(times(x.a, p), times(y.a, q));
    return this.sized(
      a,
      plus(times(x.b, p), times(y.b, q)),
      plus(times(x.c, p), times(y.c, q)),
      mixed(x.t, p, y.t, q),
      d,
    );
  }

  subtract(x: Line, y: Line): Line {
    if (x.d === y.d)
      return this.sized(minus(x.a, y.a), minus(x.b, y.b), minus(x.c, y.c), mixed(x.t, 1, y.t, -1), x.d);
    return this.add(x, opposite(y));
  }

  multiply(x: Line, y: Line): Line {
    if (this.variation(y) > this.variation(x)) return this.multiply(y, x);
    const { a, d } = this.pin(y);
    return this.scaled(x, a, d);
  }

  divide(x: Line, y: Line): Line {
    const { a, d } = this.pin(y);
    return a < 0 ? this.scaled(x, negated(d), negated(a)) : this.scaled(x, d, a);
  }

  integer(x: Line): bigint {
    return BigInt(quotient(this.pin(x).a, x.d));
  }

  isWhole(x: Line): boolean {
    return x.d === 1;
  }

  variation({ b, c, t }: Line): number {
    return (
      (c !== 0 && this.lastK !== 0 ? 4 : 0) +
      (t && this.trimmed(t) ? 2 : 0) +
      (b !== 0 && this.lastJ !== 0 ? 1 : 0)
    );
  }

  /** Shrinks the box until x is the same on all of it. */
  pin(x: Line): Line {
    const { t } = x;
    if (x.b === 0 && x.c === 0 && !t) return x;
    if (t) this.lastT = this.lastT.map((last, axis) => (t[axis] === 0 ? last : 0));
    if (x.b !== 0) this.lastJ = 0;
    if (x.c !== 0 && this.lastK !== 0) {
      this.lastK = 0;
      this.cutBy = { line: this.line, nonlinear: true };
    }
    return level(x.a, x.d);
  }

  private scaled(x: Line, top: Integer, bottom: Integer): Line {
    return this.sized(
      times(x.a, top),
      times(x.b, top),
      times(x.c, top),
      mixed(x.t, top, null, 0),
      times(x.d, bottom),
    );
  }

  private sized(a: Integer, b: Integer, c: Integer, t: Slopes, d: Integer): Line {
    // Where the box has no width a slope says nothing, and left alone it could grow without bound.
    if (this.lastJ === 0) b = 0;
    if (this.lastK === 0) c = 0;
    t &&= this.trimmed(t);
    if (isLarge(a) || isLarge(b) || isLarge(c) || isLarge(d) || t?.some(isLarge))
      this.payFor([a, b, c, d, ...(t ?? [])]);
    return { a, b, c, t, d };
  }

  private trimmed(t: Integer[]): Slopes {
    let isLevel = true;
    for (let axis = 0; axis < t.length; axis++) {
      if (t[axis] !== 0 && this.lastT[axis] === 0) t = t.with(axis, 0);
      isLevel &&= t[axis] === 0;
    }
    return isLevel ? null : t;
  }

  private payFor(numbers: Integer[]): void {
    const bits = 4 * Math.max(...numbers.map((n) => n.toString(16).length));
    if (bits > largestBits) throw new Undecided(`a number grows past ${largestBits} bits`);
    this.budget.spend(bits >> 4);
  }
}
