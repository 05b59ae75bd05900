// From a source and options to the one question that will be asked.
import { InputError } from "../input-error.ts";
import type { Advice, Proof } from "./answer/proof.ts";
import { inUsualOrder } from "./ask/fields.ts";
import type { Meaning } from "./ask/meaning.ts";
import { checked } from "./ask/options.ts";
import type { Arithmetic, Options, ProveOptions } from "./ask/options.ts";
import { pose } from "./ask/pose.ts";
import type { Posed } from "./ask/pose.ts";
import { readRange } from "./ask/positions.ts";
import type { Asked } from "./ask/positions.ts";
import { findConstant } from "./constant/find.ts";
import type { Constant } from "./constant/find.ts";
import { assumedBy, provisoOf } from "./infer/assumed.ts";
import { infer } from "./infer/infer.ts";
import type { Inference } from "./infer/infer.ts";
import { readFormula, textOf } from "./read/formula.ts";
import type { Formula, Source } from "./read/formula.ts";

/** A formula and its question, read and checked. */
export interface Setting {
  posed: Posed;
  meaning: Meaning;
  /** Why no verdict can be given. The meaning is then only the nearest. */
  doubt?: string;
  options: Options;
  arith: Arithmetic;
  asked: Asked;
  constant?: Constant;
  onProgress: NonNullable<ProveOptions["onProgress"]>;
  described: Pick<Proof, "question" | "assumed" | "proviso">;
  advice: Advice[];
}

/** A parameter with a default may be an input or not. The reading with the most inputs that fits is taken. */
function readAndInfer(source: Source, options: Options): Inference & { formula: Formula } {
  const { set, takes, gives } = options;
  const [taken, given] = [takes, gives].map((slots) => slots?.map((slot) => slot !== "-"));
  const tried: (Inference & { formula: Formula })[] = [];
  let [complaint, inputs]: [InputError?, number?] = [];
  for (const defaults of ["clock", "date", "none"] as const) {
    try {
      const formula = readFormula(source, options.function, { set, taken, given, defaults });
      if (formula.inputNames.length === inputs) continue;
      inputs = formula.inputNames.length;
      tried.push({ ...infer(formula, options, textOf(source)), formula });
      if (tried.at(-1)!.fits || !formula.takesDefaults) break;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      complaint ??= error;
    }
  }
  if (tried.length === 0) throw complaint;
  return tried.find(({ fits }) => fits) ?? tried[0];
}

export function setUp(source: Source, given: ProveOptions): Setting {
  if (typeof source !== "string" && typeof source !== "function") {
    throw new InputError(`a formula is source text or a function, not ${String(source)}.`);
  }
  const options = checked(given);
  const inference = readAndInfer(source, options);
  const { formula, meaning, doubt, advice } = inference;
  const { arith = "exact", range, set = {}, onProgress = () => {} } = options;
  const posed = pose(formula, meaning);
  const inputs = meaning.takes
    .toSorted(inUsualOrder)
    .map((field) => formula.inputNames[meaning.takes.indexOf(field)]);
  const proviso = doubt ? undefined : provisoOf(inference, formula, options);
  return {
    posed,
    meaning,
    doubt,
    options,
    arith,
    asked: readRange(options, meaning),
    constant: options.constant === undefined ? undefined : findConstant(posed.program, options.constant),
    onProgress,
    described: {
      question: {
        function: formula.name,
        inputs,
        ...meaning,
        arith,
        ...(range && { range }),
        ...(Object.keys(set).length > 0 && { set }),
      },
      assumed: {
        ...(formula.others.length > 0 && { function: formula.name }),
        ...assumedBy(inference, options),
      },
      ...(proviso && { proviso }),
    },
    advice,
  };
}
