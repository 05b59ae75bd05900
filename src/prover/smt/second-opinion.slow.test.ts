// Z3 and the prover must agree. They share the reading of the source, and nothing after it.
import { afterAll, describe, expect, test } from "vitest";
import { startZ3 } from "../../../bench/timing/z3.ts";
import { daysBeforeCode } from "../../../proofs/month-table.ts";
import { sourceOf } from "../../../proofs/sources.ts";
import { prove, toSmt, type ProveOptions } from "../index.ts";
import { holds } from "../answer/proof.ts";

const z3 = await startZ3();
afterAll(z3.close);

async function expectBoth(isRight: boolean, source: string, options: ProveOptions) {
  const proof = prove(source, options);
  expect(proof.verdict).not.toBe("undecided");
  expect(holds(proof)).toBe(isRight);
  expect(await z3.solve(toSmt(source, options))).toBe(isRight ? "unsat" : "sat");
}

const century = (K: string) => `(year, month, day, jdn) => {
  const K = ${K};
  return Math.floor((jdn - 1721119 - K) / 36524.25) === Math.floor((month < 3 ? year - 1 : year) / 100);
}`;
const yearOf = (K: string) => `(year, month, day, jdn) => {
  const K = ${K}, Y = month < 3 ? year - 1 : year, A = Math.floor(Y / 100);
  return Math.floor((jdn - 1721119 - K + A - Math.floor(A / 4)) / 365.25) === Y;
}`;
const forward = (s: string) =>
  `(m) => { const K = ${s}; return Math.floor(K * (m + 1)) - 122 === ${daysBeforeCode}; }`;
const inverse = (s: string) => `(m) => {
  const K = ${s}, T = ${daysBeforeCode};
  return Math.floor((T + 123) / K) === m + 1 && Math.floor((T + 122) / K) === m;
}`;
const everyDay: ProveOptions = { as: "date-identity" };
const months: ProveOptions = { as: "identity", range: "3..14" };

describe.each([
  ["K for centuries", century, everyDay, "(0, 1/4]", ["0.25", "1e-9"], ["0", "0.250000001", "0.251"]],
  ["K for years", yearOf, everyDay, "(0, 1/4]", ["0.25", "1e-9"], ["0", "0.250000001"]],
  ["30.6001 forward", forward, months, "[153/5, 398/13)", ["30.6001", "30.6"], ["30.599999999", "398 / 13"]],
  ["30.6001 inverse", inverse, months, "(153/5, 398/13]", ["30.6001", "398 / 13"], ["30.6", "30.615384616"]],
])("%s", (_, sourceWith, options, interval, right, wrong) => {
  test(`every value in ${interval} is right`, async () => {
    const asked = { ...options, constant: "K" };
    expect(String(prove(sourceWith(right[0]), asked).interval)).toBe(interval);
    const question = toSmt(sourceWith(right[0]), asked);
    expect(await z3.solve(question)).toBe("unsat");
    // The one open end, closed, lets a wrong value in.
    const closed = question.replace(/\(assert \(< (?=.*\bK\b)/, "(assert (<= ");
    expect(closed).not.toBe(question);
    expect(await z3.solve(closed)).toBe("sat");
  });
  test.each(right)("%s is right", (value) => expectBoth(true, sourceWith(value), options));
  test.each(wrong)("%s is wrong", (value) => expectBoth(false, sourceWith(value), options));
});

const step = `${sourceOf("gaussLeapSum")}\n(y) => gaussLeapSum(y) - gaussLeapSum(y - 1)`;
const roundTrip = `${sourceOf("baumIntegerToDate")}\n${sourceOf("baumIntegerToDays")}
(n) => {
  const { year, month, day } = baumIntegerToDate(n + 0.5);
  return baumIntegerToDays(year, month, day) === n + 0.5;
}`;
const meeus = sourceOf("meeusToDate").replaceAll("Math.trunc", "Math.floor");
const weekOf = (shift: number) => `(mjd) => {
  const W = Math.floor(mjd / 7 - 2144.64), WY = Math.floor((W * 28) / 1461 - 0.0079);
  return [WY + 1900, W - Math.floor((WY * 1461) / 28 + 0.41) + ${shift}];
}`;
const shiftedWeekday = "(n) => (Math.imul(n, 613566757) + 0x90000000) >>> 29";

test.each<[string, boolean, string, ProveOptions]>([
  ["the leap sum's step", true, step, { as: "leap" }],
  ["the step with 25 leap years a century", false, step.replace("24 * c", "25 * c"), { as: "leap" }],
  ["the step with truncation", false, step.replaceAll("floor", "trunc"), { as: "leap" }],
  ["a round trip", true, roundTrip, { as: "identity" }],
  [
    "a round trip with a wrong constant",
    false,
    roundTrip.replace("Math.floor(Y / 400)", "Math.floor(Y / 401)"),
    { as: "identity" },
  ],
  ["Meeus with floors", true, meeus, { count: "jd" }],
  ["Meeus with 30.6", false, meeus.replaceAll("30.6001", "30.6"), { count: "jd" }],
  [
    "a Julian date",
    true,
    "(y, m, d) => Math.floor(365.25 * (m < 3 ? y - 1 : y)) + Math.floor(30.6 * (m < 3 ? m + 13 : m + 1)) + d + 1720995",
    { calendar: "julian" },
  ],
  [
    "Gregorian days taken for Revised Julian, where they agree",
    true,
    sourceOf("gaussToJdn"),
    { calendar: "revised-julian", range: "2799-01-01..2800-02-28" },
  ],
  [
    "and one day further",
    false,
    sourceOf("gaussToJdn"),
    { calendar: "revised-julian", range: "2799-01-01..2800-03-01" },
  ],
  ["masks", true, "(y) => (y & 3) === 0 && (y % 25 !== 0 || (y & 15) === 0)", {}],
  ["ISO weeks", true, weekOf(0), { range: "2020-12-01..2021-01-31" }],
  ["ISO weeks off by one", false, weekOf(1), { as: "iso-week", range: "2020-12-01..2021-01-31" }],
  [
    "a wrapping product, to its last day",
    true,
    shiftedWeekday,
    { count: "unix", range: "89478000..89478489" },
  ],
  [
    "and one day further",
    false,
    shiftedWeekday,
    { count: "unix", numbering: "iso", range: "89478000..89478490" },
  ],
  [
    "32 bits, to the last day",
    true,
    sourceOf("baumIntegerToDate"),
    { arith: "int32", range: "58795-01-22..58795-01-22" },
  ],
  [
    "and one day further",
    false,
    sourceOf("baumIntegerToDate"),
    { arith: "int32", range: "58795-01-22..58795-01-23" },
  ],
  ["a division by zero", false, "(n) => n !== 7 || 1 / (n - 7) > 0", { as: "identity" }],
  [
    "one that a branch avoids",
    true,
    "(n) => n === 7 || 1 / (n - 7) !== 0",
    { as: "identity", range: "0..20" },
  ],
  ["an index past its table", false, "(n) => [1, 1, 1][n] === 1", { as: "identity", range: "0..3" }],
  [
    "binary32 where it holds",
    true,
    "(m) => Math.floor(2.6 * m - 0.2) === 15",
    { as: "identity", arith: "single", range: "6..6" },
  ],
  [
    "binary32 where it does not",
    false,
    "(m) => Math.floor(2.6 * m - 0.2) === 18",
    { as: "identity", arith: "single", range: "7..7" },
  ],
])("%s: right is %s", (_, isRight, source, options) => expectBoth(isRight, source, options));
