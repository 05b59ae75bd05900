import fc from "fast-check";
import { expect, test } from "vitest";
import { readFormula } from "../read/formula.ts";
import { setUp } from "../setting.ts";
import { double, single } from "../testing/arithmetics.ts";
import { interpret, outcome } from "../testing/interpreter.ts";
import { randomFormula, runs } from "../testing/random-formulas.ts";
import { Ratio } from "../testing/ratio.ts";
import { toyCalendar, toyPlan } from "../testing/toy-calendar.ts";
import { compile, compileCall } from "./compile.ts";
import { runnerFor, tryAt } from "./point.ts";
import { Sweeper } from "./sweep.ts";

const trial = fc.record({
  formula: randomFormula,
  plan: toyPlan,
  first: fc.bigInt(-60n, 60n),
  direction: fc.constantFrom(1, -1),
  length: fc.integer({ min: 1, max: 150 }),
  planted: fc.nat(170),
  precision: fc.constantFrom("double", "double", "single"),
});

test("a sweep stops at the first failure among the instants that it is to run", () => {
  const seen = { clean: 0, laterDay: 0, reformed: 0, missedBySome: 0, foundBySome: 0 };
  const property = fc.property(trial, ({ formula, plan, first, direction, length, planted, precision }) => {
    const { stretches, inputsAt, ticks } = toyCalendar(plan);
    const away = (distance: number) => first + BigInt(direction * distance);
    const doublesAt = (position: bigint) => inputsAt(position).map(({ n, d }) => Number(n) / Number(d));
    const numbers = precision === "single" ? single : double;
    const value = Number(outcome(() => interpret(formula, "g", numbers)(...doublesAt(away(planted)))));
    const avoided = Math.abs(value) < 1e30 ? value : 0;
    const source = `${formula}\nconst f = (a, b, c) => g(a, b, c) + a / 1024 != ${avoided} + ${doublesAt(away(planted))[0]} / 1024;`;
    const f = interpret(source, "f", numbers);
    const isWrong = (position: bigint) => outcome(() => f(...doublesAt(position))) !== "1";

    const positions = Array.from({ length }, (_, index) => away(index));
    const sweeper = new Sweeper(
      { program: readFormula(source, "f").program, stretches },
      precision,
      () => {},
    );
    const stop = sweeper.every(first, positions.at(-1), direction);
    expect(stop).toBe(positions.find(isWrong));
    if (stop === undefined) expect(sweeper.done).toBe(length);

    const dayOf = (position: bigint) => new Ratio(position, ticks).floor();
    const sampled = [...new Set(positions.map(dayOf))].flatMap((day) => {
      const instants = positions.filter((position) => dayOf(position) === day);
      return [instants[0], instants.at(-1)];
    });
    const sampledStop = sweeper.some(first, positions.at(-1), direction);
    const atAnEnd = sampled.find(isWrong);
    if (sampledStop !== undefined) expect(isWrong(sampledStop)).toBe(true);
    if (atAnEnd !== undefined)
      expect(dayOf(sampledStop) * BigInt(direction)).toBeLessThanOrEqual(dayOf(atAnEnd) * BigInt(direction));

    if (stop === undefined) return void seen.clean++;
    seen.reformed += +(stretches.length > 1);
    if (ticks === 1n || dayOf(stop) === dayOf(first)) return;
    seen.laterDay++;
    seen[sampledStop === stop ? "foundBySome" : "missedBySome"]++;
  });
  fc.assert(property, runs(600));
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(10);
});

test.each([
  [0.49, true],
  [-0.49, true],
  [0.51, false],
  [-0.51, false],
])("a Julian Date that is out by %f s is right: %s", (seconds, isRight) => {
  const source = `(y, m, d, h, mi, s) => 2451543.5 + d + (3600 * h + 60 * mi + s + ${seconds}) / 86400`;
  const takes = "year,month,day,hour,minute,second";
  const { posed, asked } = setUp(source, { takes, gives: "count", count: "jd", yearBase: 0, monthBase: 1 });
  const stop = new Sweeper(posed, "double", () => {}).every(asked.start, asked.start + 200_000n, 1);
  expect(stop).toBe(isRight ? undefined : asked.start);
  const run = runnerFor(posed.program, "double");
  expect(tryAt(run, posed.stretches, asked.start + 777n, true).isRight).toBe(isRight);
});

test.each([
  ["negative", "[0, -3, -2, 5]"],
  ["calculated", "[0, 31 + 28, 2 ** 4 / 3, ~7]"],
  ["named", "[K, -K, K * K, Math.floor(K / 2)]"],
])("a table with %s entries is built once, outside the loop", (_, entries) => {
  // A table that stands in a branch has guards on its entries.
  for (const use of [`${entries}[n & 3]`, `n >= 0 ? ${entries}[n & 3] : 0`]) {
    const { program } = readFormula(`const K = 7; const f = (n) => ${use};`, "f");
    const { tables, body } = compile(program, "double", () => "return");
    expect(tables).toMatch(/^(const table\d+ = \[[-\d.,()]+\];\n?)+$/);
    expect(body).not.toMatch(/= \[/);
    const call = compileCall(program, "double");
    expect([0, 1, 2, 3].flatMap((n) => call([n]))).toEqual(new Function("K", `return ${entries}`)(7));
  }
});

test("a table with an entry that varies is built for each input", () => {
  const call = compileCall(readFormula("const f = (n) => [-1, -n][n & 1];", "f").program, "double");
  expect([2, 3, 5].flatMap((n) => call([n]))).toEqual([-1, -3, -5]);
});
