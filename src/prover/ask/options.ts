import { anchorCounts, calendars, numberings } from "../../spec/calendars.ts";
import type { CalendarName } from "../../spec/calendars.ts";
import { InputError } from "../../input-error.ts";

export const tasks = [
  "to-date",
  "to-days",
  "weekday",
  "leap",
  "iso-week",
  "from-iso-week",
  "identity",
  "date-identity",
] as const;
export const arithmetics = ["exact", "int32", "double", "single"] as const;

export type Task = (typeof tasks)[number];
export type Arithmetic = (typeof arithmetics)[number];
export type Count = keyof typeof anchorCounts;
export type Numbering = keyof typeof numberings;

export interface ProveOptions {
  /** Which function of the source. Default: the exported one, else the last. */
  function?: string;
  as?: Task;
  count?: Count;
  yearBase?: number;
  calendar?: CalendarName;
  numbering?: Numbering;
  arith?: Arithmetic;
  /** "A..B", in numbers or dates. Either end may be left out. */
  range?: string;
  /** The day around which the run of right answers is sought: a number or a date. Default: 2000-01-01. */
  start?: string;
  /** A constant's name, or a literal's text. */
  constant?: string;
  /** Called now and then during long work. */
  onProgress?: (stage: string, fraction: number) => void;
}

/** What a formula is taken to mean, with nothing left open. */
export interface Meaning {
  as: Task;
  count: Count;
  yearBase: number;
  calendar: CalendarName;
  numbering: Numbering;
}

export const choices = {
  as: tasks,
  count: Object.keys(anchorCounts) as Count[],
  calendar: Object.keys(calendars) as CalendarName[],
  numbering: Object.keys(numberings) as Numbering[],
  arith: arithmetics,
};

const otherOptions = ["function", "yearBase", "range", "start", "constant", "onProgress"];
const largestYearBase = 1_000_000;

export const isSwept = (arith: Arithmetic): arith is "double" | "single" =>
  arith === "double" || arith === "single";

export function checkOptions(options: ProveOptions): void {
  for (const [name, value] of Object.entries(options)) {
    const allowed: readonly string[] | undefined = choices[name as keyof typeof choices];
    if (!allowed && !otherOptions.includes(name)) {
      throw new InputError(
        `there is no option ${name}. Choose from: ${[...Object.keys(choices), ...otherOptions].join(", ")}.`,
      );
    }
    if (value === undefined) continue;
    if (allowed && !allowed.includes(value as string)) {
      throw new InputError(`${name} cannot be ${JSON.stringify(value)}. Choose from: ${allowed.join(", ")}.`);
    }
    if (["function", "range", "start", "constant"].includes(name) && typeof value !== "string") {
      throw new InputError(`${name} must be a string, not ${String(value)}.`);
    }
  }
  const { yearBase = 0, arith = "exact", constant } = options;
  if (!Number.isInteger(yearBase) || Math.abs(yearBase) > largestYearBase) {
    throw new InputError(`the year base must be a whole number within ±${largestYearBase}, not ${yearBase}.`);
  }
  if (constant !== undefined && isSwept(arith)) {
    throw new InputError(
      `a constant's interval is exact, so it needs exact or int32 arithmetic, not ${arith}.`,
    );
  }
}
