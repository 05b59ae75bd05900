/** Rounds toward minus infinity. The divisor is positive. */
export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return dividend >= 0n ? dividend / divisor : (dividend + 1n) / divisor - 1n;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** Both are positive. */
export const lcm = (a: bigint, b: bigint): bigint => (a / gcd(a, b)) * b;

/** The nearest value from `low` to `high`. `null` is no end. */
export const clamped = (value: bigint, low: bigint | null, high: bigint | null): bigint =>
  low !== null && value < low ? low : high !== null && value > high ? high : value;
