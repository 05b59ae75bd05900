import type BenchmarkLibrary from "benchmark";
import type { Trial } from "./trial.ts";

/** One round: nanoseconds a day. The library is passed in, because a browser loads it in its own way. */
export function timeRound(Benchmark: typeof BenchmarkLibrary, trial: Trial, seconds: number): number {
  if (trial.timeItself) return trial.timeItself(seconds);
  const benchmark = new Benchmark({
    fn: trial.run,
    minTime: seconds / 4,
    maxTime: seconds / 2,
    minSamples: 1,
  }).run();
  if (benchmark.error) throw benchmark.error;
  return (median(benchmark.stats.sample) * 1e9) / trial.days;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
