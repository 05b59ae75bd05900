// The calendars once more, for the tests. The specification walks from day to day, and this counts leap years.
import { Ratio } from "./ratio.ts";

const floor = (n: bigint, d: bigint) => new Ratio(n, d).floor();

/** How many leap years there are from the year 1 to the year y. */
const leapYears = {
  julian: (y: bigint) => floor(y, 4n),
  gregorian: (y: bigint) => floor(y, 4n) - floor(y, 100n) + floor(y, 400n),
  "revised-julian": (y: bigint) =>
    floor(y, 4n) - floor(y, 100n) + floor(y + 700n, 900n) + floor(y + 300n, 900n),
};

/** The Julian Day Number and the year of the first Gregorian day. */
export const reformDays = { historical: [2299161n, 1582n], british: [2361222n, 1752n] };

const daysBefore = [0n, 31n, 59n, 90n, 120n, 151n, 181n, 212n, 243n, 273n, 304n, 334n, 365n];

/** Month 13 is the next year's January. */
export function dayNumber(calendar: string, year: bigint, month = 1n, day = 1n): bigint {
  if (calendar in reformDays) {
    const julian = dayNumber("julian", year, month, day);
    return julian < reformDays[calendar][0] ? julian : dayNumber("gregorian", year, month, day);
  }
  const leapDays = leapYears[calendar](month > 2n ? year : year - 1n) - leapYears[calendar](1999n);
  const lastOf1999 = calendar === "julian" ? 2451557n : 2451544n;
  return lastOf1999 + 365n * (year - 2000n) + leapDays + daysBefore[Number(month) - 1] + day;
}

export function dateOn(calendar: string, jdn: bigint): [year: bigint, month: bigint, day: bigint] {
  if (calendar in reformDays) return dateOn(jdn < reformDays[calendar][0] ? "julian" : "gregorian", jdn);
  const daysIn3600Years = dayNumber(calendar, 3600n) - dayNumber(calendar, 0n);
  let [year, month] = [floor((jdn - dayNumber(calendar, 0n)) * 3600n, daysIn3600Years) + 1n, 12n];
  while (dayNumber(calendar, year) > jdn) year--;
  while (dayNumber(calendar, year, month) > jdn) month--;
  return [year, month, jdn - dayNumber(calendar, year, month) + 1n];
}

export function yearFacts(calendar: string, year: bigint) {
  return {
    year,
    leap: dayNumber(calendar, year, 3n) - dayNumber(calendar, year, 2n) - 28n,
    "days-in-year": dayNumber(calendar, year + 1n) - dayNumber(calendar, year),
  };
}

/** Months, days of the year and weekdays count from 1, which is a Monday. */
export function dayFacts(calendar: string, jdn: bigint) {
  const [year, month, day] = dateOn(calendar, jdn);
  const weekday = jdn - 7n * floor(jdn, 7n) + 1n;
  const thursday = jdn + 4n - weekday;
  const weekYear = [year + 1n, year, year - 1n].find((each) => dayNumber(calendar, each) <= thursday);
  return {
    ...yearFacts(calendar, year),
    month,
    day,
    weekday,
    "day-of-year": jdn - dayNumber(calendar, year) + 1n,
    "days-in-month": dayNumber(calendar, year, month + 1n) - dayNumber(calendar, year, month),
    "week-year": weekYear,
    week: (thursday - dayNumber(calendar, weekYear)) / 7n + 1n,
  };
}
