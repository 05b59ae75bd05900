// Every field as the solver is told it, against the tests' almanac. Z3 takes seconds to find the date of one day.
import fc from "fast-check";
import { expect, test } from "vitest";
import { clockFields, fields } from "../ask/fields.ts";
import { choices } from "../ask/options.ts";
import { dayNumber, reformDays } from "../testing/almanac.ts";
import { factsAt, inputOn, stepOf } from "../testing/judge.ts";
import { runs } from "../testing/random-formulas.ts";
import { Ratio } from "../testing/ratio.ts";
import { fieldsOf } from "./fields.ts";
import { numeral } from "./terms.ts";
import { runCvc5, skipsCvc5 } from "./testing/cvc5.ts";

const pick = fc.constantFrom;
const ticks = { hour: 24n, minute: 1440n, second: 86_400n, millisecond: 86_400_000n };
const ofDay = fields.filter((field) => !clockFields.includes(field));
const plain = {
  ...{ as: "next-day", takes: ofDay, gives: ofDay, count: "jdn", unit: "day", step: "day", fraction: false },
  ...{ yearBase: 0, monthBase: 1, dayOfYearBase: 1, numbering: "iso" },
};

/** At each position the fields can have the almanac's values, and no others. */
function expectAlmanac(meaning, positions: bigint[]) {
  const { commands, inputs, answers, position } = fieldsOf(meaning);
  const checks = positions.map((at) => {
    const steps = new Ratio(at).times(stepOf(meaning));
    const { given, right } = factsAt(
      meaning.step === "year" ? steps : inputOn(0n, meaning).plus(steps),
      meaning,
    );
    const agree = [...inputs, ...answers].map(({ text, over }, index) => {
      const { n, d } = [...given, ...right][index];
      return `(= (* ${d} ${text}) ${numeral(n * over)})`;
    });
    return `(push 1) (assert (= ${position.text} ${numeral(at)})) (check-sat)
      (assert (not (and ${agree.join(" ")}))) (check-sat) (pop 1)`;
  });
  const script = ["(set-option :incremental true) (set-logic ALL)", ...commands, ...checks].join("\n");
  const pairs = runCvc5(script, 240).stdout.split(/(?<=unsat)\n/);
  expect(pairs, `${meaning.calendar} at ${positions}`).toEqual(positions.map(() => "sat\nunsat"));
}

test.skipIf(skipsCvc5).each(choices.calendar)(
  "the %s calendar, where weeks, years and Februaries end",
  (calendar) => {
    const newYears = [2005n, 2009n, 2021n].map((year) => dayNumber(calendar, year));
    const marches = [-4n, 1700n, 2800n, 2900n].map((year) => dayNumber(calendar, year, 3n));
    const days = [...newYears.flatMap((day) => [day - 2n, day - 1n]), ...marches.map((day) => day - 2n)];
    expectAlmanac({ ...plain, calendar }, days);
  },
);

test.skipIf(skipsCvc5).each(Object.entries(reformDays))(
  "the %s reform, in its month and its year",
  (calendar, [day, year]) => {
    const newYear = dayNumber(calendar, year + 1n);
    expectAlmanac({ ...plain, calendar }, [
      day - 40n,
      day - 2n,
      day - 1n,
      day + 30n,
      newYear - 1n,
      newYear + 1n,
    ]);
    const ofYear = { as: "fields", step: "year", takes: ["year"], gives: ["leap", "days-in-year"] };
    expectAlmanac({ ...plain, ...ofYear, calendar }, [1500n, year, year + 1n, 1700n, 1800n]);
  },
);

test.skipIf(skipsCvc5)("any list of fields, in any unit, base and count", () => {
  const meanings = fc
    .record({
      as: pick("fields", "next-day"),
      step: pick("day", ...clockFields),
      unit: pick(...choices.unit),
      count: pick("epoch", "epoch", ...choices.count),
      epoch: pick("1899-12-30", "1601-01-01", "1500-02-28", "-0044-03-15"),
      fraction: fc.boolean(),
      yearBase: pick(0, 1900, -5),
      monthBase: pick(0, 1),
      dayOfYearBase: pick(0, 1),
      numbering: pick(...choices.numbering),
      calendar: pick(...choices.calendar),
    })
    .chain((rest) => {
      const side = fc.shuffledSubarray(
        [...ofDay, ...clockFields.slice(0, clockFields.indexOf(rest.step) + 1)],
        { minLength: 1 },
      );
      return fc.tuple(side, side).map(([takes, gives]) => ({ ...rest, takes, gives }));
    });
  const property = fc.property(
    meanings,
    fc.bigInt(-1_000_000n, 3_000_000n),
    fc.bigInt(0n, 86_399_999n),
    (meaning, day, time) => {
      const perDay = ticks[meaning.step] ?? 1n;
      expectAlmanac(meaning, [day * perDay + (time % perDay)]);
    },
  );
  fc.assert(property, { ...runs(40), endOnFailure: true });
});
