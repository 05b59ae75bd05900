// Native ranges, against the engine itself.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { prove } from "../index.ts";
import * as wild from "../testing/in-the-wild.ts";
import { confirmInEngine, engineJudgeOf, judgeOf } from "../testing/judge.ts";
import { edgyFormula, nearEdge, sameOnPaper } from "../testing/near-the-edge.ts";
import { runs } from "../testing/random-formulas.ts";

const { fromSeconds, fromSecondsOptions, toSeconds, toSecondsOptions, unixDays } = wild;

/** The native range by both ways of asking for it, which must name the same failures. */
function bothWays(source: string, options, each = 12) {
  const [beside, alone] = [prove(source, options), prove(source, { ...options, arith: "native" })];
  confirmInEngine(source, beside, each);
  confirmInEngine(source, alone, each);
  const failuresOf = ({ at, below, above }) => ({ at, below, above });
  expect(failuresOf(beside.native), source).toEqual(failuresOf(alone));
  return [beside.native, alone];
}

const datesOf = ({ below, above }) => [below?.date, above?.date];
const inOurTimes = { ...toSecondsOptions, range: "1890-01-01..2110-01-01" };
const int32Ends = ["1901-12-13T20:45:51", "2038-01-19T03:14:08"];
const uint32Ends = ["1969-12-31T23:59:59", "2106-02-07T06:28:16"];

describe("whole numbers need no sweep", () => {
  test.each([
    ["t | 0 on the way in", fromSeconds("t | 0"), fromSecondsOptions, int32Ends],
    ["t >>> 0", toSeconds("t >>> 0"), inOurTimes, uint32Ends],
    ["Math.imul on the way out", toSeconds("Math.imul(t, 1)"), inOurTimes, int32Ends],
    [
      "a wrap within the last day of a year from March",
      toSeconds("((t - 40 * 86400) | 0) + 40 * 86400"),
      inOurTimes,
      ["1902-01-22T20:45:51", "2038-02-28T03:14:08"],
    ],
    [
      "a shift of the days",
      toSeconds("((675 * z) << 7) + t - 86400 * z"),
      inOurTimes,
      ["1901-12-13T23:59:59", "2038-01-20T00:00:00"],
    ],
    [
      "milliseconds cut to seconds by | 0",
      `${unixDays} const f = (t) => civil(floor((floor(t / 1000) | 0) / 86400));`,
      { takes: "count", gives: "year,month,day", count: "unix", unit: "millisecond" },
      ["1901-12-13T20:45:51.999", "2038-01-19T03:14:08.000"],
    ],
    [
      "days, millions of years out",
      `${unixDays} const f = (y, m, d) => toDays(y, m, d) | 0;`,
      {},
      ["-5877641-06-22", "5881580-07-12"],
    ],
  ])("%s", (_, source, options, ends) => {
    for (const run of bothWays(source, options)) {
      expect(datesOf(run)).toEqual(ends);
      expect(run.swept).toBe(0);
    }
  });

  test.each([
    ["seconds", toSeconds(), toSecondsOptions],
    [
      "milliseconds",
      `${unixDays} const f = (y, m, d, h, mi, s, ms) => toDays(y, m, d) * 864e5 + h * 36e5 + mi * 6e4 + s * 1e3 + ms;`,
      { ...toSecondsOptions, takes: `${toSecondsOptions.takes},millisecond`, unit: "millisecond" },
    ],
  ])("%s are right until they near 2^53", (_, source, options) => {
    for (const run of bothWays(source, options)) {
      expect(run).toMatchObject({ verdict: "range", below: null, above: null, swept: 0 });
      for (const size of [-run.from, run.to]) expect(size / 2 ** 53).toBeCloseTo(1, 5);
    }
  });

  test("a product that passes 2^53 is run from there to its first failure", () => {
    for (const run of bothWays(toSeconds("(t * 1000001) / 1000001"), toSecondsOptions)) {
      expect(run.to).toBeGreaterThanOrEqual(Math.floor(2 ** 53 / 1000001));
      expect(run.above.date).toMatch(/^2255-/);
      expect(run.uncovered).toBeUndefined();
    }
  });
});

test.each([
  ["a literal that no double is", "Math.floor(n * 0.7) === Math.floor((7 * n) / 10)", "0..200"],
  [
    "a third that rounds to a half",
    `Math.round((n + ${3 * 2 ** 51}) / 3) === ${2 ** 51} + Math.round(n / 3)`,
    "-9..9",
  ],
  ["a shift by 32", "n >> (n < 50 ? 31 : 32) === 0", "0..200"],
  [
    "a wrap on the side that the proof on paper did not need",
    "((n - 2 ** 31 + 99) | 0) + 2 ** 31 - 99 === n",
    "-200..",
  ],
])("a proof on paper does not vouch for %s", (_, claim, range) => {
  const source = `const f = (n) => ${claim};`;
  expect(prove(source, { as: "identity", range })).toMatchObject({ below: null, above: null });
  for (const run of bothWays(source, { as: "identity", range }))
    expect(run.below ?? run.above).not.toBeNull();
});

describe("code that rounds is swept", () => {
  const historical = { calendar: "historical", range: "1000-01-01..2500-01-01" };
  const years = { range: "1800-01-01..2200-12-31" };

  test.each([
    ["30.6001", wild.meeusHistorical.toDays, historical, false],
    ["30.6001 and 122.1", wild.meeusHistorical.toDate, historical, false],
    ["BT.808", wild.bt808.A, {}, true],
    [
      "Math.round of a product",
      `${unixDays} const f = (y, m, d) => Math.round(toDays(y, m, d) * 0.1 * 10);`,
      years,
      false,
    ],
    [
      "Math.floor of the same",
      `${unixDays} const f = (y, m, d) => floor((toDays(y, m, d) / 49) * 49);`,
      years,
      true,
    ],
  ])("%s", (_, source, options, fails) => {
    for (const run of bothWays(source, options)) {
      expect(Boolean(run.at ?? run.above)).toBe(fails);
      if (!run.at) expect(run.swept).toBeGreaterThan(0);
    }
  });

  const jd = "z + 2440587.5 + (h + mi / 60 + s / 3600) / 24";
  const aWeek = { range: "1999-12-29..2000-01-04" };
  const toJd = { as: "to-days", takes: toSecondsOptions.takes, gives: "count", count: "jd", unit: "day" };
  const fromJd = { as: "to-date", takes: "count", gives: fromSecondsOptions.gives, count: "jd", unit: "day" };

  test.each([
    ["to a Julian Date", toSeconds(jd), toJd, false],
    ["to a Julian Date, by way of a far larger sum", toSeconds(`${jd} + 2 ** 38 - 2 ** 38`), toJd, true],
    ["from one, rounding", fromSeconds("Math.round((t - 2440587.5) * 86400)"), fromJd, false],
    ["from one, flooring", fromSeconds("floor((t - 2440587.5) * 86400)"), fromJd, true],
  ])("%s", (_, source, options, fails) => {
    for (const run of bothWays(source, { ...options, ...aWeek })) {
      expect([Boolean(run.below), Boolean(run.above)]).toEqual([fails, fails]);
      expect(run.uncovered).toBeUndefined();
    }
  });

  test("a sampled run ends on an instant that is right", () => {
    const source = `${unixDays} const f = (t) => civil(floor(((t * 0.001) | 0) / 86400));`;
    const options = { takes: "count", gives: "year,month,day", count: "unix", unit: "millisecond" };
    for (const run of bothWays(source, options)) expect(run.above.date).toBe("2038-01-19T03:14:08.000");
  });

  test("a sample meets a slip that spares the first and the last second of every minute", () => {
    const options = { ...fromSecondsOptions, range: "2000-01-01..2099-12-31" };
    expect(prove(fromSeconds("floor(t / 60 * 60)"), options).native.differs).toBeDefined();
  });

  test("where instants are too many to run, the answer says so", () => {
    const options = { ...toSecondsOptions, range: "1900-01-01..2100-01-01" };
    const source = toSeconds("Math.round(t * 0.001 * 1000)");
    const proof = prove(source, options);
    confirmInEngine(source, proof);
    expect(proof.native.uncovered).toBeDefined();
    expect(prove(source, { ...options, arith: "native" }).verdict).toBe("undecided");
  });
});

describe("generated formulas", () => {
  /** The run around `start`, by trying every input. */
  function byBruteForce(isRight: (n: number) => boolean, start: number, low: number, high: number) {
    if (!isRight(start)) return { verdict: "wrong" };
    let [from, to] = [start, start];
    while (from > low && isRight(from - 1)) from--;
    while (to < high && isRight(to + 1)) to++;
    const failure = (input: number) => (input < low || input > high ? null : { input });
    return { verdict: "range", from, to, below: failure(from - 1), above: failure(to + 1) };
  }

  function compare(source: string, start: number, reach: number) {
    const [low, high] = [start - reach, start + reach];
    const options = { as: "identity", range: `${low}..${high}`, start: `${start}` };
    const f = new Function(`${source}\nreturn f;`)();
    const expected = byBruteForce(f, start, low, high);
    const alone = prove(source, { ...options, arith: "native" });
    expect(alone).toMatchObject(expected);
    expect(prove(source, options).native).toMatchObject(expected);
    if (expected.verdict === "wrong") return "wrong";
    return expected.above || expected.below ? (alone.swept ? "swept" : "proved") : "clean";
  }

  test("a claim that is true on paper ends just where the engine says", () => {
    const seen = { wrong: 0, swept: 0, proved: 0, clean: 0 };
    const argument = fc.constantFrom("n", "-n", "n % 100", "3 * n + 1", "Math.floor(n / 2)");
    const property = fc.property(
      sameOnPaper(300),
      argument,
      fc.integer({ min: -30, max: 30 }),
      (same, x, start) => {
        seen[compare(`${same} const f = (n) => same(${x}) === ${x};`, start, 400)]++;
      },
    );
    fc.assert(property, runs(300));
    expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(10);
  });

  test("so does one that only the engine need believe", () => {
    const seen = { wrong: 0, swept: 0, proved: 0, clean: 0 };
    const start = nearEdge(20n, [20n, 31n, 32n, 50n, 51n]).map(Number);
    const property = fc.property(edgyFormula, start, (formula, start) => {
      // The line through two values: it holds until a floor, a wrap or a rounding bends it.
      const g = new Function(`${formula}\nreturn (n) => +g(n, n - (${start}), 5);`)();
      const [value, slope] = [g(start), g(start + 1) - g(start)];
      const claim = `const f = (n) => g(n, n - (${start}), 5) == ${value} + ${slope} * (n - (${start}));`;
      seen[compare(`${formula} ${claim}`, start, 40)]++;
    });
    fc.assert(property, runs(300));
    expect(Math.min(seen.swept, seen.proved, seen.clean), JSON.stringify(seen)).toBeGreaterThan(10);
  });

  test("with no range, the proof on paper speaks for both sides only as far as nothing is lost", () => {
    const seen = { ends: 0, lopsided: 0 };
    const property = fc.property(sameOnPaper(10 ** 9), fc.constantFrom("n", "-n", "5 * n"), (same, x) => {
      const source = `${same} const f = (n) => same(${x}) === ${x};`;
      const [{ below, above }] = bothWays(source, { as: "identity" }, 8);
      seen.ends += +Boolean(below && above);
      seen.lopsided += +Boolean(!below !== !above);
    });
    fc.assert(property, runs(50));
    expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(2);
  });

  test.each([
    [
      "days",
      (same) => `${unixDays} ${same} const f = (y, m, d) => same(toDays(y, m, d) - 10957) + 10957;`,
      1,
    ],
    ["seconds", (same) => `${same} ${toSeconds("same(t - 946684800) + 946684800")}`, 86_400],
  ])(
    "a formula in %s is right on just the inputs next to each end that the engine gets right",
    (_, build, perDay) => {
      let failures = 0;
      const options = perDay > 1 ? toSecondsOptions : { as: "to-days", count: "unix" };
      const [start, reach] = [10957 * perDay, perDay > 1 ? 90_000 : 20_000];
      const property = fc.property(sameOnPaper(reach), (same) => {
        const source = build(same);
        const proof = prove(source, { ...options, yearBase: 0, range: `${start - reach}..${start + reach}` });
        const { from, to, below, above, at } = proof.native;
        confirmInEngine(source, proof, 8);
        if (at) return;
        const isRight = engineJudgeOf(source, proof.question);
        const inside = Array.from({ length: 40 }, (_, index) => [from + index, to - index]).flat();
        expect(inside.find((input) => from <= input && input <= to && !isRight(input))).toBeUndefined();
        for (const failure of [below, above].filter(Boolean))
          failures += +judgeOf(source, proof.question)(failure.input);
      });
      fc.assert(property, runs(6));
      expect(failures).toBeGreaterThan(2);
    },
  );
});
