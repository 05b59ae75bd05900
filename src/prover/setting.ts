// From a source and options to the one question that will be asked.
import { InputError } from "../input-error.ts";
import { clamped } from "../numbers/bigints.ts";
import type { Advice, Proof } from "./answer/proof.ts";
import { inUsualOrder } from "./ask/fields.ts";
import type { Meaning } from "./ask/meaning.ts";
import { checked } from "./ask/options.ts";
import type { Arithmetic, Options, ProveOptions } from "./ask/options.ts";
import { pose } from "./ask/pose.ts";
import type { Posed } from "./ask/pose.ts";
import { readRange, ticksOf } from "./ask/positions.ts";
import type { Asked, Ends } from "./ask/positions.ts";
import { findConstant } from "./constant/find.ts";
import type { Constant } from "./constant/find.ts";
import { assumedBy, provisoOf } from "./infer/assumed.ts";
import { hasDate } from "./read/formula.ts";
import type { Source } from "./read/formula.ts";
import { understand } from "./reading.ts";

/** A formula and its question, read and checked. */
export interface Setting {
  posed: Posed;
  meaning: Meaning;
  /** Why no verdict can be given. The meaning is then only the nearest. */
  doubt?: string;
  options: Options;
  arith: Arithmetic;
  asked: Asked;
  /** The ends that the options gave. `asked` may also end where a Date does. */
  said: Ends;
  constant?: Constant;
  onProgress: NonNullable<ProveOptions["onProgress"]>;
  described: Pick<Proof, "question" | "assumed" | "proviso" | "notes">;
  advice: Advice[];
  /** Neither an option nor a Date says which it is. */
  isCalendarOpen: boolean;
}

const dateRange =
  "A Date holds only the days from -271821-04-20 to 275760-09-13, so no others are asked about.";

function withinDates({ low, high, start }: Asked, meaning: Meaning): Asked {
  const [first, last] = [-1n, 1n].map((side) => (2_440_588n + side * 100_000_000n) * ticksOf(meaning));
  return {
    low: clamped(low ?? first, first, last),
    high: clamped(high ?? last, first, last),
    start: clamped(start, first, last),
  };
}

export function setUp(source: Source, given: ProveOptions): Setting {
  if (typeof source !== "string" && typeof source !== "function") {
    throw new InputError(`a formula is source text or a function, not ${String(source)}.`);
  }
  const inference = understand(source, checked(given));
  const { formula, meaning, doubt, advice, options } = inference;
  const { arith = "exact", range, set = {}, onProgress = () => {} } = options;
  const posed = pose(formula, meaning);
  const inputs = meaning.takes
    .toSorted(inUsualOrder)
    .map((field) => formula.inputNames[meaning.takes.indexOf(field)]);
  const proviso = doubt ? undefined : provisoOf(inference, formula, options);
  const takesDate = formula.inputForm === "date";
  const asked = readRange(options, meaning);
  const notes = [...formula.notes, ...(takesDate ? [dateRange] : [])];
  return {
    posed,
    meaning,
    doubt,
    options,
    arith,
    asked: takesDate ? withinDates(asked, meaning) : asked,
    said: asked,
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
      ...(notes.length > 0 && { notes }),
    },
    advice,
    isCalendarOpen: !options.calendar && !hasDate(formula),
  };
}
