// Day counts and broadcast fields, with their label or under --from.
import { epochs } from "../calendar/counts.ts";
import { dateText } from "../calendar/format.ts";
import { decodeDvb, decodeRds, gregorian } from "../calendar/index.ts";
import { dateTimeOf, dayMilliseconds } from "../calendar/time.ts";
import { readingOf } from "./read-date-time.ts";
import { Unreadable } from "./reading.ts";
import type { BareKind, Reading, ReadOptions } from "./reading.ts";

const labelled = /^(jdn|jd|mjd|rd|rata die|unix(?: days?)?|dvb|rds|j#|x#) ?[:=]? ?(?=[-+.\da-f])(.+)$/;
const aliases: Record<string, BareKind> = {
  "rata die": "rd",
  "unix day": "unix",
  "unix days": "unix",
  "j#": "jdn",
  "x#": "unix",
};
const countEpochs = { jd: epochs.jd, jdn: 0, mjd: epochs.mjd, rd: epochs.rataDie, unix: epochs.unixDay };
type CountKind = keyof typeof countEpochs;

const plainNumber = /^([-+]?)(\d*)(?:[.,](\d*))?$/;
const groupedNumber = /^([-+]?)([1-9]\d{0,2}([ ,.'’_])\d{3}(?:\3\d{3})*)(?:(?!\3)[.,](\d+))?$/;

interface Decimal {
  negative: boolean;
  whole: string;
  fraction?: string;
}

function decimalOf(text: string): Decimal | undefined {
  if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new Unreadable(
      `this could be ${text.replace(",", "")} or ${text.replace(",", ".")}. Write the one that you mean`,
    );
  }
  const plain = plainNumber.exec(text);
  if (plain)
    return /\d/.test(text)
      ? { negative: plain[1] === "-", whole: plain[2] || "0", fraction: plain[3] }
      : undefined;
  const grouped = groupedNumber.exec(text);
  return grouped
    ? { negative: grouped[1] === "-", whole: grouped[2].replace(/\D/g, ""), fraction: grouped[4] }
    : undefined;
}

/** The whole days and the fraction are read apart, so that a long number loses nothing to a double. */
function readCount({ negative, whole, fraction }: Decimal, kind: CountKind): Reading {
  const sign = negative ? -1 : 1;
  const jdn = Number(BigInt(sign) * BigInt(whole) + BigInt(countEpochs[kind]));
  if (!Number.isSafeInteger(jdn))
    throw new Unreadable(`this is too far away: a day number must be within ±${Number.MAX_SAFE_INTEGER}`);
  const part = Number(`0.${fraction ?? ""}`);
  if (kind === "jdn" && part !== 0) {
    const reason = "a Julian Day Number is whole. With a fraction it is a Julian Date: write JD";
    throw new Unreadable(`${reason}, or --from jd`, reason);
  }
  if (kind === "jdn" || (kind !== "jd" && !fraction)) return { jdn };
  return readingOf(
    dateTimeOf(jdn, Math.round(sign * part * dayMilliseconds) + (kind === "jd" ? dayMilliseconds / 2 : 0)),
  );
}

const hexDigits = (text: string): string =>
  text.replace(/(^|[ ,:])0x/g, "$1").replace(/[ ,:_]|(?<=\w)-(?=\w)/g, "");

function readDvb(text: string): Reading | undefined {
  const digits = hexDigits(text);
  const isDecimal = /^\d{11,13}$/.test(text);
  if (!isDecimal && !/^[\da-f]{10}$/.test(digits)) return undefined;
  const utc = decodeDvb(isDecimal ? Number(text) : parseInt(digits, 16));
  if (!utc) throw new Unreadable("this DVB time is all ones, which means that it is undefined");
  return readingOf(utc);
}

function readRds(text: string): Reading | undefined {
  const digits = hexDigits(text);
  if (!/^[\da-f]{16}$/.test(digits)) return undefined;
  const group = decodeRds(digits.match(/.{4}/g)!.map((block) => parseInt(block, 16)));
  if (!group) throw new Unreadable("this RDS group has MJD 0, which means that it carries no time");
  return readingOf(group.utc, group.offsetMinutes);
}

function readAs(text: string, kind: BareKind): Reading | undefined {
  if (kind === "dvb") return readDvb(text);
  if (kind === "rds") return readRds(text);
  const decimal = decimalOf(text);
  return decimal && readCount(decimal, kind);
}

function refuseBare(text: string): void {
  const readings = (["jdn", "jd", "mjd", "rd", "unix", "dvb", "rds"] as const).flatMap((kind) => {
    try {
      const reading = kind === "jd" && /^[-+]?\d+$/.test(text) ? undefined : readAs(text, kind);
      return reading ? [{ date: dateText(gregorian.fromJdn(reading.jdn)), kind }] : [];
    } catch (error) {
      if (error instanceof RangeError) return [];
      throw error;
    }
  });
  const [, year, month, day] = /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? [];
  const isDate = gregorian.isValid(Number(year), Number(month), Number(day));
  if (!isDate && readings.length === 0) return;
  const choices = (named: (kind: BareKind) => string): string =>
    [
      ...(isDate ? [`${year}-${month}-${day} if you write the hyphens`] : []),
      ...readings.map(({ date, kind }) => `${date} ${named(kind)}`),
    ].join(", or ");
  throw new Unreadable(
    `a bare number needs --from. It could be ${choices((kind) => `with --from ${kind}`)}`,
    `a bare number needs a label, such as MJD. It could be ${choices((kind) => `as ${kind.toUpperCase()}`)}`,
  );
}

export function readNumber(text: string, { from }: ReadOptions): Reading | undefined {
  const [, label, rest] = labelled.exec(text) ?? [];
  if (label) return readAs(rest, aliases[label] ?? (label as BareKind));
  if (from) return readAs(text, from);
  if (/^[-+]?[\da-fx .,]+$/.test(text)) refuseBare(text);
  return undefined;
}

export function expectedForm(text: string, { from }: ReadOptions): string | undefined {
  const label = labelled.exec(text)?.[1];
  const kind = label ? (aliases[label] ?? label) : from;
  if (kind === "dvb") return "a DVB time is ten hex digits, such as C079124527, or a longer decimal number";
  if (kind === "rds") return "an RDS group is four blocks of four hex digits, such as F201 441D D299 6004";
  return kind && "this is not a number, such as 51544 or 2451544.5";
}
