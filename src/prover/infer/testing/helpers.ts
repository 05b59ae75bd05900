import { prove } from "../../index.ts";

/** Right for every day. `count` and `split` go between a date and its Unix day. */
const helpers = `
const floor = Math.floor, mod = (a, b) => a - b * floor(a / b);
const long = (y) => y % 4 === 0 && (y % 100 !== 0 || y % 400 === 0);
function count(y, m, d) {
  const a = m < 3 ? y - 1 : y, b = m < 3 ? m + 9 : m - 3;
  return 365 * a + floor(a / 4) - floor(a / 100) + floor(a / 400) + floor((153 * b + 2) / 5) + d - 719469;
}
function split(n) {
  const z = 4 * (n + 719468) + 3, e = 4 * floor(mod(z, 146097) / 4) + 3;
  const t = floor(mod(e, 1461) / 4), m = floor((5 * t + 2) / 153), late = m > 9 ? 1 : 0;
  return [100 * floor(z / 146097) + floor(e / 1461) + late, m + 3 - 12 * late, t - floor((153 * m + 2) / 5) + 1];
}
`;

export const withHelpers = (formula: string) => `${helpers}export ${formula}`;

/** In exact arithmetic alone, unless the options say `arith: undefined`. */
export const ask = (formula: string, options = {}) =>
  prove(withHelpers(formula), { arith: "exact", ...options });
