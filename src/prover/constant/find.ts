import type Fraction from "fraction.js";
import { InputError } from "../../input-error.ts";
import { Fault, Undecided } from "../core/errors.ts";
import type { Program, Step } from "../core/program.ts";
import { runnerFor } from "../run/point.ts";
import { parseRational } from "../../numbers/rationals.ts";

export interface Constant {
  name: string;
  written: Fraction;
  /** Every step that holds it. */
  places: number[];
}

/** Runs just the steps that one constant is made of, whichever branch it stands in. */
function constantValue({ steps }: Program, place: number): Fraction {
  const needed = new Set([place]);
  for (const each of needed) for (const operand of steps[each].operands) needed.add(operand);
  const alone = steps.slice(0, place + 1).map((step, index): Step => {
    if (!needed.has(index)) return { operation: "copy", operands: [index], line: step.line };
    return { ...step, guard: needed.has(step.guard ?? -1) ? step.guard : undefined };
  });
  try {
    return runnerFor({ steps: alone, inputs: [], results: [place] }, "exact")([])[0];
  } catch (error) {
    if (!(error instanceof Fault || error instanceof Undecided)) throw error;
    throw new InputError(`${steps[place].text} has no value: ${error.message}.`, error.line);
  }
}

export function findConstant(program: Program, name: string): Constant {
  const { steps } = program;
  const value = parseRational(name);
  const isMeant = ({ operation, text, value: literal }: Step): boolean =>
    text !== undefined && (value ? literal?.equals(value) === true : operation === "copy" && text === name);
  const places = steps.flatMap((step, place) => (isMeant(step) ? [place] : []));
  if (places.length === 0) {
    const known = steps.filter(({ operation }) => operation === "copy" || operation === "literal");
    const names = [...new Set(known.flatMap(({ text }) => text ?? []))].slice(0, 40);
    throw new InputError(`the formula has no constant ${name}. Choose from: ${names.join(", ")}.`);
  }
  const written = constantValue(program, places[0]);
  const other = places.slice(1, 50).find((place) => !value && !constantValue(program, place).equals(written));
  if (other !== undefined || (!value && places.length > 50)) {
    throw new InputError(
      `${name} names more than one constant. Give each its own name.`,
      steps[other ?? places[0]].line,
    );
  }
  return { name, written, places };
}

function replaced(program: Program, { places }: Constant, replacement: (step: Step) => Step): Step[] {
  return program.steps.map((step, place) => (places.includes(place) ? replacement(step) : step));
}

export function withValue(program: Program, constant: Constant, value: Fraction): Program {
  return {
    ...program,
    steps: replaced(program, constant, ({ line }) => ({ operation: "literal", operands: [], line, value })),
  };
}

/** The program with one more input for each place of the constant, after its own. */
export function withConstantAsInput(program: Program, constant: Constant): Program {
  return {
    ...program,
    steps: replaced(program, constant, ({ line }) => ({ operation: "parameter", operands: [], line })),
    inputs: [...program.inputs, ...constant.places],
  };
}
