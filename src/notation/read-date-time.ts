// A date, perhaps with a weekday before it and a time and a zone after it.
import { safe } from "../calendar/checks.ts";
import { gregorian, toUtc, weekday } from "../calendar/index.ts";
import type { DateTime } from "../calendar/index.ts";
import { dateTimeOf } from "../calendar/time.ts";
import { placeOf, weekdayNames } from "./names.ts";
import { readDay } from "./read-day.ts";
import { overflow, Unreadable } from "./reading.ts";
import type { Reading, ReadOptions } from "./reading.ts";

// After a space, a signed number is a zone only if it has a colon or a leading zero. Otherwise it is days.
const zone = String.raw`(?<zone> ?(?:z|utc|gmt)|(?: ?(?:utc|gmt))?[-+]\d\d?(?::?\d\d)?| [-+]\d\d?:\d\d| [-+]0\d(?:\d\d)?)?`;
const seconds = String.raw`(?<second>\d\d)(?:[.,](?<fraction>\d+))?`;
const extendedTime = new RegExp(
  String.raw`^(?<date>.+?)(?:t|,? at |,? )(?<hour>\d\d?):(?<minute>\d\d)(?::${seconds})?(?: ?(?<half>[ap])\.?m\.?)?${zone}$`,
);
const basicTime = new RegExp(
  String.raw`^(?<date>.+?\d)t(?<hour>\d\d)(?:(?<minute>\d\d)(?:${seconds})?)?${zone}$`,
);
const leadingWord = /^([a-z]+)\.?,? (.+)$/;

export function readingOf(utc: DateTime, offsetMinutes?: number): Reading {
  const { hour, minute, second, millisecond } = utc;
  return {
    jdn: gregorian.toJdn(utc.year, utc.month, utc.day),
    time: { hour, minute, second, millisecond },
    offsetMinutes,
  };
}

function offsetOf(text: string | undefined): number | undefined {
  const [, sign, hours, minutes = "0"] = /([-+])(\d\d?):?(\d\d)?$/.exec(text ?? "") ?? [];
  if (sign === undefined) return undefined;
  if (Number(hours) > 23 || Number(minutes) > 59)
    throw new Unreadable(`${text!.trim()} is no offset from UTC: it must be within ±23:59`);
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) + 0;
}

function withTime(jdn: number, fields: Record<string, string | undefined>, lenient: boolean): Reading {
  let hour = Number(fields.hour);
  const [minute, second] = [Number(fields.minute ?? 0), Number(fields.second ?? 0)];
  const millisecond = Math.round(Number(`${(fields.fraction ?? "").padEnd(4, "0").slice(0, 4)}`) / 10);
  if (fields.half) {
    if (hour < 1 || hour > 12)
      throw new Unreadable(`with am or pm the hour must be from 1 to 12, not ${hour}`);
    hour = (hour % 12) + (fields.half === "p" ? 12 : 0);
  }
  const isEndOfDay = hour === 24 && minute + second + millisecond === 0;
  const tooLarge =
    hour > 23 && !isEndOfDay
      ? `hour ${hour}`
      : minute > 59
        ? `minute ${minute}`
        : second > 60
          ? `second ${second}`
          : "";
  if (tooLarge && !lenient) throw overflow(`there is no ${tooLarge}`);

  const offset = offsetOf(fields.zone);
  const minutes = hour * 60 + minute;
  const isLeapSecond = second === 60 && (!lenient || (minutes - (offset ?? 0) + 1) % 1440 === 0);
  const local = isLeapSecond
    ? { ...dateTimeOf(jdn, minutes * 60_000), second, millisecond: Math.min(millisecond, 999) }
    : dateTimeOf(jdn, (minutes * 60 + second) * 1000 + millisecond);
  return readingOf(toUtc(local, offset ?? 0), offset);
}

function readNamedDay(text: string, options: ReadOptions): number | undefined {
  const relative = ["yesterday", "today", "tomorrow"].indexOf(text);
  if (relative >= 0) {
    const now = new Date();
    return safe(
      "the day number",
      gregorian.toJdn(now.getFullYear(), now.getMonth() + 1, now.getDate()) + relative - 1,
    );
  }
  const [, word = "", rest] = leadingWord.exec(text) ?? [];
  const named = placeOf(word, weekdayNames);
  const jdn = readDay(named ? rest : text, options);
  if (named && jdn !== undefined && weekday(jdn) !== named) {
    throw new Unreadable(
      `that date is a ${weekdayNames[weekday(jdn) - 1]}, not a ${weekdayNames[named - 1]}`,
    );
  }
  return jdn;
}

export function readDateTime(text: string, options: ReadOptions): Reading | undefined {
  const fields = (
    (text.includes(":") && extendedTime.exec(text)) ||
    (text.includes("t") && basicTime.exec(text)) ||
    undefined
  )?.groups;
  // With a time after them, eight digits can only be ISO 8601's short form.
  const jdn = readNamedDay(fields ? fields.date.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3") : text, options);
  if (jdn === undefined) return undefined;
  return fields ? withTime(jdn, fields, options.lenient ?? false) : { jdn };
}
