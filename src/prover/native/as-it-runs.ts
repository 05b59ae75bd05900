// Rewrites a program so that, in exact fractions, it computes just what JavaScript does, or says that it cannot.
// Literals become the doubles that they are, bit operators wrap, and each step that could round is marked.
import Fraction from "fraction.js";
import { fromDouble } from "../../numbers/rationals.ts";
import type { Operation, Program, Step } from "../core/program.ts";
import { constantsOf } from "../run/javascript.ts";

export const canRound = new Set<Operation>(["input", "add", "subtract", "multiply", "divide"]);

/** These see no more of an operand than which whole numbers it lies at or between. */
const dropsFraction = new Set<Operation>([
  "floor",
  "trunc",
  "ceil",
  "imul",
  "shiftLeft",
  "shiftRight",
  "shiftRightUnsigned",
  "bitAnd",
  "bitOr",
  "bitXor",
]);

export function placesReadWhole({ steps, results }: Program): Set<number> {
  const read = steps.flatMap(({ operation, operands }) =>
    dropsFraction.has(operation) || operation === "round" ? [] : operands,
  );
  return new Set([...read, ...results]);
}

/** Undefined if it raises to a power that varies or does not fit: the standard lets an engine round any power. */
export function asItRuns(program: Program): Program | undefined {
  const constants = constantsOf(program, "double");
  const isUnmodelled = ({ operation }: Step, place: number): boolean =>
    constants[place] === undefined ? operation === "power" : !Number.isFinite(constants[place]);
  if (program.steps.some(isUnmodelled)) return undefined;

  const readWhole = placesReadWhole(program);
  const steps: Step[] = [];
  const [moved, inputs]: number[][] = [[], []];
  for (const [place, step] of program.steps.entries()) {
    const { operation, line, text } = step;
    const guard = step.guard === undefined ? undefined : moved[step.guard];
    const emit = (name: Operation, ...operands: number[]): number =>
      steps.push({ operation: name, operands, guard, line, text }) - 1;
    const literal = (value: Fraction): number =>
      steps.push({ operation: "literal", operands: [], line, value }) - 1;
    const wrapped = (value: number): number => emit("imul", value, literal(new Fraction(1)));
    const operands = step.operands.map((operand) => moved[operand]);
    const [x, y] = operands;
    const shiftCount = (): number => emit("bitAnd", y, literal(new Fraction(31)));

    if (constants[place] !== undefined) moved[place] = literal(fromDouble(constants[place]));
    else if (operation === "shiftLeft") moved[place] = wrapped(emit(operation, x, shiftCount()));
    else if (operation === "shiftRight") moved[place] = emit(operation, wrapped(x), shiftCount());
    // The low 32 bits of the result depend on no others of the operands.
    else if (operation.startsWith("bit")) moved[place] = wrapped(emit(operation, x, y));
    else if (operation === "round") {
      // Rounding must not move its operand to or past a half: that is, twice the operand to or past a whole number.
      emit("nearlyHeld", emit("add", x, x));
      moved[place] = emit(operation, x);
    } else {
      moved[place] = emit(operation, ...operands);
      if (operation === "input") inputs[program.inputs.indexOf(place)] = moved[place];
      if (canRound.has(operation)) emit(readWhole.has(place) ? "held" : "nearlyHeld", moved[place]);
    }
  }
  return { steps, inputs, results: program.results.map((place) => moved[place]) };
}
