import type { Quotient } from "./smallest.ts";

function sumText(variable: string, { a, b }: Quotient, suffix = ""): string {
  const term = a === 1n ? variable : `${a}${suffix} * ${variable}`;
  return b === 0n ? term : `${term} ${b < 0n ? "-" : "+"} ${b < 0n ? -b : b}${suffix}`;
}

/** The formula as TypeScript that is right in JavaScript's own arithmetic between the two `ends`. */
export function codeFor(name: string, variable: string, formula: Quotient, ends: bigint[]): string {
  const { a, b, c } = formula;
  const within = (values: bigint[], limit: bigint): boolean =>
    values.every((value) => value < limit && value >= -limit);
  const sums = ends.map((x) => a * x + b);
  const bits = c.toString(2).length - 1;

  if (!within([a, b, c, ...ends, ...sums, ...ends.map((x) => a * x)], 2n ** 53n - 1n)) {
    const sum = sumText(variable, formula, "n");
    // BigInt's division truncates, so a negative sum needs its remainder taken off first.
    const quotient = sums.every((value) => value >= 0n)
      ? `(${sum}) / ${c}n`
      : `(${sum} - (((${sum}) % ${c}n) + ${c}n) % ${c}n) / ${c}n`;
    return `const ${name} = (${variable}: bigint): bigint => ${name === "shift" ? `(${sum}) >> ${bits}n` : quotient};`;
  }
  const sum = sumText(variable, formula);
  const canShift = name === "shift" && bits < 32 && within(sums, 2n ** 31n);
  const body =
    c === 1n
      ? sum
      : canShift
        ? `(${sum}) >> ${bits}`
        : `Math.floor((${sum}) / ${name === "shift" ? `2 ** ${bits}` : c})`;
  return `const ${name} = (${variable}: number): number => ${body};`;
}
