import type { Line } from "./box.ts";
import { minus, plus, quotient, times } from "../../numbers/integers.ts";
import type { Integer } from "../../numbers/integers.ts";

/** One input or right answer, for each row of a period. It is `advance` more in each later period. */
export interface Column {
  /** A whole number, or a half for a Julian Date. */
  at(row: number): number;
  advance: number;
}

/** What a formula is given and must answer at every position: a day, a year, or any integer. */
export interface Question {
  period: number;
  /** The position of row 0. */
  origin: number;
  inputs: Column[];
  answers: Column[];
}

export function locate({ origin, period }: Question, position: Integer): { lap: Integer; row: number } {
  const offset = minus(position, origin);
  const lap = quotient(offset, period);
  return { lap, row: Number(minus(offset, times(lap, period))) };
}

/** A column's values at the rows `row + j·rowStep` of the periods `lap + k·lapStep`. */
export function columnLine(
  column: Column,
  row: number,
  lap: Integer,
  rowStep: number,
  lapStep: Integer,
): Line {
  const value = column.at(row);
  const scale = Number.isInteger(value) ? 1 : 2;
  const advance = column.advance * scale;
  return {
    a: plus(value * scale, times(lap, advance)),
    b: (column.at(row + rowStep) - value) * scale,
    c: times(lapStep, advance),
    d: scale,
  };
}
