// Goes on past a failure, to tell how much of a short window is wrong. A box is right all over or wrong all over.
import { floorDivide } from "../../numbers/bigints.ts";
import { integer } from "../../numbers/integers.ts";
import type { Window } from "../ask/positions.ts";
import { Box } from "../core/box.ts";
import { Budget } from "../core/budget.ts";
import { Undecided } from "../core/errors.ts";
import { enter, firstPieces, isBeyond, leftOver } from "../core/pieces.ts";
import { ticksIn } from "../core/question.ts";
import { evaluatorOn, isRight, pieceCost } from "../core/search.ts";
import type { Problem } from "../core/search.ts";
import { legsOf } from "../core/stretches.ts";

export interface Survey {
  /** The share of the window's positions that are right. */
  right: number;
  /** The days, years or integers that have a wrong position, counted from the window's first. */
  wrongRows: Set<number>;
}

/** Undefined if it cannot be told in so many steps. */
export function survey(problem: Problem, { low, high }: Window, steps: number): Survey | undefined {
  const box = new Box(new Budget(steps));
  const evaluator = evaluatorOn(box, problem);
  const wrongRows = new Set<number>();
  let wrong = 0;
  try {
    for (const { question, first, limit } of legsOf(problem.stretches, low, 1, high)) {
      const [last, ticks] = [integer(limit!), BigInt(ticksIn(question.clock))];
      for (const opened of firstPieces(question, integer(first), 1)) {
        if (isBeyond(opened.first, last, 1)) break;
        const waiting = [opened];
        for (let piece = waiting.pop(); piece; piece = waiting.pop()) {
          if (isBeyond(piece.first, last, 1)) continue;
          box.budget.spend(evaluator.cost + pieceCost);
          const { inputs, answers } = enter(question, piece, last, box);
          if (!isRight(evaluator, inputs, answers)) {
            const row = Number(floorDivide(BigInt(piece.first), ticks) - floorDivide(low, ticks));
            for (let k = 0; k <= box.lastK!; k++) {
              for (let j = 0; j <= box.lastJ; j++)
                wrongRows.add(row + j + k * Number(piece.stride) * question.period);
            }
            wrong += [box.lastJ, Number(box.lastK), ...box.lastT].reduce(
              (size, last) => size * (last + 1),
              1,
            );
          }
          const rest = leftOver(question, piece, box);
          box.budget.spend(pieceCost * Math.max(0, rest.length - 1));
          for (const next of rest) waiting.push(next);
        }
      }
    }
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
  return { right: 1 - wrong / Number(high - low + 1n), wrongRows };
}
