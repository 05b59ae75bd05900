// Source text drawn from the arithmetic of the formula language. Most of it is linear, so that the prover has periods to find.
import fc from "fast-check";

const pick = fc.constantFrom;
const weighted = (depth: string, ...choices: [number, fc.Arbitrary<string>][]) =>
  fc.oneof(
    { depthIdentifier: depth, maxDepth: depth === "statement" ? 2 : 3, withCrossShrink: true },
    ...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })),
  );

/** A template whose holes are filled at random. */
const text = (parts: TemplateStringsArray, ...holes: fc.Arbitrary<string>[]) =>
  fc.tuple(...holes).map((filled) => String.raw(parts, ...filled));

const small = pick("1", "2", "3", "4", "5", "7", "12", "0.5", "0.25", "2.6", "(-1)", "(-3)", "(-1.5)");
const large = pick("100", "153", "30.6001", "365.25", "0.99999", "1e6", "0x7fffffff", "2_654_435_761");
const literal = fc.oneof({ weight: 5, arbitrary: small }, large);
const mask = pick("0", "1", "3", "6", "15", "0b1010", "(-4)", "(-1)", "0x80000003");
const shift = pick("0", "1", "2", "3", "5", "31", "33");
const comparison = pick("<", "<=", ">", ">=", "==", "!=", "===", "!==");
const rounding = pick("Math.floor", "Math.trunc", "Math.ceil", "Math.round", "~~");

function language(variable: fc.Arbitrary<string>, helpers: string[]) {
  return fc.letrec<{ number: string; truth: string; statement: string }>((tie) => {
    const [x, truth, statement] = [tie("number"), tie("truth"), tie("statement")];
    const index = (length: string) => text`mod(Math.floor(${x}), ${pick(length)})`;
    const change = pick("=", "+=", "-=");
    return {
      number: weighted(
        "expression",
        [8, variable],
        [3, fc.oneof(literal, pick("0", "K"))],
        [10, text`(${x} ${pick("+", "-")} ${x})`],
        [8, text`(${x} ${pick("*", "/", "%")} ${literal})`],
        [8, text`${rounding}(${x} / ${literal})`],
        [2, text`${pick("-", "+", "~", "Math.abs", "Math.sign", "Number")}(${x})`],
        [2, text`Math.${pick("min", "max")}(${x}, ${x})`],
        [2, text`(${x} ${pick("<<", ">>", ">>>")} ${shift})`],
        [3, text`(${x} ${pick("&", "|", "^")} ${mask})`],
        [1, text`Math.imul(${x}, ${literal})`],
        [1, text`(${x} ${pick("*", "/", "%", "&", "|", "^", "<<", ">>", ">>>")} (${x} % 5))`],
        [1, text`((${x} % 3) ** ${pick("0", "2", "3")} * 2 ** (${index("3")} - 1))`],
        [3, text`(${truth} ? ${x} : ${x})`],
        [1, text`(${x} ${pick("&&", "||")} ${x})`],
        [1, text`(${x} - ${truth})`],
        // Arithmetic on an entry makes an index outside its table a fault at once.
        [2, text`(TABLE[${index("TABLE.length")}] - 0)`],
        [1, text`([${x}, ${x}, 4][${index("3")}] - 0)`],
        [1, text`("-bed=pen".charCodeAt(${index("8")}) - 0)`],
        [1, text`("0325"[${index("4")}] - 0)`],
        [1, text`(${variable} ${change} ${x})`],
        [1, text`(${variable}${pick("++", "--")})`],
        [3, text`${pick("mod", ...helpers)}(${x}, ${small})`],
      ),
      truth: weighted(
        "expression",
        [1, text`(${variable} ${comparison} ${literal})`],
        [4, text`(${x} ${comparison} ${x})`],
        [2, text`(${truth} ${pick("&&", "||")} ${truth})`],
        [1, text`!${fc.oneof(truth, x)}`],
      ),
      statement: weighted(
        "statement",
        [6, text`${variable} ${change} ${x};`],
        [2, text`${variable} ${pick("*=", "/=", "%=", "|=", "&=")} ${small};`],
        [4, text`if (${truth}) { ${statement} ${statement} }`],
        [3, text`if (${truth}) { ${statement} } else { ${statement} }`],
        [3, text`if (${truth}) return ${x};`],
        [1, text`if (${variable} === ${large}) throw new RangeError("out of range");`],
        [1, text`{ const kept = ${x}; { let ${variable} = kept; ${statement} } }`],
        [1, text`[${variable}, ${variable}] = [${x}, ${x}];`],
        [1, text`var late = 1; if (${truth}) { var late = ${x}; } if (${truth}) ${variable} += late;`],
      ),
    };
  });
}

const inHelper = language(pick("p", "p", "q"), []);
const inFormula = language(pick("a", "a", "b", "c", "u"), ["helper", "bump"]);

/** Declares g(a, b, c), which gives a number. It is plain JavaScript, so an engine can run it too. */
export const randomFormula = text`
const K = ${literal}, TABLE = [0, ${literal}, 31, ${literal}, -2];
const mod = (p, q) => p - q * Math.floor(p / q);
function helper(p, q) { ${inHelper.statement} return ${inHelper.number}; }
function g(a, b, c) {
  let u = a;
  const bump = (p, q) => { if (p > q) u += q; return u; };
  ${fc.array(inFormula.statement, { maxLength: 3 }).map((lines) => lines.join("\n  "))}
  return ${inFormula.number} + ${inFormula.number};
}`;

/** Fixed, so that a run can be repeated. Set SEED to try others, and RUNS to multiply their number. */
export const runs = (count: number) => ({
  seed: Number(process.env.SEED ?? 1582),
  numRuns: count * Number(process.env.RUNS ?? 1),
});
