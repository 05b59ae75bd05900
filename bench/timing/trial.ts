// One variant, made ready to time. Each has a process or a worker of its own, so these call sites see one function.
import type { Call, Columns, Pass, Variant } from "../variants/variant.ts";
import { columnsFor, daysOf } from "../variants/workload.ts";
import type { Workload } from "../variants/workload.ts";

export interface Trial {
  /** Converts every day once, and stores all of each result. */
  run(): void;
  days: number;
  timeItself?(seconds: number): number;
}

type Fields = { year: number; month: number; day: number };

function passOf(call: Call, inputs: Columns, outputs: Columns): Pass {
  if (outputs.length === 3) {
    return ([numbers], [years, months, days]) => {
      for (let i = 0; i < numbers.length; i++) {
        const date = call(numbers[i]) as Fields;
        years[i] = date.year;
        months[i] = date.month;
        days[i] = date.day;
      }
    };
  }
  if (inputs.length === 3) {
    return ([years, months, days], [results]) => {
      for (let i = 0; i < years.length; i++) results[i] = call(years[i], months[i], days[i]) as number;
    };
  }
  return ([numbers], [results]) => {
    for (let i = 0; i < numbers.length; i++) results[i] = call(numbers[i]) as number;
  };
}

/** Throws if the very loop that will be timed gives a wrong result. */
export async function prepare(variant: Variant, workload: Workload, count?: number): Promise<Trial> {
  const days = daysOf(workload, count ?? variant.dayCount);
  const { inputs, expected } = columnsFor(variant, days);
  const outputs = expected.map((column) => column.slice().fill(-1));
  const loaded = await variant.load();
  const pass = "pass" in loaded ? loaded.pass : passOf(loaded.call, inputs, outputs);

  // Short passes first, so that the engine compiles the whole function and not just a loop that is under way.
  const few = (columns: Columns): Columns => columns.map((column) => column.subarray(0, 512));
  for (let round = 0; round < 60; round++) pass(few(inputs), few(outputs));
  pass(inputs, outputs);

  const wrong = days.findIndex((_, i) => expected.some((column, field) => column[i] !== outputs[field][i]));
  if (wrong >= 0 && variant.kind !== "empty") {
    const row = (columns: Columns): string => columns.map((column) => column[wrong]).join(", ");
    throw new Error(`${variant.id} gives (${row(outputs)}) for (${row(inputs)}), not (${row(expected)})`);
  }
  const timeItself = "timeItself" in loaded ? loaded.timeItself : undefined;
  return {
    run: () => pass(inputs, outputs),
    days: days.length,
    timeItself: timeItself?.bind(null, inputs, outputs),
  };
}
