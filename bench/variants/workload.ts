// The days that are timed, and their right answers from the specification.
import { anchorCounts, anchorDay, calendars, numberings } from "../../src/spec/calendars.ts";
import { dateCycle } from "../../src/spec/cycle.ts";
import type { Columns, Variant } from "./variant.ts";

export const workloads = ["random", "sequential"] as const;
export type Workload = (typeof workloads)[number];

/** The two centuries on which every formula of the book is right, as Julian Day Numbers. */
export const span = {
  first: 2415080,
  last: 2488128,
  text: "1900-03-01..2100-02-28",
  julianText: "1900-02-17..2100-02-15",
};

/** Far more than a branch predictor can learn. */
export const dayCount = 1 << 18;
const seed = 20000101;

export function daysOf(workload: Workload, count = dayCount): Int32Array {
  const length = span.last - span.first + 1;
  let state = seed;
  // Marsaglia's xorshift32.
  const random = (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const offset = (index: number): number =>
    workload === "random" ? Math.floor(random() * length) : index % length;
  return Int32Array.from({ length: count }, (_, index) => span.first + offset(index));
}

export function columnsFor(variant: Variant, days: Int32Array): { inputs: Columns; expected: Columns } {
  const { task, count = "jdn", calendar = "gregorian", numbering = "iso", yearBase = 0 } = variant;
  const cycle = dateCycle(calendar);
  const lap = (jdn: number): number => Math.floor((jdn - anchorDay.jdn) / cycle.days);
  const row = (jdn: number): number => jdn - anchorDay.jdn - lap(jdn) * cycle.days;
  const year = (jdn: number): number => cycle.year[row(jdn)] + lap(jdn) * cycle.years;

  const number = (jdn: number): number => jdn - anchorDay.jdn + anchorCounts[count];
  const numbers = [count === "jd" ? Float64Array.from(days, number) : Int32Array.from(days, number)];
  const dates = [
    Int32Array.from(days, (jdn) => year(jdn) - yearBase),
    Uint8Array.from(days, (jdn) => cycle.month[row(jdn)]),
    Uint8Array.from(days, (jdn) => cycle.day[row(jdn)]),
  ];
  if (task === "to-date") return { inputs: numbers, expected: dates };
  if (task === "to-days") return { inputs: dates, expected: numbers };
  if (task === "division") {
    const counts = days.map((jdn) => jdn - span.first);
    const chain = (n: number): number => [1, 2, 3, 4].reduce((q) => (n + q - ((n + q) % 1461)) / 1461, 0);
    return { inputs: [counts], expected: [counts.map(chain)] };
  }
  if (task === "month") {
    const march = cycle.month.indexOf(3);
    const before = (month: number): number => cycle.month.indexOf(month, march) - march;
    const table = Array.from({ length: 13 }, (_, month) => before(month || 3));
    return {
      inputs: [dates[1].map((month) => (month < 3 ? month + 12 : month))],
      expected: [Int32Array.from(dates[1], (month) => table[month])],
    };
  }
  if (task === "leap") {
    return {
      inputs: [dates[0]],
      expected: [Uint8Array.from(days, (jdn) => Number(calendars[calendar].isLeapYear(year(jdn))))],
    };
  }
  const sinceMonday = (jdn: number): number => (((jdn - anchorDay.jdn + anchorDay.weekday - 1) % 7) + 7) % 7;
  const weekdays = Uint8Array.from(days, (jdn) => numberings[numbering][sinceMonday(jdn)]);
  return { inputs: variant.takesDayNumber ? numbers : dates, expected: [weekdays] };
}
