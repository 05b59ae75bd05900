import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import { dateOf } from "../prover/ask/dates.ts";
import { dateText } from "./format.ts";
import * as library from "./index.ts";
import { reach } from "./kernels.ts";

const { gregorian, julian, revisedJulian, historical, reforms, isoWeek, fromIsoWeek, weekday } = library;
const largest = Number.MAX_SAFE_INTEGER;
const seeded = { seed: 1582, numRuns: 3000 };
const near = (centre: number, radius: number) =>
  fc.integer({ min: Math.max(-largest, centre - radius), max: Math.min(largest, centre + radius) });
const edges = [
  0,
  2451545,
  largest,
  -largest,
  reach.days,
  -reach.days,
  2 ** 31,
  -(2 ** 31),
  250086020,
  -246643840,
  1.46097e14,
  -1.46097e14,
];
const anyDay = fc.oneof(fc.maxSafeInteger(), ...edges.flatMap((edge) => [near(edge, 400), near(edge, 2e6)]));
const dateDay = fc.oneof(near(2440588, 1e8), near(2451545, 1e5));
const date = (year: number, month: number, day: number) => ({ year, month, day });

describe.each([
  ["gregorian", gregorian],
  ["julian", julian],
  ["revised-julian", revisedJulian],
] as const)("%s", (name, calendar) => {
  test("agrees with the specification, both ways, out to both ends", () => {
    const agrees = (jdn: number) => {
      const found = calendar.fromJdn(jdn);
      expect(dateText(found)).toBe(dateOf(BigInt(jdn), name));
      expect([calendar.toJdn(found.year, found.month, found.day), calendar.toJdn(found)]).toEqual([jdn, jdn]);
      const sinceNewYear = BigInt(calendar.dayOfYear(found) - 1);
      expect(dateOf(BigInt(jdn) - sinceNewYear, name)).toBe(dateText(date(found.year, 1, 1)));
    };
    fc.assert(fc.property(anyDay, agrees), { ...seeded, examples: edges.map((edge) => [edge]) });
  });

  test("refuses the day past each end", () => {
    for (const side of [1, -1]) {
      const last = calendar.fromJdn(side * largest);
      expect(() => calendar.addDays(last, side)).toThrow(RangeError);
      const [, year, month, day] = /^(-?\d+)-(\d+)-(\d+)$/
        .exec(dateOf(BigInt(side) * 2n ** 53n, name))!
        .map(Number);
      expect(() => calendar.toJdn(year, month, day)).toThrow(/must be within/);
    }
    expect(() => calendar.daysBetween(calendar.fromJdn(-largest), calendar.fromJdn(1))).toThrow(RangeError);
  });

  test("converts arrays as it does single days", () => {
    const usual = fc.oneof(near(2451545, 2000), fc.integer(), near(reach.days, 2));
    const agrees = (list: number[]) => {
      const days = Int32Array.from(list);
      const dates = calendar.fromJdnArray(days);
      expect(list.map((_, i) => date(dates.year[i], dates.month[i], dates.day[i]))).toEqual(
        list.map((jdn) => calendar.fromJdn(jdn)),
      );
      expect(calendar.fromJdnArray(days, dates)).toBe(dates);
      expect(calendar.toJdnArray(dates)).toEqual(days);
    };
    fc.assert(fc.property(fc.array(usual, { maxLength: 40, size: "max" }), agrees), {
      ...seeded,
      numRuns: 500,
    });
  });
});

test("the Gregorian calendar and its weeks agree with Date and Temporal", () => {
  const agrees = (jdn: number) => {
    const ours = gregorian.fromJdn(jdn);
    const theirs = new Date((jdn - 2440588) * 86_400_000);
    expect(ours).toEqual(date(theirs.getUTCFullYear(), theirs.getUTCMonth() + 1, theirs.getUTCDate()));
    const plain = Temporal.PlainDate.from(ours);
    expect(gregorian.toJdn(plain)).toBe(jdn);
    expect([
      gregorian.isLeapYear(ours.year),
      gregorian.daysInMonth(ours.year, ours.month),
      gregorian.daysInYear(ours.year),
      weekday(jdn),
    ]).toEqual([plain.inLeapYear, plain.daysInMonth, plain.daysInYear, plain.dayOfWeek]);
    expect(isoWeek(jdn)).toEqual({ year: plain.yearOfWeek, week: plain.weekOfYear, day: plain.dayOfWeek });
    expect(library.weeksInYear(ours.year)).toBe(plain.with({ month: 12, day: 28 }).weekOfYear);
    expect(library.doomsday(ours.year)).toBe(plain.with({ month: 10, day: 10 }).dayOfWeek);
  };
  fc.assert(
    fc.property(
      dateDay.filter((jdn) => Math.abs(jdn - 2440588) < 99_999_000),
      agrees,
    ),
    seeded,
  );
});

test("weeks hold out to both ends", () => {
  const agrees = (jdn: number) => {
    const week = isoWeek(jdn);
    expect([weekday(jdn), week.day]).toEqual(Array(2).fill(Number((((BigInt(jdn) % 7n) + 7n) % 7n) + 1n)));
    expect(parseInt(dateOf(BigInt(jdn) + BigInt(4 - week.day), "gregorian"))).toBe(week.year);
    expect(fromIsoWeek(week)).toBe(jdn);
  };
  fc.assert(fc.property(anyDay, agrees), seeded);
  expect(() => fromIsoWeek(2021, 53, 1)).toThrow(
    "week, in the ISO year 2021, must be a whole number from 1 to 52, not 53",
  );
});

test("dominical letters", () => {
  expect([2000, 2017, 2018, 2024, 1900].map((year) => library.dominicalLetter(year))).toEqual([
    "BA",
    "A",
    "G",
    "GF",
    "G",
  ]);
  expect(library.dominicalLetter(1676, julian)).toBe("BA");
  expect(library.dominicalLetter(1582, historical())).toBe("GC");
  expect(library.dominicalLetter(1752, historical(reforms.britain))).toBe("EDA");
});

describe("the historical calendar", () => {
  test("skips the days of its reform, and says so", () => {
    const rome = historical();
    expect(rome.addDays(date(1582, 10, 4), 1)).toEqual(date(1582, 10, 15));
    expect([rome.daysInMonth(1582, 10), rome.daysInYear(1582), rome.dayOfYear(1582, 10, 15)]).toEqual([
      21, 355, 278,
    ]);
    expect([
      rome.isLeapYear(1500),
      rome.isLeapYear(1700),
      historical(reforms.britain).isLeapYear(1700),
    ]).toEqual([true, false, true]);
    expect(() => rome.toJdn(1582, 10, 5)).toThrow(
      "the day after 1582-10-04 (Julian) was 1582-10-15 (Gregorian)",
    );
    expect(() => historical(date(200, 2, 28))).toThrow("dates would repeat");
  });

  test("numbers every day once, whenever the reform", () => {
    const agrees = (reform: number, offset: number) => {
      const calendar = historical(gregorian.fromJdn(reform));
      const [today, tomorrow] = [calendar.fromJdn(reform + offset), calendar.fromJdn(reform + offset + 1)];
      expect(calendar.toJdn(today)).toBe(reform + offset);
      const last =
        today.year === tomorrow.year ? calendar.dayOfYear(tomorrow) - 1 : calendar.daysInYear(today.year);
      expect(calendar.dayOfYear(today)).toBe(last);
    };
    fc.assert(
      fc.property(fc.integer({ min: 1794168, max: 30_000_000 }), fc.oneof(near(0, 3), near(0, 400)), agrees),
      { ...seeded, numRuns: 500 },
    );
  });
});

test("long arrays, whatever stands in their blocks", () => {
  const agrees = (length: number, first: number, strays: [number, number][]) => {
    const days = Int32Array.from({ length }, (_, index) => first + 97 * index);
    for (const [index, jdn] of strays) days[index] = jdn;
    const { year, month, day } = gregorian.fromJdnArray(days);
    expect(
      days.findIndex(
        (jdn, i) => dateText(date(year[i], month[i], day[i])) !== dateOf(BigInt(jdn), "gregorian"),
      ),
    ).toBe(-1);
    expect(gregorian.toJdnArray({ year, month, day }).join()).toBe(days.join());
  };
  const stray = fc.tuple(fc.nat(4200), fc.oneof(fc.integer(), near(reach.days, 1), near(-reach.days, 1)));
  const length = fc.oneof(fc.nat(4200), near(2048, 1));
  fc.assert(fc.property(length, near(0, 175_000_000), fc.array(stray, { maxLength: 2 }), agrees), {
    ...seeded,
    numRuns: 150,
  });
});

test("arrays are checked", () => {
  const dates = { year: Int32Array.of(2000, 2001), month: Uint8Array.of(2, 2), day: Uint8Array.of(29, 29) };
  expect(() => gregorian.toJdnArray(dates)).toThrow(/^at index 1, day, .* not 29$/);
  expect(() => gregorian.toJdnArray({ ...dates, year: Int32Array.of(6e6, 2000) })).toThrow(
    "at index 0, the day number",
  );
  expect(() => gregorian.fromJdnArray(Int32Array.of(1), dates)).toThrow(
    "year.length must be a whole number from 1 to 1",
  );
  expect(() => gregorian.fromJdnArray([1] as never)).toThrow(TypeError);
});

test("no argument gives NaN, -0 or a fraction in place of an error", () => {
  const odd = [
    NaN,
    -0,
    0,
    0.5,
    1,
    2,
    29,
    -400,
    2000,
    1e21,
    largest,
    -largest,
    Infinity,
    "1",
    null,
    undefined,
    1n,
    true,
    {},
    [],
    Symbol(),
    Object.create(null),
  ];
  const value = fc.constantFrom<unknown>(...odd);
  const argument = fc.oneof(value, fc.record({ year: value, month: value, day: value }));
  const isClean = (result: unknown): boolean =>
    typeof result === "number"
      ? Number.isSafeInteger(result) && !Object.is(result, -0)
      : typeof result !== "object" || result === null || Object.values(result).every(isClean);
  const owners = [library, gregorian, julian, revisedJulian, historical(), library.mjd];
  for (const call of owners
    .flatMap((owner) => Object.values(owner))
    .filter((member) => typeof member === "function")) {
    const behaves = (...inputs: unknown[]) => {
      try {
        return isClean(call(...inputs));
      } catch (error) {
        return (
          (error instanceof RangeError || error instanceof TypeError) &&
          /must|skipped|cannot|holds|has no/.test(error.message)
        );
      }
    };
    fc.assert(fc.property(argument, argument, value, behaves), { ...seeded, numRuns: 1500 });
  }
});
