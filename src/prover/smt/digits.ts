// A day by its "digits": cycle, century, four-year group, year and day of a year that starts in March. Its number
// and its date are then both sums, with no division. Asked to divide, Z3 ran out of time on even the simplest formula.
import { anchorDay, monthLength } from "../../spec/calendars.ts";
import type { CalendarDate, CalendarRules } from "../../spec/calendars.ts";
import type { Definitions } from "./definitions.ts";
import { anyOf, numeral } from "./terms.ts";

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
export const centuriesOf = ({ cycleYears }: CalendarRules): number => Math.max(1, cycleYears / 100);

/** Days from 1 March of year 0 to the first of the month that comes `months` later. */
function daysIn(rules: CalendarRules, months: number): number {
  return upTo(months).reduce(
    (days, index) => days + monthLength(rules, Math.floor((index + 2) / 12), ((index + 2) % 12) + 1),
    0,
  );
}

/** A date's Julian Day Number, by adding up months. */
export function jdnUnder(rules: CalendarRules, date: CalendarDate): number {
  const cycleMonths = 12 * rules.cycleYears;
  const sinceYear0 = ({ year, month, day }: CalendarDate): number => {
    const months = 12 * year + month - 3;
    const cycles = Math.floor(months / cycleMonths);
    return cycles * daysIn(rules, cycleMonths) + daysIn(rules, months - cycles * cycleMonths) + day;
  };
  return anchorDay.jdn + sinceYear0(date) - sinceYear0(rules.anchor);
}

/** Defines jdn, year, month and day, each after the prefix, for any one day. */
export function anyDay(rules: CalendarRules, prefix: string): Definitions {
  const centuries = centuriesOf(rules);
  const firstJdn = jdnUnder(rules, { year: 0, month: 3, day: 1 });
  const before = (months: number): number => daysIn(rules, months);
  const long = upTo(centuries).filter((century) => rules.isLeapYear(100 * century + 100));
  const isLong = long.map((century) => `(= @century ${century})`);
  const earlierLong = long
    .slice(0, long.at(-1) === centuries - 1 ? -1 : undefined)
    .map((century) => ` (ite (> @century ${century}) 1 0)`);
  const monthCases = upTo(12).map((index) => {
    const last = index === 11 ? 365 : before(index + 1) - 1;
    return `(and (= @month ${((index + 2) % 12) + 1}) (<= ${before(index)} @t ${last}) (= @day (+ @t ${numeral(1 - before(index))})))`;
  });
  const commands = [
    ["cycle", "century", "four", "one", "t", "month", "day"]
      .map((name) => `(declare-const @${name} Int)`)
      .join(" "),
    `(assert (and (<= 0 @century ${centuries - 1}) (<= 0 @four 24) (<= 0 @one 3) (<= 0 @t 365)))`,
    `(assert (=> (= @t 365) (and (= @one 3) ${anyOf(["(< @four 24)", ...isLong])})))`,
    `(assert (or\n  ${monthCases.join("\n  ")}))`,
    `(define-fun @year () Int (+ (* ${100 * centuries} @cycle) (* 100 @century) (* 4 @four) @one (ite (< @month 3) 1 0)))`,
    `(define-fun @jdn () Int (+ ${firstJdn} (* ${before(1200 * centuries)} @cycle) (* 36524 @century)${earlierLong.join("")} (* 1461 @four) (* 365 @one) @t))`,
  ].map((line) => line.replaceAll("@", prefix));
  return Object.fromEntries(["jdn", "year", "month", "day"].map((name) => [prefix + name, commands]));
}
