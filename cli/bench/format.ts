import { nanoseconds, proverRows, ranking, times } from "../../bench/records/results.ts";
import type { Ranked, Run } from "../../bench/records/results.ts";
import { tasks, taskTitles } from "../../bench/variants/variant.ts";
import { workloads } from "../../bench/variants/workload.ts";

const barWidth = 24;
/** Bars are to scale up to this many times the fastest, so that one slow variant does not flatten the rest. */
const longestRatio = 12;

function bar(ratio: number, scale: number): string {
  if (ratio > scale) return `${"█".repeat(barWidth - 1)}▶`;
  const eighths = Math.max(1, Math.round((8 * barWidth * ratio) / scale));
  return ("█".repeat(eighths >> 3) + " ▏▎▍▌▋▊▉"[eighths & 7].trim()).padEnd(barWidth);
}

function formatRanking(rows: Ranked[]): string[] {
  const width = Math.max(...rows.map(({ title }) => title.length));
  const scale = Math.min(longestRatio, Math.max(...rows.map(({ ratio }) => ratio)));
  return rows.map(({ title, kind, ns, error, ratio, tiesAbove }) => {
    const time = `${nanoseconds(ns).padStart(5)} ± ${nanoseconds(error).padEnd(4)} ns`;
    const rank = kind === "empty" ? "" : `${times(ratio).padStart(7)}${tiesAbove ? "  tie with above" : ""}`;
    return `  ${title.padEnd(width)}  ${bar(ratio, scale)} ${time}${rank}`;
  });
}

export function formatRun({
  results,
  machine,
  versions,
  days,
  rounds,
  skipped,
  prover,
  scaling,
}: Run): string {
  const tables = workloads.flatMap((workload) =>
    tasks.flatMap((task) => {
      const rows = ranking(results, task, workload);
      return rows.length > 0 ? [`${taskTitles[task]}, ${workload} days`, ...formatRanking(rows), ""] : [];
    }),
  );
  return [
    ...tables,
    ...(scaling
      ? [
          "gregorian.fromJdnArray, by size",
          ...scaling.map(
            ({ days, ns, bytes }) =>
              `  ${String(days).padStart(9)} days  ${nanoseconds(ns)} ns a day, ${bytes} bytes allocated`,
          ),
          "",
        ]
      : []),
    ...(prover
      ? ["the prover", ...proverRows(prover).map(([label, value]) => `  ${label.padEnd(33)}${value}`), ""]
      : []),
    ...skipped.map(({ id, reason }) => `Skipped ${id}: ${reason}.`),
    ...(results.length > 0
      ? [
          `Nanoseconds a day, from the fastest few of ${rounds} or more rounds over ${days.count} days in ${days.range}.`,
        ]
      : []),
    `${machine.cpu}, ${machine.cores} cores; Node ${versions.node}.`,
  ].join("\n");
}
