// The inputs on one side of the start, cut into pieces that hold each input exactly once.
import type { Box } from "./box.ts";
import type { Line } from "./line.ts";
import { minus, plus, quotient, times } from "../../numbers/integers.ts";
import type { Integer } from "../../numbers/integers.ts";
import { columnLine, locate, ticksIn, weightsOf } from "./question.ts";
import type { Column, Direction, Question } from "./question.ts";

/**
 * The positions that lie j + k·stride·period rows from `first`, for 0 ≤ j ≤ lastJ and 0 ≤ k ≤ lastK, with each digit
 * of the time moved by up to its `lastT`. All moves go in one direction, and no digit is moved so far that it carries.
 */
export interface Piece {
  first: Integer;
  direction: Direction;
  lastJ: number;
  lastK: Integer | null;
  lastT: readonly number[];
  stride: Integer;
  /** How often this piece's ancestors were cut in k since the stride last grew. */
  cuts: number;
}

/** For how many rows, up to `longest`, every column keeps changing by the same amount. */
function evenRun(columns: Column[], row: number, direction: Direction, longest: number): number {
  // No run is longer than a month, and a cap keeps a column that never bends from being read to its end each time.
  let length = Math.min(longest, 31);
  for (const { at } of columns) {
    if (length <= 2) break;
    const start = at(row);
    const step = at(row + direction) - start;
    let j = 2;
    while (j < length && at(row + direction * j) === start + step * j) j++;
    length = j;
  }
  return length;
}

/** What is left of a day from `first` on, a piece for each digit. Returns the next day's first position. */
function* restOfDay(question: Question, first: Integer, direction: Direction): Generator<Piece, Integer> {
  const { clock } = question;
  for (const [axis, weight] of weightsOf(clock).entries()) {
    const digit = locate(question, first).digits[axis];
    const passed = direction === 1 ? digit : clock[axis] - 1 - digit;
    if (passed === 0) continue;
    const lastT = clock.map((size, other) =>
      other < axis ? size - 1 : other === axis ? size - 1 - passed : 0,
    );
    yield { first, direction, lastJ: 0, lastK: 0, lastT, stride: 1, cuts: 0 };
    first = plus(first, direction * (clock[axis] - passed) * weight);
  }
  return first;
}

/** One period from `first` on, in runs along which every column changes evenly, each repeated without end. */
export function* firstPieces(question: Question, first: Integer, direction: Direction): Generator<Piece> {
  const { period, clock } = question;
  first = yield* restOfDay(question, first, direction);
  const lastT = clock.map((size) => size - 1);
  // A weekday, which bends soonest, is an answer.
  const columns = [...question.answers, ...question.inputs];
  const firstRow = locate(question, first).row;
  for (let done = 0; done < period;) {
    const row = (firstRow + direction * done + period) % period;
    const longest = Math.min(period - done, direction === 1 ? period - row : row + 1);
    const length = evenRun(columns, row, direction, longest);
    const start = plus(first, direction * done * ticksIn(clock));
    yield { first: start, direction, lastJ: length - 1, lastK: null, lastT, stride: 1, cuts: 0 };
    done += length;
  }
}

export function isBeyond(position: Integer, limit: Integer | null, direction: Direction): boolean {
  return limit !== null && (direction === 1 ? position > limit : position < limit);
}

/** Sets the box to the piece, as far as `limit`, and gives the inputs and right answers as lines over it. */
export function enter(
  question: Question,
  piece: Piece,
  limit: Integer | null,
  box: Box,
): { inputs: Line[]; answers: Line[] } {
  const { first, direction, stride } = piece;
  const { period, clock } = question;
  box.reset(piece.lastJ, piece.lastK, piece.lastT);
  if (limit !== null) {
    const ticks = ticksIn(clock);
    const slopes = weightsOf(clock).map((weight) => -weight);
    box.keepNonNegative(
      times(direction, minus(limit, first)),
      -ticks,
      times(stride, -period * ticks),
      slopes,
    );
  }
  const place = locate(question, first);
  const rowStep = piece.lastJ === 0 ? 0 : direction;
  const lapStep = times(direction, stride);
  const lineOf = (column: Column): Line => columnLine(column, place, rowStep, lapStep, direction);
  return { inputs: question.inputs.map(lineOf), answers: question.answers.map(lineOf) };
}

/** How many ways to split a piece in k. Any number is sound: this only looks for the least work. */
function waysToSplit({ stride, cuts }: Piece, repeats: Integer[], period: number): Integer {
  // A question with a short period of its own has few pieces, and can afford to grow to the calendar's.
  if (repeats.length > 0 && times(times(repeats[0], stride), period) <= 150_000) return repeats[0];
  // A short stride is taken at once, and a long one when as much work has gone into cutting.
  const affordable = Math.max(28, cuts);
  // A later floor may drift only because an earlier one does, so it gets less.
  return repeats.find((repeat, index) => (index === 0 ? repeat : times(repeat, stride)) <= affordable) ?? 1;
}

/** What is left of a piece after the box has shrunk: other rows, then other periods of its rows, then other times. */
export function leftOver(question: Question, piece: Piece, box: Box): Piece[] {
  const { first, direction, stride, cuts } = piece;
  const { lastJ, lastK, repeats } = box;
  const ticks = ticksIn(question.clock);
  const pieces: Piece[] = [];
  // None is spread from `piece`, which would give V8 a second shape of piece.
  if (lastJ < piece.lastJ) {
    pieces.push({
      first: plus(first, direction * (lastJ + 1) * ticks),
      direction,
      lastJ: piece.lastJ - lastJ - 1,
      lastK: piece.lastK,
      lastT: piece.lastT,
      stride,
      cuts,
    });
  }
  if (lastK !== null && lastK !== piece.lastK) {
    const jump = times(direction * question.period * ticks, stride);
    const remaining = piece.lastK === null ? null : minus(piece.lastK, lastK);
    const wanted = Number(waysToSplit(piece, repeats, question.period));
    const ways = remaining === null || remaining > wanted ? wanted : 1;
    for (let way = 0; way < ways; way++) {
      pieces.push({
        first: plus(first, times(plus(lastK, 1 + way), jump)),
        direction,
        lastJ,
        lastK: remaining === null ? null : quotient(minus(remaining, 1 + way), ways),
        lastT: piece.lastT,
        stride: times(stride, ways),
        cuts: ways === 1 ? cuts + 1 : 0,
      });
    }
  }
  for (let axis = 0; axis < piece.lastT.length; axis++) {
    const kept = box.lastT[axis] + 1;
    if (kept > piece.lastT[axis]) continue;
    pieces.push({
      first: plus(first, direction * kept * weightsOf(question.clock)[axis]),
      direction,
      lastJ,
      lastK,
      // Coarser digits stay as the box has them, and finer ones as the piece had.
      lastT: piece.lastT.map((last, other) =>
        other > axis ? box.lastT[other] : other === axis ? last - kept : last,
      ),
      stride,
      cuts,
    });
  }
  return pieces;
}
