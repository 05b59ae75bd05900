// Keeps a box where a double holds a value, so that JavaScript's result is the exact one.
import { commonDivisor, minus, negated, quotient, remainder } from "../../numbers/integers.ts";
import type { Integer } from "../../numbers/integers.ts";
import { level } from "../core/line.ts";
import type { Box } from "../core/box.ts";
import type { Line } from "../core/line.ts";
import { Undecided } from "../core/errors.ts";

const largest = Number.MAX_SAFE_INTEGER;

const rounds = (): Undecided => new Undecided("a value is rounded here");

function lowestTerms({ a, b, c, t, d }: Line): Line {
  const common = [a, b, c, ...(t ?? [])].reduce((divisor, term) => commonDivisor(term, divisor), d);
  const part = (term: Integer): Integer => quotient(term, common);
  return { a: part(a), b: part(b), c: part(c), t: t && t.map(part), d: part(d) };
}

export function oddPart(n: Integer): Integer {
  while (remainder(n, 2) === 0) n = quotient(n, 2);
  return n;
}

/** A short cut, in doubles, with a margin far wider than their error. */
function isPlainlySmall({ a, b, c, t }: Line, { lastJ, lastK, lastT }: Box): boolean {
  if (c !== 0 && lastK === null) return false;
  let most = Math.abs(Number(a)) + Math.abs(Number(b)) * lastJ + Math.abs(Number(c)) * Number(lastK);
  for (let axis = 0; t && axis < t.length; axis++) most += Math.abs(Number(t[axis])) * lastT[axis];
  return most < 0.99 * largest;
}

/** Keeps the numerator and the denominator below 2^53 in size. */
function keepSmall(box: Box, x: Line): void {
  if (x.d <= largest && isPlainlySmall(x, box)) return;
  const { a, b, c, t, d } = x.d === 1 ? x : lowestTerms(x);
  if (d > largest || a > largest || a < -largest) throw rounds();
  box.keepNonNegative(minus(largest, a), negated(b), negated(c), t && t.map(negated));
  box.keepNonNegative(minus(largest, negated(a)), b, c, t);
}

/**
 * A double holds n / 2^p if n is below 2^53. And n / d, if it is not whole, is at least 1/d from a whole number,
 * while rounding moves it by at most n / (d·2^53), which is less.
 */
export function hold(box: Box, x: Line, isExact: boolean): void {
  const odd = isExact && x.d !== 1 ? oddPart(x.d) : 1;
  if (odd === 1) return keepSmall(box, x);
  const scaled = { ...x, d: odd };
  const whole = box.floor(scaled);
  if (box.isNegative(box.subtract(whole, scaled))) throw rounds();
  keepSmall(box, box.divide(whole, level(quotient(x.d, odd))));
}
