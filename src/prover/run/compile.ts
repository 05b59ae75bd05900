// A program as JavaScript. The code is made from the checked steps alone: no text of the user's is in it.
import { Fault } from "../core/errors.ts";
import type { Program, Step } from "../core/program.ts";
import { constantsOf, expressionFor } from "./javascript.ts";
import type { Precision } from "./javascript.ts";

export interface Compiled {
  /** Constant tables, to stand outside any loop. */
  tables: string;
  /** Reads x0, x1, …, and runs `onFault` with a step's place where that step fails. */
  body: string;
  results: string[];
}

export function compile(
  program: Program,
  precision: Precision,
  onFault: (place: number) => string,
): Compiled {
  const { steps } = program;
  const constants = constantsOf(program, precision);
  const isConstant = (place: number): boolean => constants[place] !== undefined;
  const term = (place: number): string => {
    if (steps[place].operation === "input") return `x${program.inputs.indexOf(place)}`;
    return isConstant(place) ? `(${constants[place]})` : `v${place}`;
  };

  const tables: string[] = [];
  const lines = steps.flatMap((step, place) => {
    if (isConstant(place) || step.operation === "input") return [];
    const terms = step.operands.map(term);
    let expression = expressionFor(step.operation, terms, precision);
    if (step.operation === "lookup") {
      const entries = `[${terms.slice(1).join()}]`;
      const isFixed = step.operands.slice(1).every(isConstant);
      if (isFixed) tables.push(`const table${place} = ${entries};`);
      expression = `${isFixed ? `table${place}` : entries}[${terms[0]}]`;
    }
    const fails = faultTest(step, terms);
    const work = `${fails ? `if (${fails}) ${onFault(place)}; ` : ""}v${place} = ${expression};`;
    return [`let v${place} = 0; ${step.guard === undefined ? work : `if (${term(step.guard)}) { ${work} }`}`];
  });
  return { tables: tables.join("\n"), body: lines.join("\n"), results: program.results.map(term) };
}

function faultTest({ operation, operands }: Step, [x, y]: string[]): string | undefined {
  if (operation === "divide" || operation === "remainder") return `${y} === 0`;
  if (operation === "lookup")
    return `!(${x} >= 0 && ${x} < ${operands.length - 1} && Number.isInteger(${x}))`;
  return operation === "fail" || operation === "refuse" ? "true" : undefined;
}

function faultOf({ operation, operands, text, line }: Step): Fault {
  const outside = `an index outside its table (0 to ${operands.length - 2})`;
  const message = text ?? (operation === "lookup" ? outside : "division by zero");
  return Object.assign(new Fault(message, operation === "refuse" ? "refused" : "fault"), { line });
}

export function compileCall(program: Program, precision: Precision): (inputs: number[]) => number[] {
  const { tables, body, results } = compile(program, precision, (place) => `return ${place}`);
  const parameters = program.inputs.map((_, index) => `x${index}`);
  const call = new Function(
    `${tables}\nreturn ([${parameters.join()}]) => { ${body}\nreturn [${results.join()}]; }`,
  )() as (inputs: number[]) => number[] | number;
  return (inputs) => {
    const outcome = call(inputs);
    if (typeof outcome === "number") throw faultOf(program.steps[outcome]);
    return outcome;
  };
}
