// The months of a year that starts in March, counted out from the specification.
import { monthNames } from "../src/notation/names.ts";
import { calendars, monthLength } from "../src/spec/calendars.ts";

export interface MarchMonth {
  /** March is 3, and the next February is 14. */
  month: number;
  name: string;
  before: number;
  /** In a year that ends with a leap day. */
  length: number;
}

export const marchMonths: MarchMonth[] = [];
for (let month = 3, before = 0; month <= 14; month++) {
  const usual = month > 12 ? month - 12 : month;
  const length = monthLength(calendars.gregorian, 2000, usual);
  marchMonths.push({ month, name: monthNames[usual - 1], before, length });
  before += length;
}

/** Month → days before it. */
export const forwardPoints = marchMonths.map(({ month, before }) => ({ x: month, y: before }));

/** Day of the year, where 1 March is 1 → month. */
export const inversePoints = marchMonths.flatMap(({ month, before, length }) =>
  Array.from({ length }, (_, day) => ({ x: before + day + 1, y: month })),
);

/** The table as the formula language writes it: the days before month `m`. */
export const daysBeforeCode = `[${marchMonths.map(({ before }) => before).join()}][m - 3]`;

/** The other way round: the month of the day of the year that has this name. */
export const monthOfDayCode = (day: string): string =>
  `[${inversePoints.map(({ y }) => y).join()}][${day} - 1]`;
