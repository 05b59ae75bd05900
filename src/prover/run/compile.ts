// A program as JavaScript, so that `double` is whatever the engine computes. The code is made from the
// checked steps alone: no text of the user's is in it.
import { Fault } from "../core/errors.ts";
import type { Operation, Program, Step } from "../core/program.ts";
import { decimalText } from "../../numbers/rationals.ts";

export type Precision = "double" | "single";

const templates: Partial<Record<Operation, string>> = {
  copy: "X",
  negate: "-X",
  add: "X + Y",
  subtract: "X - Y",
  multiply: "X * Y",
  divide: "X / Y",
  remainder: "X % Y",
  power: "X ** Y",
  floor: "Math.floor(X)",
  trunc: "Math.trunc(X)",
  ceil: "Math.ceil(X)",
  round: "Math.round(X)",
  abs: "Math.abs(X)",
  min: "Math.min(X, Y)",
  max: "Math.max(X, Y)",
  imul: "Math.imul(X, Y)",
  shiftLeft: "X << Y",
  shiftRight: "X >> Y",
  shiftRightUnsigned: "X >>> Y",
  bitAnd: "X & Y",
  bitOr: "X | Y",
  bitXor: "X ^ Y",
  less: "X < Y ? 1 : 0",
  lessOrEqual: "X <= Y ? 1 : 0",
  equal: "X === Y ? 1 : 0",
  isZero: "X ? 0 : 1",
  isNotZero: "X ? 1 : 0",
  select: "X ? Y : Z",
};

const needsNoRounding = /^(copy|select|lookup|less|lessOrEqual|equal|isZero|isNotZero)$/;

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
  const term = (place: number): string => {
    const { value, operation } = steps[place];
    if (operation === "input") return `x${program.inputs.indexOf(place)}`;
    if (!value) return `v${place}`;
    const double = Number(decimalText(value, 400));
    return `(${precision === "single" ? Math.fround(double) : double})`;
  };

  const tables: string[] = [];
  const lines = steps.flatMap((step, place) => {
    if (step.value || step.operation === "input") return [];
    const [x, y, z] = step.operands.map(term);
    let expression =
      templates[step.operation]?.replace(/[XYZ]/g, (name) => ({ X: x, Y: y, Z: z })[name]!) ?? "0";
    if (step.operation === "lookup") {
      const entries = `[${step.operands.slice(1).map(term).join()}]`;
      const isConstant = step.operands.slice(1).every((entry) => steps[entry].value);
      if (isConstant) tables.push(`const table${place} = ${entries};`);
      expression = `${isConstant ? `table${place}` : entries}[${x}]`;
    }
    if (precision === "single" && !needsNoRounding.test(step.operation))
      expression = `Math.fround(${expression})`;
    const fails = faultTest(step, x, y);
    const work = `${fails ? `if (${fails}) ${onFault(place)}; ` : ""}v${place} = ${expression};`;
    return [`let v${place} = 0; ${step.guard === undefined ? work : `if (${term(step.guard)}) { ${work} }`}`];
  });
  return { tables: tables.join("\n"), body: lines.join("\n"), results: program.results.map(term) };
}

function faultTest({ operation, operands }: Step, x: string, y: string): string | undefined {
  if (operation === "divide" || operation === "remainder") return `${y} === 0`;
  if (operation === "lookup")
    return `!(${x} >= 0 && ${x} < ${operands.length - 1} && Number.isInteger(${x}))`;
  return operation === "fail" ? "true" : undefined;
}

function faultOf({ operation, operands, text, line }: Step): Fault {
  const outside = `an index outside its table (0 to ${operands.length - 2})`;
  const message = operation === "fail" ? text : operation === "lookup" ? outside : "division by zero";
  return Object.assign(new Fault(message), { line });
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
