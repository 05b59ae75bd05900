// Reads a function and all that it calls. The source is parsed, and never run.
import { InputError } from "../../input-error.ts";
import type { Program } from "../core/program.ts";
import { findFunction } from "./calling/find.ts";
import type { Found } from "./calling/find.ts";
import { invoke } from "./calling/invoke.ts";
import type { Invoked, Way } from "./calling/invoke.ts";
import { inputCounts, signaturesOf } from "./calling/parameters.ts";
import type { Form, Wanted } from "./calling/parameters.ts";
import { located, refusal } from "./calling/refusal.ts";
import { plainName, resultsOf } from "./calling/results.ts";
import type { Results } from "./calling/results.ts";
import { timeKey } from "./language/convert.ts";
import { isIndex } from "./language/properties.ts";
import { finishLoading, load } from "./loading/load.ts";
import { Sources } from "./loading/sources.ts";
import type { Files } from "./loading/sources.ts";
import type { Purpose } from "./machine/builder.ts";
import { unlessEnded } from "./machine/paths.ts";
import type { Mark } from "./machine/paths.ts";
import { pruned } from "./machine/pruned.ts";
import type { Reader } from "./machine/reader.ts";
import type { Obstacle } from "./machine/values.ts";
import { lineOf, tooDeep } from "./syntax.ts";

/** TypeScript or JavaScript text, or a function that uses nothing outside itself. */
export type Source = string | ((...inputs: never[]) => unknown);

export interface Formula {
  name: string;
  /** The other functions that could have been meant. */
  others: string[];
  line: number;
  program: Program;
  inputNames: string[];
  /** The inputs are the fields of one object, so they have no order; or those of a Date. */
  inputForm: Form["kind"];
  /** The fields' names, if it returns an object. */
  resultNames?: string[];
  resultForm: Results["form"];
  resultKinds: Results["kinds"];
  /** Parameters with no default that are given nothing. */
  leftOut: string[];
  /** What the answer must say of how the code was read. */
  notes: string[];
  /** The error to give if the steps that were not read turn out to matter. */
  refusal?: InputError;
  locate: Sources["locate"];
}

export interface Reading extends Wanted, Files, Purpose {
  /** For each result, in order: whether it is asked about. One that is not need be no number. */
  given?: boolean[];
  /** Whether a key of the only input could be a field of a date. */
  isField?: (name: string) => boolean;
}

/** One way of calling the function, or why that way cannot be read. */
export interface Attempt {
  formula: Formula | InputError;
  /** Nothing in the code says that it is called so. */
  isGuess: boolean;
}

export const hasDate = ({ inputForm, resultForm }: Formula): boolean =>
  inputForm === "date" || resultForm === "date";

export const textOf = (source: Source): string =>
  typeof source === "string" ? source : `(${source.toString()})`;

const workForCall = 400_000;
const workForAllCalls = 800_000;
const mostRereadings = 12;
const longestList = 8;
/** How much of the time a Date may be asked with: to the millisecond, the second or the minute, or none. */
const clocks = [4, 3, 2, 0];

class Readings {
  private readonly reader: Reader;
  private readonly found: Found & { others: string[] };
  private readonly start: Mark;
  private readonly notes: string[];
  private readonly mostWork: number;

  constructor(
    private readonly sources: Sources,
    name: string | undefined,
    private readonly reading: Reading,
  ) {
    const loaded = load(sources, reading);
    this.reader = loaded.reader;
    this.found = findFunction(loaded, sources.main, name);
    finishLoading(loaded);
    const { hasEvaluated, loadingFailures, notes, paths } = this.reader;
    const { cell } = this.found;
    const isReplaced =
      cell?.owner.kind === "scope" &&
      (cell.spoiled ??
        (cell.value.kind === "choice" &&
          this.reader.unknown(`${cell.name} is not always the same function. Give each its own name.`)));
    const doubt = hasEvaluated ?? (isReplaced ? isReplaced.obstacle : undefined);
    if (doubt) throw refusal([doubt], sources);
    const failures = loadingFailures
      .slice(0, 1)
      .map(
        ({ line }) =>
          `The file seems to throw as it loads, on line ${sources.locate(line).line}. That is passed over.`,
      );
    this.notes = [...failures, ...notes];
    this.start = paths.mark();
    this.mostWork = this.reader.work + workForAllCalls;
  }

  *all(): Generator<Attempt> {
    const { set = {}, taken } = this.reading;
    for (const signature of signaturesOf(this.found)) {
      const free = signature.parts.filter(({ name }) => !Object.hasOwn(set, name));
      const counts = taken ? [free.length] : inputCounts(free);
      const way = (count: number, form: Form): Way => ({ signature, count, form });
      const numbers =
        signature.receiver === "given" ? [] : counts.map((count) => way(count, { kind: "number" }));
      const mayPack = free.length > 0 && free[0] === signature.parts[0];
      const {
        forms = [],
        isSure = false,
        isTime = false,
      } = mayPack ? this.formsOf(way(1, { kind: "number" })) : {};
      if (isTime && !taken) {
        // What is handed to `new Date` is a Date or its milliseconds, and never a year.
        for (const form of [{ kind: "time" } as const, ...forms]) yield* this.inWay(way(1, form), false);
      }
      const packs = forms.map((form) => way(1, form));
      const ways = isSure ? [...packs, ...numbers] : [...numbers, ...packs];
      const required = free.findLastIndex(({ isOptional }) => !isOptional) + 1;
      const isGuess = (each: Way): boolean =>
        isSure ? !packs.includes(each) : !numbers.includes(each) || each.count < required;
      if (isTime && !taken) continue;
      const only = free.filter(({ name }) => this.reading.isField?.(name));
      const byName =
        !taken && numbers.length > 0 && only.length > 0 && only.some((part, index) => part !== free[index])
          ? [{ ...way(0, { kind: "number" }), only }]
          : [];
      const takesBigInts = /\d+n\b|bigint/i.test(this.sources.main.text) && numbers.length > 0;
      for (const each of [...ways, ...(takesBigInts ? [way(counts[0], { kind: "bigint" })] : []), ...byName])
        yield* this.inWay(each, isGuess(each));
    }
  }

  /** What the first parameter could be, if not a number: that shows in what the code looks for in it. */
  private formsOf(asNumber: Way): { forms: Form[]; isSure: boolean; isTime?: boolean } {
    const { signature } = asNumber;
    const missedIn = (form: Form): string[] => {
      try {
        return this.invoked({ ...asNumber, form }, {}).missedKeys;
      } catch (error) {
        if (error instanceof InputError) return [];
        throw error;
      }
    };
    const dates = clocks.map((clockFields): Form => ({ kind: "date", clockFields }));
    const { holder } = this.found;
    const isThis = signature.receiver === "given";
    let keys = isThis ? [] : missedIn({ kind: "number" });
    if (keys.includes(timeKey)) return { forms: dates, isSure: false, isTime: true };
    if (keys.length === 0) keys = missedIn({ kind: "record", keys });
    const isOfDate = (key: string): boolean => Object.hasOwn(Date.prototype, key);
    if (isThis ? holder?.path === "Date.prototype" : keys.some(isOfDate))
      return { forms: dates, isSure: true };
    if (keys.length === 0)
      return {
        forms: isThis ? [{ kind: "record", keys }] : dates,
        isSure: isThis || !!signature.parts[0].isDate,
      };

    const kind = keys.every(isIndex) ? "list" : "record";
    const formWith = (known: string[]): Form =>
      kind === "record"
        ? { kind, keys: known }
        : {
            kind,
            keys: Array.from(
              { length: Math.min(longestList, Math.max(...known.map(Number)) + 1) },
              (_, index) => String(index),
            ),
          };
    for (let round = 0; round < longestList; round++) {
      const more = missedIn(formWith(keys)).filter((key) => !keys.includes(key));
      if (more.length === 0) break;
      keys = [...keys, ...more];
    }
    const fields = kind === "record" ? keys.filter((key) => this.reading.isField?.(plainName(key))) : [];
    const forms = [
      formWith(keys),
      ...(fields.length > 0 && fields.length < keys.length ? [formWith(fields)] : []),
    ];
    return { forms, isSure: isThis || keys.length > 1 || fields.length > 0 };
  }

  private invoked(way: Way, wanted: Wanted = this.reading): Invoked {
    const { reader } = this;
    for (let count = 0; ; count++) {
      reader.paths.rollBack(this.start);
      for (const [cell, cause] of reader.keepsState)
        Object.assign(cell, { value: cause, spoiled: undefined });
      reader.notes.clear();
      Object.assign(reader, {
        mostWork: Math.min(reader.work + workForCall, this.mostWork),
        lastFailure: undefined,
      });
      const invoked = invoke(reader, this.found, way, wanted, this.start);
      if (!invoked.hasChangedState) return invoked;
      if (count === mostRereadings)
        throw new InputError(
          "the formula changes much that outlasts its call. Keep its variables inside it.",
        );
    }
  }

  private *inWay(way: Way, isGuess: boolean): Generator<Attempt> {
    for (const clockFields of clocks) {
      try {
        const formula = this.formulaFor(way, clockFields);
        yield { formula, isGuess };
        if (formula.resultForm !== "date") return;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return yield { formula: located(error, this.sources), isGuess };
      }
    }
  }

  private formulaFor(way: Way, clockFields: number): Formula {
    const { reader, sources } = this;
    const { name, others, callee } = this.found;
    const line = lineOf(callee.closure!.node);
    const { result, inputs, inputNames, leftOut, missedKeys } = this.invoked(way);
    const results = result && unlessEnded(() => resultsOf(reader, result, this.reading.given, clockFields));
    const { program, obstacles } = pruned(reader.builder, inputs, results?.places ?? []);
    const unread = [...obstacles.values()];
    if (!results) {
      const { lastFailure } = reader;
      const noNumbers = `${name} does not return numbers. Return a number, a boolean, a Date, [year, month, day] or { year, month, day }.`;
      const own: Obstacle =
        !result && lastFailure
          ? { ...lastFailure, text: `${name} never returns: ${lastFailure.text}.` }
          : { text: result ? noNumbers : `${name} never returns.`, line };
      const needsMore: Obstacle = {
        text: (say) =>
          `${name} gives no number with ${leftOut.join(" and ")} left out. Give a value with ${say("set")}.`,
        line,
      };
      throw refusal(unread.length > 0 ? unread : [result && leftOut.length > 0 ? needsMore : own], sources);
    }
    if ([...obstacles.keys()].some((place) => program.steps[place].guard === undefined))
      throw refusal(unread, sources);
    return {
      name,
      others,
      line: sources.locate(line).line,
      program,
      inputNames,
      inputForm: way.form.kind,
      resultNames: results.names,
      resultForm: results.form,
      resultKinds: results.kinds,
      leftOut: [...leftOut, ...(way.form.kind === "record" ? missedKeys.map(plainName) : [])],
      notes: [...new Set([...this.notes, ...reader.notes])],
      refusal: unread.length > 0 ? refusal(unread, sources) : undefined,
      locate: (at) => sources.locate(at),
    };
  }
}

/** The likeliest first. */
export function* readingsOf(
  source: Source,
  functionName?: string,
  reading: Reading = {},
): Generator<Attempt> {
  try {
    yield* new Readings(new Sources(textOf(source), reading), functionName, reading).all();
  } catch (error) {
    // A stack overflow: nesting of a kind that no count caught first.
    throw error instanceof RangeError ? tooDeep() : error;
  }
}

/** In the likeliest way that can be read. */
export function readFormula(source: Source, functionName?: string, reading: Reading = {}): Formula {
  let complaint: InputError | undefined;
  for (const { formula, isGuess } of readingsOf(source, functionName, reading)) {
    if (formula instanceof InputError) complaint ??= formula;
    else if (!isGuess) return formula;
  }
  throw complaint;
}
