// Rational arithmetic as SMT-LIB text. A value stays an integer over a fixed denominator for as long as it
// can, because solvers decide linear integer problems far better than any other kind.
import Fraction from "fraction.js";
import { gcd } from "../../numbers/bigints.ts";

/** text / over */
export interface Term {
  text: string;
  over: bigint;
  isReal: boolean;
  /** Its value, if that does not depend on the input. */
  known?: Fraction;
}

export const numeral = (n: bigint | number): string => (n < 0 ? `(- ${-n})` : String(n));
export const whole = (text: string): Term => ({ text, over: 1n, isReal: false });
export const constant = (value: Fraction): Term => ({
  text: numeral(value.s * value.n),
  over: value.d,
  isReal: false,
  known: value,
});
export const integer = (n: bigint | number): Term => constant(new Fraction(n));

const realText = ({ text, isReal }: Term): string => (isReal ? text : `(to_real ${text})`);

/** The value as one term of sort Real. */
export const asReal = (x: Term): string => (x.over === 1n ? realText(x) : `(/ ${realText(x)} ${x.over}.0)`);
export const real = (text: string): Term => ({ text, over: 1n, isReal: true });

/** The numerators over one denominator, all of one sort. */
export function aligned(terms: Term[]): { texts: string[]; over: bigint; isReal: boolean } {
  const isReal = terms.some((term) => term.isReal);
  if (isReal) return { texts: terms.map(asReal), over: 1n, isReal };
  const over = terms.reduce((common, term) => (common / gcd(common, term.over)) * term.over, 1n);
  const scaled = (term: Term): string =>
    term.known
      ? constant(term.known.mul(over)).text
      : term.over === over
        ? term.text
        : `(* ${over / term.over} ${term.text})`;
  return { texts: terms.map(scaled), over, isReal };
}

export function sum(operator: "+" | "-", x: Term, y: Term): Term {
  if (x.known && y.known) return constant(operator === "+" ? x.known.add(y.known) : x.known.sub(y.known));
  const { texts, ...scale } = aligned([x, y]);
  return { ...scale, text: `(${operator} ${texts.join(" ")})` };
}

export function product(x: Term, y: Term): Term {
  if (x.known && y.known) return constant(x.known.mul(y.known));
  if (x.isReal || y.isReal) return real(`(* ${asReal(x)} ${asReal(y)})`);
  return { text: y.text === "1" ? x.text : `(* ${x.text} ${y.text})`, over: x.over * y.over, isReal: false };
}

export function quotient(x: Term, y: Term): Term {
  return y.known && y.known.n !== 0n
    ? product(x, constant(y.known.inverse()))
    : real(`(/ ${asReal(x)} ${asReal(y)})`);
}

export function floor(x: Term): Term {
  if (x.known) return constant(x.known.floor());
  return whole(x.isReal ? `(to_int ${asReal(x)})` : x.over === 1n ? x.text : `(div ${x.text} ${x.over})`);
}

export function trunc(x: Term): Term {
  if (x.known) return integer((x.known.s * x.known.n) / x.known.d);
  if (!x.isReal && x.over === 1n) return x;
  return choice(compared("<", x, integer(0)), negated(floor(negated(x))), floor(x));
}

export const negated = (x: Term): Term =>
  x.known ? constant(x.known.neg()) : { ...x, text: `(- ${x.text})` };
export const compared = (operator: "<" | "<=" | "=", x: Term, y: Term): string =>
  `(${operator} ${aligned([x, y]).texts.join(" ")})`;

export function choice(condition: string, x: Term, y: Term): Term {
  const { texts, ...scale } = aligned([x, y]);
  return { ...scale, text: `(ite ${condition} ${texts.join(" ")})` };
}

/** The standard has no `or` of fewer than two. */
export const anyOf = (conditions: string[], gap = " "): string =>
  conditions.length < 2 ? (conditions[0] ?? "false") : `(or${gap}${conditions.join(gap)})`;

/** The first value where the symbol is 1, the second where it is 2, and so on. */
export const byCases = (symbol: string, values: (string | number)[]): string =>
  values.map(String).reduce((other, value, index) => `(ite (= ${symbol} ${index + 1}) ${value} ${other})`);
