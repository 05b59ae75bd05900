import type Fraction from "fraction.js";
import { integer, negated, plus, times } from "../../numbers/integers.ts";
import type { Integer } from "../../numbers/integers.ts";

/** One for each digit of the time. `null` stands for all zero. */
export type Slopes = Integer[] | null;

/** (a + b·j + c·k + t[0]·t₀ + t[1]·t₁ + …) / d, with d > 0. */
export interface Line {
  a: Integer;
  b: Integer;
  c: Integer;
  t: Slopes;
  d: Integer;
}

// V8 lays out a field by the first values that it sees there. BigInts get the layout that suits every Integer.
// Otherwise one large double would box that field in every line, and all that reads a line be compiled again.
void { a: 1n, b: 1n, c: 1n, t: null, d: 1n };

export const level = (a: Integer, d: Integer = 1): Line => ({ a, b: 0, c: 0, t: null, d });
export const levelOf = (whole: bigint): Line => level(integer(whole));
export const levelAt = (value: Fraction): Line => level(integer(value.s * value.n), integer(value.d));
export const opposite = ({ a, b, c, t, d }: Line): Line => ({
  a: negated(a),
  b: negated(b),
  c: negated(c),
  t: t && t.map(negated),
  d,
});

/** p·x + q·y */
export function mixed(x: Slopes, p: Integer, y: Slopes, q: Integer): Slopes {
  if (!y) return p === 1 ? x : x && x.map((slope) => times(slope, p));
  return y.map((slope, axis) => plus(x ? times(x[axis], p) : 0, times(slope, q)));
}
