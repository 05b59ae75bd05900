import { expect, test } from "vitest";
import { asFlag } from "../../input-error.ts";
import { InputError, toSmt, type ProveOptions } from "../index.ts";

function complaintAbout(source: string, options?: ProveOptions): InputError {
  try {
    toSmt(source, options);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error("it was written");
}

const commandsOf = (question: string) => question.replace(/ *;.*/g, "").trim();

test("a formula that fits no meaning is not asked the nearest one", () => {
  const source = "(y) => 3 * y + 1";
  const error = complaintAbout(source);
  expect(error.message).toMatch(/^the prover cannot tell what this computes, .* the option as, /);
  expect(error.worded(asFlag)).toMatch(/with --as, or with --takes and --gives\.$/);
  expect(toSmt(source, { as: "days-in-year" })).toMatch(/\(check-sat\)$/);
});

test("an unusual epoch must be confirmed, and the message says how", () => {
  const source = `(y, m, d) => Math.floor(365.25 * (m < 3 ? y - 1 : y)) + Math.floor(30.6 * (m < 3 ? m + 13 : m + 1)) + d - 725000`;
  const message = complaintAbout(source, { calendar: "julian" }).worded(asFlag);
  expect(message).toMatch(/^the prover cannot tell what this computes \(it counts from .*no usual epoch\)/);
  const [, epoch] = /--epoch ([-\d]+)/.exec(message);
  expect(toSmt(source, { calendar: "julian", epoch })).toContain(`epoch ${epoch}`);
});

test.each([
  ["(n) => n << 2000 > 0", "needs a shift count of 1024 or less."],
  ["(n) => 2 ** n > 0", "needs a small, whole, constant exponent."],
])("%s is refused in the caller's own words", (source, reason) => {
  const error = complaintAbout(source, { as: "identity" });
  expect([error.message, error.worded(asFlag)]).toEqual([`the option smt ${reason}`, `--smt ${reason}`]);
});

test("native arithmetic is that of doubles", () => {
  const [native, double, exact] = (["native", "double", "exact"] as const).map((arith) =>
    commandsOf(toSmt("(n) => (n / 10) * 10 === (n | 0)", { as: "identity", arith })),
  );
  expect(native).toBe(double);
  expect(native).not.toBe(exact);
});

test("a date is written only where one is read", () => {
  const weekday = toSmt("(n) => (n % 7) + 1", { as: "weekday", count: "jdn" });
  expect(weekday).not.toMatch(/century|Z3/);
  expect(toSmt("(n) => 1", { gives: "week", count: "jdn" })).toMatch(/century/);
});

test("a name with a line break stays within its comment", () => {
  const question = toSmt(`export default { "is\\nleap"(y) { return y % 4 === 0; } }`, { as: "leap" });
  expect(commandsOf(question)).toMatch(/^\(set-option :produce-models true\)\n\(set-logic ALL\)\n/);
});
