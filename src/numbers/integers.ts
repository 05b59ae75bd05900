// Exact integers of any size, which are doubles for as long as that is exact. Nearly all of a proof's are small.
import { floorDivide } from "./bigints.ts";

/** Only `integer` makes one, so it is never a value that a double could hold. */
type Big = bigint & { readonly isPastDoubles: true };

/** Each value has one form, so `===` and `<` compare as they should. */
export type Integer = number | Big;

const largest = Number.MAX_SAFE_INTEGER;
const largestAsBigint = BigInt(largest);

export function integer(n: bigint): Integer {
  return n <= largestAsBigint && n >= -largestAsBigint ? Number(n) : (n as Big);
}

// Rounding keeps order, and 2^53 is a double. So a result that comes out below 2^53 was below it, and is exact.
const isExact = (result: number): boolean => Math.abs(result) <= largest;

export function plus(x: Integer, y: Integer): Integer {
  if (typeof x === "number" && typeof y === "number" && isExact(x + y)) return x + y;
  return integer(BigInt(x) + BigInt(y));
}

export function minus(x: Integer, y: Integer): Integer {
  if (typeof x === "number" && typeof y === "number" && isExact(x - y)) return x - y;
  return integer(BigInt(x) - BigInt(y));
}

export function times(x: Integer, y: Integer): Integer {
  // Adding 0 turns -0 into 0.
  if (typeof x === "number" && typeof y === "number" && isExact(x * y)) return x * y + 0;
  return integer(BigInt(x) * BigInt(y));
}

export const negated = (x: Integer): Integer => (typeof x === "number" ? 0 - x : (-x as Big));

/** Rounds toward minus infinity. The divisor is positive. */
export function quotient(x: Integer, y: Integer): Integer {
  // A broken x/y is at least 1/y from a whole number, and rounding moves it by at most |x/y|/2^53, which is less.
  if (typeof x === "number" && typeof y === "number") return Math.floor(x / y);
  return integer(floorDivide(BigInt(x), BigInt(y)));
}

/** From 0 to y - 1. The divisor is positive. */
export const remainder = (x: Integer, y: Integer): Integer => minus(x, times(quotient(x, y), y));

/** The greatest. `y` is positive. */
export function commonDivisor(x: Integer, y: Integer): Integer {
  for (let rest = remainder(x, y); rest !== 0; rest = remainder(x, y)) [x, y] = [y, rest];
  return y;
}
