import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { readFormula } from "../read/formula.ts";
import { exact, int32 } from "../testing/arithmetics.ts";
import { interpret, outcome } from "../testing/interpreter.ts";
import { randomFormula, runs } from "../testing/random-formulas.ts";
import { toyCalendar, toyPlan } from "../testing/toy-calendar.ts";
import { Budget } from "./budget.ts";
import { search } from "./search.ts";

// The search asks what is left of a piece just when it has accepted a box, so that is where to watch it.
const accepted = vi.hoisted(() => []);
vi.mock("./pieces.ts", async (original) => {
  const pieces = await original<typeof import("./pieces.ts")>();
  const leftOver = (question, piece, box) => {
    // Finest first: how many values each coordinate has room for, and the last that it takes.
    const sizes = [...question.clock.map(BigInt), BigInt(piece.stride) * BigInt(question.period)];
    const lastK = box.lastK === null ? null : BigInt(box.lastK);
    accepted.push({ first: BigInt(piece.first), sizes, lasts: [...box.lastT, box.lastJ].map(BigInt), lastK });
    return pieces.leftOver(question, piece, box);
  };
  return { ...pieces, leftOver };
});

function holds({ start, sizes, lasts, lastK }, distance: bigint) {
  let rest = distance - start;
  if (rest < 0n) return false;
  for (const [axis, size] of sizes.entries()) {
    if (rest % size > lasts[axis]) return false;
    rest /= size;
  }
  return lastK === null || rest <= lastK;
}

/** At each end in k: the corner, the far end of each other axis, and the corner opposite. */
function cornersOf({ start, sizes, lasts, lastK }): bigint[] {
  const weightOf = (axis: number) => sizes.slice(0, axis).reduce((x, y) => x * y, 1n);
  const edges = lasts.map((last, axis) => last * weightOf(axis));
  return [0n, lastK ?? 10n ** 30n].flatMap((k) =>
    [0n, ...edges, edges.reduce((x, y) => x + y)].map((edge) => start + k * weightOf(sizes.length) + edge),
  );
}

const trial = fc.record({
  formula: randomFormula,
  plan: toyPlan,
  first: fc.bigInt(-60n, 60n),
  direction: fc.constantFrom(1, -1),
  reach: fc.option(fc.oneof(fc.bigInt(0n, 50n), fc.bigInt(0n, 10n ** 12n)), { freq: 2 }),
  isPlantedBehind: fc.constantFrom(false, false, false, true),
  planted: fc.oneof(fc.bigInt(0n, 300n), fc.bigInt(0n, 10n ** 9n), fc.bigInt(0n, 10n ** 25n)),
  miss: fc.constantFrom("", "", "+ 1 / 11"),
  isInt32: fc.constantFrom(false, false, false, true),
});

test("the search accepts each input once, only where it is right, and stops at the nearest failure", () => {
  const seen = {
    endless: 0,
    stretched: 0,
    limited: 0,
    failsNear: 0,
    failsFar: 0,
    bothSides: 0,
    timedAndEndless: 0,
    timedAndFails: 0,
    crosses: 0,
  };
  const property = fc.property(
    trial,
    ({ formula, plan, first, direction, reach, planted, isPlantedBehind, miss, isInt32 }) => {
      const { stretches, inputsAt, ticks } = toyCalendar(plan);
      const { question } = stretches.at(direction === 1 ? -1 : 0);
      const away = (distance: bigint) => first + BigInt(direction) * distance;
      const distanceOf = (position: bigint) => BigInt(direction) * (position - first);

      // The claim is that g avoids a value: one that it takes at a chosen distance, or one beside that.
      const g = interpret(formula, "g", exact);
      const gAt = (distance: bigint) => g(...inputsAt(away(distance)));
      const value = outcome(() => gAt(isPlantedBehind ? -planted : planted)).replace("no answer", "0");
      const source = `${formula}\nconst f = (a, b, c) => g(a, b, c) != ${value} ${miss};`;
      const f = interpret(source, "f", isInt32 ? int32 : exact);
      const isRight = (distance: bigint) => outcome(() => f(...inputsAt(away(distance)))) === "1";

      accepted.length = 0;
      const problem = { program: readFormula(source, "f").program, stretches, int32: isInt32 };
      const limit = reach === null ? null : away(reach);
      const { stop, undecided, period, coversBothSides } = search(
        problem,
        first,
        direction,
        limit,
        new Budget(30_000),
      );
      if (stop !== undefined && !undecided) expect(isRight(distanceOf(stop))).toBe(false);

      const boxes = accepted.map((box) => ({ ...box, start: distanceOf(box.first) }));
      const looked = boxes.filter(
        (_, index) => index % Math.ceil(boxes.length / (ticks > 1n ? 8 : 25)) === 0,
      );
      const corners = [...new Set(looked.flatMap(cornersOf))];
      expect(corners.filter((distance) => !isRight(distance))).toEqual([]);

      const last = stop === undefined ? reach : distanceOf(stop) - 1n;
      const beside = corners.flatMap((corner) => [
        corner - 1n,
        corner + 1n,
        corner + BigInt(question.period) * ticks,
      ]);
      const changes = stretches.slice(1).flatMap(({ low }) => [low - 1n, low].map(distanceOf));
      const nearby = Array.from({ length: 30 }, (_, index) => BigInt(index));
      for (const distance of new Set([...nearby, ...beside, ...changes, planted, last ?? 0n])) {
        if (distance < 0n || (last !== null && distance > last)) continue;
        const holders = boxes.filter((box) => holds(box, distance));
        if (holders.length !== 1 || !isRight(distance)) expect.fail(`${holders.length} boxes at ${distance}`);
      }

      if (reach !== null) expect(corners.filter((distance) => distance > reach)).toEqual([]);
      seen.crosses += +changes.some((distance) => distance > 0n && (last === null || distance < last));
      seen.timedAndEndless += +(ticks > 1n && last === null);
      seen.timedAndFails += +(ticks > 1n && stop !== undefined && !undecided && last >= ticks);

      if (coversBothSides) {
        expect(stretches).toHaveLength(1);
        seen.bothSides++;
        expect([...nearby, planted, 10n ** 40n].filter((distance) => !isRight(-distance))).toEqual([]);
      }

      if (last === null) {
        // Far enough out, g advances by the same amount in each derived period.
        for (const offset of nearby) {
          const [x, y, z] = [0n, 1n, 2n].map((laps) => gAt(10n ** 90n + offset + laps * period * ticks)[0]);
          expect(`${z.minus(y)}`).toBe(`${y.minus(x)}`);
        }
        seen[period > question.period ? "stretched" : "endless"]++;
      } else if (stop === undefined) seen.limited++;
      else if (!undecided) seen[last < 1000n ? "failsNear" : "failsFar"]++;
    },
  );
  fc.assert(property, runs(1600));
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(5);
});
