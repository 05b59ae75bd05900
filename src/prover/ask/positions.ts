// A position is a Julian Day Number, or a year for `leap`, or any integer for `identity`.
// Here it is turned into what people write, and back.
import Fraction from "fraction.js";
import { anchorCounts, anchorDay } from "../../spec/calendars.ts";
import type { CalendarName } from "../../spec/calendars.ts";
import { dateCycle } from "../../spec/cycle.ts";
import { InputError } from "../../input-error.ts";
import { floorDivide } from "../../numbers/bigints.ts";
import { parseRational } from "../../numbers/rationals.ts";
import type { Meaning, ProveOptions } from "./options.ts";

/** The positions asked about, ends included. `null` is no end. */
export interface Asked {
  low: bigint | null;
  high: bigint | null;
  start: bigint;
}

export const countsDays = ({ as }: Meaning): boolean => as !== "leap" && as !== "identity";

function offsetOf(meaning: Meaning): Fraction {
  return new Fraction(countsDays(meaning) ? 2 * (anchorCounts[meaning.count] - anchorDay.jdn) : 0, 2);
}

export const counted = (position: bigint, meaning: Meaning): Fraction => offsetOf(meaning).add(position);
export const positionOf = (value: Fraction, meaning: Meaning): Fraction => value.sub(offsetOf(meaning));

const twoDigits = (value: number): string => String(value).padStart(2, "0");

export function dateText(year: bigint, month: number, day: number): string {
  const digits = String(year < 0n ? -year : year).padStart(4, "0");
  return `${year < 0n ? "-" : ""}${digits}-${twoDigits(month)}-${twoDigits(day)}`;
}

export function dateOf(jdn: bigint, calendar: CalendarName): string {
  const { days, years, year, month, day } = dateCycle(calendar);
  const lap = floorDivide(jdn - BigInt(anchorDay.jdn), BigInt(days));
  const row = Number(jdn - BigInt(anchorDay.jdn) - lap * BigInt(days));
  return dateText(BigInt(year[row]) + lap * BigInt(years), month[row], day[row]);
}

export function jdnOf(year: bigint, month: number, day: number, calendar: CalendarName): bigint | undefined {
  const cycle = dateCycle(calendar);
  const lap = floorDivide(year - BigInt(cycle.year[0]), BigInt(cycle.years));
  // The cycle begins in mid-year for some calendars, so its first year may be found at its end.
  for (const tried of [lap, lap - 1n]) {
    const yearInCycle = Number(year - tried * BigInt(cycle.years));
    for (let row = cycle.year.indexOf(yearInCycle); cycle.year[row] === yearInCycle; row++) {
      if (cycle.month[row] === month && cycle.day[row] === day) {
        return BigInt(anchorDay.jdn + row) + tried * BigInt(cycle.days);
      }
    }
  }
  return undefined;
}

function readEnd(text: string, meaning: Meaning, inward: "ceil" | "floor"): bigint | null {
  if (text === "") return null;
  const [, year, month, day] = /^([-+]?\d{1,30})-(\d\d?)-(\d\d?)$/.exec(text) ?? [];
  if (year !== undefined && meaning.as !== "identity") {
    const jdn = jdnOf(BigInt(year), Number(month), Number(day), meaning.calendar);
    if (jdn === undefined) throw new InputError(`${text} is not a date of the ${meaning.calendar} calendar.`);
    return meaning.as === "leap" ? BigInt(year) : jdn;
  }
  const value = parseRational(text);
  if (!value) throw new InputError(`"${text}" is neither a number nor a date such as 1900-03-01.`);
  const { s, n } = positionOf(value, meaning)[inward]();
  return s * n;
}

export function readRange({ range, start = "" }: ProveOptions, meaning: Meaning): Asked {
  const ends = (range ?? "..").replaceAll("−", "-").split("..");
  if (ends.length !== 2) {
    throw new InputError(
      `write the range as A..B, such as 1900-03-01..2100-02-28 or 0..100000, not "${range}".`,
    );
  }
  const [low, high] = [readEnd(ends[0].trim(), meaning, "ceil"), readEnd(ends[1].trim(), meaning, "floor")];
  if (low !== null && high !== null && low > high) {
    throw new InputError(`the range ${range} holds nothing. Put the earlier end first.`);
  }
  const usual =
    readEnd(start.trim().replace("−", "-"), meaning, "floor") ??
    (countsDays(meaning) ? BigInt(anchorDay.jdn) : meaning.as === "leap" ? 2000n : 0n);
  return {
    low,
    high,
    start: low !== null && usual < low ? low : high !== null && usual > high ? high : usual,
  };
}
