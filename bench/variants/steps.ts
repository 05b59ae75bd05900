// Single steps, timed alone, which explain the ranking of the whole formulas.
import type { Call, Task, Variant } from "./variant.ts";

const beforeMonth = [0, 31, 61, 92, 122, 153, 184, 214, 245, 275, 306, 337];
const step = (task: Task, name: string, kind: Variant["kind"], title: string, call: Call): Variant => ({
  id: `${task}/${name}`,
  task,
  title,
  kind,
  load: async () => ({ call }),
});

/** Each division waits for the one before, as in a real formula. One alone would hide behind the loop. */
const division = (
  name: string,
  kind: Variant["kind"],
  title: string,
  divide: (n: number) => number,
): Variant => step("division", name, kind, title, (n) => divide(n + divide(n + divide(n + divide(n)))));

export const stepVariants: Variant[] = [
  division("or-zero", "integer", "(n / 1461) | 0", (n) => (n / 1461) | 0),
  division("floor", "integer", "Math.floor(n / 1461)", (n) => Math.floor(n / 1461)),
  division("trunc", "integer", "Math.trunc(n / 1461)", (n) => Math.trunc(n / 1461)),
  division("real", "real", "Math.floor(n / 1461.001 + 0.0001)", (n) => Math.floor(n / 1461.001 + 0.0001)),
  division("shift", "shift", "(22967 * n) >>> 25", (n) => (22967 * n) >>> 25),
  step("month", "table", "table", "table[m - 3]", (m) => beforeMonth[m - 3]),
  step("month", "integer", "integer", "((153 * m - 457) / 5) | 0", (m) => ((153 * m - 457) / 5) | 0),
  step("month", "shift", "shift", "(979 * m - 2918) >> 5", (m) => (979 * m - 2918) >> 5),
  step("month", "real", "real", "Math.trunc(30.6 * m - 91.4)", (m) => Math.trunc(30.6 * m - 91.4)),
];
