// Programs drawn from the whole language that the reader reads. Each declares f(a, b), and is plain JavaScript.
import fc from "fast-check";

type Text = fc.Arbitrary<string>;

const pick = fc.constantFrom;
const words = (list: string): Text => pick(...list.split(" "));
const text = (parts: TemplateStringsArray, ...holes: Text[]): Text =>
  fc.tuple(...holes).map((filled) => String.raw(parts, ...filled));
const lines = (line: Text, maxLength: number): Text =>
  fc.array(line, { minLength: 1, maxLength }).map((all) => all.join("\n  "));

/** The first choice ends the nesting. */
const nested = (depthIdentifier: string, maxDepth: number, ...choices: [number, Text][]): Text =>
  fc.oneof(
    { depthIdentifier, maxDepth, depthSize: "xlarge", withCrossShrink: true },
    ...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })),
  );

const small = words("1 2 3 4 5 7 12");
const comparison = words("< <= > >= == != === !==");
const variable = words("u v");
const leaf = fc.oneof(words("a b a b u v i j"), words("0 1 2 3 7 (-1) 30"));

/** The engine's side puts its own `divisor` and `index` in place, which note where a fault is allowed. */
const helpers = `"use strict";
function divisor(x) { return x; }
function index(table, i) { return i; }
const mod = (x, n) => ((x % n) + n) % n;
const T = [31, 28, 31, 30, 5];`;

function wholeNumbers(...more: ((x: Text, truth: Text) => [number, Text][])[]): { x: Text; truth: Text } {
  return fc.letrec<{ x: string; truth: string }>((tie) => {
    const [x, truth] = [tie("x"), tie("truth")];
    return {
      x: nested(
        "number",
        2,
        [8, leaf],
        [6, text`(${x} ${words("+ -")} ${x})`],
        [3, text`(${x} ${words("* %")} ${small})`],
        [2, text`Math.floor(${x} / ${small})`],
        [1, text`Math.${words("min max")}(${x}, ${x})`],
        [2, text`(${truth} ? ${x} : ${x})`],
        [1, text`T[mod(${x}, 5)]`],
        [1, text`(${variable}${words("++ --")})`],
        ...more.flatMap((each) => each(x, truth)),
      ),
      truth: nested(
        "number",
        2,
        [4, text`(${leaf} ${comparison} ${leaf})`],
        [4, text`(${x} ${comparison} ${x})`],
        [2, text`(${x} % ${small} === 0)`],
        [1, text`(${truth} ${words("&& ||")} !${truth})`],
      ),
    };
  });
}

/** Statements of every kind around the simple ones. Every loop ends, and any statement may stand in a loop. */
function control(x: Text, truth: Text, simple: Text): Text {
  const bound = fc.oneof(words("a b a 3 16 i"), text`mod(${x}, ${words("4 20")})`);
  let label = 0;
  const labelled = (statement: Text): Text =>
    statement.map((each) => each.replaceAll("@", `to${label++ % 1000}`));
  const { statement } = fc.letrec<{ statement: string }>((tie) => {
    const s = tie("statement");
    const maybe = (jumps: string): Text =>
      fc.oneof(pick(""), text`if (${truth}) { ${simple} ${pick(...jumps.split(","))}; }`);
    const body = text`${s} ${maybe("break,continue")} ${simple}`;
    const clause = text`${s} ${pick("", "break;")}`;
    return {
      statement: nested(
        "statement",
        2,
        [14, simple],
        [3, text`if (${truth}) { ${s} } else { ${s} }`],
        [2, text`if (${truth}) { ${s} return ${x}; }`],
        [1, text`if (${truth} && b === 2) throw ${x};`],
        [3, text`for (let i = 0, n = ${bound}; i < n; i++) { ${body} }`.map(ownCounter)],
        [1, text`for (let j = ${words("a b 9")}; j > 0; j -= ${small}) { ${body} }`],
        [1, text`{ let n = ${bound}; while (n-- > 0) { const j = n; ${body} } }`],
        [1, text`{ let n = 0; do { ${body} } while (++n < ${words("a b 2")}); }`],
        [1, text`{ let n = 0; for (;;) { if (n++ >= ${words("a b 3")}) break; ${body} } }`],
        [1, text`for (const j of ${pick("T", "[a, b]", "T.slice(mod(a, 4))")}) { ${body} }`],
        [1, text`for (const key in { 1: 0, 0: 0, 5: 0 }) { const j = +key; ${body} }`],
        [
          2,
          labelled(
            text`@: for (let i = 0; i < ${words("a b 2")}; i++) { for (let j = i; j < ${words("a b 4")}; j++) { ${maybe("break @,continue @")} ${body} } ${simple} }`,
          ),
        ],
        [1, labelled(text`@: { ${s} ${maybe("break @")} ${simple} }`)],
        [
          2,
          text`switch (${x} % 4) { case 0: ${clause} case ${leaf}: case 2: ${clause} ${pick("default:", "case -1:")} ${clause} case 3: ${clause} }`,
        ],
        [
          2,
          text`try { ${s} if (${truth}) throw ${x}; ${simple} } catch (e) { if (typeof e === "number") u += e; ${s} }`,
        ],
        [1, text`try { ${s} ${simple} } catch { ${simple} }`],
        [1, text`v += (() => { ${s} return ${x}; })();`],
      ),
    };
  });
  return statement;
}

/** The bound is worked out before the counter hides the outer one of its name. */
const ownCounter = (loop: string): string =>
  loop.replace(
    /^for \(let i = 0, n = (.*?); i < n; i\+\+\)(.*)$/s,
    "{ const n = $1; for (let i = 0; i < n; i++)$2 }",
  );

interface Theme {
  top?: Text;
  locals?: Text;
  numbers?: (x: Text, truth: Text) => [number, Text][];
  statements?: (x: Text, truth: Text) => Text[];
  result?: string;
}

function programOf({ top, locals, numbers, statements, result = "0" }: Theme): Text {
  const { x, truth } = wholeNumbers(...(numbers ? [numbers] : []));
  const plain = text`${variable} ${words("= += += -=")} ${x};`;
  const own = statements?.(x, truth) ?? [];
  const simple = fc.oneof(plain, ...own.map((arbitrary) => ({ arbitrary, weight: 1 })), plain);
  return text`${pick(helpers)}
${top ?? pick("")}
function f(a, b) {
  let u = a - 0, v = 1; const i = 2, j = b - 1;
  ${locals ?? pick("")}
  ${lines(control(x, truth, simple), 3)}
  return u + 3 * v + 7 * ${x} + ${pick(result)};
}`;
}

export const withLoops = programOf({});

const primitive = words(
  `undefined null NaN true false "" "0" "7" "x" "-2.5" 0 1 2.5 Infinity (-Infinity) a b p q p q (a>b)`,
);

function anyValue(x: Text, truth: Text): Text {
  return fc.letrec<{ value: string }>((tie) => {
    const value = tie("value");
    return {
      value: nested(
        "value",
        2,
        [4, primitive],
        [1, x],
        [5, text`(${truth} ? ${value} : ${value})`],
        [4, text`(${value} ${words("+ - * & | ^ << >> >>>")} ${value})`],
        [1, text`(${value} ${words("/ %")} divisor(${value}))`],
        [1, text`(divisor(${value}) ** ${words("0 2 0.5 (-1) null undefined")})`],
        [4, text`(${value} ${comparison} ${value})`],
        [4, text`(${value} ${words("&& || ??")} ${value})`],
        [2, text`(${words("! - + ~ typeof void")} ${value})`],
        [
          3,
          text`${words("isNaN isFinite Number.isNaN Number.isFinite Number.isInteger Number.isSafeInteger Number Boolean parseInt parseFloat")}(${value})`,
        ],
        [2, text`Math.${words("floor ceil round trunc abs sign fround")}(${value})`],
        [1, text`Math.${words("min max imul")}(${value}, ${value})`],
        [1, text`${words("parseInt Math.fround")}(${x} / ${words("3 1e7 1e-21")})`],
        [1, text`[1, null, "7"][index([1, 1, 1], ${value})]`],
        [
          1,
          text`(${truth} ? { k: ${value}, g: () => ${value} } : ${words("null undefined")})?.${words("k g() h?.() k?.z")}`,
        ],
        [1, text`((y = ${value}) => y)(${value})`],
      ),
    };
  }).value;
}

export const withAnyValues = programOf({
  top: pick(`const code = (x) => x === undefined ? 11 : x === null ? 13 : x === true ? 17 : x === false ? 19 : x !== x ? 23
  : typeof x === "string" ? 29 + x.length : x > 1e9 ? 31 : x < -1e9 ? 37 : x;`),
  locals: text`let p = ${words("undefined null a true")}, q = a > 2 ? ${words('null NaN "7" b')} : ${words('undefined false "" 0')};`,
  statements: (x, truth) => {
    const [value, target] = [anyValue(x, truth), words("p q")];
    return [
      text`${target} = ${value};`,
      text`v += code(${value}) * 8 | 0;`,
      text`v += code(${value}) * 8 | 0;`,
      text`${target} ${words("&&= ||= ??= += -= |=")} ${value};`,
      text`${target}${words("++ --")};`,
      text`if (${value}) u++;`,
      text`switch (${value}) { case ${value}: u++; case ${primitive}: v++; break; default: v--; }`,
      text`[p = ${value}, q] = [${value}, p];`,
      text`({ p = 4, k: q = ${value} } = { p: q, k: ${value} });`,
    ];
  },
  result: "code(p) + 5 * code(q)",
});

const list = words("A B");
const record = words("o r");

export const withObjects = programOf({
  top: pick(`const sum = (first = 3, ...rest) => rest.reduce((s, x) => 2 * s + (x ?? 9), first);
const ROWS = [[1, 2], [3, 4], [5]], BYTES = new Uint8Array([1, 300, -1]), SET = new Set([1, 3]), MAP = new Map([[1, 5], [2, 6]]);`),
  locals: text`let A = [a, 2, b], B = ${pick("A", "[4, 5]", "a > 1 ? A : [1, 2, 3]")}, o = { x: a, y: 1 }, r = ${pick("o", "{ x: 2, y: b, z: 1 }", "b > 1 ? o : { y: 0, x: 5 }")};`,
  numbers: (x, truth) => [
    [2, text`(${list}[${x}] ?? 6)`],
    [1, text`(${list}.at(${x}) ?? 6)`],
    [1, text`${list}.length`],
    [3, text`(${record}${pick(".x", ".y", ".z", '[a > 1 ? "x" : "z"]')} ?? 8)`],
    [1, text`(ROWS[${x}]?.[${x}] ?? 4)`],
    [1, text`(${words("BYTES[a] MAP.get(b) +SET.has(a)")} ?? 2)`],
    [1, text`${list}.${words("indexOf")}(${x}, ${leaf})`],
    [1, text`(+${list}.includes(${x}))`],
    [
      2,
      text`+(${list}.${words("find findIndex findLast findLastIndex some every")}((j, i) => ${truth}) ?? 3)`,
    ],
    [1, text`${list}.${words("reduce reduceRight")}((s, j, i) => 2 * s + ${x}, 1)`],
    [1, text`sum(...${list}, ${x})`],
    [1, text`Math.max(0, ...${list})`],
    [1, text`(+(${fc.oneof(x, pick('"z"'))} in ${words("A o r")}))`],
    [1, text`Object.${words("keys values entries")}(${record}).length`],
    [1, pick("+(A === B)", "+(o === r)").map((each) => `(${each})`)],
  ],
  statements: (x, truth) => [
    text`${list}[mod(${x}, 2)] ${words("= = ||= ??=")} ${x};`,
    text`${list}[${words("0 1 2")}] = ${x};`,
    text`${record}.${words("x y z")} ${words("= ??= &&=")} ${x};`,
    text`${record}.x ${words("+= -=")} ${x};`,
    text`${list}.${words("push unshift")}(${x});`,
    text`v += ${list}.${words("pop shift")}() ?? 4;`,
    text`${list}.${fc.oneof(pick("reverse()"), text`fill(${x}, ${leaf}, ${leaf})`)};`,
    text`${list} = ${list}.${fc.oneof(text`slice(${leaf}, ${leaf})`, text`concat(${list}, ${x})`, text`map((j, i) => ${x})`, text`filter((j, i) => ${truth})`)};`,
    text`${list} = ${fc.oneof(list, text`[${x}, ...${list}]`, text`Array.from({ length: 3 }, (_, i) => ${x})`, text`new Array(3).fill(${x})`)};`,
    text`${list}.forEach((j, i) => { v += ${x}; });`,
    text`${record} = ${fc.oneof(record, text`{ ...${record}, y: ${x} }`, text`Object.assign({ z: 2 }, ${record})`)};`,
    text`delete ${record}.${words("y z")};`,
    text`{ const [p = ${x}, , q = 5, ...rest] = ${list}; v += p + 2 * q + rest.length; }`,
    text`{ const { x: p, z = ${x}, ...rest } = ${record}; v += p + 2 * z + (rest.y ?? 3); }`,
    text`[${words("u A[0] o.x B[1]")}, ${words("v A[1] r.x")} = 2] = ${list}.length > 1 ? ${list} : [1];`,
    text`for (const key in ${pick("o", "r", "{ ...o }")}) v = 2 * v + (key === "x" ? 1 : 0);`,
    text`try { v += ROWS[${x}].length; } catch { u++; }`,
  ],
  result: "(A[0] ?? 1) + 2 * (B[1] ?? 1) + 3 * A.length + 5 * o.x + 11 * (r.y ?? 1)",
});

export const withClasses = programOf({
  top: text`class Base {
  #count = ${small}; size = 2; static #step = 3; static unit = 2;
  constructor(x, y = ${words("1 this.size x")}) { this.x = x + y; }
  get count() { return this.#count; }
  set count(n) { this.#count = n % 50; }
  #twice(n) { return 2 * n; }
  add(n) { this.#count += this.#twice(n); return this; }
  value(n) { if (n === 4) throw n; return this.x + n * this.size; }
  valueOf() { return this.x; }
  static step() { return ${words("Base this")}.#step + this.unit; }
  static peek(other) { return other.#count; }
  static poke(other) { return (other.#count = 1); }
  static has(other) { return #count in other; }
}
class Derived extends Base {
  size = ${small}; static unit = 5;
  ${pick("", "constructor(x) { super(x + 1, 2); this.x += this.size; }")}
  value(n) { return super.value(n) + super.count; }
}
function Old(x) { this.x = x; this.count = 0; }
Old.prototype.add = function (n) { this.count += n; return this; };
Old.prototype.value = function () { return this.x + arguments.length; };
function counter(n) { return { next: () => ++n, get now() { return n; } }; }`,
  locals: text`let o = new ${words("Base Derived")}(a), r = ${pick("o", "new Old(b)", "a > b ? o : new Derived(b)", "b > 2 ? o : new Old(1)")};
  let c = counter(b), g = () => u, h = g; const kept = [];`,
  numbers: (x) => [
    [3, text`${record}.${words("x count")}`],
    [2, text`${record}.value(${x})`],
    [1, text`${record}.value.${pick("call(o, a)", "apply(r, [b])", "bind(o, 1)()")}`],
    [1, text`(+(${record} instanceof ${words("Base Derived Old")}))`],
    [1, pick("Base.step()", "Derived.step()", "Base.peek(r)", "Base.poke(r)", "(+Base.has(r))")],
    [3, words("c.next() c.now g() h()")],
  ],
  statements: (x) => [
    text`${record}.add(${x}).add(1);`,
    text`${record}.${words("x count")} ${words("= +=")} ${x};`,
    text`${record} = ${fc.oneof(record, text`new ${words("Base Derived Old")}(${x})`)};`,
    text`c = counter(${x});`,
    text`{ let own = ${x}; ${words("g h")} = () => own++ + i; }`,
    text`for (${words("let var")} k = 0; k < ${words("2 3 a")}; k++) { if (k === ${words("0 1 b")}) ${words("g h")} = () => k++; }`,
    text`for (let k = 0; k < 2; k++) kept[k] = () => k + v; v += kept[0]() + 2 * kept[1]();`,
    text`v += (function down(n) { return n <= 0 ? ${x} : 1 + down(n - 1); })(mod(a, 3));`,
  ],
  result: "o.x + 2 * r.count + 3 * g() + 5 * h() + c.now",
});

export const withState = programOf({
  top: text`let last = 0, scratch = 1, fixed = 2; const seen = {}, work = [0, 0], shared = { n: 1 }, day = new Date(0);
const tick = (() => { let n = 0; return () => n++; })();
for (let k = 0; k < ${small}; k++) fixed += k;`,
  locals: pick("", "scratch = b;", "scratch = 0; work[0] = a; work[1] = 1; shared.n = 2; day.setTime(a);"),
  numbers: () => [
    [5, words("scratch scratch fixed work[0] work[1] shared.n day.getTime()")],
    [1, pick("last", "tick()", "Object.keys(seen).length", "(seen.k ?? 3)", '(+("k" in { ...seen }))')],
  ],
  statements: (x) => [
    text`${words("scratch scratch last work[0] work[mod(a,2)] shared.n seen.k")} = ${x};`,
    text`${words("scratch work[1] shared.n")} += ${x};`,
    text`day.setUTCMilliseconds(${x});`,
  ],
});

export const withBigInts = programOf({
  locals: text`let m = BigInt(a), w = ${pick("5n", "BigInt(b) << 60n", "-(2n ** 64n)")};`,
  numbers: () => [[3, text`Number(${words("m w")} % 1000n)`]],
  statements: (x, truth) => {
    const { big } = fc.letrec<{ big: string }>((tie) => ({
      big: nested(
        "big",
        2,
        [4, words("m w m w 0n 3n (-7n) 9007199254740993n")],
        [2, text`BigInt(${fc.oneof(x, truth)})`],
        [4, text`(${tie("big")} ${words("+ - & | ^ && ||")} ${tie("big")})`],
        [2, text`(${tie("big")} ${words("/ %")} divisor(${tie("big")}))`],
        [2, text`(${tie("big")} ${words("* << >>")} ${words("0n 3n 33n")})`],
        [1, text`(${words("- ~")}(${tie("big")}))`],
        [1, text`BigInt.${words("asIntN asUintN")}(${words("1 8 64")}, ${fc.oneof(tie("big"), truth)})`],
        [1, text`(${truth} ? ${tie("big")} : ${fc.oneof(tie("big"), tie("big"), leaf)})`],
      ),
    }));
    return [
      text`${words("m w")} ${words("= += -=")} ${big};`,
      text`${words("m w")} = ${big};`,
      text`${words("m w")}${words("++ --")};`,
      text`if (${big} ${comparison} ${fc.oneof(big, x, words("null NaN Infinity 2.5 true"))}) v++;`,
      text`v += typeof ${big} === "bigint" ? T[${big}] ?? 2 : 1;`,
    ];
  },
  result: "Number(m) + Number(w)",
});

const zone = pick("", "UTC");
const date = words("d e");
const getter = text`get${zone}${words("FullYear Month Date Day Hours Minutes Seconds Milliseconds")}`;
const setter = text`set${zone}${words("FullYear Month Date Hours Minutes Seconds Milliseconds")}`;

/** Around the years 0 to 99, the ends of Date's range, and fields that carry. */
const field = fc.oneof(
  { weight: 4, arbitrary: words("a b a b (-a) 0 1 29 31 60") },
  {
    weight: 4,
    arbitrary: text`(${words("a b")} ${words("+ * -")} ${words("12 97 1900 2000 1000 0.5 (-0.25) 275758 (-271822)")})`,
  },
  { weight: 1, arbitrary: words('undefined null NaN true "3" Infinity 1e6 1e8 (a>2?NaN:b)') },
);
const fields = (minLength: number, maxLength: number): Text =>
  fc.array(field, { minLength, maxLength }).map((all) => all.join(", "));
const time = fc.oneof(
  field,
  text`${words("8.64e15 -8.64e15 951782400000 0 -62135596800000")} + ${field} * ${words("1 1 999 86400000")}`,
  text`Date.UTC(${fields(0, 7)})`,
);
const newDate = text`new Date(${fc.oneof(time, fields(2, 7), fields(2, 3), words('"2000-02-29" "1999-12-31T23:59:59"'))})`;

export const withDates = text`"use strict";
function f(a, b) {
  a -= 0; // Else new Date(a) would say that the only input is a time.
  let d = ${newDate}, e = ${fc.oneof(pick("d", "new Date(d)", "new Date(+d + b)"), newDate)}, v = 0;
  ${lines(
    fc.oneof(
      text`${date}.${setter}(${fields(0, 4)});`,
      text`v += ${date}.${setter}(${fields(1, 2)}) % 1009 || 1;`,
      text`${date}.${setter}(${date}.${getter}() + ${field});`,
      text`${date}.setTime(${time});`,
      text`v += ${date}.${fc.oneof(getter, words("getYear getTimezoneOffset valueOf"))}() || 2;`,
      text`if (${pick("d < e", "d >= e", "d === e", "isNaN(d)", "d - e > b", "d instanceof Date", "a > b")}) ${fc.oneof(text`e = ${newDate}`, text`d.${setter}(${field})`)};`,
      text`for (let i = 0; i < a; i++) ${date}.${setter}(${date}.${getter}() + ${words("1 i")});`,
    ),
    3,
  )}
  return v + (d.getTime() % 1000000007 || 3) + 2 * (e.${getter}() || 5);
}`;

/** Declares g(a), of whole numbers, with loops that may never end. `turn` lets the engine's side give up. */
export const withOpenLoops = ((): Text => {
  const term = fc.oneof(
    words("u v a 1 3 (-2) 40"),
    text`(${words("u v a")} % ${small})`,
    text`Math.floor(${words("u v")} / ${small})`,
  );
  const truth = text`${fc.oneof(words("u v"), text`${words("u v")} % ${words("3 7 60")}`)} ${comparison} ${fc.oneof(words("a 0 2 59 120 2000 (-300)"), text`a * ${words("9 30")}`)}`;
  const step = fc.oneof(
    words("1 1 2 7"),
    text`(${truth} ? ${small} : ${words("0 1 (-1)")})`,
    text`(a % ${small})`,
  );
  const change = fc.oneof(
    text`${variable} ${words("+= += -=")} ${step};`,
    text`${variable} = (${term} + ${step}) % ${words("7 61")};`,
  );
  const simple = fc.oneof(
    change,
    change,
    text`if (${truth}) ${words("break continue")};`,
    text`if (${truth}) return ${term};`,
  );
  const loop = (inner: Text): Text =>
    fc.oneof(
      text`while (${truth}) { turn(); ${change} ${inner} }`,
      text`do { turn(); ${inner} ${change} } while (${truth});`,
      // These end, but only after the prover has first tried to show that they do not.
      text`for (let i = a; i ${words("< !==")} ${words("100 130")}; i++) { turn(); ${inner} }`,
      text`for (let i = 0; i ${words("< !==")} ${words("a 3 70")}; i += ${words("1 2")}) { turn(); ${inner} }`,
    );
  return text`function turn() {}
function g(a) {
  let u = ${words("a 0")}, v = ${words("a 1 (-a)")};
  ${lines(loop(fc.oneof(simple, simple, loop(simple))), 2)}
  return u + 2 * v;
}`;
})();
