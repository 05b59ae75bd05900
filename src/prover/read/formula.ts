import type { Program } from "../core/program.ts";
import { SourceFile } from "./file.ts";
import { Functions } from "./functions.ts";
import { number } from "./operators.ts";
import { readParameters } from "./parameters.ts";
import type { Wanted } from "./parameters.ts";
import { parseSource, refuse, tooDeep } from "./syntax.ts";
import { isNumeric } from "./values.ts";

/** TypeScript or JavaScript text, or a function that uses nothing outside itself. */
export type Source = string | ((...inputs: never[]) => unknown);

export interface Formula {
  name: string;
  /** The other functions that could have been meant. */
  others: string[];
  line: number;
  program: Program;
  inputNames: string[];
  /** The inputs are the fields of one object. */
  takesRecord: boolean;
  /** Some input has a default. */
  takesDefaults: boolean;
  /** The fields' names, if it returns an object. */
  resultNames?: string[];
  /** It returns an array or an object. */
  givesSeveral: boolean;
  /** `mixed` is a number on some paths and a boolean on others. */
  resultKinds: ("number" | "boolean" | "mixed")[];
}

export interface Reading extends Wanted {
  /** For each result, in order: whether it is asked about. One that is not need be no number. */
  given?: boolean[];
}

export const textOf = (source: Source): string =>
  typeof source === "string" ? source : `(${source.toString()})`;

/** Reads a function and all that it calls. The source is parsed, and never run. */
export function readFormula(source: Source, functionName?: string, reading: Reading = {}): Formula {
  try {
    return read(textOf(source), functionName, reading);
  } catch (error) {
    // A stack overflow: nesting of a kind that no count caught first.
    throw error instanceof RangeError ? tooDeep() : error;
  }
}

function read(text: string, functionName: string | undefined, reading: Reading): Formula {
  const tree = parseSource(text);
  const functions = new Functions();
  const { builder } = functions.expressions;
  const file = new SourceFile(tree, functions);
  const { name, others } = file.choose(functionName);
  const closure = file.read(name);
  const { node } = closure;

  const { inputNames, isRecord, takesDefaults, values } = readParameters(node, builder, reading);
  const inputs = builder.steps.flatMap((step, place) => (step.operation === "input" ? [place] : []));
  const result = functions.call(closure, values, node);
  file.checkRestIsHarmless();

  const returned =
    result.kind === "list" ? result.items : result.kind === "record" ? [...result.fields.values()] : [result];
  const parts = returned.map((part, index) =>
    reading.given?.[index] === false ? number(builder.implied(0, node)) : part,
  );
  if (parts.length === 0 || !parts.every(isNumeric)) {
    refuse(
      node,
      `${name} does not return numbers`,
      "Return a number, a boolean, [year, month, day] or { year, month, day }",
    );
  }
  return {
    name,
    others,
    line: node.loc!.start.line,
    program: { steps: builder.steps, inputs, results: parts.map(({ place }) => place) },
    inputNames,
    takesRecord: isRecord,
    takesDefaults,
    resultNames: result.kind === "record" ? [...result.fields.keys()] : undefined,
    givesSeveral: !isNumeric(result),
    resultKinds: parts.map(({ kind }) => kind),
  };
}
