import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../testing/random-formulas.ts";
import { product, toyCalendar, toyClock, toyPlan } from "../testing/toy-calendar.ts";
import { Box } from "./box.ts";
import { Budget } from "./budget.ts";
import { enter, firstPieces, leftOver } from "./pieces.ts";

const between = (min, max) => fc.integer({ min, max });
const direction = fc.constantFrom(1, -1);
const upTo = (last: number) => Array.from({ length: last + 1 }, (_, index) => index);
const sorted = (positions: number[]) => positions.toSorted((x, y) => x - y).join();

/** Each position, with its coordinates. */
function pointsIn({ first, direction, stride, lastJ, lastK, lastT }, { period, clock }) {
  const times = lastT.reduce(
    (all, last) => all.flatMap((t) => upTo(last).map((digit) => [...t, digit])),
    [[]],
  );
  return upTo(lastK).flatMap((k) =>
    upTo(lastJ).flatMap((j) =>
      times.map((t) => {
        const distance = t.reduceRight(
          (sum, digit, axis) => sum * clock[axis] + digit,
          j + k * stride * period,
        );
        return { position: first + direction * distance, j, k, t };
      }),
    ),
  );
}
const positionsIn = (pieces, question) =>
  pieces.flatMap((piece) => pointsIn(piece, question).map(({ position }) => position));

test("a box and what is left over hold each position of a finite piece once", () => {
  const pieces = fc.record({
    first: between(-9, 9),
    direction,
    stride: between(1, 3),
    lastJ: fc.nat(4),
    lastK: fc.nat(30),
    cuts: fc.nat(40),
  });
  const cuts = fc.array(fc.nat(99), { minLength: 8, maxLength: 8 });
  const property = fc.property(
    pieces,
    toyClock,
    cuts,
    fc.array(between(2, 35)),
    (rows, clock, [j, k, ...t], repeats) => {
      const question = { period: 5, origin: 0, clock, inputs: [], answers: [] };
      const piece = { ...rows, lastT: clock.map((size, axis) => size - 1 - (t[axis + 3] % 2)) };
      const lastT = piece.lastT.map((last, axis) => t[axis] % (last + 1));
      const box = { lastJ: j % (piece.lastJ + 1), lastK: k % (piece.lastK + 1), lastT, repeats };
      const parts = [{ ...piece, ...box }, ...leftOver(question, piece, box)];
      expect(sorted(positionsIn(parts, question))).toBe(sorted(positionsIn([piece], question)));
    },
  );
  fc.assert(property, runs(500));
});

test("from any tick, the first pieces come nearest first and hold each position once", () => {
  const property = fc.property(toyPlan, between(-200, 200), direction, (plan, first, direction) => {
    const [{ question }] = toyCalendar(plan).stretches;
    const pieces = [...firstPieces(question, first, direction)];
    const starts = pieces.map((piece) => direction * (piece.first - first) + 0);
    expect(starts.join()).toBe(sorted(starts));

    const threeLaps = pieces.map((piece) => ({ ...piece, lastK: piece.lastK ?? 2 }));
    const distances = positionsIn(threeLaps, question).map((position) => direction * (position - first));
    expect(sorted(distances)).toBe(upTo(distances.length - 1).join());
    const ticks = product(question.clock);
    expect(Math.floor(distances.length / ticks)).toBe(3 * question.period);
  });
  fc.assert(property, runs(300));
});

test("a box that is entered stays within the limit, and its lines are the inputs", () => {
  const property = fc.property(
    toyPlan,
    between(-200, 200),
    direction,
    fc.nat(400),
    (plan, first, direction, reach) => {
      const [{ question, inputsAt }] = toyCalendar(plan).stretches;
      const box = new Box(new Budget(Infinity));
      for (const piece of firstPieces(question, first, direction)) {
        if (direction * (piece.first - first) > reach) break;
        const { inputs } = enter(question, piece, first + direction * reach, box);
        const wrong = pointsIn({ ...piece, ...box }, question).find(({ position, j, k, t: digits }) => {
          const differs = ({ n, d }, index) => {
            const { a, b, c, t, d: over } = inputs[index];
            const top = digits.reduce(
              (sum, digit, axis) => sum + digit * (t?.[axis] ?? 0),
              a + b * j + c * k,
            );
            return top * Number(d) !== Number(n) * over;
          };
          return direction * (position - first) > reach || inputsAt(BigInt(position)).some(differs);
        });
        expect(wrong).toBeUndefined();
      }
    },
  );
  fc.assert(property, runs(300));
});
