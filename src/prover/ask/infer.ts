// Works out what a formula means by trying it on a few days. This only chooses the question: it proves nothing.
import Fraction from "fraction.js";
import { Budget } from "../core/budget.ts";
import { InputError } from "../../input-error.ts";
import { Fault, Undecided } from "../core/errors.ts";
import { runnerFor, tryAt } from "../run/point.ts";
import type { Formula } from "../read/formula.ts";
import { choices, isSwept } from "./options.ts";
import type { Count, Meaning, ProveOptions, Task } from "./options.ts";
import { countsDays, readRange } from "./positions.ts";
import { pose, shapes } from "./tasks.ts";
import type { Posed } from "./tasks.ts";

const sampleOffsets = [
  0, 1, 2, 3, 4, 5, 6, -1, -2, -3, 40, 70, 100, 130, 190, 250, 320, 400, -100, -200, -300, -400,
];
const usualYearBases = [1900, 2000, 1970, 1980];
const stepsForChoosing = 3_000_000;

const countNames: [RegExp, Count][] = [
  [/mjd|modified/i, "mjd"],
  [/unix|epoch/i, "unix"],
  [/rata|fixed|ordinal|\brd\b/i, "rd"],
  [/jdn/i, "jdn"],
  [/\bjd\b/i, "jd"],
];

interface Score {
  meaning: Meaning;
  posed: Posed;
  /** The share of the days tried that came out right. */
  right: number;
  /** How far off the answers were, which ranks meanings under which none is right. */
  miss: number;
}

function score(formula: Formula, meaning: Meaning, options: ProveOptions, budget: Budget): Score | undefined {
  const posed = pose(formula, meaning);
  if (!posed) return undefined;
  const { low, high, start } = readRange(options, meaning);
  const positions = sampleOffsets
    .map((offset) => start + BigInt(offset))
    .filter((position) => (low === null || position >= low) && (high === null || position <= high));
  const arith = options.arith && isSwept(options.arith) ? options.arith : "exact";
  let [right, miss] = [0, 0];
  try {
    budget.spend(posed.program.steps.length * sampleOffsets.length);
    const run = runnerFor(posed.program, arith, budget);
    for (const position of positions) {
      const { got, expected, isRight } = tryAt(run, posed.question, position);
      right += Number(isRight) / positions.length;
      const errors =
        got instanceof Fault ? [new Fraction(1e9)] : got.map((value, i) => value.sub(expected[i]).abs());
      miss +=
        errors.reduce((sum, error) => sum + error.valueOf() + (error.d === 1n ? 0 : 10), 0) /
        positions.length;
    }
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    miss = Infinity;
  }
  return { meaning, posed, right, miss };
}

function candidates(formula: Formula, options: ProveOptions): Meaning[] {
  const names = [...formula.inputNames, formula.name].join(" ");
  const named = countNames.flatMap(([pattern, count]) => (pattern.test(names) ? [count] : []));
  const counts = options.count ? [options.count] : [...new Set([...named, ...choices.count])];
  const likely = choices.as.filter((as) =>
    formula.resultKind === "boolean" ? as === "leap" : !as.endsWith("identity"),
  );
  const { calendar = "gregorian", yearBase = 0 } = options;
  return (options.as ? [options.as] : likely).flatMap((as) => {
    const numberings =
      as === "weekday" && !options.numbering ? choices.numbering : [options.numbering ?? "iso"];
    return counts.flatMap((count) =>
      numberings.map((numbering) => ({ as, count, numbering, calendar, yearBase })),
    );
  });
}

function suitsRange(meaning: Meaning, options: ProveOptions): boolean {
  try {
    readRange(options, meaning);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The first of the best, since the candidates stand in order of likelihood. */
function best(formula: Formula, meanings: Meaning[], options: ProveOptions): Score | undefined {
  const budget = new Budget(stepsForChoosing);
  let winner: Score | undefined;
  for (const meaning of meanings) {
    const next = score(formula, meaning, options, budget);
    if (!next) continue;
    if (!winner || next.right > winner.right + 1e-9 || (winner.right === 0 && next.miss < winner.miss))
      winner = next;
    if (winner.right > 1 - 1e-9) break;
  }
  return winner;
}

function bestOfAnyBase(formula: Formula, meanings: Meaning[], options: ProveOptions): Score {
  const winner = best(formula, meanings, options) ?? refuseShape(formula, options.as);

  // Weekdays and leap years could match under another base by chance, so only the other tasks try one.
  if (winner.right === 0 && options.yearBase === undefined) {
    const counted = meanings.filter((meaning) => countsDays(meaning) && meaning.as !== "weekday");
    const rebased = usualYearBases.flatMap((yearBase) =>
      counted.map((meaning) => ({ ...meaning, yearBase })),
    );
    const other = best(formula, rebased, options);
    if (other && other.right > 0.5) return other;
  }
  return winner;
}

export interface Inference {
  meaning: Meaning;
  posed: Posed;
  /** The options that were left out and mattered. */
  assumed: Partial<Meaning>;
  /** Another calendar, under which every day tried was right. */
  betterCalendar?: Meaning["calendar"];
}

export function infer(formula: Formula, options: ProveOptions): Inference {
  const all = candidates(formula, options);
  // 2451544.5..2451544.5 holds a day in one count only. If the range suits none, scoring says why.
  const suited = all.filter((meaning) => suitsRange(meaning, options));
  const meanings = suited.some((meaning) => pose(formula, meaning)) ? suited : all;
  let winner = bestOfAnyBase(formula, meanings, options);
  // A formula that is wrong on all the days asked about may still show its meaning on the usual ones.
  if (winner.right === 0 && (options.range !== undefined || options.start !== undefined)) {
    const usual = bestOfAnyBase(formula, meanings, { ...options, range: undefined, start: undefined });
    if (usual.right > 0.5) winner = usual;
  }
  const julian = meanings.map((meaning): Meaning => ({ ...meaning, calendar: "julian" }));
  const suitsJulian =
    winner.right < 0.5 && !options.calendar && !options.range && best(formula, julian, options)!.right > 0.99;

  const { meaning, posed } = winner;
  const assumed: Partial<Meaning> = {};
  if (!options.as) assumed.as = meaning.as;
  if (!options.count && countsDays(meaning)) assumed.count = meaning.count;
  if (!options.numbering && meaning.as === "weekday") assumed.numbering = meaning.numbering;
  if (options.yearBase === undefined && meaning.yearBase !== 0) assumed.yearBase = meaning.yearBase;
  return { meaning, posed, assumed, betterCalendar: suitsJulian ? "julian" : undefined };
}

function refuseShape({ name, line, program, inputNames, resultNames }: Formula, as?: Task): never {
  const gives = resultNames
    ? `{ ${resultNames.join(", ")} }`
    : `${program.results.length} value${program.results.length === 1 ? "" : "s"}`;
  const list = (options: string[][]): string =>
    options.map((fields) => `(${fields.join(", ")})`).join(" or ");
  const wanted = as
    ? `${as} takes ${list(shapes[as].takes)} and gives ${list(shapes[as].gives)}`
    : "a formula takes a day number, a year, or (year, month, day), and gives one value, a date or a week";
  throw new InputError(
    `${name} takes (${inputNames.join(", ")}) and gives ${gives}, but ${wanted}. If another function is meant, name it with --function.`,
    line,
  );
}
