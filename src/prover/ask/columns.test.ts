import fc from "fast-check";
import { expect, test } from "vitest";
import { dateOn, dayFacts, dayNumber, reformDays } from "../testing/almanac.ts";
import { factsAt, inputOn, stepOf } from "../testing/judge.ts";
import { runs } from "../testing/random-formulas.ts";
import { Ratio } from "../testing/ratio.ts";
import { tryAt } from "../run/point.ts";
import { stretchesFor } from "./columns.ts";
import { dateOf, jdnOf, partsOf, readDate } from "./dates.ts";
import { counted } from "./positions.ts";

const pick = fc.constantFrom;
const calendars = ["gregorian", "julian", "revised-julian", "historical", "british"];
const ofYear = ["year", "leap", "days-in-year"];
const ofDay = [...ofYear, "month", "days-in-month", "day", "day-of-year", "count"];
const ofWeek = ["week-year", "week", "weekday"];
const clock = ["hour", "minute", "second", "millisecond"];
const ticks = { hour: 24n, minute: 1440n, second: 86_400n, millisecond: 86_400_000n };
const plain = {
  ...{ as: "fields", count: "jdn", unit: "day", step: "day", fraction: false },
  ...{ yearBase: 0, monthBase: 1, dayOfYearBase: 1, numbering: "iso" },
};

/** What the prover takes to be the inputs and right answers at a position, and what the almanac does. */
function bothAt(position: bigint, meaning, stretches) {
  const { inputs, expected } = tryAt(() => [], stretches, position, false);
  const steps = new Ratio(position).times(stepOf(meaning));
  const input = meaning.step === "year" ? steps : inputOn(0n, meaning).plus(steps);
  const { given, right } = factsAt(input, meaning);
  const ours = [counted(position, meaning), ...inputs, ...expected].map((value) => value.toFraction());
  return [ours.join(), [input, ...given, ...right].join()];
}

test("the almanac's Gregorian days are Date's", () => {
  const property = fc.property(fc.integer({ min: -1e8, max: 1e8 }), (unixDay) => {
    const date = new Date(unixDay * 864e5);
    const { year, month, day, weekday } = dayFacts("gregorian", BigInt(unixDay + 2440588));
    expect([year, month - 1n, day, weekday % 7n].join()).toBe(
      [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate(), date.getUTCDay()].join(),
    );
  });
  fc.assert(property, runs(1000));
});

const jdn = fc.oneof(
  fc.bigInt(2451545n - 500n, 2451545n + 500n),
  ...Object.values(reformDays).map(([day]) => fc.bigInt(day - 1200n, day + 1200n)),
  fc.bigInt(0n, 3_000_000n),
  fc.bigInt(-(10n ** 25n), 10n ** 25n),
);

const meaning = fc
  .record({
    as: pick("fields", "fields", "next-day"),
    step: pick("year", "day", "day", ...clock),
    unit: pick("day", "second", "millisecond"),
    count: pick("jdn", "jd", "mjd", "unix", "rd", "epoch"),
    epoch: pick("1899-12-30", "1601-01-01", "1500-02-28", "-0044-03-15"),
    fraction: fc.boolean(),
    yearBase: pick(0, 1900),
    monthBase: pick(0, 1),
    dayOfYearBase: pick(0, 1),
    numbering: pick("iso", "sunday0", "sunday1", "monday0", "saturday0"),
    calendar: pick(...calendars),
  })
  .chain((rest) => {
    if (rest.step === "year")
      return fc.constant({ ...rest, ...{ as: "fields", unit: "day" }, takes: ["year"], gives: ofYear });
    // The Revised Julian weeks repeat only after two million days.
    const weeks = rest.calendar === "revised-julian" ? [] : ofWeek;
    const side = fc.shuffledSubarray([...ofDay, ...weeks, ...clock.slice(0, clock.indexOf(rest.step) + 1)]);
    return fc.tuple(side, side).map(([takes, gives]) => ({ ...rest, takes, gives }));
  });

test("every field, in every unit, base, count and calendar, is the almanac's", () => {
  const instants = fc.array(fc.tuple(jdn, fc.oneof(pick(0n, 86_399_999n), fc.bigInt(0n, 86_399_999n))), {
    minLength: 6,
  });
  const property = fc.property(meaning, instants, (meaning, instants) => {
    const [stretches, perDay] = [stretchesFor(meaning), ticks[meaning.step] ?? 1n];
    for (const [day, time] of instants) {
      const position = meaning.step === "year" ? dateOn("julian", day)[0] : day * perDay + (time % perDay);
      const [ours, theirs] = bothAt(position, meaning, stretches);
      expect(ours).toBe(theirs);
    }
  });
  fc.assert(property, runs(1000));
});

test.each([
  ["gregorian", 2000n],
  ["julian", 2000n],
  ["historical", 1582n],
  ["british", 1752n],
])("in the %s calendar, so is each day of the years around %i, where the tables meet", (calendar, year) => {
  const all = [...ofDay, ...ofWeek];
  const meaning = { ...plain, calendar, as: "next-day", takes: all, gives: all };
  const [stretches, wrong] = [stretchesFor(meaning), []];
  for (let day = dayNumber(calendar, year - 3n); day < dayNumber(calendar, year + 4n); day++) {
    const [ours, theirs] = bothAt(day, meaning, stretches);
    if (ours !== theirs) wrong.push(day);
  }
  expect(wrong).toEqual([]);
});

test.each(Object.keys(reformDays))("the %s stretches follow one another to the instant", (calendar) => {
  for (const step of ["year", "day", "millisecond"]) {
    const [early, middle, late] = stretchesFor({
      ...plain,
      calendar,
      step,
      takes: ["year"],
      gives: ["leap"],
    });
    expect([early.low, early.high + 1n, middle.high + 1n, late.high]).toEqual([
      null,
      middle.low,
      late.low,
      null,
    ]);
  }
});

test("dates are read and written as the almanac has them", () => {
  const property = fc.property(pick(...calendars), jdn, (calendar, day) => {
    expect(partsOf(day, calendar).map(BigInt)).toEqual(dateOn(calendar, day));
    expect(readDate(dateOf(day, calendar), calendar)).toBe(day);
  });
  fc.assert(property, runs(2000));
});

test.each([
  ["historical", 1582n, 10, 5],
  ["historical", 1582n, 10, 14],
  ["historical", 1700n, 2, 29],
  ["british", 1752n, 9, 3],
  ["british", 1752n, 9, 13],
  ["british", 1800n, 2, 29],
  ["julian", 1999n, 13, 1],
])("the %s calendar has no %i-%i-%i", (calendar, year, month, day) => {
  expect(jdnOf(year, month, day, calendar)).toBeUndefined();
});
