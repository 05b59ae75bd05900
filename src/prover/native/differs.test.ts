import fc from "fast-check";
import { expect, test } from "vitest";
import { standingOf } from "../answer/proof.ts";
import { prove } from "../index.ts";
import { dayNumber } from "../testing/almanac.ts";
import { leapRule, toSeconds, toSecondsOptions, unixDays } from "../testing/in-the-wild.ts";
import { confirmInEngine } from "../testing/judge.ts";
import { runs } from "../testing/random-formulas.ts";

const unixDayOf = (year: bigint) => Number(dayNumber("gregorian", year) - 2440588n);
const [first, start, last] = [unixDayOf(1900n), unixDayOf(2000n), unixDayOf(2101n) - 1];

/** Each is 0 on paper and 1 as it runs. The first can be followed by a proof, and the others only by a sweep. */
const slips = [
  "(1 - (2 ** 32 | 0) / 2 ** 32)",
  "(0.1 + 0.2 > 0.3)",
  "((n + 0.1) * 3 * 2 ** 60 + 1 == (n + 0.1) * 3 * 2 ** 60)",
];

/** A test on n. Those near the same places often overlap, so that one fault hides another. */
function someOf(places: number[]) {
  const place = fc
    .tuple(fc.constantFrom(...places), fc.integer({ min: -2, max: 2 }))
    .map(([n, by]) => n + by);
  const one = fc.oneof(
    { weight: 4, arbitrary: place.map((n) => `n == ${n}`) },
    { weight: 3, arbitrary: fc.tuple(place, fc.nat(4)).map(([n, more]) => `n >= ${n} && n <= ${n + more}`) },
    fc.tuple(fc.constantFrom("<", ">"), place).map(([sign, n]) => `n ${sign} ${n}`),
  );
  return fc.array(one, { minLength: 1, maxLength: 3 }).map((tests) => `(${tests.join(" || ")})`);
}

/** Often the formula is wrong on paper on all that it gets wrong as it runs, or on a `fence` that ends its run. */
const faultsAt = (places: number[], fence: string) =>
  fc
    .tuple(
      someOf(places),
      someOf(places),
      fc.constantFrom("A", "B || A", "B || A", "B && !A", "false", fence, fence),
    )
    .map(([some, lost, form]) => ({ lost, bug: `(${form.replace("A", some).replace("B", lost)})` }));

test.each([
  [
    "days",
    { as: "to-days", count: "unix", unit: "day" },
    "n",
    "(y, m, d) => g(toDays(y, m, d))",
    [first, start, last],
    20,
  ],
  ["years", { as: "leap" }, leapRule.replaceAll("y", "n"), "(y) => g(y)", [1900, 2000, 2100], 120],
])(
  "one of the %s is named just if some one is right on paper and wrong as it runs",
  (_, options, right, formula, places, count) => {
    const seen = { none: 0, nextToTheRun: 0, further: 0 };
    const [low, middle, high] = places;
    const faults = faultsAt(
      [...places, (low + middle) >> 1, (middle + high) >> 1],
      `Math.abs(n - ${middle}) == 9`,
    );
    const from = fc.constantFrom(middle, middle, middle + 1, low - 50, high + 50);
    const property = fc.property(faults, fc.constantFrom(...slips), from, ({ bug, lost }, slip, from) => {
      const source = `${unixDays}
      const g = (n) => ${right} + 2 * ${bug} + (${lost} ? ${slip} : 0);
      const f = ${formula};`;
      const range = `${low - 100}..${high + 100}`;
      const proof = prove(source, { ...options, yearBase: 0, monthBase: 1, range, start: `${from}` });
      const isWrongOnlyAsItRuns = new Function(`${source} return (n) => !${bug} && g(n) != ${right};`)();
      let some = false;
      for (let n = low; n <= high && !some; n++) some = isWrongOnlyAsItRuns(n);

      const { differs, at, below, above } = proof.native;
      expect(differs !== undefined).toBe(some);
      if (!differs) return void seen.none++;
      expect([isWrongOnlyAsItRuns(differs.input), differs.input >= low, differs.input <= high]).not.toContain(
        false,
      );
      expect(standingOf(proof)).toBe("fails");
      seen[
        [at, below, above].some((failure) => failure?.input === differs.input) ? "nextToTheRun" : "further"
      ]++;
    });
    fc.assert(property, runs(count));
    expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(count / 20);
  },
);

const noon = (day: number) => 86_400 * day + 43_200;

test.each([
  ["the first second of 1900", 86_400 * first, true],
  ["the last of 1899", 86_400 * first - 1, false],
  ["the last of 2100", 86_400 * last + 86_399, true],
  ["the first of 2101", 86_400 * (last + 1), false],
  ["one in the night after a wrong day", noon(start + 1) - 43_199, true],
  ["the last before a wrong day", 86_400 * (start - 2) - 1, true],
  ["one that is wrong on paper too", noon(start), false],
])("past seconds that are wrong on paper, %s is named if it should be", (_, second, isNamed) => {
  const bug = `(t == ${noon(start)} || t == ${noon(start - 2)})`;
  const source = toSeconds(`t + 2 * ${bug} + (t == ${second} ? ${slips[0]} : 0)`);
  const proof = prove(source, { ...toSecondsOptions, range: "1899-01-01..2101-12-31" });
  expect(proof.native.differs?.input).toBe(isNamed ? second : undefined);
  confirmInEngine(source, proof, 2);
});

test("a day outside the range that was asked about does not count", () => {
  const source = toSeconds("t | 0");
  const standings = ["..2038-01-19T03:14:07", "..2038-01-19T03:14:08"].map((end) =>
    standingOf(prove(source, { ...toSecondsOptions, range: `1970-01-01${end}` })),
  );
  expect(standings).toEqual(["holds", "fails"]);
});
