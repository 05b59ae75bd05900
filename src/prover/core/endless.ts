// Counts the turns of a loop against the budget, and now and then tries to prove that the loop never ends.
import { Box } from "./box.ts";
import { Fault, Undecided } from "./errors.ts";
import type { Evaluator, Turn } from "./evaluate.ts";
import { level } from "./line.ts";
import type { Line } from "./line.ts";
import { oneTurn } from "./one-turn.ts";
import { carriedBy } from "./program.ts";
import type { Program } from "./program.ts";

/** Numbers of turns after which a loop over days, weekdays, years, months or dates is back in step. Any is sound. */
const periods = [1, 840, 8400, 33_600, 146_097];
const firstLook = 50;
/** The turns at which the state is noted. Each is one period after the one before. */
const looks = periods.reduce((turns, period) => [...turns, turns.at(-1)! + period], [firstLook]);

type EvaluatorFor = (box: Box, program: Program) => Evaluator<Line>;

/**
 * The last `period` turns moved the state from `before` to where it is, by some δ. If so many turns take state + k·δ
 * to state + (k + 1)·δ for every k ≥ 0, and none of them leaves the loop, then by induction it never ends.
 */
function neverEnds(
  program: Program,
  turn: Turn<Line>,
  before: Line[],
  period: number,
  outer: Box,
  evaluatorFor: EvaluatorFor,
): boolean {
  const box = new Box(outer.budget);
  box.reset(0, null);
  const { program: body, places, carried } = oneTurn(program, turn.end);
  const evaluator = evaluatorFor(box, body);
  const values = places.map((place) => level(turn.values[place].a, turn.values[place].d));
  const moves = before.map((value, index) => box.subtract(values[index], value));
  const k: Line = { a: 0, b: 0, c: 1, t: null, d: 1 };
  const first = moves.map((move, index) => box.add(values[index], box.multiply(k, move)));
  let state = first;
  try {
    for (let count = 0; count < period; count++) {
      box.budget.spend(evaluator.cost);
      const [goesOn, ...results] = evaluator.run([...state, ...values.slice(carried)]);
      if (evaluator.equal(goesOn, level(0)) || box.lastK !== null) return false;
      state = results;
    }
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
  return (
    state.every((value, index) => evaluator.equal(value, box.add(first[index], moves[index]))) &&
    box.lastK === null
  );
}

/** Meets a cycle of any length, by comparing with the state at a turn whose number doubles. */
function repeatWatcher({ steps }: Program): (turn: Turn<Line>) => boolean {
  const seen = new Map<number, { count: number; state: [place: number, value: Line][] }>();
  return ({ end, count, values }) => {
    const last = count === firstLook ? undefined : seen.get(end);
    if (last?.state.every(([place, { a, d }]) => values[place].a === a && values[place].d === d)) return true;
    if (!last || count >= 2 * last.count) {
      const state = carriedBy(steps[end]).map(([place]): [number, Line] => [
        place,
        level(values[place].a, values[place].d),
      ]);
      seen.set(end, { count, state });
    }
    return false;
  };
}

export const loopWasCut = "this loop takes too many turns to follow further";

export function spendOnTurn(spend: (steps: number) => void, { cost }: Turn<unknown>): void {
  try {
    spend(cost);
  } catch (error) {
    throw error instanceof Undecided ? new Undecided(loopWasCut) : error;
  }
}

export function turnWatcher(
  program: Program,
  box: Box,
  evaluatorFor: EvaluatorFor,
): (turn: Turn<Line>) => void {
  const noted = new Map<number, Line[]>();
  const spend = (steps: number): void => box.budget.spend(steps);
  const hasComeRound = repeatWatcher(program);
  const endless = (): Fault => {
    // That was shown for the box's first input alone.
    box.reset(
      0,
      0,
      box.lastT.map(() => 0),
    );
    return new Fault("the loop never ends", "endless");
  };
  return (turn) => {
    spendOnTurn(spend, turn);
    if (turn.count >= firstLook && hasComeRound(turn)) throw endless();
    const look = turn.count < firstLook ? -1 : looks.indexOf(turn.count);
    if (look < 0) return;
    if (look > 0 && neverEnds(program, turn, noted.get(turn.end)!, periods[look - 1], box, evaluatorFor))
      throw endless();
    const state = carriedBy(program.steps[turn.end]).map(([place]) => turn.values[place]);
    noted.set(
      turn.end,
      state.map(({ a, d }) => level(a, d)),
    );
  };
}
