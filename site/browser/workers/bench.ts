// A classic worker, because `benchmark` compiles its own source and so cannot be bundled.
import type BenchmarkLibrary from "benchmark";
import { formulaVariants } from "../../../bench/variants/formulas.ts";
import { responder } from "../../../bench/timing/rounds.ts";
import { stepVariants } from "../../../bench/variants/steps.ts";
import { serve } from "../job.ts";

declare function importScripts(...urls: string[]): void;
declare const Benchmark: typeof BenchmarkLibrary;

importScripts("lodash.js", "benchmark.js");
serve(
  responder(Benchmark, async ({ id }) =>
    [...formulaVariants, ...stepVariants].find((variant) => variant.id === id)!,
  ),
);
