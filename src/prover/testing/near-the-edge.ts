// Source text whose values lie where JavaScript begins to round or to wrap.
import fc from "fast-check";

const pick = fc.constantFrom;

/** Within `reach` of a size at which bits are lost, of either sign. */
export const nearEdge = (reach: bigint, powers = [31n, 32n, 50n, 51n, 52n, 53n]) =>
  fc
    .tuple(pick(...powers), pick(1n, 1n, 3n, 7n, 1000n), fc.bigInt(-reach, reach), pick(1n, -1n))
    .map(([power, share, offset, sign]) => sign * (2n ** power / share + offset));

const factor = pick("2", "3", "7", "1000", "0.5", "0.75", "0.1", "30.6001", "(-3)", "(1 / 3)", "2 ** -30");
const term = pick("1", "0.5", "0.25", "0.1", "0.49999999999999994", "2 ** 31", "2 ** 52", "(2 ** 53 - 9)");
const count = pick("0", "1", "5", "31", "32", "33", "(-1)", "1.5");

/** Declares g(a, b, c). It is short, so that no step hides what another got wrong. */
export const edgyFormula = fc
  .letrec<{ x: string }>((tie) => {
    const x = tie("x");
    const infix = (operators: string[], right: fc.Arbitrary<string>) =>
      fc.tuple(x, pick(...operators), right).map((parts) => `(${parts.join(" ")})`);
    const call = (names: string[], ...operands: fc.Arbitrary<string>[]) =>
      fc.tuple(pick(...names), ...operands).map(([name, ...rest]) => `${name}(${rest.join(", ")})`);
    const quotient = infix(["/", "*"], factor);
    return {
      x: fc.oneof(
        { maxDepth: 3, depthSize: "large" },
        { weight: 5, arbitrary: pick("a", "a", "b", "c") },
        infix(["+", "-"], fc.oneof(x, term)),
        infix(["*", "/", "%"], factor),
        infix(["<<", ">>", ">>>"], fc.oneof(count, pick("(b % 40)"))),
        infix(["&", "|", "^"], pick("0", "3", "(-4)", "0x80000000", "0x100000003")),
        infix(["<", "=="], x),
        call(["Math.floor", "Math.ceil", "Math.trunc", "Math.round", "~~"], quotient),
        call(["Math.floor", "Math.round", "Math.round"], infix(["+", "-"], term)),
        call(["Math.abs", "-", "~"], x),
        call(["Math.imul", "Math.max"], x, factor),
      ),
    };
  })
  .x.map((x) => `const g = (a, b, c) => ${x};`);

/** Each gives back a whole x on paper, and as it runs only while nothing is lost. */
function detours(reach: number) {
  const gap = fc.integer({ min: 0, max: reach });
  const below = (power: number, share = 1) =>
    fc
      .tuple(gap, pick(1n, -1n))
      .map(([n, sign]) => `(${sign * (2n ** BigInt(power) / BigInt(share) - BigInt(n))})`);
  const shifted = (offset: fc.Arbitrary<string>, ...forms: string[]) =>
    fc.tuple(offset, pick(...forms)).map(([n, form]) => `${form.replaceAll("X", `(x + ${n})`)} - ${n}`);
  return fc.oneof(
    shifted(below(31), "(X | 0)", "~~X", "(X >> 0)", "(X << 0)", "(X & -1)", "(X ^ 5 ^ 5)"),
    shifted(below(31, 8), "((X << 3) >> 3)", "(X << 3) / 8", "((X * 8) >> 3)"),
    shifted(below(53), "X", "Math.floor(X / 7) * 7 + (X % 7 + 7) % 7"),
    shifted(below(52), "Math.floor(X + 0.5)", "Math.ceil(X - 0.5)", "Math.round(X - 0.5)"),
    shifted(below(51), "Math.round(X + 0.25)", "Math.floor(X + 0.75)", "(X + 0.25 - 0.25)"),
    shifted(below(53, 3), "(X * 3) / 3", "Math.floor((X * 3 + 2) / 3)"),
    shifted(below(53, 1001), "Math.floor((X * 1001 + 1000) / 1001)"),
    gap.map((n) => `(x < ${n} ? x : (x * 2 ** 32) >> 32)`),
    gap.map((n) => `(x > -${n} ? x : (x << 32) / 2 ** 32)`),
    gap.map((n) => `(Math.abs(x) < ${n} ? x : (x / 49) * 49)`),
    fc.nat(200).map((n) => `(x % ${n + 2} !== ${n + 1} ? x : Math.floor(x * 0.7 * (10 / 7)))`),
    pick("(x / 3) * 3", "x * 0.1 * 10", "x + 0.1 - 0.1", "(x / 4) * 4", "Math.round(x * 0.1 * 10)"),
    pick("x + (x % 3) ** 2 - (x % 3) * (x % 3)", "x + 3 ** 35 - 3 ** 35", "x * 2 ** -2 * 4"),
  );
}

/** Declares same(x), which is x on paper for every whole x. Most such go wrong within `reach` of 0 as they run. */
export const sameOnPaper = (reach: number) =>
  fc
    .array(detours(reach), { minLength: 1, maxLength: 2 })
    .map((steps) => `function same(x) { ${steps.map((step) => `x = ${step};`).join(" ")} return x; }`);
