// Single days of the specification, for claims about tables and worked examples.
import { dateOf, jdnOf } from "../src/prover/ask/dates.ts";
import { anchorDay } from "../src/spec/calendars.ts";
import type { CalendarName } from "../src/spec/calendars.ts";

export const jdnAt = (
  year: number,
  month: number,
  day: number,
  calendar: CalendarName = "gregorian",
): number => Number(jdnOf(BigInt(year), month, day, calendar));

export const dateAt = (jdn: number, calendar: CalendarName = "gregorian"): string =>
  dateOf(BigInt(jdn), calendar);

export const mod7 = (value: number): number => ((value % 7) + 7) % 7;

/** Sunday is 0. */
export const weekdayAt = (...date: Parameters<typeof jdnAt>): number =>
  mod7(jdnAt(...date) - anchorDay.jdn + anchorDay.weekday);

export const upTo = (low: number, high: number): number[] =>
  Array.from({ length: high - low + 1 }, (_, index) => low + index);
