// One input at a time, in any arithmetic.
import Fraction from "fraction.js";
import type { Arithmetic } from "../ask/options.ts";
import { isSwept } from "../ask/options.ts";
import { Box, level, levelAt, levelOf } from "../core/box.ts";
import type { Line } from "../core/box.ts";
import { Budget } from "../core/budget.ts";
import { Fault } from "../core/errors.ts";
import { Evaluator } from "../core/evaluate.ts";
import { integer } from "../../numbers/integers.ts";
import type { Program } from "../core/program.ts";
import { columnLine, locate } from "../core/question.ts";
import type { Column, Question } from "../core/question.ts";
import { fromDouble } from "../../numbers/rationals.ts";
import { compileCall } from "./compile.ts";

/** Floating point with `digits` significant digits, and no limit on the exponent. */
export interface FloatFormat {
  digits: number;
  /** Default 2. */
  radix?: number;
  /** `chop` drops the digits that do not fit. `nearest` rounds, ties to even. */
  rounding: "chop" | "nearest";
}

/** Throws a `Fault` where the formula has no answer. */
export type Runner = (inputs: Fraction[]) => Fraction[];

const stepsForOneRun = 2_000_000;

export const valueOf = ({ a, d }: Line): Fraction => new Fraction(BigInt(a), BigInt(d));

function roundTo({ digits, radix = 2, rounding }: FloatFormat, x: Line): Line {
  if (x.a === 0) return level(0);
  const [a, d] = [BigInt(x.a), BigInt(x.d)];
  const base = BigInt(radix);
  const size = a < 0n ? -a : a;
  // Times up/down, the whole part has just `digits` digits.
  const up = base ** BigInt(digits + d.toString(radix).length);
  const down = base ** BigInt(((size * up) / d).toString(radix).length - digits);
  const [kept, twiceDropped] = [(size * up) / (d * down), 2n * ((size * up) % (d * down))];
  const goesUp = twiceDropped > d * down || (twiceDropped === d * down && kept % 2n === 1n);
  const rounded = rounding === "nearest" && goesUp ? kept + 1n : kept;
  return levelAt(new Fraction((a < 0n ? -rounded : rounded) * down, up));
}

/** Each run has a budget of its own, unless one is given for all. */
export function runnerFor(program: Program, arith: Arithmetic | FloatFormat, budget?: Budget): Runner {
  if (typeof arith === "string" && isSwept(arith)) {
    const call = compileCall(program, arith);
    return (inputs) =>
      call(inputs.map((input) => Number(input.toString(400)) || input.valueOf())).map((result) => {
        if (!Number.isFinite(result)) throw new Fault(`the result is ${result}`);
        return fromDouble(result);
      });
  }
  const box = new Box(new Budget(0));
  const evaluator = new Evaluator<Line>(program, box, {
    fraction: levelAt,
    whole: levelOf,
    int32: arith === "int32",
    round: typeof arith === "string" ? undefined : (x) => roundTo(arith, x),
  });
  return (inputs) => {
    box.budget = budget ?? new Budget(stepsForOneRun);
    return evaluator.run(inputs.map(levelAt)).map(valueOf);
  };
}

export interface Trial {
  expected: Fraction[];
  got: Fraction[] | Fault;
  isRight: boolean;
}

export function tryAt(run: Runner, question: Question, position: bigint): Trial {
  const { row, lap } = locate(question, integer(position));
  const at = (column: Column): Fraction => valueOf(columnLine(column, row, lap, 0, 0));
  const expected = question.answers.map(at);
  try {
    const got = run(question.inputs.map(at));
    return { expected, got, isRight: got.every((value, index) => value.equals(expected[index])) };
  } catch (error) {
    if (error instanceof Fault) return { expected, got: error, isRight: false };
    throw error;
  }
}
