import fc from "fast-check";
import { expect, test } from "vitest";
import { readFormula } from "../read/formula.ts";
import { exact, int32 } from "../testing/arithmetics.ts";
import { interpret, outcome } from "../testing/interpreter.ts";
import { randomFormula, runs } from "../testing/random-formulas.ts";
import { Ratio } from "../testing/ratio.ts";
import { toyCalendar, toyPlan } from "../testing/toy-calendar.ts";
import { survey } from "./survey.ts";

const trial = fc.record({
  formula: randomFormula,
  plan: toyPlan,
  low: fc.bigInt(-100n, 20n),
  length: fc.integer({ min: 1, max: 200 }),
  claim: fc.constantFrom("> 0", "< 9", "% 2 == 0", "% 7 != 1"),
  isInt32: fc.constantFrom(false, false, true),
});

test("a survey counts just the positions and the days that are wrong", () => {
  const seen = { mixed: 0, timed: 0, reformed: 0 };
  const property = fc.property(trial, ({ formula, plan, low, length, claim, isInt32 }) => {
    const { stretches, inputsAt, ticks } = toyCalendar(plan);
    const source = `${formula}\nconst f = (a, b, c) => g(a, b, c) ${claim};`;
    const problem = { program: readFormula(source, "f").program, stretches, int32: isInt32 };
    const found = survey(problem, { low, high: low + BigInt(length - 1) }, 1_000_000);
    fc.pre(found !== undefined);

    const f = interpret(source, "f", isInt32 ? int32 : exact);
    const wrong = Array.from({ length }, (_, index) => low + BigInt(index)).filter(
      (position) => outcome(() => f(...inputsAt(position))) !== "1",
    );
    const dayOf = (position: bigint) => Number(new Ratio(position, ticks).floor());
    expect(found.right).toBe(1 - wrong.length / length);
    expect(found.wrongRows).toEqual(new Set(wrong.map((position) => dayOf(position) - dayOf(low))));
    if (wrong.length === 0 || wrong.length === length) return;
    seen.mixed++;
    seen.timed += +(ticks > 1n);
    seen.reformed += +(stretches.length > 1);
  });
  fc.assert(property, runs(400));
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(20);
});

test("a survey that would pass its budget gives nothing", () => {
  const era = { lengths: [3], half: 0, origin: 0 };
  const { stretches } = toyCalendar({ clock: [], eras: [era], changes: [] });
  const { program } = readFormula("const f = (a, b, c) => (a * a) % 5 < b + c;", "f");
  expect(survey({ program, stretches, int32: false }, { low: 0n, high: 9999n }, 1000)).toBeUndefined();
});
