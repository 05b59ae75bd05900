// What the command does, and never how fast anything is.
import { expect, test } from "vitest";
import { dayproof, folderWith } from "../testing/run.ts";

const bench = (source, ...args) =>
  dayproof(["bench", "--file", "mine.ts", ...args], { cwd: folderWith({ "mine.ts": source }) });
const idsOf = ({ stdout }) => JSON.parse(stdout).results.map(({ id }) => id);

test("a filter keeps its variants and their empty loop", () => {
  expect(idsOf(dayproof(["bench", "hueffner", "--json"]))).toEqual(["leap/empty", "leap/hueffnerLeap"]);
});

test("a filter that matches nothing lists the names", () => {
  const { status, stderr } = dayproof(["bench", "nothing"]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/no variant matches "nothing".*to-date\/meeusToDate.*prover/s);
});

test.each([
  ["leap", "hueffner", "(y: number) => y % 4 === 0 && (y % 100 !== 0 || y % 400 === 0)"],
  ["weekday", "joffe", "export default function (jdn) { return (jdn + 1) % 7; }"],
  [
    "to-days",
    "hinnant",
    `function jdn(day, month, year) {
      if (month <= 2) { year -= 1; month += 12; }
      return Math.floor(365.25 * year) + Math.floor(30.6001 * (month + 1)) + day + 1720982;
    }`,
  ],
  [
    "to-date",
    "joffe",
    `export function date(mjd) {
      const y = Math.trunc((mjd - 15078.2) / 365.25), t = mjd - 14956 - Math.trunc(y * 365.25);
      const m = Math.trunc((t - 0.1) / 30.6001), k = m > 13 ? 1 : 0;
      return [1900 + y + k, m - 1 - 12 * k, t - Math.trunc(m * 30.6001)];
    }`,
  ],
])("a %s formula of the reader's is ranked among the others", (task, filter, source) => {
  expect(idsOf(bench(source, filter, "--json"))).toEqual([
    `${task}/empty`,
    expect.stringContaining(filter),
    `${task}/yours`,
  ]);
});

test("a wrong formula is neither timed nor run", () => {
  const { status, stdout, stderr } = bench(
    "process.exit(42);\nexport const leap = (year) => year % 4 === 0 && year % 100 !== 0;",
  );
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/not timed.*2000/s);
});
