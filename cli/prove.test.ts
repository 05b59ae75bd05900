import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { dayproof, folderWith } from "./testing/run.ts";

const prove = (source: string | Uint8Array, ...flags: string[]) =>
  dayproof(["prove", "f.ts", ...flags], { cwd: folderWith({ "f.ts": source }) });
const julianLeap = "export const leap = (y: number) =>\n  y % 4 === 0;\n";

test("the exit status follows the verdict", () => {
  expect(prove(julianLeap, "--calendar", "julian").status).toBe(0);
  expect(prove(julianLeap, "--range", "1901..2099").status).toBe(0);
  expect(prove(julianLeap).status).toBe(1);
  expect(prove("(n) => n * n >= 0", "--as", "identity").status).toBe(3);
});

test("code that is right on paper and wrong as it runs this century has the status 1", () => {
  const hour =
    "const hour = (unixSeconds) => { const s = (unixSeconds | 0) % 86400; return (((s + 86400) % 86400) / 3600) | 0 }";
  expect(prove(hour, "--gives", "hour", "--arith", "exact").status).toBe(0);
  expect(prove(hour, "--gives", "hour")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^Wrong as JavaScript runs it: 2038-01-19 03:14:08/),
  });
});

test("each flag of the question reaches the prover", () => {
  const source = "const f = (n, label, a, b) => Math.floor(n / (a * b)) % 24";
  const flags = "--takes count,- --gives hour --set a=60 --set b=60000 --epoch 1980-01-06 --unit millisecond";
  const bases = "--month-base 0 --day-of-year-base 0 --calendar british";
  expect(JSON.parse(prove(source, ...`${flags} ${bases} --json`.split(" ")).stdout)).toMatchObject({
    from: 0,
    to: null,
    below: { date: "1980-01-05T23:59:59.999" },
    question: { set: { a: 60, b: 60000 }, monthBase: 0, dayOfYearBase: 0, calendar: "british" },
  });
});

test("--json has the documented fields, whatever the file's encoding", () => {
  const utf16 = Buffer.from(`\uFEFF${julianLeap.replaceAll("\n", "\r\n")}`, "utf16le");
  expect(JSON.parse(prove(utf16, "--json").stdout)).toMatchObject({
    verdict: "range",
    from: 1901,
    to: 2099,
    below: { input: 1900, got: true, expected: false },
    above: { input: 2100, got: true, expected: false },
  });
});

test("a range may begin with a minus sign", () => {
  expect(JSON.parse(prove(julianLeap, "--range", "-50..50", "--json").stdout)).toMatchObject({
    from: -50,
    to: 50,
  });
});

test("bad input names the file and the line, with no stack trace", () => {
  const { status, stdout, stderr } = prove("function f(n) {\n  n = Math.sqrt(n);\n  return n;\n}");
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(/^dayproof: f\.ts:2: Math.sqrt [^\n]*\n$/);
  expect(prove(julianLeap, "--arith", "float").stderr).toContain("exact, int32, double, single");
});

test("relative imports are followed from the file's own folder, and named in an error", () => {
  const files = {
    "f.ts": 'import { leap } from "./leap.js";\nexport const f = (y) => leap(y);',
    "leap.ts": julianLeap,
  };
  const cwd = folderWith(files);
  expect(dayproof(["prove", join(cwd, "f.ts")]).stdout).toContain("from year 1901");
  const broken = folderWith({ ...files, "leap.ts": "\n\nexport const leap = (y) => Math.sqrt(y) > 1;" });
  expect(dayproof(["prove", "f.ts"], { cwd: broken }).stderr).toMatch(/^dayproof: leap\.ts:3: Math\.sqrt/);
});

test("the file is never run", () => {
  const cwd = folderWith({
    "f.js": `require("fs").writeFileSync("ran", "");\nconst f = (y) => y % 4 === 0;`,
  });
  expect(dayproof(["prove", "f.js", "--arith", "double"], { cwd }).stdout).toContain("1901");
  expect(existsSync(join(cwd, "ran"))).toBe(false);
});

test("fit exits 0, 1 or 2", () => {
  const fitted = dayproof(["fit", "--lengths", "365,365,365,366,365", "--start", "-4", "--json"]);
  expect(fitted.status).toBe(0);
  expect(JSON.parse(fitted.stdout)).toMatchObject({
    slope: { low: "365", lowOpen: true },
    smallest: { a: 1461, b: 5844, c: 4 },
  });
  const clash = dayproof(["fit", "-", "--json"], { input: "x;y\n0;0\n1;31\n2;59\n" });
  expect(clash.status).toBe(1);
  expect(JSON.parse(clash.stdout)).toMatchObject({
    slope: null,
    witness: [
      { x: 0, y: 0 },
      { x: 1, y: 31 },
      { x: 2, y: 59 },
    ],
  });
  expect(dayproof(["fit"])).toMatchObject({ status: 2, stderr: expect.stringContaining("give one table") });
});

test("a benchmark filter that matches nothing lists the names", () => {
  expect(dayproof(["bench", "nonesuch"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("to-date/meeusToDate"),
  });
});
