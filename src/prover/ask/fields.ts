// What a formula may take and give, and which of these follow from which.

/** In the order in which an answer lists them. */
export const fields = [
  "year",
  "week-year",
  "month",
  "week",
  "day",
  "day-of-year",
  "count",
  "hour",
  "minute",
  "second",
  "millisecond",
  "weekday",
  "leap",
  "days-in-month",
  "days-in-year",
] as const;

/** `truth` is what an identity gives. */
export type Field = (typeof fields)[number] | "truth";

/** What a parameter or result is. `-` passes it over. */
export type Slot = Field | "-";

/** How finely a question tells its inputs apart, coarsest first. */
const grains = ["integer", "year", "month", "day", "hour", "minute", "second", "millisecond"] as const;
export type Grain = (typeof grains)[number];

export const clockFields = ["hour", "minute", "second", "millisecond"] as const;
export type ClockField = (typeof clockFields)[number];
const clockSizes = { hour: 24, minute: 60, second: 60, millisecond: 1000 };

export const isFiner = (x: Grain, y: Grain): boolean => grains.indexOf(x) > grains.indexOf(y);
export const finest = (...all: Grain[]): Grain => all.reduce((x, y) => (isFiner(x, y) ? x : y));
export const isClockField = (slot: Slot): slot is ClockField => Object.hasOwn(clockSizes, slot);

/** The digits of the time that a question of this grain has, finest first. */
export const digitsOf = (grain: Grain): ClockField[] =>
  clockFields.filter((field) => !isFiner(field, grain)).reverse();
export const clockOf = (grain: Grain): number[] => digitsOf(grain).map((field) => clockSizes[field]);

export const inUsualOrder = (x: Field, y: Field): number =>
  (fields as readonly Field[]).indexOf(x) - (fields as readonly Field[]).indexOf(y);

export const withoutSkipped = (slots: Slot[]): Field[] => slots.filter((slot) => slot !== "-");

/** What must be known for a field to follow. */
export function grainNeededBy(field: Field): Grain {
  if (field === "truth") return "integer";
  if (field === "year" || field === "leap" || field === "days-in-year") return "year";
  if (field === "month" || field === "days-in-month") return "month";
  return isClockField(field) ? field : "day";
}

const waysToFixADay: Field[][] = [
  ["count"],
  ["year", "month", "day"],
  ["year", "day-of-year"],
  ["week-year", "week", "weekday"],
];

/** What these fields fix between them. A count fixes at least a day: its unit may say more. */
export function grainFixedBy(taken: Slot[]): Grain | undefined {
  const has = (field: Field): boolean => taken.includes(field);
  if (!waysToFixADay.some((way) => way.every(has))) {
    return !has("year") ? undefined : has("month") ? "month" : "year";
  }
  return clockFields.findLast((_, index) => clockFields.slice(0, index + 1).every(has)) ?? "day";
}

/** The finest of the day of the month and the clock fields, which is the one that could carry a fraction. */
export const lastOfChain = (slots: Slot[]): "day" | ClockField | undefined =>
  (["day", ...clockFields] as const).findLast((field) => slots.includes(field));
