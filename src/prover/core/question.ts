import { minus, plus, quotient, remainder, times } from "../../numbers/integers.ts";
import type { Integer } from "../../numbers/integers.ts";
import type { Line } from "./line.ts";

export type Direction = 1 | -1;

/** One input or right answer, for each row of a period. It is `advance` more in each later period. */
export interface Column {
  /** A whole number, or a half for a Julian Date. */
  at(row: number): number;
  advance: number;
  /** With a time in it, the value is (`scale` times the above, plus each digit of the clock times its rate) / `over`. */
  time?: { scale: number; rates: number[]; over: number };
}

/** What a formula is given and must answer at every position: an instant, a day, a year, or any integer. */
export interface Question {
  /** In rows. */
  period: number;
  /** The number of row 0: a day, a year or an integer. */
  origin: number;
  /** How many values each digit of the time takes, finest first: [60, 60, 24]. With none, a position is a row. */
  clock: number[];
  inputs: Column[];
  answers: Column[];
}

/** Where a position lies: in which period, in which row of it, and at what time. */
export interface Place {
  lap: Integer;
  row: number;
  digits: number[];
}

export const ticksIn = (clock: number[]): number => clock.reduce((ticks, size) => ticks * size, 1);

/** How many positions one step of each digit is. */
export const weightsOf = (clock: number[]): number[] => clock.map((_, axis) => ticksIn(clock.slice(0, axis)));

export function locate({ origin, period, clock }: Question, position: Integer): Place {
  const digits: number[] = [];
  for (const size of clock) {
    digits.push(Number(remainder(position, size)));
    position = quotient(position, size);
  }
  const offset = minus(position, origin);
  const lap = quotient(offset, period);
  return { lap, row: Number(minus(offset, times(lap, period))), digits };
}

/** A column's values at the rows `row + j·rowStep` of the periods `lap + k·lapStep`, with each digit moved by `t·tickStep`. */
export function columnLine(
  column: Column,
  { row, lap, digits }: Place,
  rowStep: number,
  lapStep: Integer,
  tickStep: number,
): Line {
  const { time } = column;
  const value = column.at(row);
  const halves = Number.isInteger(value) ? 1 : 2;
  const scale = halves * (time?.scale ?? 1);
  const advance = times(column.advance, scale);
  let a = plus(times(value * halves, time?.scale ?? 1), times(lap, advance));
  if (time)
    for (let axis = 0; axis < digits.length; axis++) a = plus(a, digits[axis] * time.rates[axis] * halves);
  return {
    a,
    b: times(column.at(row + rowStep) - value, scale),
    c: times(lapStep, advance),
    t: time?.rates.length && tickStep !== 0 ? time.rates.map((rate) => times(rate * halves, tickStep)) : null,
    d: halves * (time?.over ?? 1),
  };
}
