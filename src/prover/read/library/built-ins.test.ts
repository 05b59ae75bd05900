import { expect, it } from "vitest";
import { bothWays, isDeclined } from "../testing/engine.ts";

const top = "const BYTES = new Uint8Array([1, 300, 3]);";

it.each([
  [
    "an array's iterator",
    'return Symbol.iterator in [] && typeof [][Symbol.iterator] === "function" ? a : 9',
  ],
  ["a string's iterator", 'return "x"[Symbol.iterator] === undefined ? 9 : a'],
  [
    "the steps of an iterator",
    "const it = [a][Symbol.iterator](); return it.next().value + 5 * it.next().done",
  ],
  ["a typed array that is gone through", "for (const x of BYTES) a += x; return a"],
  [
    "a callback that is no function",
    "if (a > 1) [].forEach(a); if (a < 0) [].find(); if (a === 1) [].reduce(1, 1); return a",
  ],
  ["at, before the first entry", "const A = [1, 2]; A[-1] = 7; return A.at(-a) ?? 9"],
  [
    "Array.from, with a length that changes",
    "const o = { length: 2 }; return Array.from(o, () => (o.length = 1)).length + a",
  ],
  ["Array.from, with null for a function", "if (a > 1) Array.from([1], null); return a"],
  ["a boolean that is wrapped as a BigInt", "return Number(BigInt.asIntN(1, a > 1))"],
  ["the JSON of nothing", "return JSON.stringify(a > 1 ? undefined : a) === undefined ? a : 9"],
  [
    "text that is made and not used",
    "JSON.stringify({ a, d: new Date(a) }); [a, [1]].join(); a.toFixed(2); return a",
  ],
  ["a radix that is too large", "(7).toString(a * a + 2); return a"],
])("reads %s as the engine runs it", (_, body) => {
  const { read, run } = bothWays(body, top);
  expect(read).toEqual(run);
});

it.each([
  ["a typed array's method, which is there", "return a > 1 ? BYTES.indexOf(a) : 0"],
  ["push on what is no array", "const o = { length: 0 }; [].push.call(o, 5); return o.length + a"],
  ["toJSON", "JSON.stringify([{ toJSON: () => a++ }]); return a"],
  ["a getter, in JSON", "JSON.stringify({ get x() { return a++ } }); return a"],
  ["a BigInt, in JSON", "JSON.stringify(1n); return a"],
  ["an object that holds itself, in JSON", "const o = {}; o.o = o; JSON.stringify(o); return a"],
  ["toString, in join", "[{ toString: () => a++ }].join(); return a"],
  ["toString, in an error", "new Error({ toString: () => a++ }); return a"],
  ["too many digits", "a.toFixed(200); return a"],
  ["a number's method on a string", '(5).toString.call("x"); return a'],
])("does not guess at %s", (_, body) => {
  expect(isDeclined(body, top)).toBe(true);
});
