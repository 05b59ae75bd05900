// A loop over the years takes the same first turns for one input after another. They are followed once, in a box of
// their own whose axes shift the loop's inputs up and down. Any later input within that box may then skip them.
import { minus, negated } from "../../numbers/integers.ts";
import { Box } from "./box.ts";
import type { Evaluator, Turn } from "./evaluate.ts";
import { level } from "./line.ts";
import type { Line } from "./line.ts";
import { oneTurn } from "./one-turn.ts";
import type { OneTurn } from "./one-turn.ts";
import type { Program } from "./program.ts";

/** The state after some turns. It holds while each input's numerator is shifted by no more than `reach` up and down. */
interface Rung {
  state: Line[];
  reach: readonly number[];
}

/** Input i has the axes 2i, up, and 2i + 1, down. Each rung lies within the one before. */
interface Ladder {
  corner: Line[];
  rungs: Rung[];
}

const widestShift = 2 ** 36;
const turnsBetweenRungs = 4;
/** A loop of fewer turns is not worth a ladder, nor is a walk of fewer past its top worth a new one. */
const [longLoop, longWalk] = [40, 8];

/** The state must move by as much one way as the other, to be a line in the shift. */
function isStraight({ state, reach }: Rung): boolean {
  const isOpposite = (t: NonNullable<Line["t"]>, axis: number): boolean =>
    axis % 2 === 1 || reach[axis] === 0 || reach[axis + 1] === 0 || t[axis] === negated(t[axis + 1]);
  return state.every(({ t }) => !t || t.every((_, axis) => isOpposite(t, axis)));
}

function highestRung({ corner, rungs }: Ladder, inputs: Line[]): Rung | undefined {
  if (inputs.some(({ d }, index) => d !== corner[index].d)) return undefined;
  const shifts = inputs.map(({ a }, index) => minus(a, corner[index].a));
  const holds = ({ reach }: Rung): boolean =>
    shifts.every((shift, index) => shift <= reach[2 * index] && shift >= -reach[2 * index + 1]);
  let [low, high] = [0, rungs.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(rungs[middle])) low = middle + 1;
    else high = middle;
  }
  return rungs[low - 1];
}

/** Keeps the box within the rung, which holds its corner, and gives the rung's state as lines over the box. */
function climb(box: Box, { corner }: Ladder, { state, reach }: Rung, inputs: Line[]): Line[] {
  const shifts = inputs.map((input, index) => box.subtract({ ...input, d: 1 }, level(corner[index].a)));
  for (const [index, shift] of shifts.entries()) {
    box.isNegative(box.subtract(level(reach[2 * index]), shift));
    box.isNegative(box.add(level(reach[2 * index + 1]), shift));
  }
  box.budget.spend(shifts.length * (3 + state.length));
  return state.map(({ a, t, d }) =>
    shifts.reduce(
      (sum, shift, index) => {
        const slope = !t ? 0 : reach[2 * index] > 0 ? t[2 * index] : negated(t[2 * index + 1]);
        return slope === 0 ? sum : box.add(sum, box.multiply(shift, level(slope, d)));
      },
      level(a, d),
    ),
  );
}

export class Shortcut {
  private readonly turn: OneTurn;
  private readonly own: Box;
  private evaluator?: Evaluator<Line>;
  private ladder?: Ladder;
  /** Which inputs have been seen to vary. The others get no axes, which leaves all the room to these. */
  private readonly varies: boolean[] = [];
  private inputs: Line[] = [];
  private lastK: Box["lastK"] = 0;
  private rung?: Rung;
  /** The loop cuts a box short in k by itself, so a rung that does the same costs nothing. */
  private cutsPeriods = false;

  constructor(
    program: Program,
    end: number,
    private readonly box: Box,
    private readonly evaluatorFor: (box: Box, program: Program) => Evaluator<Line>,
  ) {
    this.turn = oneTurn(program, end);
    this.own = new Box(box.budget);
  }

  enter({ values }: Turn<Line>): void {
    const { box, ladder, turn } = this;
    this.inputs = turn.places.map((place) => values[place]);
    this.lastK = box.lastK;
    this.rung = ladder && this.isFree() ? highestRung(ladder, this.inputs) : undefined;
    if (!this.rung) return;
    for (const [index, line] of climb(box, ladder!, this.rung, this.inputs).entries())
      values[turn.places[index]] = line;
  }

  leave({ count }: Turn<Line>): void {
    if (!this.rung && count > 0) this.cutsPeriods = this.box.lastK !== this.lastK;
    if (count >= (this.rung ? longWalk : longLoop) && this.isFree()) this.build(count);
  }

  private isFree(): boolean {
    return this.cutsPeriods || this.lastK === 0 || this.inputs.every(({ c }) => c === 0);
  }

  /** Follows the turns that the box's corner has just taken, from the rung that it began at. */
  private build(turns: number): void {
    const { own, inputs, varies, ladder, rung } = this;
    const corner = inputs.map(({ a, d }) => level(a, d));
    for (const [index, { a, b, c, t }] of inputs.entries()) {
      varies[index] ||= b !== 0 || c !== 0 || !!t || (!!ladder && a !== ladder.corner[index].a);
    }
    own.budget = this.box.budget;
    own.reset(
      0,
      0,
      varies.flatMap((isVarying) => (isVarying ? [widestShift, widestShift] : [0, 0])),
    );
    const slopesOf = (index: number): number[] =>
      own.lastT.map((_, axis) => (axis >> 1 === index ? 1 - 2 * (axis % 2) : 0));
    const shifted = corner.map((line, index) => (varies[index] ? { ...line, t: slopesOf(index) } : line));
    const invariant = shifted.slice(this.turn.carried);
    let state = rung ? climb(own, ladder!, rung, shifted) : shifted.slice(0, this.turn.carried);
    const rungs: Rung[] = [];
    const evaluator = (this.evaluator ??= this.evaluatorFor(own, this.turn.program));
    for (let count = 0; count < turns; count++) {
      if (count % turnsBetweenRungs === 0 && (rung || count > 0)) {
        if (!isStraight({ state, reach: own.lastT })) break;
        rungs.push({ state, reach: own.lastT });
      }
      own.budget.spend(3 * evaluator.cost);
      const [goesOn, ...next] = evaluator.run([...state, ...invariant]);
      if (evaluator.equal(goesOn, level(0))) break;
      state = next;
    }
    this.ladder = { corner, rungs };
  }
}
