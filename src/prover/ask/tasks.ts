// Each task as a question, with its right answers taken from the specification.
import { anchorCounts, anchorDay, calendars, numberings } from "../../spec/calendars.ts";
import { dateCycle, weekCycle } from "../../spec/cycle.ts";
import type { Cycle } from "../../spec/cycle.ts";
import type { Program } from "../core/program.ts";
import type { Column, Question } from "../core/question.ts";
import type { Formula } from "../read/formula.ts";
import type { Meaning, Task } from "./options.ts";

export type Field = "count" | "year" | "month" | "day" | "weekYear" | "week" | "weekday" | "leap" | "truth";

/** A formula with its inputs and results put in the order of a question's columns. */
export interface Posed {
  program: Program;
  question: Question;
  inputs: Field[];
  answers: Field[];
  /** For each input field, the formula's name for it. */
  inputNames: string[];
}

const date: Field[] = ["year", "month", "day"];
const weekDate: Field[] = ["weekYear", "week", "weekday"];

/** The fields that a task may take, and those that it may give. */
export const shapes: Record<Task, { takes: Field[][]; gives: Field[][] }> = {
  "to-date": { takes: [["count"]], gives: [date] },
  "to-days": { takes: [date], gives: [["count"]] },
  weekday: { takes: [date, ["count"]], gives: [["weekday"]] },
  leap: { takes: [["year"]], gives: [["leap"]] },
  "iso-week": { takes: [["count"], date], gives: [weekDate.slice(0, 2), weekDate] },
  "from-iso-week": { takes: [weekDate], gives: [["count"]] },
  identity: { takes: [["count"]], gives: [["truth"]] },
  "date-identity": { takes: [date, [...date, "count"], [...date, "count", "weekday"]], gives: [["truth"]] },
};

const usualNames: Partial<Record<Field, RegExp>> = {
  year: /^yy*$|^yr$|year/i,
  month: /^mm?$|^mon?$|month/i,
  day: /^dd?$|^date$|^(?!.*(week|year)).*day/i,
  weekYear: /^w?y$|^(?!week.?of).*year/i,
  week: /^wn?$|^(?!.*(day|weekyear|week_year)).*week/i,
  weekday: /^w?d$|^dow$|day/i,
};

/** Where each field stands among the names. Names decide if all but one are clear; otherwise their order does. */
function arrange(fields: Field[], names: string[]): number[] {
  const found = fields.map((field) => {
    const matches = names.flatMap((name, index) => (usualNames[field]?.test(name) ? [index] : []));
    return matches.length === 1 ? matches[0] : undefined;
  });
  const taken = new Set(found.filter((index) => index !== undefined));
  if (taken.size < fields.length - 1 || taken.size < found.filter((index) => index !== undefined).length) {
    return fields.map((_, index) => index);
  }
  return found.map((index) => index ?? names.findIndex((_, other) => !taken.has(other)));
}

/** Undefined if the formula's shape does not suit the task. */
export function pose(formula: Formula, meaning: Meaning): Posed | undefined {
  const { inputs: inputPlaces, results } = formula.program;
  const { takes, gives } = shapes[meaning.as];
  const inputs = takes.find(({ length }) => length === inputPlaces.length);
  const answers = gives.find(({ length }) => length === results.length);
  if (!inputs || !answers) return undefined;

  const inputOrder = arrange(inputs, formula.inputNames);
  const program: Program = {
    steps: formula.program.steps,
    inputs: inputOrder.map((index) => inputPlaces[index]),
    results: arrange(answers, formula.resultNames ?? answers.map(() => "")).map((index) => results[index]),
  };
  // `y % 100 || y % 400 === 0` is meant as true or false, though it can be a number.
  if (formula.resultKind === "mixed" && (answers[0] === "leap" || answers[0] === "truth")) {
    program.steps = [...program.steps, { operation: "isNotZero", operands: results, line: formula.line }];
    program.results = [program.steps.length - 1];
  }
  const inputNames = inputOrder.map((index) => formula.inputNames[index]);
  return { program, question: questionFor(meaning, inputs, answers), inputs, answers, inputNames };
}

function questionFor(meaning: Meaning, inputs: Field[], answers: Field[]): Question {
  if (meaning.as === "identity") {
    return {
      period: 1,
      origin: 0,
      inputs: [{ at: () => 0, advance: 1 }],
      answers: [{ at: () => 1, advance: 0 }],
    };
  }
  if (meaning.as === "leap") {
    const { cycleYears, isLeapYear } = calendars[meaning.calendar];
    return {
      period: cycleYears,
      origin: 0,
      inputs: [{ at: (year) => year - meaning.yearBase, advance: cycleYears }],
      answers: [{ at: (year) => Number(isLeapYear(year)), advance: 0 }],
    };
  }
  const cycle = ([...inputs, ...answers].some((field) => field.startsWith("week")) ? weekCycle : dateCycle)(
    meaning.calendar,
  );
  const columnOf = (field: Field): Column => dayColumn(field, cycle, meaning);
  return {
    period: cycle.days,
    origin: anchorDay.jdn,
    inputs: inputs.map(columnOf),
    answers: answers.map(columnOf),
  };
}

function dayColumn(field: Field, cycle: Cycle, { count, yearBase, calendar, numbering }: Meaning): Column {
  if (field === "truth") return { at: () => 1, advance: 0 };
  const { days, years, year, month, day } = cycle;
  const firstCount = anchorCounts[count];
  if (field === "count") return { at: (row) => firstCount + row, advance: days };
  if (field === "year") return { at: (row) => year[row] - yearBase, advance: years };
  if (field === "month") return { at: (row) => month[row], advance: 0 };
  if (field === "day") return { at: (row) => day[row], advance: 0 };
  const { weekYear, week, weekday } = weekCycle(calendar);
  const numbers = numberings[numbering];
  if (field === "weekYear") return { at: (row) => weekYear[row] - yearBase, advance: years };
  if (field === "week") return { at: (row) => week[row], advance: 0 };
  return { at: (row) => numbers[weekday[row] - 1], advance: 0 };
}
