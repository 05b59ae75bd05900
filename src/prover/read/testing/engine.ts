// Runs a program in the engine, and holds the reader to what it gives.
import { createContext, runInContext } from "node:vm";
import { Fault, Undecided } from "../../core/errors.ts";
import { inArithmetic, InputError } from "../../index.ts";

/** What a call gives as the reader counts it: a number, or none. */
export interface Outcome {
  value?: number;
  /** It divided by zero or read outside a table, which the reader may call a fault. */
  hasSlipped: boolean;
}

const context = createContext();
/** A context looks up its globals slowly. */
const globals = "const { Math, Number, Date } = globalThis;";

/** The calls are made in order, on one instance of the program, as strict code. */
export function inEngine(source: string, calls: number[][]): Outcome[] {
  const script = `(() => { "use strict"; ${globals} ${source}
    let hasSlipped;
    if (typeof divisor === "function") {
      divisor = (x) => ((hasSlipped ||= x == 0 || x === null), x);
      index = (table, i) => ((hasSlipped ||= !(i in table)), i);
    }
    return ${JSON.stringify(calls)}.map((inputs) => {
      hasSlipped = false;
      let value;
      try { value = f(...inputs); } catch {}
      const isNumber = /number|bigint|boolean/.test(typeof value) && Number.isFinite(Number(value));
      return { value: isNumber ? Number(value) + 0 : undefined, hasSlipped };
    });
  })()`;
  const zone = process.env.TZ;
  process.env.TZ = "UTC";
  try {
    return runInContext(script, context, { timeout: 20_000 });
  } finally {
    if (zone === undefined) delete process.env.TZ;
    else process.env.TZ = zone;
  }
}

type Reading = number | "fault" | "undecided" | "refused";

/** What the reader makes of each call of f. A crash is thrown on. */
export function asRead(source: string, calls: number[][], arith: "double" | "exact" = "double"): Reading[] {
  let read: ReturnType<typeof inArithmetic>;
  try {
    read = inArithmetic(source, arith, { function: "f" });
  } catch (error) {
    if (error instanceof InputError) return calls.map(() => "refused");
    throw error;
  }
  return calls.map((inputs) => {
    try {
      return Number(read(...inputs)) + 0;
    } catch (error) {
      if (error instanceof Fault) return "fault";
      if (error instanceof Undecided) return "undecided";
      throw error;
    }
  });
}

/** Counts the calls in which both sides gave a number, so that a test cannot pass by refusing. */
export class Comparison {
  calls = 0;
  equal = 0;

  get share(): number {
    return this.equal / this.calls;
  }

  /** Throws where they disagree, with the calls made forwards or backwards. */
  check(source: string, calls: number[][], arith: "double" | "exact" = "double"): void {
    const orders = [inEngine(source, calls), inEngine(source, calls.toReversed()).toReversed()];
    for (const [at, read] of asRead(source, calls, arith).entries()) {
      this.calls++;
      if (read === "refused" || read === "undecided") continue;
      for (const { value, hasSlipped } of orders.map((outcomes) => outcomes[at])) {
        if (read === "fault" ? value === undefined || hasSlipped : read === value) continue;
        throw new Error(`f(${calls[at].join(", ")}) is ${value ?? "no number"}, but is read as ${read}`);
      }
      if (read !== "fault") this.equal++;
    }
  }
}

/** Whether f(x) is true, for a program that calls `turn` in each turn of its loops. */
export function identityInEngine(source: string): (x: number) => "right" | "wrong" | "endless" {
  const script = `(() => { "use strict"; ${globals} ${source}
    let fuel;
    turn = () => { if (--fuel < 0) throw "endless"; };
    return (x) => {
      fuel = 3_000_000;
      try { return f(x) ? "right" : "wrong"; } catch (error) { return error; }
    };
  })()`;
  return runInContext(script, context);
}

const fewCalls = [[-1], [0], [1], [2], [3], [20]];
const withBody = (body: string, top: string): string => `"use strict"; ${top}\nfunction f(a) { ${body} }`;

/** What the reader makes of a few calls of a function with this body, and what it would if it were the engine. */
export function bothWays(body: string, top = ""): { read: Reading[]; run: Reading[] } {
  const source = withBody(body, top);
  return {
    read: asRead(source, fewCalls),
    run: Array.from(inEngine(source, fewCalls), ({ value }) => value ?? "fault"),
  };
}

/** Whether the reader declines to say what f(3) is. */
export const isDeclined = (body: string, top = ""): boolean =>
  /refused|undecided/.test(String(asRead(withBody(body, top), [[3]])));
