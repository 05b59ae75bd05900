import { fullPlan, usualPlan } from "../../bench/timing/rounds.ts";
import { BenchFailure, runSuite, timeProver, timeScaling } from "../../bench/timing/run.ts";
import type { Variant } from "../../bench/variants/variant.ts";
import { variants } from "../../bench/variants/all.ts";
import type { CalendarName } from "../../src/spec/calendars.ts";
import { formatRun } from "./format.ts";
import { exitStatus, UsageError } from "../io/exit.ts";
import { progressLine } from "../io/progress.ts";

export interface BenchOptions {
  json?: boolean;
  full?: boolean;
  file?: string;
  function?: string;
  calendar?: CalendarName;
}

const extras = ["prover", "scaling"];

/** With the empty loop of each task that has a rival. */
function chosenBy(filter: string, yours?: Variant): Variant[] {
  if (extras.includes(filter) && !yours) return [];
  const words = filter.toLowerCase().split(/\s+/);
  const matches = ({ id, title, kind }: Variant): boolean =>
    kind !== "empty" && words.every((word) => `${id} ${title} ${kind}`.toLowerCase().includes(word));
  const pool = variants.filter(({ task }) => !yours || task === yours.task);
  const rivals = pool.filter(matches);
  if (rivals.length === 0) {
    const names = [
      ...pool.filter(({ kind }) => kind !== "empty").map(({ id }) => id),
      ...(yours ? [] : extras),
    ];
    throw new UsageError(
      `no variant matches "${filter}". The names are:\n${names.map((name) => `  ${name}`).join("\n")}`,
    );
  }
  const empties = pool.filter(
    ({ kind, task }) => kind === "empty" && rivals.some((rival) => rival.task === task),
  );
  return [...empties, ...rivals, ...(yours ? [yours] : [])];
}

async function timeAndPrint(
  filter: string,
  { json, full, file, ...formulaOptions }: BenchOptions,
): Promise<void> {
  if (!file && Object.keys(formulaOptions).length > 0)
    throw new UsageError("--function and --calendar describe a formula of yours, so they need --file.");
  const yours =
    file === undefined ? undefined : (await import("./file.ts")).provedVariant(file, formulaOptions);
  if (typeof yours === "string") throw new BenchFailure(yours);

  const chosen = chosenBy(filter, yours);
  const wants = (extra: string): boolean => !yours && (filter === extra || (filter === "" && full === true));
  const command = ["dayproof bench", filter, file && `--file ${file}`, full && "--full"]
    .filter(Boolean)
    .join(" ");
  const progress = progressLine();
  try {
    const run = await runSuite(chosen, full ? fullPlan : usualPlan, command, progress.update);
    progress.clear();
    progress.update("timing long arrays and the prover");
    if (wants("scaling")) run.scaling = await timeScaling();
    if (wants("prover")) run.prover = await timeProver();
    progress.clear();
    console.log(json ? JSON.stringify(run, null, 1) : formatRun(run));
  } finally {
    progress.clear();
  }
}

export async function bench(filter = "", options: BenchOptions): Promise<void> {
  try {
    await timeAndPrint(filter, options);
  } catch (error) {
    if (!(error instanceof BenchFailure)) throw error;
    console.error(`dayproof: ${error.message}`);
    process.exitCode = exitStatus.fails;
  }
}
