import fc from "fast-check";
import { expect, test } from "vitest";
import { integer } from "../../numbers/integers.ts";
import { Box } from "../core/box.ts";
import { Budget } from "../core/budget.ts";
import { Fault, Undecided } from "../core/errors.ts";
import { evaluatorOn } from "../core/search.ts";
import { readFormula } from "../read/formula.ts";
import { double } from "../testing/arithmetics.ts";
import { interpret, outcome } from "../testing/interpreter.ts";
import { inEngine } from "../testing/judge.ts";
import { edgyFormula, nearEdge } from "../testing/near-the-edge.ts";
import { randomFormula, runs } from "../testing/random-formulas.ts";
import { Ratio } from "../testing/ratio.ts";
import { asItRuns } from "./as-it-runs.ts";
import { hold } from "./hold.ts";

const around = (size: bigint) => fc.bigInt(-size, size).map(integer);
const line = fc.record({
  a: fc.oneof(around(40n), around(40n), nearEdge(40n).map(integer)),
  b: around(2n),
  c: fc.oneof(fc.constantFrom(0, 8400, -8400), around(30n)),
  t: fc.option(fc.tuple(around(1n), fc.constantFrom(0, 60, -60, 2 ** 48)), { freq: 2 }),
  d: fc.constantFrom(1, 1, 1, 1, 1, 1, 2, 3),
});

function valueAt({ a, b, c, t, d }, [j, k, ...digits]: bigint[]) {
  const time = digits.reduce((sum, digit, axis) => sum + BigInt(t?.[axis] ?? 0) * digit, 0n);
  return new Ratio(BigInt(a) + BigInt(b) * j + BigInt(c) * k + time, BigInt(d));
}

/** Every corner, and the points next to the far one, since rounding spares every other number. */
function pointsOf({ lastJ, lastK, lastT }: Box): bigint[][] {
  const far = [lastJ, lastK ?? 10n ** 30n, ...lastT].map(BigInt);
  const corners = far.reduce(
    (points, last) => points.flatMap((point) => [...new Set([0n, last])].map((end) => [...point, end])),
    [[]],
  );
  return [...corners, ...far.flatMap((last, axis) => (last > 1n ? [far.with(axis, last - 1n)] : []))];
}

function exactly(x: number): string {
  if (!Number.isFinite(x)) return `${x}`;
  let d = 1n;
  for (; !Number.isInteger(x); x *= 2) d *= 2n;
  return `${new Ratio(BigInt(x), d)}`;
}

/** What became of a box. Whatever is left of it, the engine must agree with. */
function follow(source: string, inputs, lastK: number | null): "rounds" | "fault" | "cut" | "whole" {
  const program = asItRuns(readFormula(source, "g").program);
  if (!program) return "rounds";
  const box = new Box(new Budget(Infinity));
  box.reset(30, lastK, [59, 23]);
  const doublesAt = (point: bigint[]) =>
    inputs.map((input) => valueAt(input, point)).map(({ n, d }) => Number(n) / Number(d));
  let result;
  try {
    [result] = evaluatorOn(box, { program, stretches: [], int32: false, hold }).run(inputs);
  } catch (error) {
    if (error instanceof Undecided) return "rounds";
    if (!(error instanceof Fault)) throw error;
    expect(outcome(() => interpret(source, "g", double)(...doublesAt([0n, 0n])))).toBe("no answer");
    return "fault";
  }
  const g = inEngine(source, "g");
  for (const point of pointsOf(box)) {
    const [proved, ran] = [`${valueAt(result, point)}`, exactly(g(...doublesAt(point))[0])];
    if (proved !== ran) expect.fail(`${proved}, but g(${doublesAt(point)}) is ${ran}`);
  }
  return box.lastJ < 30 ? "cut" : "whole";
}

test.each([
  ["the whole language", randomFormula, 600],
  ["short formulas near 2^31 and 2^53", edgyFormula, 6000],
])("where a box is said not to round, the engine gives its line: %s", (_, formula, count) => {
  const seen = { rounds: 0, fault: 0, cut: 0, whole: 0 };
  const property = fc.property(
    formula,
    fc.tuple(line, line, line),
    fc.option(fc.nat(10 ** 6), { freq: 2 }),
    (source, inputs, lastK) => void seen[follow(source, inputs, lastK)]++,
  );
  fc.assert(property, runs(count));
  expect(Math.min(seen.rounds, seen.cut, seen.whole), JSON.stringify(seen)).toBeGreaterThan(count / 100);
});

const from = (a: bigint, d = 1) => [{ a: integer(a), b: 1, c: 0, t: null, d }];

test.each([
  ["a sum that passes 2^53", "a + 20", 2n ** 53n - 30n, "cut"],
  ["a difference that passes -2^53", "-20 - a", 2n ** 53n - 30n, "cut"],
  ["an input that passes 2^53", "a % 2", 2n ** 53n - 9n, "cut"],
  ["a half that has no room", "Math.floor(a + 0.5)", 2n ** 52n + 1n, "rounds"],
  ["a third that is read whole", "a / 3", 1n, "rounds"],
  ["a third that is whole at first", "a / 3", 3n, "cut"],
  ["a third that is floored and also read whole", "((x) => Math.floor(x) + (x < 1))(a / 3)", 1n, "rounds"],
  ["a third that is only floored", "Math.floor((3 * a + 1) / 3)", 2n ** 51n, "whole"],
  ["a third that rounds to a half", "Math.round(a / 3)", 3n * 2n ** 51n + 1n, "rounds"],
  ["a tenth, which is not one", "Math.floor(a * 0.1)", 10n, "rounds"],
  ["a fraction that cancels", "(a * 1024) / 1024 / 1024", 2n ** 42n + 2n ** 41n, "whole"],
  ["a number too small for a double", "a * 2 ** -1000 * 2 ** -100", 1n, "rounds"],
  ["a power that varies", "a ** 2", 3n, "rounds"],
  ["constants that round, which the engine works out", "a + (0.1 + 0.2 - 0.3) * 2 ** 54", 0n, "whole"],
  ["a shift that wraps", "a << 1", 2n ** 30n - 9n, "cut"],
  ["an operand that wraps", "a >> 0", 2n ** 31n - 9n, "cut"],
  ["a count that wraps", "(a << 33) + (a >> -32)", 1n, "whole"],
])("%s: %s from %s", (_, expression, first, fate) => {
  expect(follow(`const g = (a) => ${expression};`, from(first), 0)).toBe(fate);
});
