import type { Arithmetic, Meaning } from "../ask/options.ts";
import type { Interval } from "../../numbers/interval.ts";
import type { Exact } from "../../numbers/rationals.ts";

/** A day number, a weekday, true or false, a date or a week date. Years are whole years, whatever the year base. */
export type Answer = Exact | boolean | Record<string, Exact>;

export interface Failure {
  /** Counted like `from`. */
  input: Exact;
  /** The input as a date, unless it is a year or a plain integer. */
  date?: string;
  /** `null` where the formula has no answer. Then `error` and `line` say why. */
  got: Answer | null;
  expected: Answer;
  error?: string;
  line?: number;
}

/** A failure with the constant moved to `value`. */
export interface Break extends Failure {
  value: Exact;
}

export interface Proof {
  verdict: "always" | "range" | "wrong" | "undecided";
  /** `period`: by lines that stand for many inputs at once. `exhaustive`: input by input. */
  method: "period" | "exhaustive";
  /** The longest run of right answers around the start, ends included. `null` is no end. */
  from?: Exact | null;
  to?: Exact | null;
  /** The failures just outside that run. */
  below: Failure | null;
  above: Failure | null;
  /** With the verdict `wrong`: the failure on the starting day. */
  at?: Failure;
  /** With the verdict `undecided`: why, where, and how much was shown to be right. */
  reason?: string;
  line?: number;
  atLeast?: { from: Exact | null; to: Exact | null };
  /** With `constant`. */
  interval?: Interval;
  constant?: { name: string; written: Exact; below: Break | null; above: Break | null };
  /** The calendar's period, times any stretch that the formula needed. Absent from a sweep. */
  period?: Exact;
  cases: number;
  question: Meaning & { function: string; inputs: string[]; arith: Arithmetic; range?: string };
  /** What was left out of the options, and inferred. */
  assumed: Partial<Meaning> & { function?: string };
  hint?: string;
}

/** Whether the formula is right on all that was asked about. */
export function holds({ verdict, below, above }: Proof): boolean {
  return verdict === "always" || (verdict === "range" && !below && !above);
}
