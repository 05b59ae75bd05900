// Where unread code decides what a constant is, the formula that uses it is refused.
import { expect, test } from "vitest";
import { InputError, prove } from "../../index.ts";

const proved = (loading) =>
  prove(
    `const T = { K: 400 }; ${loading}\nfunction isLeap(y) { return y % 4 === 0 && (y % 100 !== 0 || y % T.K === 0); }`,
    { function: "isLeap" },
  );

test.each([
  "try { nope } catch { T.K = 100 }",
  "try { process.a.b } catch { T.K = 100 }",
  "try { window.x } catch { T.K = 100 }",
  "try { document.x = 1 } catch { T.K = 100 }",
  "T.K = globalThis.process ? 100 : 400;",
  "{ function g() { const t = T; t.K = 100 } } g();",
  "function g(a) { a = a; arguments[0].K = 100 } g(T);",
  "JSON.stringify(1, () => { const t = T; t.K = 100 });",
])("%s is refused", (loading) => {
  expect(() => proved(loading)).toThrow(InputError);
});

test.each([
  'globalThis.G = 400; Function("return this")().G = 100; T.K = G;',
  "const a = { K: 100 }; for (const k of Object.getOwnPropertyNames(a)) if (Object.getOwnPropertyDescriptor(a, k).enumerable) T[k] = a[k];",
])("%s is followed", (loading) => {
  expect(proved(loading)).toMatchObject({ from: 1901, to: 2099 });
});

test("a method whose constructor cannot be read is refused, and nothing crashes", () => {
  const source = "function C() { base.call(this) } C.prototype.m = function (y) { return y % this.k === 0 }";
  expect(() => prove(source, { function: "C.m" })).toThrow(InputError);
});
