import { median } from "../timing/time.ts";
import type { Task, Variant } from "../variants/variant.ts";
import type { Workload } from "../variants/workload.ts";

export interface Result extends Pick<Variant, "id" | "task" | "title" | "kind"> {
  workload: Workload;
  /** Nanoseconds a day: the median of the fastest few rounds. */
  ns: number;
  /** The furthest that one of those lay from it. */
  error: number;
}

/** In seconds, on Meeus's day → date for every integer. */
export interface ProverTimes {
  /** With the calendar's table still to build and nothing compiled. */
  firstProof: number;
  proof: number;
  interval: number;
  /** Of 100,000 points. */
  fit: number;
  /** The peak of the whole process, before Z3 is loaded. */
  megabytes: number;
  /** `null` where Z3 is not installed. */
  z3: number | null;
}

export function proverRows({
  firstProof,
  proof,
  interval,
  fit,
  megabytes,
  z3,
}: ProverTimes): [string, string][] {
  const rival =
    z3 === null
      ? "not installed"
      : `${z3} s: ${times(z3 / firstProof)} the first proof, ${times(z3 / proof)} a later one`;
  return [
    ["Meeus's day → date, first proof", `${firstProof} s`],
    ["The same, warmed up", `${proof} s`],
    ["Z3 on the same question", rival],
    ["The interval of 30.6001", `${interval} s`],
    ["fit on 100,000 points", `${fit} s`],
    ["Peak memory, without Z3", `${megabytes} MB`],
  ];
}

/** `gregorian.fromJdnArray` with `out` given. */
export interface Scaling {
  days: number;
  ns: number;
  /** Allocated by one call. */
  bytes: number;
}

export interface Run {
  command: string;
  date: string;
  machine: { cpu: string; cores: number; system: string };
  versions: Record<string, string>;
  days: { count: number; range: string };
  /** At least so many, for each variant. */
  rounds: number;
  results: Result[];
  prover?: ProverTimes;
  scaling?: Scaling[];
  /** Variants that could not be timed here, and why. */
  skipped: { id: string; reason: string }[];
}

/** Two processes that run the same code differ by about this much, so no error is given as less. */
const leastRelativeError = 0.02;

export function summarise(
  { id, task, title, kind }: Pick<Variant, "id" | "task" | "title" | "kind">,
  workload: Workload,
  rounds: number[],
  keptCount = 3,
): Result {
  // Other work on the machine only ever slows a round, so the fastest rounds are the true ones.
  const kept = rounds.toSorted((a, b) => a - b).slice(0, keptCount);
  const ns = median(kept);
  const error = Math.max(ns - kept[0], kept.at(-1)! - ns, leastRelativeError * ns);
  return {
    id,
    task,
    title,
    kind,
    workload,
    ns: Number(ns.toPrecision(4)),
    error: Number(error.toPrecision(2)),
  };
}

export const isTie = (a: Result, b: Result): boolean => Math.abs(a.ns - b.ns) <= a.error + b.error;

export interface Ranked extends Result {
  /** Time, as a multiple of the fastest variant's. */
  ratio: number;
  /** The difference from the row above is inside the noise. */
  tiesAbove: boolean;
}

/** One task on one workload, fastest first. The empty loop stands at the top, and is not a rival. */
export function ranking(results: Result[], task: Task, workload: Workload): Ranked[] {
  const rows = results.filter((result) => result.task === task && result.workload === workload);
  const rivals = rows.filter(({ kind }) => kind !== "empty").sort((a, b) => a.ns - b.ns);
  if (rivals.length === 0) return [];
  return [...rows.filter(({ kind }) => kind === "empty"), ...rivals].map((result) => {
    const above = rivals[rivals.indexOf(result) - 1];
    return {
      ...result,
      ratio: result.ns / rivals[0].ns,
      tiesAbove: above !== undefined && isTie(result, above),
    };
  });
}

export const nanoseconds = (ns: number): string => ns.toFixed(ns < 10 ? 2 : ns < 100 ? 1 : 0);
export const times = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : ratio < 100 ? 1 : 0)}×`;
