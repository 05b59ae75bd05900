// Times variants in interleaved rounds, so that a slow moment of the machine falls on all of them alike.
// Each variant is in a process of its own, or in a browser a worker.
import type BenchmarkLibrary from "benchmark";
import { summarise } from "../records/results.ts";
import type { Result } from "../records/results.ts";
import { median, timeRound } from "./time.ts";
import { prepare } from "./trial.ts";
import type { Trial } from "./trial.ts";
import type { Variant } from "../variants/variant.ts";
import type { Workload } from "../variants/workload.ts";

export interface Plan {
  workloads: Workload[];
  /** How many times each variant is started afresh. Engines compile a little differently each time. */
  starts: number;
  roundsPerStart: number;
  /** While the machine is unsteady, rounds go on up to this many. */
  mostRoundsPerStart: number;
  roundSeconds: number;
}

export const usualPlan: Plan = {
  workloads: ["random"],
  starts: 1,
  roundsPerStart: 9,
  mostRoundsPerStart: 18,
  roundSeconds: 0.03,
};
export const fullPlan: Plan = {
  workloads: ["random", "sequential"],
  starts: 3,
  roundsPerStart: 7,
  mostRoundsPerStart: 28,
  roundSeconds: 0.03,
};

/** What the timing side knows of a variant. */
export type Named = Pick<Variant, "id" | "task" | "title" | "kind" | "yours">;
export type Request = (Pick<Variant, "id" | "yours"> & { workload: Workload }) | { seconds: number };

export interface Host {
  /** Rejects if the variant is wrong or cannot run. A round's reply is its nanoseconds a day. */
  ask(request: Request): Promise<number>;
  close(): void;
}

/** The variant's side of `Host.ask`. */
export function responder(
  Benchmark: typeof BenchmarkLibrary,
  find: (named: Pick<Variant, "id" | "yours">) => Promise<Variant>,
): (request: Request) => Promise<number> {
  let trial: Trial;
  return async (request) => {
    if ("seconds" in request) return timeRound(Benchmark, trial, request.seconds);
    trial = await prepare(await find(request), request.workload);
    return 0;
  };
}

/** Whether the typical variant's three fastest rounds agree. It never looks at who is winning. */
function isSteady(roundsOfEach: number[][]): boolean {
  const spreads = roundsOfEach
    .map((rounds) => rounds.toSorted((a, b) => a - b))
    .map(([best, , third]) => third / best);
  return median(spreads) <= 1.04;
}

export async function timeGroup(
  group: Named[],
  workload: Workload,
  plan: Plan,
  startHost: (variant: Named) => Host,
  tick: (label: string) => void,
): Promise<Result[]> {
  if (group.length === 0) return [];
  const rounds = new Map(group.map((variant) => [variant, [] as number[]]));
  for (let start = 0; start < plan.starts; start++) {
    const hosts: [Named, Host][] = [];
    const waiting = [...group];
    const starter = async (): Promise<void> => {
      for (let variant = waiting.shift(); variant; variant = waiting.shift()) {
        tick(`verifying ${variant.id}`);
        hosts.push([variant, startHost(variant)]);
        await hosts.at(-1)![1].ask({ id: variant.id, yours: variant.yours, workload });
      }
    };
    try {
      // Nothing is being timed yet, so two may start at once.
      await Promise.all([starter(), starter()]);
      for (let round = 1; round <= plan.mostRoundsPerStart; round++) {
        for (const [variant, host] of hosts.reverse()) {
          if (round <= plan.roundsPerStart) tick(`timing ${variant.id}`);
          rounds.get(variant)!.push(await host.ask({ seconds: plan.roundSeconds }));
        }
        if (round >= plan.roundsPerStart && isSteady([...rounds.values()].map((all) => all.slice(-round))))
          break;
      }
    } finally {
      waiting.length = 0;
      for (const [, host] of hosts) host.close();
    }
  }
  const kept = Math.floor((plan.starts * plan.roundsPerStart) / 3);
  return group.map((variant) => summarise(variant, workload, rounds.get(variant)!, kept));
}
