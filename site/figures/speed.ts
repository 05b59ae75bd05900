// Everything that the book says of speed comes through here, from the recorded run.
import { recorded } from "../../bench/records/recorded.ts";
import { isTie, nanoseconds, proverRows, ranking, times } from "../../bench/records/results.ts";
import type { Result } from "../../bench/records/results.ts";
import { tasks, taskTitles } from "../../bench/variants/variant.ts";
import type { Task } from "../../bench/variants/variant.ts";
import type { Workload } from "../../bench/variants/workload.ts";
import { barChart, timeableChart } from "./bars.ts";
import { operationCounts } from "./operations.ts";
import { table } from "./table.ts";
import type { Cell } from "./table.ts";

function resultOf(id: string, workload: Workload = "random"): Result {
  const result = recorded.results.find((each) => each.id === id && each.workload === workload);
  if (!result) throw new Error(`the recorded run has no ${id}: npm run bench:record`);
  return result;
}

const chartOf = (
  task: Task,
  keep: (result: Result) => boolean,
  draw: typeof timeableChart = barChart,
): string => draw(ranking(recorded.results.filter(keep), task, "random"));
const isFormula = ({ kind, id }: Result): boolean =>
  /empty|real|integer|shift|table/.test(kind) && !id.endsWith("plain-loop");
const isPackage = ({ kind }: Result): boolean => /empty|library|peer/.test(kind);

/** How many times as fast the first is. */
function verdict(first: Result, second: Result): Cell {
  if (isTie(first, second)) return "a tie";
  return { text: times(second.ns / first.ns), tone: first.ns < second.ns ? "proved" : "refuted" };
}

function pairTable(head: string[], pairs: [label: string, slow: Result, fast: Result][]): string {
  return table(
    head,
    pairs.map(([label, slow, fast]) => [
      label,
      nanoseconds(slow.ns),
      nanoseconds(fast.ns),
      verdict(fast, slow),
    ]),
  );
}

function realAgainstInteger(): string {
  const pairs = [
    ["To date, floors kept", "to-date/baumRealToDate", "to-date/baumIntegerToDate"],
    ["To date, integer division", "to-date/baumRealToDate", "to-date/baumDivisionToDate"],
    ["To date, shifts", "to-date/baumRealToDate", "to-date/baumShiftToDate"],
    ["To date, Meeus and Fliegel", "to-date/meeusToDate", "to-date/fliegelToDate"],
    ["To Julian date, floors kept", "to-date/baumJulianRealToDate", "to-date/baumJulianIntegerToDate"],
    ["To Julian date, shifts", "to-date/baumJulianRealToDate", "to-date/baumJulianShiftToDate"],
    ["To day, floors kept", "to-days/baumRealToDays", "to-days/baumIntegerToDays"],
    ["To day, integer division", "to-days/baumRealToDays", "to-days/baumToRataDie"],
    ["To day, Meeus and Fliegel", "to-days/meeusToDays", "to-days/fliegelToDays"],
    ["Weekday, Baum", "weekday/baumRealWeekday", "weekday/baumIntegerWeekday"],
    ["Weekday, 2.6 and 13/5", "weekday/disparateWeekday", "weekday/zellerWeekday"],
  ];
  return pairTable(
    ["Pair", "Real, ns", "Integer, ns", "Integer's speed"],
    pairs.map(([label, real, integer]) => [label, resultOf(real), resultOf(integer)]),
  );
}

function randomAgainstSequential(): string {
  const ids = [
    "to-date/baumWholeToDate",
    "to-date/neriSchneiderToDate",
    "to-days/baumToRataDie",
    "to-days/fliegelToDays",
    "leap/plainLeap",
    "leap/hueffnerLeap",
    "to-date/Date",
  ];
  return pairTable(
    ["Variant", "Random, ns", "In order, ns", "Speed in order"],
    ids.map((id) => [
      `${resultOf(id).title}: ${taskTitles[resultOf(id).task]}`,
      resultOf(id),
      resultOf(id, "sequential"),
    ]),
  );
}

/** Conversions a second, in QBASIC: Baum §3.4.1.2. */
const baumsRanking = [
  ["baum4", "baumWholeToDate", 3542.3],
  ["fliegel", "fliegelToDate", 3194.0],
  ["baum3", "baumDivisionToDate", 2392.3],
  ["baum1", "baumRoundupToDate", 1202.6],
  ["baum2", "baumRealToDate", 1183.0],
  ["meeus", "meeusToDate", 1010.9],
] as const;

function thenAndNow(): string {
  const now = baumsRanking.map(([, name]) => resultOf(`to-date/${name}`));
  const fastest = Math.min(...now.map(({ ns }) => ns));
  const rows = baumsRanking.map(([routine, , rate], index) => [
    `${routine}: ${now[index].title}`,
    (1e6 / rate).toFixed(0),
    times(baumsRanking[0][2] / rate),
    nanoseconds(now[index].ns),
    times(now[index].ns / fastest),
  ]);
  return table(["Routine", "Then, µs", "Ratio", "Now, ns", "Ratio"], rows);
}

function libraryRatios(): string {
  const fastestPeer = (task: Task): Result =>
    ranking(
      recorded.results.filter(({ kind }) => kind === "peer"),
      task,
      "random",
    )[0];
  const pairs: [string, Result][] = [
    ["to-date/gregorian.fromJdn", fastestPeer("to-date")],
    ["to-date/gregorian.fromJdn", resultOf("to-date/astronomia")],
    ["to-date/gregorian.fromJdn", resultOf("to-date/Date")],
    ["to-days/gregorian.toJdn", fastestPeer("to-days")],
    ["to-days/gregorian.toJdn", resultOf("to-days/Date")],
    ["to-days/gregorian.toJdn", resultOf("to-days/neriSchneiderToDays")],
    ["to-days/gregorian.toJdnArray", resultOf("to-days/plain-loop")],
    ["to-date/gregorian.fromJdnArray", resultOf("to-date/plain-loop")],
    ["to-date/gregorian.fromJdnArray", resultOf("to-date/c-neri-schneider")],
    ["to-date/gregorian.fromJdnArray", resultOf("to-date/c-table")],
  ];
  return table(
    ["Ours", "Against", "Our speed"],
    pairs.map(([id, rival]) => [id.split(".")[1], rival.title, verdict(resultOf(id), rival)]),
    "words",
  );
}

function recordedRun(): string {
  const { command, date, machine, versions, days, rounds } = recorded;
  const rows = [
    ["Command", command],
    ["Date", date],
    ["Machine", `${machine.cpu}, ${machine.cores} cores, ${machine.system}`],
    [
      "Versions",
      Object.entries(versions)
        .map((entry) => entry.join(" "))
        .join(", "),
    ],
    ["Days", `${days.count} in ${days.range.replace("..", " to ")}`],
    ["Rounds", `${rounds} or more`],
  ];
  return table(["Item", "The recorded run"], rows, "words");
}

export const speedFigures: Record<string, () => string> = {
  ...Object.fromEntries(
    tasks.map((task) => [`speed-${task}`, () => chartOf(task, isFormula, timeableChart)]),
  ),
  "speed-packages-to-date": () => chartOf("to-date", isPackage),
  "speed-packages-to-days": () => chartOf("to-days", isPackage),
  "speed-native": () => chartOf("to-date", ({ id }) => /plain-loop|Array|\/c-/.test(id)),
  "speed-pairs": realAgainstInteger,
  "speed-order": randomAgainstSequential,
  "speed-then-and-now": thenAndNow,
  "speed-ratios": libraryRatios,
  "speed-scaling": () =>
    table(
      ["Days", "ns a day", "Bytes allocated"],
      recorded.scaling!.map(({ days, ns, bytes }) => [days.toLocaleString("en"), nanoseconds(ns), bytes]),
    ),
  "speed-prover": () => table(["Question", "Time"], proverRows(recorded.prover!), "words"),
  "operation-counts": operationCounts,
  "recorded-run": recordedRun,
};
