import { describe, expect, test } from "vitest";
import { explain, prove, toSmt } from "./index.ts";

const calendar = `const leap = (y) => y % 4 === 0 && (y % 100 !== 0 || y % 400 === 0);
const monthLength = (y, m) => [31, leap(y) ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][m - 1];`;

const byYears = (yearLength = "(leap(year) ? 366 : 365)") => `${calendar}
export function toDate(unixSeconds) {
  let days = Math.floor(unixSeconds / 86400), year = 1970, month = 1;
  while (days >= ${yearLength}) { days -= ${yearLength}; year++; }
  for (; days >= monthLength(year, month); month++) days -= monthLength(year, month);
  const s = unixSeconds % 86400;
  return { year, month, day: days + 1, hour: Math.floor(s / 3600), minute: Math.floor(s / 60) % 60, second: s % 60 };
}`;

const sinceYear = (first, slip = "") => `${calendar}
export function toRataDie(year, month, day) {
  let n = day + ${Date.UTC(first + 400, 0, 1) / 864e5 + 719162 - 146097};
  for (let y = ${first}; y < year; y++) n += (leap(y) ? 366 : 365) ${slip};
  for (let m = 1; m < month; m++) n += monthLength(year, m);
  return n;
}`;

describe("a loop over the years", () => {
  test("is decided for all 2^32 seconds", () => {
    const right = { verdict: "range", from: 0, to: 2 ** 32 - 1, below: null, above: null };
    expect(prove(byYears(), { range: `0..${2 ** 32 - 1}` })).toMatchObject({ ...right, native: right });
  });

  test("fails to the second", () => {
    expect(prove(byYears("(year % 4 ? 365 : 366)"), { arith: "exact" }).above.date).toBe(
      "2101-01-01T00:00:00",
    );
  });

  test("that is right has no end, so the answer leads with how far it was followed", () => {
    const proof = prove(sinceYear(1), { arith: "exact" });
    expect(proof).toMatchObject({
      verdict: "undecided",
      atLeast: { from: 1 },
      below: { date: "0000-12-31" },
    });
    expect(proof.atLeast.to).toBeGreaterThan(2401 * 365.25);
    expect(explain(proof)).toMatch(
      /^Right at least from 0001-01-01 \(RD 1\) to .* Undecided beyond, at line \d/,
    );
  });

  // Turns that one input has taken are skipped by others. A slip must show though it lies in turns that are skipped.
  test.each([
    ["+ (y === 2022)", "above", "2023-01-01"],
    ["+ (y === 1950 && year === 2050)", "above", "2050-01-01"],
    ["+ (y === 1907 && year < 1970)", "below", "1969-12-31"],
    ["+ (y === 1920 && month === 7 && year > 2050)", "above", "2051-07-01"],
    ["+ (y === 1920 && day > 30 && year % 100 === 33)", "above", "2033-01-31"],
    ["+ (y === 1999 && n + year > 731790 + 5 * day)", "above", null],
  ])("with the slip %s", (slip, side, date) => {
    const source = sinceYear(1900, slip);
    const proof = prove(source, {
      as: "to-days",
      count: "rd",
      range: "1950-01-01..2060-12-31",
      arith: "exact",
    });
    const run = new Function(`${source.replace("export ", "")}; return toRataDie`)();
    const isWrong = (rd) => {
      const day = new Date((rd - 719163) * 864e5);
      return run(day.getUTCFullYear(), day.getUTCMonth() + 1, day.getUTCDate()) !== rd;
    };
    if (date) expect(proof[side].date).toBe(date);
    expect([proof.from, proof.to].some(isWrong)).toBe(false);
    expect(isWrong(proof[side].input)).toBe(true);
  });

  test("within one cycle of 400 years is proved for every day", () => {
    const source = `${calendar}
      export function toRataDie(year, month, day) {
        const cycles = Math.floor((year - 1) / 400);
        let n = 146097 * cycles + day;
        for (let y = 400 * cycles + 1, left = year - y; left > 0; y++, left--) n += leap(y - 400 * cycles) ? 366 : 365;
        for (let m = 1; m < month; m++) n += monthLength(year - 400 * cycles, m);
        return n;
      }`;
    expect(prove(source, { arith: "exact" }).verdict).toBe("always");
  });
});

describe("a loop that never ends", () => {
  const leapWith = (loop) => `${calendar} export function isLeap(year) { ${loop} return leap(year); }`;

  test.each([
    ["stands still", "while (year === 2024) {}", 2024],
    ["goes round", "for (let i = 0; year === 2024 || i < 2; i = (i + 1) % 7) {}", 2024],
    ["runs past its goal", "for (let y = 2030; y !== year; y--) {}", 2031],
    [
      "runs past its goal, counting days",
      "for (let y = 2030, n = 0; y !== year; y--) n += leap(y) ? 366 : 365;",
      2031,
    ],
  ])("is a failure if it %s", (_, loop, input) => {
    const proof = prove(leapWith(loop), { range: "2000..2100" });
    expect(proof.above).toMatchObject({ input, kind: "endless", got: null });
    expect(explain(proof)).toContain("the loop never ends");
  });

  test.each(["exact", "double"])("is not one that is only long, in %s", (arith) => {
    const proof = prove(leapWith("for (let i = 0; i < (year === 2024 ? 1e12 : 2); i++) {}"), {
      range: "2000..2100",
      arith,
    });
    expect(proof).toMatchObject({ verdict: "undecided", above: null, atLeast: { to: 2023 } });
  });

  test("is met by a sweep too", () => {
    expect(prove(leapWith("while (year === 2024) {}"), { arith: "double" }).above).toMatchObject({
      input: 2024,
      kind: "endless",
    });
  });
});

test("a constant in a loop can be moved", () => {
  const source =
    "function isLeap(y) { while (y >= 1000.5) y -= 400; return y % 4 === 0 && (y % 100 !== 0 || y === 800) }";
  expect(String(prove(source, { constant: "1000.5", range: "1600..2400" }).interval)).toBe("(800, 1200]");
});

test("SMT-LIB has no form for a loop, and says so", () => {
  expect(() => toSmt(sinceYear(1))).toThrow(/cannot write a loop/);
});
