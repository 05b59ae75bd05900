// The ways in which people write the same formula.
import { expect, test } from "vitest";
import { prove } from "../index.ts";
import { leapRule, sakamoto } from "../testing/in-the-wild.ts";

const right = `(y) { return ${leapRule}; }`;
const wrong = "(y) { return y % 4 == 0; }";

test.each([
  ["a bare arrow", `y => ${leapRule}`],
  ["the last function", `function a${wrong} function b${right}`],
  ["an ES export", `export function a${right} function b${wrong}`],
  ["an export list", `function a${right} function b${wrong} export { a };`],
  ["a default export", `export default function ${right} function b${wrong}`],
  ["module.exports", `"use strict"; module.exports = function ${right}; function b${wrong}`],
  ["an exported object", `function a${right} function b${wrong} module.exports = { a };`],
  ["an exported method", `module.exports = { a${right} }; function b${wrong}`],
  ["an export that calls its namesake", `function a${right} exports.a = (y) => a(y);`],
  ["an exported table", `const T = [0, 1]; const a = (y) => T[+${leapRule}]; module.exports = { T, a };`],
  [
    "TypeScript",
    `type Year = number; export const a = (y: Year): boolean => <boolean>${leapRule} as boolean;`,
  ],
  ["a BOM, a shebang and CRLF", `\uFEFF#!/usr/bin/env node\r\n// leap\r\nfunction a${right}\r\n`],
  ["a trailing test", `function a${right} for (let y = 1; y < 9; y++) console.log(y, a(y), new Date());`],
  ["logging", `function a(y) { console.log(\`year \${y + 1}\`, { y }); return ${leapRule}; }`],
  [
    "a table that is logged",
    `const T = [0, 1]; const a = (y) => T[+${leapRule}]; console.log(T.length, T[0]);`,
  ],
  [
    "a name used again",
    `const T = [0, 1]; function b(T) { return T++; } { let a; a = { T: 1 }; } const a = (y) => T[+${leapRule}];`,
  ],
  [
    "early returns",
    "function a(y) { if (y % 4) return false; else if (y % 100) return true; return !(y % 400); }",
  ],
  ["a number for a truth", "y => !(y & 3) && (y % 25 || !(y & 15))"],
  [
    "a hoisted var and helper",
    "function a(y) { n = y % 100 ? 4 : 400; return has(n); var n; function has(d) { return y % d == 0 } }",
  ],
])("%s", (_, source) => {
  expect(prove(source)).toMatchObject({ verdict: "always", question: { as: "leap" } });
});

test("a function can be named, or given as itself", () => {
  const source = `exports.a = function ${right}; exports.b = function ${wrong};`;
  expect(prove(source, { function: "a" }).verdict).toBe("always");
  expect(prove(source)).toMatchObject({ from: 1901, assumed: { function: "b" } });
  expect(prove((y) => y % 4 === 0).to).toBe(2099);
});

test.each([
  "(d, m, y) => dow(y, m, d)",
  "(month, dayOfMonth, year) => dow(year, month, dayOfMonth)",
  "({ day, month, year }) => dow(year, month, day)",
  "(date) => dow(date.y, date.m, date.d)",
  "(date) => { const { month, day, year } = date; return dow(year, month, day); }",
  "([y, m, d]) => dow(y, m, d)",
  "(date) => dow(date[0], date[1], date[2])",
  "(date) => { const [y, m, d] = date; return dow(y, m, d); }",
  "(y, m = 1, d = 1) => dow(y, m, d)",
  `(y, m, d) => (y -= m < 3, (y + ~~(y / 4) - ~~(y / 100) + ~~(y / 400) + "-bed=pen+mad.".charCodeAt(m) + d) % 7)`,
  `(y, m, d) => (y -= m < 3, (y + ~~(y / 4) - ~~(y / 100) + ~~(y / 400) + +"032503514624"[m - 1] + d) % 7)`,
])("a date is taken by %s", (formula) => {
  const proof = prove(`${sakamoto}\nexport default ${formula}`, { range: "1999-01-01..2001-01-01" });
  expect(proof).toMatchObject({
    verdict: "range",
    below: null,
    above: null,
    assumed: { numbering: "sunday0" },
  });
});

test("a result's fields are matched by name", () => {
  const proof = prove("(n) => ({ day: n - 10956, month: 1, year: 2000 })", { as: "to-date", count: "unix" });
  expect([proof.from, proof.to]).toEqual([10957, 10987]);
});
