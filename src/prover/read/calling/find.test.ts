// The names that people type for a function.
import { expect, test } from "vitest";
import { prove } from "../../index.ts";
import type { Proof } from "../../index.ts";

const rule = (cycle: string): string => `y % 4 == 0 && (y % 100 != 0 || y % ${cycle} == 0)`;
const right = `(y) { return ${rule("400")}; }`;
const wrong = "(y) { return y % 4 == 0; }";
const instances = `class A { constructor(k) { this.k = k } leap(y) { return ${rule("this.k")} } }
  const julian = new A(100), gregorian = new A(400);`;

const proofOf = (source: string, name: string): Proof => prove(source, { function: name, as: "leap" });

test.each([
  ["A.leap", `class A { static leap${right} leap${wrong} }`],
  ["A.prototype.leap", `class A { static leap${wrong} leap${right} }`],
  ["A#leap", `class A { static leap${wrong} leap${right} } class B { leap${wrong} }`],
  ["C.leap", `class A { leap${right} } class B extends A {} class C extends B {} class D { leap${wrong} }`],
  ["b.leap", `class A { leap${wrong} } class B extends A { leap${right} } const b = new B();`],
  ["A.leap", `class A { k = 400; leap = (y) => ${rule("this.k")} }`],
  ["leap", `class A { static #leap${right} }`],
  ["gregorian.leap", instances],
  ["default", `export function a${wrong} export default function b${right} export function c${wrong}`],
  ["$.fn.leap", `$.fn.leap = function ${right}`],
  ["leap", `export default defineComponent({ methods: { leap${right} } })`],
  ["leap", `async function main() { function leap${right} await start(); } main();`],
  ["leap", `function outer(a) { function leap${right} return leap(a) } outer(1); outer(2);`],
  ["outer.leap", `function outer(a) { if (!a) return; const leap = function ${right}; return leap(a) }`],
  [
    "leap",
    `define(["exports"], function (exports) { exports.K = 400; exports.leap = (y) => ${rule("exports.K")} })`,
  ],
  [
    "Lib.leap",
    `(function (root, make) { typeof module == "object" ? (module.exports = make()) : (root.Lib = make()) })(this, () => ({ leap${right} }))`,
  ],
  ["leap", `function a${right} Object.defineProperty(exports, "leap", { get: () => a })`],
  ["N.leap", `enum E { K = 400 } namespace N { export const leap = (y: number) => ${rule("E.K")} }`],
  ["leap", `export function leap(y: number): boolean; export function leap${right}`],
])("%s is found in %s", (name, source) => {
  expect(proofOf(source, name).verdict).toBe("always");
});

test.each([
  ["leap", instances, "names more than one function"],
  [
    "leap",
    `const make = (k) => function leap(y) { return ${rule("k")} }; make(400); make(100);`,
    "more than one",
  ],
  ["B.leap", `function leap${right} class B {}`, "no function named B.leap"],
  ["leap", `function leap${right} leap = wrap(leap);`, "may be replaced"],
  ["leap", `exports.leap = function ${right}; if (old) exports.leap = other;`, "may be replaced"],
  ["o.leap", `const o = { leap${right} }; setTimeout(() => { o.leap = other });`, "may be replaced"],
])("%s is refused in %s", (name, source, message) => {
  expect(() => proofOf(source, name)).toThrow(message);
});

test("the answer says so where the export is an unread wrapper", () => {
  const proof = proofOf(`function leap${right} exports.leap = wrap(leap);`, "leap");
  expect(JSON.stringify(proof)).toContain("What the file exports as leap could not be read");
});
