import { describe, expect, test } from "vitest";
import { sourceOf } from "../../proofs/sources.ts";
import { explain, prove } from "./index.ts";
import { holds } from "./answer/proof.ts";
import { double, single } from "./testing/arithmetics.ts";
import * as wild from "./testing/in-the-wild.ts";
import { interpret } from "./testing/interpreter.ts";
import { confirm } from "./testing/judge.ts";

const { bt808, leapRule } = wild;
const meeus = sourceOf("meeusToDate");

function confirmed(source: string, options = {}) {
  const proof = prove(source, options);
  confirm(source, proof);
  return proof;
}

describe("with nothing said, the meaning is inferred and the range is exact", () => {
  test.each([
    ["BT.808 A", bt808.A, { as: "to-date", count: "mjd", yearBase: 1900 }, 15079, 88127],
    ["BT.808 B", bt808.B, { as: "to-days", count: "mjd", yearBase: 1900 }, 13984, 88127],
    ["BT.808 C", bt808.C, { as: "weekday", count: "mjd", numbering: "iso" }, -2, null],
    ["BT.808 D", bt808.D, { as: "from-iso-week", count: "mjd", yearBase: 1900 }, 15020, 89891],
    ["BT.808 E", bt808.E, { as: "iso-week", count: "mjd", yearBase: 1900 }, 15020, 89891],
    ["Hinnant", wild.hinnantToDate, { as: "to-date", count: "unix" }, null, null],
    ["Neri and Schneider", wild.neriSchneiderToDate, { as: "to-date", count: "unix" }, -12699422, null],
    ["Neri and Schneider, back", wild.neriSchneiderToDays, { as: "to-days", count: "unix" }, -12735947, null],
    ["Sakamoto", wild.sakamoto, { as: "weekday", count: "jdn", numbering: "sunday0" }, 1721120, null],
    ["an ISO week", wild.isoWeek, { as: "iso-week", count: "rd" }, null, null],
    ["Gauss", sourceOf("gaussToRataDie"), { as: "to-days", count: "rd" }, null, null],
    ["truncation below zero", meeus, { as: "to-date", count: "jd" }, 1830692.5, null],
    ["no century rule", "const leap = (y) => !(y & 3);", { as: "leap" }, 1901, 2099],
    ["a wrapping product", wild.hueffner, { as: "leap" }, -2, 102499],
    [
      "multiply and shift",
      wild.shiftedWeekday,
      { as: "weekday", count: "unix", numbering: "iso" },
      -89478489,
      89478489,
    ],
  ])("%s", (_, source, assumed, from, to) => {
    const proof = confirmed(source);
    expect(proof).toMatchObject({
      assumed,
      from,
      to,
      verdict: from === null && to === null ? "always" : "range",
    });
  });

  test.each([
    ["monday0", "n % 7"],
    ["sunday0", "(n + 1) % 7"],
    ["saturday0", "(n + 2) % 7"],
    ["iso", "(n % 7) + 1"],
    ["sunday1", "((n + 1) % 7) + 1"],
  ])("the numbering %s", (numbering, sum) => {
    expect(confirmed(`const f = (n) => ${sum};`).assumed).toEqual({ as: "weekday", count: "jdn", numbering });
  });
});

describe("exact ranges", () => {
  test("Zeller's sum goes negative", () => {
    expect(confirmed(wild.zeller).above).toMatchObject({ date: "2000-03-01", got: -3, expected: 4 });
    const onTheDay = confirmed(wild.zeller, { numbering: "saturday0", range: "2019-03-01..2019-03-01" });
    expect(onTheDay).toMatchObject({ verdict: "wrong", at: { got: -1, expected: 6 } });
    expect(onTheDay).not.toHaveProperty("from");
  });

  test("BT.808 meets a 29 February 2100, and fails each March without its inner floor", () => {
    expect(confirmed(bt808.A).above).toEqual({
      input: 88128,
      date: "2100-03-01",
      got: { year: 2100, month: 2, day: 29 },
      expected: { year: 2100, month: 3, day: 1 },
    });
    const rewritten = bt808.A.replace("14956.1 - Math.trunc(Y1 * 365.25)", "14956.1 - Y1 * 365.25");
    const options = { count: "mjd", yearBase: 1900, range: "58543..58543" };
    expect(confirmed(rewritten, options).at.date).toBe("2019-03-01");
  });

  test("a slope that drifts by a hair", () => {
    expect(confirmed(meeus.replace("36524.25", "36524.2499999")).above.date).toBe("500000500-02-28");
  });

  test("a 32-bit overflow", () => {
    const { above } = confirmed(sourceOf("baumIntegerToDate"), { arith: "int32" });
    expect(above).toMatchObject({ got: null, error: "a value overflows 32 signed bits" });
    expect(above.date).toMatch(/^58795-/);
  });

  test.each([365_242_500_000, -365_242_500_000])("one wrong day, %i, a billion years out", (day) => {
    const proof = confirmed(wild.hinnantToDate.replace("z +=", `if (z === ${day}) z++; z +=`));
    expect(proof).toMatchObject(day > 0 ? { from: null, to: day - 1 } : { from: day + 1, to: null });
  });

  test("the arms of a branch differ in slope", () => {
    const proof = confirmed("const f = (n) => (n % 2 ? 3 * n : 2 * n) < 1e18;", { as: "identity" });
    expect(proof).toMatchObject({ from: null, to: "333333333333333334" });
  });

  test("a failure further out than a double can count is still printed", () => {
    const source = wild.hinnantToDate.replace("z +=", "if (z >= 1e200 * 1e200) z++; z +=");
    expect(explain(confirmed(source))).toContain(`${"9".repeat(400)})`);
  });

  test("a period longer than the calendar's is derived", () => {
    const proof = confirmed(`const f = (y) => ${leapRule} && y % 3 !== 5;`);
    expect(proof).toMatchObject({ verdict: "always", method: "period", period: 1200 });
  });

  test("a long chain of remainders does not swell", () => {
    const source = `function f(n) { ${"n = n * 3 % 7;".repeat(1800)} return n; }`;
    expect(prove(source, { as: "weekday", range: "0..20" })).toMatchObject({
      verdict: "range",
      from: 0,
      to: 20,
    });
  });
});

describe("calendars", () => {
  test("a Julian formula is right as one, and hinted at otherwise", () => {
    expect(confirmed(wild.julianToDays, { calendar: "julian" })).toMatchObject({
      verdict: "always",
      period: 1461,
    });
    expect(confirmed(wild.julianToDays)).toMatchObject({
      verdict: "wrong",
      hint: expect.stringContaining("--calendar julian"),
    });
  });

  test("the Gregorian rules are the Revised Julian ones from 1600 to 2800", () => {
    const calendar = "revised-julian";
    expect(confirmed(`const f = (y) => ${leapRule};`, { calendar })).toMatchObject({ from: 1601, to: 2799 });
    const { below, above } = confirmed(wild.hinnantToDate, { calendar });
    expect([below.date, above.date]).toEqual(["1600-02-28", "2800-03-01"]);
  });
});

describe("--range", () => {
  test.each([
    ["1900-03-01..2100-02-28", 15079, 88127, true],
    ["15079..88128", 15079, 88127, false],
    ["..20000", 15079, 20000, false],
    ["60000.5..60002.5", 60001, 60002, true],
  ])("%s", (range, from, to, isRight) => {
    const proof = confirmed(bt808.A, { count: "mjd", range });
    expect([proof.verdict, proof.from, proof.to, holds(proof)]).toEqual(["range", from, to, isRight]);
  });

  test("a range that holds a day in one count only chooses that count", () => {
    const proof = confirmed(meeus.replaceAll("JD", "x"), { range: "2451544.5..2451544.5" });
    expect(proof).toMatchObject({ verdict: "range", assumed: { count: "jd" } });
  });
});

describe("sweeps", () => {
  test("single ends where rounding first changes the answer", () => {
    const proof = prove(meeus, { arith: "single" });
    const [rounded, plain] = [single, double].map((numbers) => interpret(meeus, "meeusToDate", numbers));
    const isRight = (day: number) => rounded(day).join() === plain(day).join();
    expect(proof).toMatchObject({ verdict: "range", method: "exhaustive" });
    expect([proof.from, proof.to - 1, proof.to, proof.above.input].map(isRight)).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  test("double wraps where exact does not", () => {
    const range = "1437000-01-01..1438000-01-01";
    const swept = prove(wild.neriSchneiderToDays, { arith: "double", count: "unix", range });
    expect(swept.above.date).toBe(`${Math.ceil(2 ** 31 / 1461) - 32800}-03-01`);
    expect(holds(prove(wild.neriSchneiderToDays, { count: "unix", range }))).toBe(true);
  });

  test("a clean sweep says how far it went, and never always", () => {
    const proof = prove(`y => ${leapRule}`, { arith: "double" });
    expect(proof).toMatchObject({ verdict: "range", from: -271821, to: 275760, below: null, above: null });
    expect(explain(proof)).toMatch(/^Right at least from/);
  });
});

test("the answer for people fits a screen", () => {
  const lines = explain(prove(bt808.A)).split("\n");
  expect(lines[0]).toBe("Right from 1900-03-01 (MJD 15079) to 2100-02-28 (MJD 88127).");
  expect(lines).toContain("  Later      2100-03-01 (MJD 88128) gives 2100-02-29, not 2100-03-01");
  expect(lines).toContain("  Assumed    --as to-date --count mjd --year-base 1900");
  expect(lines.length).toBeLessThan(20);
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(100);
});
