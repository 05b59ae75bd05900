import Fraction from "fraction.js";
import { carriedBy } from "./program.ts";
import type { Program, Step } from "./program.ts";

/** One turn of a loop as a program. It gives whether the loop goes on, and then the next state. */
export interface OneTurn {
  program: Program;
  /** Where its inputs are in the whole program: the carried steps first, then all else that it reads. */
  places: number[];
  carried: number;
}

export function oneTurn({ steps }: Program, end: number): OneTurn {
  const { operands, guard, line } = steps[end];
  const pairs = carriedBy(steps[end]);
  const body = steps.slice(operands[0] + 1, end);
  const sources = [...body, steps[end]].flatMap((step) => [...step.operands, step.guard ?? []].flat());
  const outside = [...new Set([...pairs.map(([place]) => place), ...sources])].filter(
    (place) => place < operands[0],
  );
  const moved = (place: number): number =>
    place < operands[0] ? outside.indexOf(place) : outside.length + place - operands[0] - 1;
  const own: Step[] = [
    ...outside.map((place): Step =>
      steps[place].value ? steps[place] : { operation: "parameter", operands: [], line },
    ),
    ...body.map((step) => ({
      ...step,
      operands: step.operands.map(moved),
      guard: step.guard === undefined ? undefined : moved(step.guard),
    })),
  ];
  const places = outside.filter((place) => !steps[place].value);
  const goesOn =
    guard === undefined
      ? own.push({ operation: "literal", operands: [], line, value: new Fraction(1) }) - 1
      : moved(guard);
  const results = [goesOn, ...pairs.map(([, next]) => moved(next))];
  return { program: { steps: own, inputs: places.map(moved), results }, places, carried: pairs.length };
}
