// Exact numbers as people read and write them.
import Fraction from "fraction.js";

/** A number where a double holds it as written, and otherwise its digits or a fraction. */
export type Exact = number | string;

/** More than any number that the prover prints, so that it can read its own results. */
const mostDigits = 5000;

/** The exact value of a number as JavaScript writes it: `30.6001` is 306001/10000. */
export function literalValue(text: string, largestExponent = 308): Fraction | undefined {
  const digits = text.replaceAll("_", "");
  if (/^0(x[0-9a-f]{1,256}|o[0-7]{1,256}|b[01]{1,256})$/i.test(digits)) return new Fraction(BigInt(digits));
  const [, whole, decimals = "", exponent = "0"] = /^(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(digits) ?? [];
  if (whole === undefined || whole + decimals === "") return undefined;
  const power = Number(exponent) - decimals.length;
  if (Math.abs(power) > largestExponent || whole.length + power > largestExponent) return undefined;
  const scale = 10n ** BigInt(Math.abs(power));
  const mantissa = BigInt(whole + decimals);
  return power < 0 ? new Fraction(mantissa, scale) : new Fraction(mantissa * scale);
}

/** Reads "30.6", "-1e3" or "153/5". */
export function parseRational(text: string): Fraction | undefined {
  const [, sign, top, bottom = "1"] = /^([-+−]?)([^/]+)(?:\/(\d+))?$/.exec(text.trim()) ?? [];
  const [dividend, divisor] = [literalValue(top ?? "", mostDigits), literalValue(bottom, mostDigits)];
  if (!dividend || !divisor || divisor.n === 0n) return undefined;
  return (sign === "-" || sign === "−" ? dividend.neg() : dividend).div(divisor);
}

export const fractionText = (value: Fraction): string => value.toFraction();

/** Digits after the point, cut off with "…" where there are more than `places`. */
export function decimalText({ s, n, d }: Fraction, places = 10): string {
  const scaled = n * 10n ** BigInt(places);
  const digits = String(scaled / d).padStart(places + 1, "0");
  const text = `${s < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
  return scaled % d === 0n ? text.replace(/\.?0*$/, "") : `${text}…`;
}

export function exact(value: Fraction): Exact {
  const digits = decimalText(value, 80);
  if (digits.endsWith("…")) return fractionText(value);
  const nearest = Number(digits);
  return Math.abs(nearest) <= Number.MAX_SAFE_INTEGER && parseRational(String(nearest))?.equals(value)
    ? nearest
    : digits;
}

/** The exact value of a double. */
export function fromDouble(value: number): Fraction {
  let denominator = 1n;
  for (; !Number.isInteger(value); value *= 2) denominator *= 2n;
  return new Fraction(BigInt(value), denominator);
}
