import Fraction from "fraction.js";
import { infer } from "./ask/infer.ts";
import { checkOptions, isSwept } from "./ask/options.ts";
import type { Arithmetic, Meaning, ProveOptions } from "./ask/options.ts";
import { counted, readRange } from "./ask/positions.ts";
import type { Asked } from "./ask/positions.ts";
import type { Posed } from "./ask/tasks.ts";
import { boundConstant } from "./constant/bound.ts";
import { findConstant, withValue } from "./constant/find.ts";
import type { Constant } from "./constant/find.ts";
import { Budget, stepsFor } from "./core/budget.ts";
import { InputError } from "../input-error.ts";
import { Undecided } from "./core/errors.ts";
import { gcd } from "../numbers/bigints.ts";
import type { Direction } from "./core/pieces.ts";
import { search } from "./core/search.ts";
import { failureAt } from "./answer/failure.ts";
import { Interval } from "../numbers/interval.ts";
import type { Break, Failure, Proof } from "./answer/proof.ts";
import { exact } from "../numbers/rationals.ts";
import type { Exact } from "../numbers/rationals.ts";
import { readFormula } from "./read/formula.ts";
import type { Source } from "./read/formula.ts";
import type { Precision } from "./run/compile.ts";
import { extentOf } from "./ask/extent.ts";
import { sweeperFor } from "./run/sweep.ts";

/** A formula and its question, read and checked. */
export interface Setting {
  posed: Posed;
  meaning: Meaning;
  arith: Arithmetic;
  asked: Asked;
  constant?: Constant;
  onProgress: NonNullable<ProveOptions["onProgress"]>;
  described: Pick<Proof, "question" | "assumed" | "hint">;
}

/** The run of right answers that was found, and the positions just outside it that fail. */
interface Run {
  from: bigint | null;
  to: bigint | null;
  below?: bigint;
  above?: bigint;
  undecided?: Undecided;
  cases: number;
  period?: bigint;
}

export function setUp(source: Source, options: ProveOptions): Setting {
  if (typeof source !== "string" && typeof source !== "function") {
    throw new InputError(`a formula is source text or a function, not ${String(source)}.`);
  }
  checkOptions(options);
  const formula = readFormula(source, options.function);
  const { meaning, posed, assumed, betterCalendar } = infer(formula, options);
  const { arith = "exact", range, onProgress = () => {} } = options;
  return {
    posed,
    meaning,
    arith,
    asked: readRange(options, meaning),
    constant: options.constant === undefined ? undefined : findConstant(posed.program, options.constant),
    onProgress,
    described: {
      question: {
        function: formula.name,
        inputs: posed.inputNames,
        ...meaning,
        arith,
        ...(range && { range }),
      },
      assumed: { ...(formula.others.length > 0 && { function: formula.name }), ...assumed },
      ...(betterCalendar && {
        hint: `It seems to be for the Julian calendar: try --calendar ${betterCalendar}.`,
      }),
    },
  };
}

function searchBothWays({ posed, arith, asked, onProgress }: Setting): Run {
  const problem = { ...posed, int32: arith === "int32" };
  const budget = (stage: string): Budget =>
    new Budget(stepsFor(posed.question.period), (spent) => onProgress(stage, spent));
  const up = search(problem, asked.start, 1, asked.high, budget("checking later inputs"));
  const down = up.coversBothSides
    ? { ...up, cases: 0 }
    : search(problem, asked.start - 1n, -1, asked.low, budget("checking earlier inputs"));
  return {
    from: down.stop === undefined ? asked.low : down.stop + 1n,
    to: up.stop === undefined ? asked.high : up.stop - 1n,
    below: down.undecided ? undefined : down.stop,
    above: up.undecided ? undefined : up.stop,
    undecided: up.undecided ?? down.undecided,
    cases: up.cases + down.cases,
    period: (up.period * down.period) / gcd(up.period, down.period),
  };
}

function sweepBothWays({ posed, meaning, asked, onProgress }: Setting, precision: Precision): Run {
  const { low, high, isCutShort } = extentOf(asked, meaning, posed.program);
  const sweep = sweeperFor(posed.program, posed.question, precision, (done) =>
    onProgress("sweeping", done / Number(high - low)),
  );
  const [above, below] = [sweep(asked.start, high, 1), sweep(asked.start - 1n, low, -1)];
  const [from, to] = [below === undefined ? low : below + 1n, above === undefined ? high : above - 1n];
  const fellShort = (end: bigint | null, reached: bigint, failure?: bigint): boolean =>
    end !== null && end !== reached && failure === undefined;
  const isUnfinished = isCutShort && (fellShort(asked.low, from, below) || fellShort(asked.high, to, above));
  const undecided = isUnfinished ? new Undecided("the range is too long to sweep") : undefined;
  return { from, to, below, above, undecided, cases: Number(to - from) + 1 };
}

function confirmed(position: bigint | undefined, { posed, meaning, arith }: Setting): Failure | null {
  if (position === undefined) return null;
  const failure = failureAt(position, posed, meaning, arith);
  if (!failure) throw new Error(`the prover contradicts itself at ${position}: please report this formula`);
  return failure;
}

function describeConstant(
  setting: Setting,
  constant: Constant,
  run: Run,
): Pick<Proof, "interval" | "constant"> {
  const { posed, arith, asked, onProgress } = setting;
  const budget = new Budget(stepsFor(posed.question.period), (spent) =>
    onProgress(`moving ${constant.name}`, spent),
  );
  const days = { start: asked.start, low: run.from, high: run.to };
  const { span, breaks } = boundConstant({ ...posed, int32: arith === "int32" }, constant, days, budget);
  const breakOn = (side: Direction): Break | null => {
    const found = breaks.get(side);
    if (!found) return null;
    const moved = { ...posed, program: withValue(posed.program, constant, found.value) };
    return { value: exact(found.value), ...confirmed(found.position, { ...setting, posed: moved })! };
  };
  return {
    interval: new Interval(span),
    constant: {
      name: constant.name,
      written: exact(constant.written),
      below: breakOn(-1),
      above: breakOn(1),
    },
  };
}

export function decide(setting: Setting): Proof {
  const { meaning, arith, asked, constant, described } = setting;
  const number = (position: bigint | null): Exact | null =>
    position === null ? null : exact(counted(position, meaning));
  let proof: Proof = {
    verdict: "undecided",
    method: "exhaustive",
    below: null,
    above: null,
    cases: 0,
    ...described,
  };
  try {
    const at = failureAt(asked.start, setting.posed, meaning, arith);
    if (at) return { ...proof, verdict: "wrong", at, cases: 1 };

    const run = isSwept(arith) ? sweepBothWays(setting, arith) : searchBothWays(setting);
    const { from, to, cases, period } = run;
    const ends = { from: number(from), to: number(to) };
    proof = {
      ...proof,
      method: from !== null && to !== null && to - from < cases ? "exhaustive" : "period",
      below: confirmed(run.below, setting),
      above: confirmed(run.above, setting),
      atLeast: ends,
      cases,
      ...(period !== undefined && { period: exact(new Fraction(period)) }),
    };
    if (run.undecided) throw run.undecided;
    const bounds = constant && describeConstant(setting, constant, run);
    const decided: Proof = {
      ...proof,
      verdict: from === null && to === null ? "always" : "range",
      ...ends,
      ...bounds,
    };
    delete decided.atLeast;
    const { verdict, method, ...rest } = decided;
    return { verdict, method, ...ends, ...rest };
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    return { ...proof, reason: error.message, ...(error.line !== undefined && { line: error.line }) };
  }
}

/**
 * Decides where a date formula is right. The source is parsed, and never run.
 * Throws an `InputError` if the source or an option cannot be used.
 */
export function prove(source: Source, options: ProveOptions = {}): Proof {
  return decide(setUp(source, options));
}
