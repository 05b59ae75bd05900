import fc from "fast-check";
import { expect, test } from "vitest";
import { sourceOf } from "../../../proofs/sources.ts";
import { Budget } from "../core/budget.ts";
import { Undecided } from "../core/errors.ts";
import { search } from "../core/search.ts";
import { explain, prove } from "../index.ts";
import { setUp } from "../setting.ts";
import { exact } from "../testing/arithmetics.ts";
import { interpret, outcome } from "../testing/interpreter.ts";
import { judgeOf, spread } from "../testing/judge.ts";
import { randomFormula, runs } from "../testing/random-formulas.ts";
import { Ratio } from "../testing/ratio.ts";
import { boundConstant } from "./bound.ts";

const ratio = (fraction) => Ratio.of(fraction.toFraction());
const hair = new Ratio(1n, 10n ** 60n);

/** Claims that a random formula gives the same with MOVED for its K as with the written value. */
function claim(formula: string, written: string, use: string) {
  return (moved: string) => `
    function at(K, n) { ${formula.replace(/K = [^,]+,/, "")} return Math.floor(g(${use}, n, 2) / 3); }
    const MOVED = ${moved};
    const f = (n) => at(MOVED, n) == at(${written}, n);`;
}

test("a constant's interval is right inside and at a closed end, and fails just outside", () => {
  const seen = { open: 0, closed: 0, endless: 0, point: 0 };
  const written = fc.constantFrom("0.25", "1", "2.6", "-3", "7");
  const use = fc.constantFrom("n + K", "n / 4 - K", "n * K", "n / K", "(n + K) / (K + 9)", "n % K");
  const reach = fc.constantFrom(3n, 12n, null, null);
  const property = fc.property(randomFormula, written, use, reach, (formula, written, use, high) => {
    const sourceWith = claim(formula, written, use);
    const { posed, constant } = setUp(sourceWith(written), { as: "identity", constant: "MOVED" });
    const problem = { ...posed, int32: false };
    fc.pre(search(problem, -4n, 1, high, new Budget(30_000)).stop === undefined);
    let bounds;
    try {
      bounds = boundConstant(problem, constant, { low: -4n, start: 0n, high }, new Budget(50_000));
    } catch (error) {
      if (error instanceof Undecided) return;
      throw error;
    }

    const days = Array.from({ length: Number(high ?? 12n) + 5 }, (_, index) => BigInt(index - 4));
    if (high === null) days.push(...days.map((day) => day * day + 10n ** 70n));
    const isRight = (value: Ratio, inputs = days) => {
      const f = interpret(sourceWith(`${value}`), "f", exact);
      return inputs.every((n) => outcome(() => f(new Ratio(n))) === "1");
    };
    const isPoint = bounds.span.low && bounds.span.high?.value.equals(bounds.span.low.value);
    seen.point += +!!isPoint;
    seen.endless += +(high === null && !isPoint);
    for (const [side, end] of [
      [-1, bounds.span.low],
      [1, bounds.span.high],
    ]) {
      const outward = new Ratio(BigInt(side));
      const edge = end ? ratio(end.value) : outward.times(Ratio.of("1e20"));
      const width = edge.minus(Ratio.of(written));
      for (const share of ["1/1000", "1/3", "1/2", `${Ratio.of(1).minus(hair)}`]) {
        expect(isRight(Ratio.of(written).plus(width.times(Ratio.of(share)))), `${share} of the way`).toBe(
          true,
        );
      }
      if (!end) continue;
      seen[end.open ? "open" : "closed"]++;
      if (!end.open) expect(isRight(edge)).toBe(true);
      const found = bounds.breaks.get(side);
      if (found) expect(isRight(ratio(found.value), [found.position])).toBe(false);
      const outside = end.open ? edge : edge.plus(hair.times(outward));
      if (high !== null) expect(isRight(outside)).toBe(false);
    }
  });
  fc.assert(property, runs(150));
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(10);
});

test.each([
  ["baumRealToDate", "K1", "K1 = 0.25", "(-1/4, 1/4]"],
  ["baumRealToDate", "K2", "K2 = 0.25", "(0, 1/4]"],
  ["meeusToDate", "30.6001", "30.6001", "(153/5, 398/13)"],
  ["meeusToDays", "30.6001", "30.6001", "[153/5, 398/13)"],
  ["meeusToDate", "122.1", "122.1", "(122, 489/4]"],
])("in %s, %s", (name, constant, text, interval) => {
  const proof = prove(sourceOf(name), { constant });
  expect(String(proof.interval)).toBe(interval);

  const judgeAt = (value) =>
    judgeOf(sourceOf(name).replaceAll(text, text.replace(/[\d.]+$/, `(${value})`)), proof.question);
  const { low, high, lowOpen, highOpen } = proof.interval;
  const { below, above } = proof.constant;
  for (const [end, isOpen, step, found] of [
    [low, lowOpen, Ratio.of(0).minus(hair), below],
    [high, highOpen, hair, above],
  ]) {
    expect(judgeAt(Ratio.of(end).plus(step))(found.input)).toBe(false);
    expect(judgeAt(end)(found.input)).toBe(!isOpen);
    expect(spread(proof.from, proof.to, proof.question).every(judgeAt(Ratio.of(end).minus(step)))).toBe(true);
  }
});

test("a slope is one point over all days, and an interval over some", () => {
  const [source, constant] = [sourceOf("baumRealToDate"), "36524.25"];
  expect(explain(prove(source, { constant }))).toMatch(/36524.25 must be exactly 146097\/4\n.*Too low/);
  const { low, high } = prove(source, { constant, range: "1600-01-01..2400-12-31" }).interval;
  expect(Ratio.of(low).compare(Ratio.of(high))).toBe(-1);
});

test.each([
  ["a branch", "(n, K = 3) => n >= 0 || Math.floor(K) === 3", "[3, 4)"],
  ["a slope", "(n, K = 0) => K * n >= -1 / 2", "[0, 0]"],
  ["a curve", "(n, K = 0) => Math.floor(K) * n * n * n >= 0", "[0, 1)"],
  ["a long period", "(n, K = 0) => K < 5 || (n % 1000003) + (n % 999983) >= 0", "(-∞, 5)"],
  ["a branch before a square", "(n, K = 0) => K < 5 || (n >= 0 && (n < 9 || K * K > 0))", "(-∞, 5)"],
  ["a far branch", "(n, K = 3) => (n > -1e30 ? K < 9 : K < 5)", "(-∞, 5)"],
])("earlier inputs narrow an interval through %s", (_, source, interval) => {
  expect(String(prove(source, { as: "identity", constant: "K" }).interval)).toBe(interval);
});

test("later inputs do not speak for earlier ones where the constant is a slope", () => {
  // Every K above 0 fails on some negative n, but not on the few days that the far-out argument tries.
  const source = "(n, K = 0) => K >= 0 && (n - 7 * Math.floor(n / 7) !== 2 || K * n >= -1 / 2)";
  const { posed, constant } = setUp(source, { as: "identity", constant: "K" });
  const days = { low: null, start: 0n, high: null };
  expect(() => boundConstant({ ...posed, int32: false }, constant, days, new Budget(50_000))).toThrow(
    Undecided,
  );
});

test("a parameter's default is a constant, and an interval may have no end", () => {
  const proof = prove("(n, K = 3) => n < K", { as: "identity", range: "..1", constant: "K" });
  expect(String(proof.interval)).toBe("(1, ∞)");
});

test("a constant whose ends need not be fractions is undecided", () => {
  const proof = prove("(n, K = 1) => K * K < 2", { as: "identity", constant: "K" });
  expect(proof).toMatchObject({ verdict: "undecided", reason: expect.stringMatching(/multiplies itself/) });
});

test.each([
  ["y => y % 4 == 0", { constant: "K" }, /no constant K. Choose from: 4, 0/],
  ["y => y % 4 == 0", { constant: "4", arith: "double" }, /needs exact or int32/],
  ["y => { const K = 1e300 ** 3; return y > K }", { constant: "K" }, /K has no value: a number grows/],
  ["y => { { const K = 1; y += K } const K = 2; return y > K }", { constant: "K" }, /more than one/],
])("%s with %j is refused", (source, options, message) => {
  expect(() => prove(source, options)).toThrow(message);
});
