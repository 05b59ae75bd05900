// Floating point has no period, so it is checked the plain way: every input, one after another.
import { integer } from "../../numbers/integers.ts";
import type { Direction } from "../core/pieces.ts";
import type { Program } from "../core/program.ts";
import { locate } from "../core/question.ts";
import type { Column, Question } from "../core/question.ts";
import { compile } from "./compile.ts";
import type { Precision } from "./compile.ts";

/** Returns the first row that fails, or `end`. */
type Lap = (lap: number, row: number, end: number, direction: Direction) => number;

function compileLap(program: Program, question: Question, precision: Precision): Lap {
  const { tables, body, results } = compile(program, precision, () => "return row");
  const columns = [...question.inputs, ...question.answers];
  const cell = (column: Column): string => `column${columns.indexOf(column)}[row] + lap * ${column.advance}`;
  const code = `${tables}
    return (lap, row, end, direction) => {
      for (; row !== end; row += direction) {
        ${question.inputs.map((column, index) => `const x${index} = ${cell(column)};`).join("\n")}
        ${body}
        if (${question.answers.map((column, index) => `${results[index]} !== ${cell(column)}`).join(" || ")}) return row;
      }
      return end;
    };`;
  const values = columns.map(({ at }) => {
    const doubles = Float64Array.from({ length: question.period }, (_, row) => at(row));
    return doubles.every(Number.isInteger) ? Int32Array.from(doubles) : doubles;
  });
  return new Function(...columns.map((_, index) => `column${index}`), code)(...values) as Lap;
}

export type Sweeper = (first: bigint, last: bigint, direction: Direction) => bigint | undefined;

const inputsBetweenReports = 1 << 20;

/** The sweeper returns the first position that fails. Positions must be small enough for a double to hold. */
export function sweeperFor(
  program: Program,
  question: Question,
  precision: Precision,
  onProgress: (inputsDone: number) => void,
): Sweeper {
  const runLap = compileLap(program, question, precision);
  const { period } = question;
  let [done, reported] = [0, 0];
  return (first, last, direction) => {
    const start = locate(question, integer(first));
    let [lap, row] = [Number(start.lap), start.row];
    for (let left = Number(last - first) * direction + 1; left > 0; lap += direction) {
      const length = Math.min(left, direction === 1 ? period - row : row + 1);
      const end = row + direction * length;
      const stop = runLap(lap, row, end, direction);
      if (stop !== end) return BigInt(question.origin) + BigInt(lap) * BigInt(period) + BigInt(stop);
      [left, done, row] = [left - length, done + length, direction === 1 ? 0 : period - 1];
      if (done - reported >= inputsBetweenReports) onProgress((reported = done));
    }
    return undefined;
  };
}
