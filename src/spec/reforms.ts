// Calendars that change from the Julian rule to the Gregorian, and leave out some dates as they do.
import { calendars, dayAfter } from "./calendars.ts";
import type { CalendarDate } from "./calendars.ts";

export interface Reform {
  lastJulian: CalendarDate;
  firstGregorian: CalendarDate;
}

export const reforms = {
  historical: {
    lastJulian: { year: 1582, month: 10, day: 4 },
    firstGregorian: { year: 1582, month: 10, day: 15 },
  },
  british: {
    lastJulian: { year: 1752, month: 9, day: 2 },
    firstGregorian: { year: 1752, month: 9, day: 14 },
  },
} satisfies Record<string, Reform>;

export type ReformName = keyof typeof reforms;

/** Both reforms came after February, so their own year has the Julian February. */
const rulesIn = ({ lastJulian }: Reform, year: number): (typeof calendars)["julian" | "gregorian"] =>
  year <= lastJulian.year ? calendars.julian : calendars.gregorian;

export const isLeapYearUnder = (reform: Reform, year: number): boolean =>
  rulesIn(reform, year).isLeapYear(year);

export const isSameDate = (x: CalendarDate, y: CalendarDate): boolean =>
  x.year === y.year && x.month === y.month && x.day === y.day;

export function dayAfterUnder(reform: Reform, date: CalendarDate): CalendarDate {
  return isSameDate(date, reform.lastJulian)
    ? reform.firstGregorian
    : dayAfter(rulesIn(reform, date.year), date);
}
