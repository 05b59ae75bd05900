import fc from "fast-check";
import { transform } from "sucrase";
import { expect, test } from "vitest";
import { explainFit, fit } from "../prover/index.ts";
import { runs } from "../prover/testing/random-formulas.ts";
import { Ratio } from "../prover/testing/ratio.ts";

/** Every pair of points allows the slopes within 1/run of its own. Null if no slope is left. */
function slopesByPairs(points) {
  const pairs = points.flatMap((p) => points.filter((q) => q.x > p.x).map((q) => [q.y - p.y, q.x - p.x]));
  const sorted = (slack) =>
    pairs.map(([rise, run]) => new Ratio(BigInt(rise + slack), BigInt(run))).sort((p, q) => p.compare(q));
  const [low, high] = [sorted(-1).at(-1), sorted(1)[0]];
  return low.compare(high) < 0 ? { low: `${low}`, high: `${high}`, lowOpen: true, highOpen: true } : null;
}

/** The first formula that fits, in order of c, then a, then b. */
function byTrial(points, divisors: number[]) {
  const [{ x, y }] = points;
  for (const c of divisors) {
    for (let a = -20 * c; a <= 20 * c; a++) {
      for (let b = c * y - a * x; b < c * (y + 1) - a * x; b++) {
        if (points.every((point) => Math.floor((a * point.x + b) / c) === point.y))
          return { a: a + 0, b: b + 0, c };
      }
    }
  }
  return null;
}

const upTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1);
const compiled = (code: string, name: string) =>
  new Function(`${transform(code, { transforms: ["typescript"] }).code}\nreturn ${name};`)();
const totals = (lengths: number[]) =>
  [0, ...lengths].map((_, x) => ({ x, y: lengths.slice(0, x).reduce((sum, length) => sum + length, 0) }));

/** Points on a random line, one of which may be a step off it. */
const table = fc
  .tuple(
    fc.oneof(
      fc.uniqueArray(fc.integer({ min: -8, max: 8 }), { minLength: 2, maxLength: 12 }),
      fc.integer({ min: 2, max: 12 }).map(upTo),
    ),
    fc.oneof(fc.integer({ min: -300, max: 500 }), fc.integer({ min: 97, max: 300 })),
    fc.integer({ min: -500, max: 500 }),
    fc.constantFrom(0, 0, 1, -1),
  )
  .map(([xs, a, b, slip]) =>
    xs.map((x, index) => ({ x, y: Math.floor((a * x + b) / 97) + (index ? 0 : slip) })),
  );

test("the slopes, the smallest formulas and the witness agree with brute force", () => {
  const seen = { fitted: 0, inverted: 0, clashed: 0 };
  const property = fc.property(table, (points) => {
    const result = fit({ points });
    expect(result.slope && { ...result.slope }).toEqual(slopesByPairs(points));
    if (!result.slope) {
      seen.clashed++;
      expect(result.witness).toHaveLength(3);
      expect(points).toEqual(expect.arrayContaining(result.witness));
      expect(slopesByPairs(result.witness)).toBeNull();
      return;
    }
    seen.fitted++;
    expect(result.smallest).toEqual(byTrial(points, upTo(40)));
    const { a, b, bits } = result.shift;
    expect({ a, b, c: 2 ** bits }).toEqual(byTrial(points, [1, ...upTo(9).map((power) => 2 ** power)]));
    for (const name of ["smallest", "shift"]) {
      const formula = compiled(result.code[name], name);
      expect(points.filter(({ x, y }) => formula(x) !== y)).toEqual([]);
    }

    const sorted = points.toSorted((p, q) => p.x - q.x);
    const rises = sorted.every(({ y }, index) => index === 0 || y > sorted[index - 1].y);
    const steps = sorted.flatMap(({ x, y }, index) =>
      upTo((sorted[index + 1]?.y ?? y + 1) - y).map((day) => ({ x: y + day - 1, y: x })),
    );
    expect(result.inverse).toEqual(rises && slopesByPairs(steps) ? byTrial(steps, upTo(200)) : null);
    if (!result.inverse) return;
    seen.inverted++;
    const inverse = compiled(result.code.inverse, "inverse");
    expect(steps.filter(({ x, y }) => inverse(x) !== y)).toEqual([]);
  });
  fc.assert(property, runs(600));
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(10);
});

test("a rotation is found just where one fits, and it is the first", () => {
  const lengths = fc.array(fc.constantFrom(30, 30, 30, 31, 31, 28), { minLength: 2, maxLength: 9 });
  const property = fc.property(lengths, (lengths) => {
    fc.pre(!slopesByPairs(totals(lengths)));
    const rotated = (first) => [...lengths.slice(first), ...lengths.slice(0, first)].slice(0, -1);
    const first = lengths.findIndex((_, index) => slopesByPairs(totals(rotated(index))));
    expect(fit({ lengths }).rotation?.start ?? -1).toBe(first);
  });
  fc.assert(property, runs(300));
});

const months = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

test("the months fit a line from March, and not from January", () => {
  const fromMarch = fit({ lengths: [...months.slice(2), 31], start: 3 });
  expect(String(fromMarch.slope)).toBe("(214/7, 245/8)");
  expect(fromMarch.smallest).toEqual({ a: 153, b: -457, c: 5 });
  expect(fromMarch.inverse).toEqual({ a: 5, b: 461, c: 153 });
  expect(fromMarch.intercepts(30.6).toDecimals()).toBe("[-91.4, -91.2)");
  expect(fromMarch.intercepts("245/8")).toBeNull();
  expect(explainFit(fit({ lengths: months, start: 1 }))).toMatch(
    /No line fits.*rotation fits: start at x = 3/s,
  );
});

test("the code stays right past 32 bits and past 2^53, on both sides of zero", () => {
  for (const size of [10n ** 10n, 10n ** 30n]) {
    const points = [-size, -3n, -2n, -1n, 0n, 1n, size].map((x) => ({
      x,
      y: new Ratio(1461n * x + 1n, 4n).floor(),
    }));
    for (const name of ["smallest", "shift"]) {
      const code = fit({ points }).code[name];
      const type = code.includes("bigint") ? BigInt : Number;
      expect(points.map(({ x }) => BigInt(compiled(code, name)(type(x))))).toEqual(points.map(({ y }) => y));
    }
  }
});

test("100,000 points fit, or clash", () => {
  const values = upTo(100_000).map((x) => Math.floor((146097 * x) / 400));
  expect(fit({ values, start: 1 }).smallest).toEqual({ a: 146097, b: 0, c: 400 });
  expect(fit({ values: values.with(50_000, values[50_000] + 2) }).witness).toContainEqual({
    x: 50_000,
    y: values[50_000] + 2,
  });
});

test("every rotation of a long table is ruled out", () => {
  const lengths = upTo(100_000).map((year) => 365 + +(year % (year % 100 ? 4 : 400) === 0));
  expect(fit({ lengths })).toMatchObject({ slope: null, rotation: null });
});

test("one point fits any slope, and one x cannot have two values", () => {
  expect(fit({ values: [5] })).toMatchObject({
    slope: { low: null, high: null },
    smallest: { a: 0, b: 5, c: 1 },
  });
  expect(
    explainFit(
      fit({
        points: [
          { x: 1, y: 2 },
          { x: 1, y: 3 },
        ],
      }),
    ),
  ).toMatch(/One x has two values/);
});

test.each([
  [{}, /give one list/],
  [{ values: [1], lengths: [1] }, /give one list/],
  [{ values: [] }, /empty/],
  [{ values: [1, 2.5] }, /whole number.*not 2.5/],
  [{ points: [{ x: 1, y: 1 }], start: 1 }, /no start/],
])("%j is refused", (table, message) => {
  expect(() => fit(table)).toThrow(message);
});
