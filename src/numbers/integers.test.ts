import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../prover/testing/random-formulas.ts";
import { Ratio } from "../prover/testing/ratio.ts";
import { commonDivisor, integer, minus, negated, plus, quotient, remainder, times } from "./integers.ts";

/** Near the sizes at which a sum, a product or a quotient leaves the doubles. */
const edgy = fc
  .tuple(
    fc.constantFrom(0n, 0n, 3n, 94906266n, 2n ** 53n / 3n, 2n ** 52n, 2n ** 53n, 2n ** 53n, 2n ** 64n),
    fc.bigInt(-4n, 4n),
    fc.constantFrom(1n, -1n),
  )
  .map(([size, nudge, sign]) => sign * (size + nudge));
const value = fc.oneof(edgy, edgy, fc.bigInt(-(2n ** 54n), 2n ** 54n), fc.bigInt(-99n, 99n));

/** The one form of a value. `toBe` tells 0 from -0, and 1 from 1n. */
const formOf = (n: bigint) => (-(2n ** 53n) < n && n < 2n ** 53n ? Number(n) : n);

test("each operation is exact, and gives a double just where one holds every such value", () => {
  const property = fc.property(value, value, (x, y) => {
    expect(integer(x)).toBe(formOf(x));
    expect(negated(integer(x))).toBe(formOf(-x));
    expect(plus(integer(x), integer(y))).toBe(formOf(x + y));
    expect(minus(integer(x), integer(y))).toBe(formOf(x - y));
    expect(times(integer(x), integer(y))).toBe(formOf(x * y));
    if (y <= 0n) return;
    const floor = new Ratio(x, y).floor();
    expect(quotient(integer(x), integer(y))).toBe(formOf(floor));
    expect(remainder(integer(x), integer(y))).toBe(formOf(x - floor * y));
  });
  fc.assert(property, runs(20_000));
});

test("the common divisor is the greatest", () => {
  const property = fc.property(value, value, (x, factor) => {
    fc.pre(x >= 0n && factor > 0n);
    // Neighbours have none of their own.
    expect(commonDivisor(integer(-x * factor), integer((x + 1n) * factor))).toBe(formOf(factor));
  });
  fc.assert(property, runs(1000));
});
