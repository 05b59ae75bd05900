// The largest interval around a constant's written value in which the formula stays right on a run of days.
// Pairs of (days, values) are crossed off until none is left between the nearest failures on the two sides.
import Fraction from "fraction.js";
import TinyQueue from "tinyqueue";
import type { Asked } from "../ask/positions.ts";
import { Box } from "../core/box.ts";
import { levelAt, levelOf } from "../core/line.ts";
import type { Budget } from "../core/budget.ts";
import { spendOnTurn } from "../core/endless.ts";
import { Evaluator } from "../core/evaluate.ts";
import { integer, minus } from "../../numbers/integers.ts";
import type { Integer } from "../../numbers/integers.ts";
import { enter, firstPieces, isBeyond, leftOver } from "../core/pieces.ts";
import type { Piece } from "../core/pieces.ts";
import type { Direction } from "../core/question.ts";
import { isRight, pieceCost, search } from "../core/search.ts";
import type { Problem } from "../core/search.ts";
import { legsOf } from "../core/stretches.ts";
import type { Leg } from "../core/stretches.ts";
import { flipped, intersection, isEmpty } from "../../numbers/interval.ts";
import type { End, Span } from "../../numbers/interval.ts";
import { failsHoweverNear } from "./far-out.ts";
import { withConstantAsInput, withValue } from "./find.ts";
import type { Constant } from "./find.ts";
import { fixed, MovingAlgebra, movingFrom, NotLinear } from "./moving.ts";

export interface Bounds {
  span: Span;
  /** On each side, a value at or just past the end, and a day that it gets wrong. */
  breaks: Map<Direction, { value: Fraction; position: bigint }>;
}

/** Days and values of the constant that are not yet known to go together. */
interface Open {
  leg: Leg;
  piece: Piece;
  values: Span;
  /** Roughly how far the values are from the written one, and the days from the start. They only order the work. */
  valueDistance: number;
  dayDistance: number;
}

const directions = [1, -1] as const;
const movingStepCost = 3;
const hair = new Fraction(1, 10 ** 7);

const movedBy = (end: End | undefined, by: Fraction): End | undefined =>
  end && { value: end.value.add(by), open: end.open };

const limitOf = ({ limit }: Leg): Integer | null => (limit === null ? null : integer(limit));

class Bounder {
  private readonly bounds: Bounds = { span: {}, breaks: new Map() };
  private readonly opened = new Set<Direction>();
  private readonly waiting = new TinyQueue<Open>(
    [],
    (p, q) => p.valueDistance - q.valueDistance || p.dayDistance - q.dayDistance,
  );

  constructor(
    private readonly problem: Problem,
    private readonly constant: Constant,
    private readonly days: Asked,
    private readonly budget: Budget,
  ) {}

  run(): Bounds {
    this.openSide(1);
    if (this.days.high !== null || this.problem.stretches.length > 1) this.openSide(-1);
    try {
      this.crossOff();
    } catch (error) {
      if (!(error instanceof NotLinear && this.pinSlope())) throw error;
    }
    if (!this.opened.has(-1)) this.preferNearerBreaks();
    return this.bounds;
  }

  /** The proof needed no earlier day, but one may be a nearer example. */
  private preferNearerBreaks(): void {
    const { start, low } = this.days;
    for (const found of this.bounds.breaks.values()) {
      const asFar = 2n * start - found.position + 1n;
      found.position =
        this.firstFailure(found.value, -1, low !== null && low > asFar ? low : asFar) ?? found.position;
    }
  }

  /** Only an example, so it may give up. */
  private firstFailure(value: Fraction, direction: Direction, limit: bigint | null): bigint | undefined {
    const moved = { ...this.problem, program: withValue(this.problem.program, this.constant, value) };
    const { stop, undecided } = search(
      moved,
      this.firstDay(direction),
      direction,
      limit,
      this.budget.share(),
    );
    return undecided ? undefined : stop;
  }

  private openSide(direction: Direction): void {
    if (this.opened.has(direction)) return;
    this.opened.add(direction);
    const { stretches } = this.problem;
    for (const leg of legsOf(stretches, this.firstDay(direction), direction, this.lastDay(direction))) {
      for (const piece of firstPieces(leg.question, integer(leg.first), direction)) {
        if (isBeyond(piece.first, limitOf(leg), direction)) break;
        this.leaveOpen(leg, piece, {});
      }
    }
  }

  private crossOff(): void {
    const { constant, problem, bounds } = this;
    const box = new Box(this.budget);
    const algebra = new MovingAlgebra(box);
    const evaluator = new Evaluator(withConstantAsInput(problem.program, constant), algebra, {
      fraction: (value) => fixed(levelAt(value)),
      whole: (value) => fixed(levelOf(value)),
      int32: problem.int32,
      onTurn: (turn) => spendOnTurn((steps) => this.budget.spend(movingStepCost * steps), turn),
    });
    let triedSlope = false;

    for (let open = this.waiting.pop(); open; open = this.waiting.pop()) {
      const { leg, piece } = open;
      const values = intersection(open.values, bounds.span);
      if (isEmpty(values)) continue;
      this.budget.spend(movingStepCost * evaluator.cost + 2 * pieceCost);

      const value = this.nearest(values);
      const { inputs, answers } = enter(leg.question, piece, limitOf(leg), box);
      const moving = constant.places.map(() => movingFrom(levelAt(value)));
      const right = isRight(evaluator, [...inputs.map(fixed), ...moving], answers.map(fixed));
      if (!right) box.reset(0, 0);
      const { low, high } = algebra.takeSpan();
      const alike = { low: movedBy(low, value), high: movedBy(high, value) };

      if (right) {
        // Later days speak for the earlier ones only while every box holds for all k, of either sign.
        if (box.lastK !== null || box.isOneWay) this.openSide(-1);
        for (const rest of leftOver(leg.question, piece, box)) this.leaveOpen(leg, rest, values);
        const done = { ...piece, lastJ: box.lastJ, lastK: box.lastK, lastT: box.lastT };
        if (alike.low) this.leaveOpen(leg, done, intersection(values, { high: flipped(alike.low) }));
        if (alike.high) this.leaveOpen(leg, done, intersection(values, { low: flipped(alike.high) }));
      } else {
        const side = value.gt(constant.written) ? 1 : -1;
        this.close(side, flipped(side === 1 ? alike.low! : alike.high!));
        bounds.breaks.set(side, { value, position: BigInt(piece.first) });
        this.leaveOpen(leg, piece, values);
      }
      if (algebra.isSlope && !triedSlope) {
        triedSlope = true;
        if (this.pinSlope()) return;
      }
    }
  }

  /** Closes each side on which values however near the written one fail. Returns whether both did. */
  private pinSlope(): boolean {
    const { constant, problem, days, budget } = this;
    const endless = directions.filter((direction) => this.lastDay(direction) === null);
    const pinned = directions.filter((side) =>
      endless.some((direction) =>
        failsHoweverNear(problem, constant, side, { start: days.start, direction }, budget),
      ),
    );
    for (const side of pinned) {
      this.close(side, { value: constant.written, open: false });
      // The proof is done. This finds a day to show for it.
      const value = constant.written.add(hair.mul(side));
      for (const direction of endless) {
        const position = this.firstFailure(value, direction, null);
        if (position === undefined) continue;
        this.bounds.breaks.set(side, { value, position });
        break;
      }
    }
    return pinned.length === 2;
  }

  private close(side: Direction, end: End): void {
    this.bounds.span = intersection(this.bounds.span, side === 1 ? { high: end } : { low: end });
  }

  /** The value nearest to the written one, or a short decimal just inside an open end. */
  private nearest(values: Span): Fraction {
    const { written } = this.constant;
    const point = { value: written, open: false };
    if (!isEmpty(intersection(values, { low: point, high: point }))) return written;
    const side = values.low?.value.gte(written) ? 1 : -1;
    const [near, far] = side === 1 ? [values.low!, values.high] : [values.high!, values.low];
    if (!near.open) return near.value;
    let step = hair;
    while (far && step.gte(far.value.sub(near.value).abs())) step = step.mul(hair);
    return near.value.mul(side).div(step).floor().add(1).mul(step).mul(side);
  }

  private leaveOpen(leg: Leg, piece: Piece, values: Span): void {
    if (isBeyond(piece.first, limitOf(leg), piece.direction)) return;
    if (isEmpty(intersection(values, this.bounds.span))) return;
    const { written } = this.constant;
    const gaps = [
      values.low?.value.sub(written).valueOf() ?? 0,
      -(values.high?.value.sub(written).valueOf() ?? 0),
    ];
    this.budget.spend(pieceCost);
    this.waiting.push({
      leg,
      piece,
      values,
      valueDistance: Math.max(0, ...gaps),
      dayDistance: Math.abs(Number(minus(piece.first, integer(this.days.start)))),
    });
  }

  private firstDay(direction: Direction): bigint {
    return direction === 1 ? this.days.start : this.days.start - 1n;
  }

  private lastDay(direction: Direction): bigint | null {
    return direction === 1 ? this.days.high : this.days.low;
  }
}

/** The formula must be right on all of `days` with the constant as written. */
export function boundConstant(problem: Problem, constant: Constant, days: Asked, budget: Budget): Bounds {
  return new Bounder(problem, constant, days, budget).run();
}
