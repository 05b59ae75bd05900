// Shows that a slope cannot move at all. Let ω stand for a huge number with every divisor that is needed, such as
// n! for large n. Move the constant by u/ω, and run the formula ω periods from the start. Values are ratios of
// polynomials in ω, and each floor and sign found here is the true one for all large enough n. So if the answer
// is wrong, constants as near as you like to the written one fail.
import Fraction from "fraction.js";
import { level } from "../core/line.ts";
import { Undecided } from "../core/errors.ts";
import { Evaluator } from "../core/evaluate.ts";
import type { Algebra } from "../core/evaluate.ts";
import { integer } from "../../numbers/integers.ts";
import type { Direction } from "../core/question.ts";
import { columnLine, locate, ticksIn } from "../core/question.ts";
import type { Column } from "../core/question.ts";
import { isRight } from "../core/search.ts";
import type { Problem } from "../core/search.ts";
import type { Budget } from "../core/budget.ts";
import { valueOf } from "../run/point.ts";
import { withConstantAsInput } from "./find.ts";
import type { Constant } from "./find.ts";

/** Coefficients of 1, ω, ω², …, with no zero at the end. */
type Polynomial = Fraction[];

interface Huge {
  top: Polynomial;
  bottom: Polynomial;
}

const [zero, one] = [new Fraction(0), new Fraction(1)];
const highestDegree = 12;
const largestCoefficient = 1n << 1024n;

function trimmed(x: Polynomial): Polynomial {
  const kept = x.slice(0, x.findLastIndex(({ n }) => n !== 0n) + 1);
  if (
    kept.length > highestDegree ||
    kept.some(({ n, d }) => n > largestCoefficient || d > largestCoefficient)
  ) {
    throw new Undecided("the numbers grow too large");
  }
  return kept;
}

function sum(x: Polynomial, y: Polynomial): Polynomial {
  return trimmed(
    Array.from(x.length < y.length ? y : x, (_, power) => (x[power] ?? zero).add(y[power] ?? zero)),
  );
}

function timesTerm(x: Polynomial, factor: Fraction, power: number): Polynomial {
  return [...Array<Fraction>(power).fill(zero), ...x.map((coefficient) => coefficient.mul(factor))];
}

function product(x: Polynomial, y: Polynomial): Polynomial {
  return y.reduce<Polynomial>((total, factor, power) => sum(total, timesTerm(x, factor, power)), []);
}

const polynomial = (...top: Fraction[]): Huge => ({ top: trimmed(top), bottom: [one] });

const huge: Algebra<Huge> = {
  add: (x, y) => ({
    top: sum(product(x.top, y.bottom), product(y.top, x.bottom)),
    bottom: product(x.bottom, y.bottom),
  }),
  subtract: (x, y) => huge.add(x, { top: timesTerm(y.top, one.neg(), 0), bottom: y.bottom }),
  multiply: (x, y) => ({ top: product(x.top, y.top), bottom: product(x.bottom, y.bottom) }),
  divide: (x, y) => huge.multiply(x, { top: y.bottom, bottom: y.top }),
  isNegative: ({ top, bottom }) => top.length > 0 && top.at(-1)!.s !== bottom.at(-1)!.s,
  floor({ top, bottom }) {
    let [quotient, rest]: Polynomial[] = [[], top];
    while (rest.length >= bottom.length) {
      const [factor, power] = [rest.at(-1)!.div(bottom.at(-1)!), rest.length - bottom.length];
      [quotient, rest] = [
        sum(quotient, timesTerm([one], factor, power)),
        sum(rest, timesTerm(bottom, factor.neg(), power)),
      ];
    }
    // Terms in ω are whole. The rest tends to 0, and matters only if it pulls a whole number down.
    const [constant = zero, ...growing] = quotient;
    const isJustBelow = constant.d === 1n && huge.isNegative({ top: rest, bottom });
    return polynomial(isJustBelow ? constant.sub(1) : constant.floor(), ...growing);
  },
  integer({ top }) {
    if (top.length > 1) throw new Undecided("an index or a mask grows");
    return top.length === 0 ? 0n : top[0].s * top[0].n;
  },
  isWhole: () => false,
  variation: ({ top }) => (top.length > 1 ? 1 : 0),
};

/** Any one of these that fails is a proof. They are spread out only so that one is likely to. */
const offsets = [0n, 59n, 60n, 36524n];
const nudges = [-6, -3, 0, 3, 6, 9].map((power) => new Fraction(10).pow(power).mul(98, 97));
const stepCost = 20;
const mostTurns = 1000;

export function failsHoweverNear(
  { program, stretches, int32 }: Problem,
  constant: Constant,
  side: Direction,
  days: { start: bigint; direction: Direction },
  budget: Budget,
): boolean {
  const { question } = stretches.at(days.direction === 1 ? -1 : 0)!;
  const ticks = BigInt(ticksIn(question.clock));
  let turns = 0;
  const onTurn = (): void => {
    if (++turns > mostTurns) throw new Undecided("a loop may have no end so far out");
  };
  const rules = { fraction: polynomial, whole: (n: bigint) => polynomial(new Fraction(n)), int32, onTurn };
  const evaluator = new Evaluator(withConstantAsInput(program, constant), huge, rules);
  return offsets.some((offset) => {
    const place = locate(question, integer(days.start + offset * ticks));
    const farOut = (column: Column): Huge => {
      const { a, c, d } = columnLine(column, place, 0, days.direction, 0);
      return polynomial(valueOf(level(a, d)), valueOf(level(c, d)));
    };
    return nudges.some((nudge) => {
      budget.spend(evaluator.cost * stepCost);
      const moved: Huge = { top: trimmed([nudge.mul(side), constant.written]), bottom: [zero, one] };
      const inputs = [...question.inputs.map(farOut), ...constant.places.map(() => moved)];
      try {
        return !isRight(evaluator, inputs, question.answers.map(farOut));
      } catch (error) {
        if (error instanceof Undecided) return false;
        throw error;
      }
    });
  });
}
