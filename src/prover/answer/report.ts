// A proof as a screenful for people.
import type { Count, Meaning } from "../ask/options.ts";
import { isSwept } from "../ask/options.ts";
import { countsDays, dateOf, dateText, positionOf } from "../ask/positions.ts";
import type { Answer, Break, Failure, Proof } from "./proof.ts";
import { parseRational } from "../../numbers/rationals.ts";
import type { Exact } from "../../numbers/rationals.ts";

const countLabels: Record<Count, string> = { jdn: "JDN", jd: "JD", mjd: "MJD", rd: "RD", unix: "Unix day" };
const calendarNames = { gregorian: "Gregorian", julian: "Julian", "revised-julian": "Revised Julian" };

const arithmeticNotes = {
  exact:
    "exact fractions. This says nothing of rounding or overflow: for those, use --arith double or int32.",
  int32: "exact fractions, and no value may leave 32 signed bits. This says nothing of rounding.",
  double: "binary64, just as JavaScript computes it.",
  single: "binary32: every literal and result is rounded.",
};

export const grouped = (value: Exact): string => String(value).replace(/\B(?=(\d{3})+$)/g, ",");
const unitOf = (meaning: Meaning): string =>
  countsDays(meaning) ? "day" : meaning.as === "leap" ? "year" : "integer";

/** "1900-03-01 (MJD 15079)" */
export function inputText(input: Exact, meaning: Meaning): string {
  if (!countsDays(meaning)) return meaning.as === "leap" ? `year ${input}` : String(input);
  const { s, n } = positionOf(parseRational(String(input))!, meaning);
  return `${dateOf(s * n, meaning.calendar)} (${countLabels[meaning.count]} ${input})`;
}

function answerText(answer: Answer): string {
  if (typeof answer !== "object") return String(answer);
  const [year, second, third] = Object.values(answer);
  const isPlain =
    /^-?\d+$/.test(String(year)) && [second, third ?? 0].every((part) => /^\d+$/.test(String(part)));
  if (!isPlain)
    return Object.entries(answer)
      .map((entry) => entry.join(" "))
      .join(", ");
  if ("month" in answer) return dateText(BigInt(year), Number(second), Number(third));
  return `${year}-W${String(second).padStart(2, "0")}${third === undefined ? "" : `-${third}`}`;
}

/** "2100-03-01 (MJD 88128) gives 2100-02-29, not 2100-03-01" */
export function failureText({ input, got, expected, error, line }: Failure, meaning: Meaning): string {
  const outcome =
    got === null ? `has no answer: ${error}${line ? ` on line ${line}` : ""}` : `gives ${answerText(got)}`;
  const right = got === null ? `; the right one is ${answerText(expected)}` : `, not ${answerText(expected)}`;
  return `${inputText(input, meaning)} ${outcome}${right}`;
}

function runText(from: Exact | null, to: Exact | null, meaning: Meaning): string {
  if (from === null)
    return to === null
      ? `for every ${unitOf(meaning)}`
      : `for every ${unitOf(meaning)} up to ${inputText(to, meaning)}`;
  return `from ${inputText(from, meaning)} ${to === null ? "on, without end" : `to ${inputText(to, meaning)}`}`;
}

function taskText({ as, count, calendar, numbering, yearBase, inputs }: Proof["question"]): string {
  const [day, name] = [countLabels[count], calendarNames[calendar]];
  const given = inputs.length === 1 ? day : `${name} date`;
  const task = {
    "to-date": `${day} → ${name} date`,
    "to-days": `${given} → ${day}`,
    weekday: `${given} → weekday, numbered ${numbering}`,
    leap: `year → whether it is a ${name} leap year`,
    "iso-week": `${given} → ISO week`,
    "from-iso-week": `ISO week date → ${day}`,
    identity: "integer → true",
    "date-identity": `${name} date → true`,
  }[as];
  const parts = as === "from-iso-week" ? "year, week, weekday" : "year, month, day";
  const order = inputs.length === 3 ? `; ${inputs.join(", ")} taken as ${parts}` : "";
  return `${task}${yearBase === 0 ? "" : `, years counted from ${yearBase}`}${order}`;
}

export function headline(proof: Proof): string {
  const { verdict, question, from = null, to = null } = proof;
  if (verdict === "undecided")
    return `Undecided${proof.line ? ` at line ${proof.line}` : ""}: ${proof.reason}.`;
  if (verdict === "wrong") return `Wrong on the starting ${unitOf(question)}.`;
  const wasSweptOut = isSwept(question.arith) && (!proof.below || !proof.above);
  return `Right ${wasSweptOut ? "at least " : ""}${runText(from, to, question)}.`;
}

function reasonText({ method, period, cases, question, from, to }: Proof): string {
  const unit = unitOf(question);
  if (isSwept(question.arith))
    return `swept: each of these ${grouped(cases)} ${unit}s was run. Nothing is known of any other.`;
  if (method === "exhaustive") return `each ${unit} of the range was checked: ${grouped(cases)} cases.`;
  const reach = from === null || to === null ? "to no end" : "to the end of the range";
  return (
    `the right answers repeat every ${grouped(period!)} ${unit}${period === 1 ? "" : "s"}. Each ${unit} of that period was followed, with every value of ` +
    `the formula as a straight line, through its repeats ${reach}: ${grouped(cases)} cases.`
  );
}

function constantRows({ constant, interval, question }: Proof): [string, string][] {
  if (!constant || !interval) return [];
  const { name, written } = constant;
  const decimals = interval.toDecimals() === String(interval) ? "" : ` = ${interval.toDecimals()}`;
  const where =
    interval.low !== null && interval.low === interval.high
      ? `must be exactly ${interval.low}`
      : `may lie in ${interval}${decimals}`;
  const past = (label: string, found: Break | null): [string, string][] =>
    found ? [[label, `at ${found.value}, ${failureText(found, question)}`]] : [];
  return [
    ["Constant", `${name === String(written) ? name : `${name} (written ${written})`} ${where}`],
    ...past("Too low", constant.below),
    ...past("Too high", constant.above),
  ];
}

const width = 100;
const labelWidth = 13;

function wrapped([label, text]: [string, string]): string {
  const lines = text.match(new RegExp(`\\S.{0,${width - labelWidth - 1}}(?=\\s|$)|\\S+`, "g")) ?? [];
  return lines.map((line, index) => `  ${index === 0 ? label : ""}`.padEnd(labelWidth) + line).join("\n");
}

export function reportRows(proof: Proof): [label: string, text: string][] {
  const { question, verdict, atLeast } = proof;
  const flag = ([name, value]: [string, unknown]): string =>
    `--${name === "yearBase" ? "year-base" : name} ${String(value)}`;
  const rows: [string, string | false | null | undefined][] = [
    ["Failure", proof.at && failureText(proof.at, question)],
    ["Known", atLeast && `right at least ${runText(atLeast.from, atLeast.to, question)}`],
    ["Below", proof.below && failureText(proof.below, question)],
    ["Above", proof.above && failureText(proof.above, question)],
    ...constantRows(proof),
    ["Why", (verdict === "always" || verdict === "range") && reasonText(proof)],
    [
      "Next",
      verdict === "undecided" && "ask about fewer days with --range, or sweep them with --arith double.",
    ],
    ["Formula", `${question.function}: ${taskText(question)}`],
    ["Asked", question.range && `only about ${question.range}`],
    ["Assumed", Object.entries(proof.assumed).map(flag).join(" ")],
    ["Arithmetic", arithmeticNotes[question.arith]],
    ["Hint", proof.hint],
  ];
  return rows.flatMap(([label, text]) => (text ? [[label, text]] : []));
}

/** What `dayproof prove` prints. */
export function explain(proof: Proof): string {
  return [headline(proof), "", ...reportRows(proof).map(wrapped)].join("\n");
}
