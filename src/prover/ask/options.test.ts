import { describe, expect, test } from "vitest";
import { asFlag } from "../../input-error.ts";
import { InputError } from "../index.ts";
import { ask } from "../infer/testing/helpers.ts";
import { readSettings } from "./option-text.ts";

const toSeconds = "const f = (y, m, d, h, i, s) => 86400 * count(y, m, d) + 3600 * h + 60 * i + s";

describe("fields", () => {
  test("a parameter or a result may be passed over", () => {
    const formula = 'const f = (log, d, m, y, scale = 1) => ["name", count(y, m, d) * scale]';
    expect(ask(formula, { takes: "-, day, month, year", gives: ["-", "count"] })).toMatchObject({
      verdict: "always",
      question: { as: "to-days", inputs: ["y", "m", "d"], gives: ["-", "count"] },
    });
  });

  test("a failure lists several results by name, with whole years and months from 1", () => {
    const formula =
      "const f = (n) => { const [y, m, d] = split(n); return [m - 1, y - 2000, n === 11000 ? 0 : d, +long(y)]; }";
    expect(ask(formula, { gives: "month,year,day,leap" }).above).toEqual({
      input: 11000,
      date: "2000-02-13",
      got: { year: 2000, month: 2, day: 0, leap: 1 },
      expected: { year: 2000, month: 2, day: 13, leap: 1 },
    });
  });

  test("a month is named by its first day", () => {
    const { below, above, from, to } = ask(
      "const daysInMonth = (y, m) => m === 2 ? 28 + (y % 4 === 0) : 30 + (m + (m >> 3)) % 2",
      { count: "unix" },
    );
    expect([below.date, above.date]).toEqual(["1900-02-01", "2100-02-01"]);
    expect([from, to]).toEqual([Date.UTC(1900, 2, 1) / 864e5, Date.UTC(2100, 0, 31) / 864e5]);
  });

  test("a Julian Date is asked at midnight, until a unit says otherwise", () => {
    const formula = "const f = (jd) => split(Math.round(jd - 2440587.5))";
    expect(ask(formula).verdict).toBe("always");
    expect(ask(formula, { as: "to-date", count: "jd", unit: "second" }).above.date).toBe(
      "2000-01-01T12:00:00",
    );
  });

  test("a Julian Date's time may stand in the day", () => {
    const proof = ask("const f = (y, m, d) => count(y, m, floor(d)) + 2440587.5", {
      as: "to-days",
      count: "jd",
      unit: "millisecond",
    });
    expect(proof.above.date).toBe("2000-01-01T00:00:00.001");
    expect(
      ask("const f = (y, m, d) => count(y, m, d) + 40587", { count: "mjd", unit: "second" }),
    ).toMatchObject({
      verdict: "always",
      question: { unit: "day", step: "second", fraction: true },
    });
  });
});

describe("set", () => {
  const formula =
    'const f = (y, m, d, kind, zone, isLoud) => count(y, m, d) + (kind === "mjd" ? 40587 : 0) + zone + (isLoud ? 3 : 0)';

  test.each([
    [{ kind: "mjd", zone: 0, isLoud: false }, "mjd"],
    [{ kind: "", zone: -3, isLoud: true }, "unix"],
    [{ kind: "x", zone: 2440584.5, isLoud: "yes" }, "jd"],
  ])("%j", (set, count) => {
    expect(ask(formula, { set })).toMatchObject({ verdict: "always", question: { count, set } });
  });

  test("is read from text", () => {
    expect(readSettings(["a=-1.5", "b = true", "c=iso", 'd="7"', "e=", "f=x=y"])).toEqual({
      a: -1.5,
      b: true,
      c: "iso",
      d: "7",
      e: "",
      f: "x=y",
    });
    expect(() => readSettings(["a"])).toThrow("NAME=VALUE");
  });
});

describe("a range or a start with a time", () => {
  const seconds = (text) => Date.parse(`${text}Z`) / 1000;

  test.each([
    ["2038-01-19T03:14:07..2038-01-19 03:15", "2038-01-19T03:14:07", "2038-01-19T03:15:00"],
    ["2024-02-28..2024-02-29", "2024-02-28T00:00:00", "2024-02-29T23:59:59"],
    ["2024-01..2024-02", "2024-01-01T00:00:00", "2024-02-29T23:59:59"],
    ["-1.5..86400", "1969-12-31T23:59:59", "1970-01-02T00:00:00"],
  ])("%s", (range, from, to) => {
    expect(ask(toSeconds, { range })).toMatchObject({
      from: seconds(from),
      to: seconds(to),
      below: null,
      above: null,
    });
  });

  test("the run is the one around the start, to the second", () => {
    const formula = `${toSeconds} + (y === 2010 && h === 7 && i === 30)`;
    const { below, above } = ask(formula, { start: "2010-06-01T12:00" });
    expect([below.date, above.date]).toEqual(["2010-06-01T07:30:59", "2010-06-02T07:30:00"]);
  });
});

test.each([
  [{ takes: "year,month,days" }, /--takes has no field "days"/],
  [{ takes: "year,year,day" }, /--takes names year twice/],
  [{ takes: "year,month" }, /--takes must have one field for each of \(y, m, d\)/],
  [{ takes: "year,month,-" }, /d is passed over, but the formula reads it. Fix its value with --set/],
  [{ takes: "hour,minute,second" }, /fix no year, month or day/],
  [{ takes: "year,month,weekday" }, /leaves the weekday open/],
  [{ gives: "hour" }, /the hour does not follow from \(year, month, day\)/],
  [{ gives: "count,weekday" }, /gives 1 value, but --gives has 2/],
  [{ set: { z: 1 } }, /--set names z, but the parameters are: y, m, d/],
  [{ set: { d: null } }, /a number, a boolean or a string/],
  [{ epoch: "yesterday" }, /--epoch must be a date/],
  [{ epoch: "1900-02-29" }, /not a date of the gregorian/],
  [{ epoch: "2000-01-01", count: "mjd" }, /--count mjd has its own epoch/],
  [{ count: "jdn", unit: "second" }, /use --count jd/],
  [{ monthBase: 2 }, /--month-base cannot be 2/],
  [{ calendar: "historical", start: "1582-10-10" }, /not a date of the historical/],
  [{ start: "2000-01-01T24:00" }, /no such time/],
])("%j is refused, in the words of whoever asks", (options, message) => {
  let error;
  try {
    ask("const f = (y, m, d) => count(y, m, d)", options);
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(InputError);
  expect(error.worded(asFlag)).toMatch(message);
  expect(error.message).not.toContain("--");
});
