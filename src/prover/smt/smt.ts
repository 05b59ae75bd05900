import Fraction from "fraction.js";
import { anchorDay, numberings } from "../../spec/calendars.ts";
import { isReformed } from "../../spec/eras.ts";
import { withoutSkipped } from "../ask/fields.ts";
import { countOffset, countsDays } from "../ask/meaning.ts";
import type { Meaning } from "../ask/meaning.ts";
import type { ProveOptions } from "../ask/options.ts";
import { positionOf } from "../ask/positions.ts";
import type { Asked } from "../ask/positions.ts";
import type { Field } from "../ask/fields.ts";
import { InputError } from "../../input-error.ts";
import { decide } from "../prove.ts";
import { setUp } from "../setting.ts";
import type { Setting } from "../setting.ts";
import { parseRational } from "../../numbers/rationals.ts";
import type { Exact } from "../../numbers/rationals.ts";
import type { Source } from "../read/formula.ts";
import { headline } from "../answer/report.ts";
import { dayLines, leapLine } from "./calendar.ts";
import { FormulaText } from "./formula.ts";
import { compared, constant, integer, numeral, real, sum, whole } from "./terms.ts";
import type { Term } from "./terms.ts";

function fieldTerm(field: Field, meaning: Meaning): Term {
  const { as, count, yearBase, numbering } = meaning;
  const n = whole("n");
  const counted = (year: Term): Term => (yearBase === 0 ? year : sum("-", year, integer(yearBase)));
  switch (field) {
    case "count":
      return countsDays(meaning) && count !== "jdn"
        ? sum("+", n, constant(new Fraction(2 * countOffset(meaning), 2)))
        : n;
    case "year":
      return counted(as === "leap" ? n : whole("year"));
    case "month":
    case "day":
      return whole(field);
    case "week-year":
      return counted(whole("thursday-year"));
    case "week":
      return whole("(div (+ thursday-of-year 6) 7)");
    case "weekday":
      return whole(
        numberings[numbering].reduce<string>(
          (other, value, index) =>
            index === 0 ? String(value) : `(ite (= weekday ${index + 1}) ${value} ${other})`,
          "",
        ),
      );
    case "leap":
      return whole("(leap n)");
    case "truth":
      return integer(1);
    default:
      throw new InputError(`${field} cannot be written as SMT-LIB.`);
  }
}

function inputLines({ posed, meaning }: Setting): string[] {
  const fields = [...meaning.takes, ...withoutSkipped(meaning.gives)];
  const has = (...wanted: Field[]): boolean => wanted.some((field) => fields.includes(field));
  const { calendar } = meaning;
  if (isReformed(calendar)) throw new InputError(`the ${calendar} calendar cannot be written as SMT-LIB.`);
  const thursday = [
    ...dayLines(calendar, "thursday-"),
    "(assert (= thursday-jdn (+ n (- 4 weekday))))",
    "(define-fun thursday-of-year () Int",
    "  (ite (< thursday-month 3) (- thursday-t 305) (+ thursday-t 60 (leap thursday-year))))",
  ];
  return [
    ...(has("leap", "week") ? [leapLine(calendar)] : []),
    ...(has("month") ? [...dayLines(calendar, ""), "(define-fun n () Int jdn)"] : ["(declare-const n Int)"]),
    ...(has("weekday", "week")
      ? [`(define-fun weekday () Int (+ 1 (mod (- n ${anchorDay.jdn + 1 - anchorDay.weekday}) 7)))`]
      : []),
    ...(has("week") ? thursday : []),
  ];
}

/** With a constant, the question is whether our own answer is right: any value of its interval, any day of its range. */
function freeConstant(setting: Setting): { lines: string[]; days: Pick<Asked, "low" | "high"> } {
  const proof = decide(setting);
  const { interval, from, to } = proof;
  if (!interval) throw new InputError(`the constant has no interval to ask about. ${headline(proof)}`);
  const end = (text: string | null, open: boolean, order: (bound: Term) => [Term, Term]): string[] =>
    text === null
      ? []
      : [`(assert ${compared(open ? "<" : "<=", ...order(constant(parseRational(text)!)))})`];
  const position = (input?: Exact | null): bigint | null =>
    input === null ? null : BigInt(positionOf(parseRational(String(input))!, setting.meaning).toFraction());
  const K = real("K");
  return {
    lines: [
      `(declare-const K Real) ; the constant, in ${interval}`,
      ...end(interval.low, interval.lowOpen, (bound) => [bound, K]),
      ...end(interval.high, interval.highOpen, (bound) => [K, bound]),
    ],
    days: { low: position(from), high: position(to) },
  };
}

/** The question of `prove` as SMT-LIB. `unsat` means that the formula is right on all that was asked about. */
export function toSmt(source: Source, options: ProveOptions = {}): string {
  const setting = setUp(source, options);
  const { posed, meaning, arith } = setting;
  const { lines: constantLines, days } = setting.constant
    ? freeConstant(setting)
    : { lines: [], days: setting.asked };
  const given = new Map([
    ...posed.program.inputs.map((place, index) => [place, fieldTerm(meaning.takes[index], meaning)] as const),
    ...(setting.constant?.places ?? []).map((place) => [place, real("K")] as const),
  ]);
  const formula = new FormulaText(posed.program, given, arith);
  const wrong = withoutSkipped(meaning.gives).map(
    (field, index) => `(not ${compared("=", formula.results[index], fieldTerm(field, meaning))})`,
  );
  const asked = { ...meaning, arith };
  return [
    `; Is there an input that ${setting.described.question.function} gets wrong?`,
    `; ${Object.entries(asked)
      .map((entry) => entry.join(" "))
      .join(", ")}`,
    `; unsat: there is none. sat: (get-value (n)) shows one${countsDays(meaning) ? ", as a Julian Day Number" : ""}.`,
    `(set-option :smt.arith.solver ${meaning.takes.includes("month") || withoutSkipped(meaning.gives).includes("month") ? 2 : 6}) ; for Z3, whose older arithmetic (2) is far better with dates`,
    "(set-logic ALL)",
    ...inputLines(setting),
    ...(days.low === null ? [] : [`(assert (<= ${numeral(days.low)} n))`]),
    ...(days.high === null ? [] : [`(assert (<= n ${numeral(days.high)}))`]),
    ...constantLines,
    ...formula.lines,
    `(assert (or false\n  ${[...formula.faults, ...wrong].join("\n  ")}))`,
    "(check-sat)",
  ].join("\n");
}
