import fc from "fast-check";
import { expect, test } from "vitest";
import { readFormula } from "../read/formula.ts";
import { exact, int32 } from "../testing/arithmetics.ts";
import { interpret, outcome } from "../testing/interpreter.ts";
import { randomFormula, runs } from "../testing/random-formulas.ts";
import { Ratio } from "../testing/ratio.ts";
import { Box } from "./box.ts";
import { levelAt, levelOf } from "./line.ts";
import { Budget } from "./budget.ts";
import { Fault } from "./errors.ts";
import { Evaluator } from "./evaluate.ts";
import { integer } from "../../numbers/integers.ts";

const around = (size: bigint) => fc.bigInt(-size, size).map(integer);
const line = fc.record({
  a: fc.oneof(around(40n), around(2n ** 31n + 40n), around(2n ** 53n + 40n), around(10n ** 30n)),
  b: around(2n),
  c: fc.oneof(fc.constantFrom(0, 8400, -8400), around(30n)),
  t: fc.option(fc.tuple(around(1n), fc.oneof(fc.constantFrom(0, 60, -60), around(3n))), { freq: 2 }),
  d: fc.constantFrom(1, 1, 1, 2),
});
const valueAt = ({ a, b, c, t, d }, j: bigint, k: bigint, digits: number[]) => {
  const time = digits.reduce((sum, digit, axis) => sum + BigInt(t?.[axis] ?? 0) * BigInt(digit), 0n);
  return new Ratio(BigInt(a) + BigInt(b) * j + BigInt(c) * k + time, BigInt(d));
};

test("a formula's result is its line, on all of the box that is left", () => {
  const seen = { faults: 0, wide: 0, long: 0, endless: 0, twoWay: 0, timed: 0, cutInTime: 0 };
  const lastK = fc.option(fc.nat(10 ** 6), { freq: 2 });
  const property = fc.property(
    randomFormula,
    fc.tuple(line, line, line),
    lastK,
    fc.nat(3),
    fc.boolean(),
    (source, lines, lastK, kind, hasClock) => {
      const inputs = hasClock ? lines : lines.map((each) => ({ ...each, t: null }));
      const plain = interpret(source, "g", kind === 0 ? int32 : exact);
      const plainAt = (j, k, digits) =>
        outcome(() => plain(...inputs.map((input) => valueAt(input, j, k, digits))));
      const box = new Box(new Budget(Infinity));
      const rules = { fraction: levelAt, whole: levelOf, int32: kind === 0 };
      const evaluator = new Evaluator(readFormula(source, "g").program, box, rules);
      box.reset(30, lastK, hasClock ? [59, 23] : []);

      let result;
      try {
        [result] = evaluator.run(inputs);
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        seen.faults++;
        // A survey counts on the fault being the same all over the box.
        expect(plainAt(0n, 0n, [])).toBe("no answer");
        expect(plainAt(BigInt(box.lastJ), BigInt(box.lastK ?? 10n ** 30n), box.lastT)).toBe("no answer");
        return;
      }
      const far = BigInt(box.lastK ?? 10n ** 30n);
      const isTwoWay = box.lastK === null && !box.isOneWay;
      const [fine = 0, coarse = 0] = box.lastT;
      const times = [
        [0, 0],
        [fine, 0],
        [0, coarse],
        [fine, coarse],
        [fine >> 1, coarse >> 1],
      ];
      const distinctTimes = [...new Map(times.map((digits) => [digits.join(), digits])).values()];
      for (const j of new Set([0, box.lastJ >> 1, box.lastJ].map(BigInt))) {
        for (const k of new Set([0n, far / 3n, far / 2n, far, ...(isTwoWay ? [-1n, -far] : [])])) {
          for (const digits of distinctTimes) {
            const [got, right] = [`${valueAt(result, j, k, digits)}`, plainAt(j, k, digits)];
            if (got !== right) expect.fail(`${got}, not ${right}, at j = ${j}, k = ${k}, t = ${digits}`);
          }
        }
      }
      seen.timed += +(result.t !== null && fine + coarse > 0);
      seen.cutInTime += +(hasClock && fine + coarse < 59 + 23);
      seen.wide += +(box.lastJ > 0);
      seen.twoWay += +isTwoWay;
      seen.long += +(far > 0n);
      seen.endless += +(box.lastK === null);
    },
  );
  fc.assert(property, runs(3000));
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(100);
});
