// The reader's own formula as a variant. This runs their code.
import { createRequire } from "node:module";
import { transform } from "sucrase";
import type { Call, Variant, Yours } from "./variant.ts";
import { columnsFor } from "./workload.ts";

function functionIn({ source, name }: Yours): unknown {
  const module = { exports: {} as Record<string, unknown> };
  const isBare = name === "(anonymous)" && !/\bexports?\b/.test(source);
  // An anonymous function is the file's last statement.
  const { code } = transform(source, { transforms: isBare ? ["typescript"] : ["typescript", "imports"] });
  if (isBare) return (0, eval)(code.replace(/^\s*(function\s*\([^]*)$/, "($1)"));
  const local = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)
    ? `typeof ${name} === "function" ? ${name} : undefined`
    : "undefined";
  const declared: unknown = new Function("module", "exports", "require", `${code}\n;return ${local};`)(
    module,
    module.exports,
    createRequire(import.meta.url),
  );
  return declared ?? module.exports[name] ?? module.exports.default ?? module.exports;
}

const orders = ["a, b, c", "a, c, b", "b, a, c", "b, c, a", "c, a, b", "c, b, a"];
/** Its year, month and day all differ, and so do its weekdays with any two of them swapped. */
const sampleDays = Int32Array.of(2461395, 2440423, 2451604, 2430336, 2470000);

/** Wraps it to take and give what the other variants do. The right wrapping is the one that gives the right answers. */
function adapted(yours: Yours, variant: Variant): Call {
  const f = functionIn(yours);
  const { inputs, expected } = columnsFor(variant, sampleDays);
  const asObject = `{ ${yours.inputs.map((name, index) => `${JSON.stringify(name)}: ${"abc"[index]}`).join(", ")} }`;
  const argumentLists =
    inputs.length === 1 ? ["a"] : [...orders, asObject, ...orders.map((order) => `[${order}]`)];

  for (const list of argumentLists) {
    const call = new Function("f", `return (a, b, c) => f(${list});`)(f) as Call;
    let results: unknown[];
    try {
      results = [...sampleDays].map((_, row) => call(...inputs.map((column) => column[row])));
    } catch {
      continue;
    }
    if (yours.task === "leap") return (year) => !!call(year);
    if (expected.length === 1 && results.every((result, row) => result === expected[0][row])) return call;
    if (expected.length === 1) continue;
    const keys = expected.map((column) =>
      JSON.stringify(
        Object.keys(results[0] as object).find((key) =>
          results.every((result, row) => (result as Record<string, unknown>)[key] === column[row]),
        ),
      ),
    );
    return new Function(
      "f",
      `return (a) => { const r = f(a); return { year: r[${keys[0]}], month: r[${keys[1]}], day: r[${keys[2]}] }; };`,
    )(f) as Call;
  }
  throw new Error(`${yours.name} gives other answers when it is run than its text says`);
}

export function yourVariant(yours: Yours): Variant {
  const { task, name, count, calendar, numbering, yearBase, takesDayNumber } = yours;
  const variant: Variant = {
    id: `${task}/yours`,
    task,
    title: `yours: ${name}`,
    kind: "yours",
    ...{ count, calendar, numbering, yearBase, takesDayNumber },
    yours,
    load: async () => ({ call: adapted(yours, variant) }),
  };
  return variant;
}
