// Formulas as they are passed around, in the styles that people write them in.

export const leapRule = "(y % 4 == 0 && y % 100 != 0 || y % 400 == 0)";

/** ITU-R BT.808, routes A to E. */
export const bt808 = {
  A: `function fromMjd(MJD) {
    var Y1 = Math.trunc((MJD - 15078.2) / 365.25);
    var M1 = Math.trunc((MJD - 14956.1 - Math.trunc(Y1 * 365.25)) / 30.6001);
    var D = MJD - 14956 - Math.trunc(Y1 * 365.25) - Math.trunc(M1 * 30.6001);
    if (M1 == 14 || M1 == 15) { var K = 1; } else { var K = 0; }
    return [Y1 + K, M1 - 1 - K * 12, D];
  }`,
  B: `function toMjd(Y, M, D) {
    const L = M === 1 || M === 2 ? 1 : 0;
    return 14956 + D + ~~((Y - L) * 365.25) + ~~((M + 1 + L * 12) * 30.6001);
  }`,
  C: "const weekday = (MJD) => ((MJD + 2) % 7) + 1;",
  D: "const toMjd = (WY, WN, WD) => 15012 + WD + 7 * (WN + Math.trunc((WY * 1461) / 28 + 0.41));",
  E: `function week(MJD) {
    const W = Math.trunc(MJD / 7 - 2144.64);
    const WY = Math.trunc((W * 28) / 1461 - 0.0079);
    return { WY, WN: W - Math.trunc((WY * 1461) / 28 + 0.41) };
  }`,
};

export const hinnantToDate = `function civil_from_days(z) {
  z += 719468;
  const era = ((z >= 0 ? z : z - 146096) / 146097) | 0;
  const doe = z - era * 146097;
  const yoe = ((doe - ((doe / 1460) | 0) + ((doe / 36524) | 0) - ((doe / 146096) | 0)) / 365) | 0;
  const doy = doe - (365 * yoe + (yoe >> 2) - ((yoe / 100) | 0));
  const mp = ((5 * doy + 2) / 153) | 0;
  const m = mp + (mp < 10 ? 3 : -9);
  return [yoe + era * 400 + (m <= 2), m, doy - (((153 * mp + 2) / 5) | 0) + 1];
}`;

export const neriSchneiderToDate = `const { floor } = Math;
function toDate(n: number): { year: number; month: number; day: number } {
  const a = 4 * (n + 12699422) + 3;
  const p = 2939745 * ((a % 146097) | 3);
  const t = floor((p >>> 0) / (4 * 2939745));
  const u = 2141 * t + 197913;
  const j = t >= 306;
  const year = 100 * floor(a / 146097) + floor(p / 2 ** 32) - 32800 + Number(j);
  return { year, month: (u >> 16) - (j ? 12 : 0), day: floor((u & 0xffff) / 2141) + 1 };
}`;

export const neriSchneiderToDays = `function toDays(y, m, d) {
  const j = m <= 2, Y = y + 32800 - j, c = ~~(Y / 100);
  return ((1461 * Y) >> 2) - c + (c >> 2) + ((979 * (m + 12 * j) - 2919) >> 5) + d - 12699423;
}`;

export const zeller = `function zeller(year, month, day) {
  if (month < 3) { month += 12; year--; }
  let K = year % 100, J = Math.floor(year / 100);
  return (day + Math.floor(13 * (month + 1) / 5) + K + Math.floor(K / 4) + Math.floor(J / 4) - 2 * J) % 7;
}`;

export const sakamoto = `function dow(y, m, d) {
  const t = [0, 3, 2, 5, 0, 3, 5, 1, 4, 6, 2, 4];
  y -= m < 3;
  return (y + ~~(y / 4) - ~~(y / 100) + ~~(y / 400) + t[m - 1] + d) % 7;
}`;

export const isoWeek = `const jan4 = (y) => 365 * --y + (y >> 2) - Math.floor(y / 100) + Math.floor(y / 400) + 4;
function isoWeek(rd) {
  const weekday = rd - 7 * Math.ceil(rd / 7) + 7;
  const thursday = rd + 4 - weekday;
  let year = Math.floor(thursday / 365.2425) + 2;
  if (jan4(year) - 3 > thursday) year--;
  if (jan4(year) - 3 > thursday) year--;
  return [year, Math.floor((thursday - jan4(year) + 3) / 7) + 1, weekday];
}`;

export const julianToDays = `function toJdn(y, m, d) {
  if (m < 3) [y, m] = [y - 1, m + 12];
  return Math.floor(365.25 * y) + Math.floor(30.6 * m - 91.4) + d + 1721117;
}`;

export const hueffner = "const isLeap = (y) => (Math.imul(y, 1073750999) & 3221352463) >>> 0 <= 126976;";
export const shiftedWeekday =
  "const weekday = (unixDay) => (Math.imul(unixDay, 613566757) + 0x90000000) >>> 29;";

/** Hinnant's two, with floors: `toDays(y, m, d)` and `civil(z)` are right on paper for every Unix day. */
export const unixDays = `const { floor } = Math;
const mod = (p, q) => p - q * floor(p / q);
function toDays(y, m, d) {
  if (m <= 2) { y -= 1; m += 12; }
  return 365 * y + floor(y / 4) - floor(y / 100) + floor(y / 400) + floor((153 * m - 457) / 5) + d - 719469;
}
function civil(z) {
  const c = floor((4 * z + 2877875) / 146097);
  const doc = z + 719468 - floor((146097 * c) / 4);
  const yoc = floor((4 * doc + 3) / 1461);
  const doy = doc - floor((1461 * yoc) / 4);
  const mp = floor((5 * doy + 2) / 153);
  return [100 * c + yoc + (mp >= 10), mp < 10 ? mp + 3 : mp - 9, doy - floor((153 * mp + 2) / 5) + 1];
}`;

/** Meeus, chapter 7: Julian before 15 October 1582. */
export const meeusHistorical = {
  toDays: `function toJd(Y, M, D) {
    const isGregorian = Y * 10000 + M * 100 + D >= 15821015;
    if (M <= 2) { Y -= 1; M += 12; }
    const A = Math.floor(Y / 100);
    const B = isGregorian ? 2 - A + Math.floor(A / 4) : 0;
    return Math.floor(365.25 * (Y + 4716)) + Math.floor(30.6001 * (M + 1)) + D + B - 1524.5;
  }`,
  toDate: `function toDate(JD) {
    let Z = Math.floor(JD + 0.5);
    if (Z >= 2299161) {
      const alpha = Math.floor((Z - 1867216.25) / 36524.25);
      Z += 1 + alpha - Math.floor(alpha / 4);
    }
    const B = Z + 1524;
    const C = Math.floor((B - 122.1) / 365.25);
    const D = Math.floor(365.25 * C);
    const E = Math.floor((B - D) / 30.6001);
    const month = E < 14 ? E - 1 : E - 13;
    return [month > 2 ? C - 4716 : C - 4715, month, B - D - Math.floor(30.6001 * E)];
  }`,
};

/** Date and time from Unix seconds, which are `seconds` of the parameter t. */
export const fromSeconds = (seconds = "t") => `${unixDays}
function fromSeconds(t) {
  const all = ${seconds};
  const z = floor(all / 86400), s = all - 86400 * z;
  const [year, month, day] = civil(z);
  return [year, month, day, floor(s / 3600), floor(s / 60) % 60, s % 60];
}`;

/** The way back. `result` may use the Unix day z and the Unix seconds t. */
export const toSeconds = (result = "t") => `${unixDays}
function toSeconds(y, m, d, h, mi, s) {
  const z = toDays(y, m, d), t = 86400 * z + 3600 * h + 60 * mi + s;
  return ${result};
}`;

const dateAndTime = "year,month,day,hour,minute,second";
const inSeconds = { count: "unix", unit: "second" } as const;
export const fromSecondsOptions = { takes: "count", gives: dateAndTime, ...inSeconds };
export const toSecondsOptions = { takes: dateAndTime, gives: "count", ...inSeconds };
