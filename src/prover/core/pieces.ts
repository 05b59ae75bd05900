// The inputs on one side of the start, cut into pieces that hold each input exactly once.
import type { Box, Line } from "./box.ts";
import { minus, plus, quotient, times } from "../../numbers/integers.ts";
import type { Integer } from "../../numbers/integers.ts";
import { columnLine, locate } from "./question.ts";
import type { Column, Question } from "./question.ts";

export type Direction = 1 | -1;

/** The positions `first + direction·(j + k·stride·period)`, for 0 ≤ j ≤ lastJ and 0 ≤ k ≤ lastK. */
export interface Piece {
  first: Integer;
  direction: Direction;
  lastJ: number;
  lastK: Integer | null;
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

/** One period from `first` on, in runs along which every column changes evenly, each repeated without end. */
export function* firstPieces(question: Question, first: Integer, direction: Direction): Generator<Piece> {
  const { period } = question;
  // A weekday, which bends soonest, is an answer.
  const columns = [...question.answers, ...question.inputs];
  const firstRow = locate(question, first).row;
  for (let done = 0; done < period;) {
    const row = (firstRow + direction * done + period) % period;
    const longest = Math.min(period - done, direction === 1 ? period - row : row + 1);
    const length = evenRun(columns, row, direction, longest);
    const start = plus(first, direction * done);
    yield { first: start, direction, lastJ: length - 1, lastK: null, stride: 1, cuts: 0 };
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
  box.reset(piece.lastJ, piece.lastK);
  if (limit !== null)
    box.keepNonNegative(times(direction, minus(limit, first)), -1, times(stride, -question.period));
  const { row, lap } = locate(question, first);
  const rowStep = piece.lastJ === 0 ? 0 : direction;
  const lapStep = times(direction, stride);
  return {
    inputs: question.inputs.map((column) => columnLine(column, row, lap, rowStep, lapStep)),
    answers: question.answers.map((column) => columnLine(column, row, lap, rowStep, lapStep)),
  };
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

/** What is left of a piece after the box has shrunk. */
export function leftOver(question: Question, piece: Piece, box: Box): Piece[] {
  const { first, direction, stride } = piece;
  const { lastJ, lastK, repeats } = box;
  const pieces: Piece[] = [];
  if (lastJ < piece.lastJ) {
    // Not spread from `piece`, which would give V8 a second shape of piece.
    pieces.push({
      first: plus(first, direction * (lastJ + 1)),
      direction,
      lastJ: piece.lastJ - lastJ - 1,
      lastK: piece.lastK,
      stride,
      cuts: piece.cuts,
    });
  }
  if (lastK === null || lastK === piece.lastK) return pieces;

  const jump = times(direction * question.period, stride);
  const remaining = piece.lastK === null ? null : minus(piece.lastK, lastK);
  const wanted = Number(waysToSplit(piece, repeats, question.period));
  const ways = remaining === null || remaining > wanted ? wanted : 1;
  for (let way = 0; way < ways; way++) {
    pieces.push({
      first: plus(first, times(plus(lastK, 1 + way), jump)),
      direction,
      lastJ,
      lastK: remaining === null ? null : quotient(minus(remaining, 1 + way), ways),
      stride: times(stride, ways),
      cuts: ways === 1 ? piece.cuts + 1 : 0,
    });
  }
  return pieces;
}
