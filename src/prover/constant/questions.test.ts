// A constant's interval where the question has a time of day, or a reform.
import { expect, test } from "vitest";
import { prove } from "../index.ts";
import * as wild from "../testing/in-the-wild.ts";
import { judgeOf, spread } from "../testing/judge.ts";
import { Ratio } from "../testing/ratio.ts";

const { fromSeconds, fromSecondsOptions, meeusHistorical, toSeconds, toSecondsOptions } = wild;
const hair = new Ratio(1n, 10n ** 40n);
const historical = { calendar: "historical", count: "jd" };
const aDecade = { ...fromSecondsOptions, range: "1995-01-01..2005-01-01" };
const withHour = (hour: string) => fromSeconds().replace("floor(s / 3600)", hour);

// Each interval was worked out on paper, from the inputs that bind it.
test.each([
  // 01:00:00 must reach 1, and 23:59:59 must not reach 24.
  ["an hour's reciprocal", withHour("floor(s * 0.00027778)"), aDecade, "0.00027778", "[1/3600, 24/86399)"],
  ["an hour's length", withHour("floor(s / 3599.99)"), aDecade, "3599.99", "(86399/24, 3600]"],
  ["a nudge to the seconds", fromSeconds("floor(t + 0.125)"), fromSecondsOptions, "0.125", "[0, 1)"],
  // The minute 59 is the first to be out by a half.
  [
    "a minute's length",
    toSeconds("t - 60 * mi + Math.round(60.001 * mi)"),
    toSecondsOptions,
    "60.001",
    "[7079/118, 7081/118)",
  ],
  [
    "the last second before a wrap",
    toSeconds("t < 2147483648 ? t : 0"),
    { ...toSecondsOptions, range: "1970-01-01..2038-01-19T03:14:07" },
    "2147483648",
    "(2147483647, ∞)",
  ],
  ["the reform's day", meeusHistorical.toDate, historical, "2299161", "(2299160, 2299161]"],
  // The ten dates that never were leave room.
  ["the reform's date", meeusHistorical.toDays, historical, "15821015", "(15821004, 15821015]"],
  ["a month's length, over both halves", meeusHistorical.toDays, historical, "30.6001", "[153/5, 398/13)"],
  ["a year's offset, over both halves", meeusHistorical.toDate, historical, "122.1", "(122, 489/4]"],
  // 1700 is leap, and 1800 is not.
  [
    "the British reform's year",
    `const f = (y) => (y <= 1752 ? y % 4 == 0 : ${wild.leapRule});`,
    { as: "leap", calendar: "british" },
    "1752",
    "[1700, 1800)",
  ],
])("%s", (_, source, options, constant, interval) => {
  const proof = prove(source, { ...options, constant, arith: "exact" });
  expect(String(proof.interval), proof.reason).toBe(interval);

  const judgeAt = (value) => judgeOf(source.replaceAll(constant, `(${value})`), proof.question);
  const { low, high, lowOpen, highOpen } = proof.interval;
  const { below, above } = proof.constant;
  const inputs = [
    ...spread(proof.from, proof.to, proof.question, 8),
    ...[below, above].flatMap((found) => found?.input ?? []),
    // 01:00:00 and 23:59:59.
    ...(options.unit === "second" ? [946_688_400, 946_771_199] : []),
  ];
  for (const [end, isOpen, outward, found] of [
    [low, lowOpen, Ratio.of(0).minus(hair), below],
    [high, highOpen, hair, above],
  ]) {
    if (end === null) {
      expect(found).toBeNull();
      continue;
    }
    expect(judgeAt(found.value)(found.input)).toBe(false);
    expect(inputs.every(judgeAt(Ratio.of(end).plus(outward)))).toBe(false);
    expect(inputs.every(judgeAt(end))).toBe(!isOpen);
    expect(inputs.every(judgeAt(Ratio.of(end).minus(outward)))).toBe(true);
  }
});

test("a day's length in seconds is one point, with a second that fails on each side", () => {
  const source = toSeconds("t - 86400 * z + Math.round(DAY * z)").replace(
    "const mod",
    "const DAY = 86400;\nconst mod",
  );
  const proof = prove(source, { ...toSecondsOptions, constant: "DAY", arith: "exact" });
  expect(String(proof.interval)).toBe("[86400, 86400]");
  for (const { value, input } of [proof.constant.below, proof.constant.above]) {
    expect(judgeOf(source.replace("DAY = 86400", `DAY = ${value}`), proof.question)(input)).toBe(false);
  }
});
