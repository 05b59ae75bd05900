import { expect, test } from "vitest";
import { explain, InputError, prove } from "./index.ts";
import { leapRule } from "./testing/in-the-wild.ts";

const repeated = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");
const body = (text: string) => `function f(y) {\n${text}\n}`;

function refusal(source, options = {}) {
  try {
    prove(source, options);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error;
  }
  expect.fail("it was not refused");
}

test.each([
  [body("return y +;"), /syntax error/],
  [body("while (y > 400) y -= 400;"), /a loop .* Replace it/],
  [body("return new Date(y, 1, 29).getDate() == 29;"), /cannot see inside Date/],
  ['\nimport { leap } from "calendar";', /import .* Paste/],
  [body("return Math.sqrt(y);"), /no .sqrt here. Use one of: floor/],
  [body("return year;"), /year is not defined/],
  [body("return y > 400 ? f(y - 400) : 0;"), /recursion/],
  [body("return y % 010;"), /octal/],
  [body("return y + 1e999;"), /past what a double holds/],
  [body("return y % 4n;"), /BigInt/],
  [body("return parseInt(y / 4);"), /Use Math.trunc/],
  [body('return y + "1";'), /needs a number on each side/],
  [body("return (y > 0) === 1;"), /boolean with a number/],
  [body("const T = [1]; T[0] = y; return T[0];"), /cannot be changed/],
  [`let calls = 0; ${body("return calls++;")}`, /keep its value/],
  ["const T = [0], f = (y) => T[0];\nT[0] = 1;", /could change T/],
  ["const T = [0], f = (y) => T[0];\nT.fill(1);", /could change T/],
  ["const T = [0], f = (y) => T[0];\nT.length = 0;", /could change T/],
  ["const T = [0], f = (y) => T[0];\nconst other = { T };", /could change T/],
  ["let K = 4; function set(y) { { let K; }\nK = 5; } const f = (y) => y % K;", /could change K/],
  ["const f = (y) => Math.floor(y);\nMath.floor = Math.ceil;", /could change Math/],
  ["\nconst f = (a, b) => [a, b, a, b, a];", /takes \(a, b\) and gives 5 values/],
])("%j is refused, with its line", (source, message) => {
  expect(refusal(source)).toMatchObject({ line: 2, message: expect.stringMatching(message) });
});

test.each([
  [{ as: "easter" }, /as cannot be "easter". Choose from/],
  [{ colour: 1 }, /no option colour/],
  [{ function: "g" }, /no function named g. Choose from: f/],
  [{ as: "to-date" }, /gives 1 value, but to-date/],
  [{ yearBase: 0.5 }, /whole number/],
  [{ range: "5" }, /A\.\.B/],
  [{ range: "9..1" }, /holds nothing/],
  [{ range: "0b2.." }, /neither a number nor a date/],
  [{ range: "1900-02-29.." }, /not a date of the gregorian/],
  [{ range: "1e30..", arith: "double" }, /cannot be swept/],
])("the options %j are refused", (options, message) => {
  expect(refusal(body(`return ${leapRule};`), options).message).toMatch(message);
});

test.each(["exact", "double"])("in %s, no answer is a failure with its input and line", (arith) => {
  const failure = (text: string) =>
    prove(body(`${text}\nreturn ${leapRule};`), { arith, range: "2000.." }).above;
  expect(failure("1 / (y - 2024);")).toMatchObject({
    input: 2024,
    got: null,
    error: "division by zero",
    line: 2,
  });
  expect(failure("if (y > 2000) [1, 2][y - 2001];")).toMatchObject({
    input: 2003,
    error: "an index outside its table (0 to 1)",
  });
  expect(failure("if (y > 9999) throw 1;")).toMatchObject({ input: 10000, error: "the formula throws" });
});

test.each(["exact", "double"])("in %s, the file is never run", (arith) => {
  const run = "globalThis.wasRun = true";
  const source = `${run};
    const unused = (() => { ${run} })();
    function f(y) { if (y > 2100) throw (${run}); return ${leapRule} && "\${${run}}".charCodeAt(0) > 0; }`;
  expect(prove(source, { arith }).to).toBe(2100);
  expect(globalThis.wasRun).toBeUndefined();
});

const doubling = (call: string) =>
  repeated(60, (i) => `const g${i + 1} = (y) => ${call.replaceAll("g", `g${i}`)};`);

test.each([
  ["over 100 kB", `y => y // ${"é".repeat(50_000)}`, /100 kB/],
  ["201 parentheses", `y => ${"(".repeat(201)}y${")".repeat(201)}`, /200 deep/],
  ["40,000 parentheses", `y => ${"(".repeat(40_000)}y${")".repeat(40_000)}`, /200 deep/],
  ["a tower of powers", `y => ${"y ** ".repeat(5000)}y`, /200 deep/],
  [
    "a chain of 1000 helpers",
    `const g0 = (y) => y; ${repeated(1000, (i) => `const g${i + 1} = (y) => g${i}(y);`)}`,
    /200 deep/,
  ],
  ["recursion through an argument", "const g = (h) => h(h), f = (y) => g(g);", /recursion/],
  ["2^60 different calls", `const g0 = (y) => y; ${doubling("g(y + 1) + g(y * 2)")}`, /too large/],
  [
    "many calls of a long helper",
    `function g0(y) { return y; ${"{;}".repeat(5000)} } ${doubling("g(y + 1) + g(y * 2)")}`,
    /too large/,
  ],
  [
    "2^60 empty objects",
    body(`const a0 = {}; ${repeated(60, (i) => `const a${i + 1} = { p: a${i}, q: a${i} };`)} y ? a60 : a60;`),
    /shapes/,
  ],
])("%s is refused", (_, source, message) => {
  expect(refusal(source).message).toMatch(message);
});

test.each([
  ["shared variables", body(`${repeated(500, () => "y = y + y - y;")} return ${leapRule};`)],
  ["shared calls", `const g0 = (y) => +${leapRule}; ${doubling("g(y) * g(y)")}`],
  ["a sum of 2000 terms", `y => ${leapRule}${" + 0".repeat(2000)}`],
  ["190 parentheses", `y => ${"(".repeat(190)}${leapRule}${")".repeat(190)}`],
])("%s can be proved", (_, source) => {
  expect(prove(source, { as: "leap" }).verdict).toBe("always");
});

test.each([
  ["a square root", "return y ** 0.5 > 0;", /exponent is not a whole number/],
  ["a huge shift", "return 1 << 5000 > y;", /shift count/],
  ["a huge number", `y += 2; ${"y *= y; ".repeat(60)} return y > 0;`, /past 2048 bits/],
  [
    "thousands of huge masks",
    `let x = 1e290 * 1e290; y += 3 ** 1000; ${"x ^= y; y ^= x; ".repeat(3000)} return true;`,
    /budget/,
  ],
  ["a square", "return y * y >= 0;", /grows with the input/],
  ["a long period", "return y % 1000003 + y % 1000033 < 3e6;", /does not repeat/],
])("%s is undecided, with the line and the reason", (_, text, reason) => {
  const proof = prove(body(text), { as: "identity" });
  expect(proof).toMatchObject({ verdict: "undecided", line: 2, reason: expect.stringMatching(reason) });
  expect(explain(proof)).toMatch(/^Undecided at line 2/);
});

test("a table cannot be changed through a helper that returns it", () => {
  const formula =
    "const T = [0, 1]; const get = () => T; export const f = (y) => get()[y % 4 === 0 ? 1 : 0];";
  expect(prove(formula).from).toBe(1901);
  expect(() => prove(`${formula} const mine = get(); mine[0] = 1;`)).toThrow("this could change get");
});
