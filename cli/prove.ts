import { InvalidArgumentError, type Command } from "commander";
import type { ProveOptions } from "../src/prover/ask/options.ts";
import { exitStatus, withUsageErrors } from "./io/exit.ts";
import { progressLine } from "./io/progress.ts";

const help = `
FILE is JavaScript or TypeScript, or - for standard input. It is parsed, and never
run. What you leave out is inferred, and the answer says what was assumed.

Examples:
  dayproof prove mine.ts                          where is it right?
  dayproof prove mine.ts --arith int32            and where does it overflow?
  dayproof prove mine.ts --constant 30.6001       how far can that number move?
  dayproof prove dvb.js --as to-date --count mjd --year-base 1900
  dayproof prove mine.ts --range 1901-01-01..2099-12-31

Exit status: 0 right on all that was asked about, 1 wrong somewhere, 2 bad input or
usage, 3 undecided.`;

type Options = ProveOptions & { json?: boolean; smt?: boolean };

export function register(program: Command): void {
  program
    .command("prove")
    .summary("find exactly where a date formula is right")
    .description(
      "Find exactly where a date formula is right, and the first day on each side that it gets wrong.",
    )
    .argument("<FILE>", "the formula")
    .option("--function <name>", "which function (default: the exported one, else the last)")
    .option(
      "--as <task>",
      "to-date, to-days, weekday, leap, iso-week, from-iso-week, identity or date-identity",
    )
    .option("--count <count>", "how days are numbered: jdn, jd, mjd, rd or unix")
    .option("--year-base <N>", "the formula counts years from N", parseYearBase)
    .option("--calendar <name>", "gregorian (default), julian or revised-julian")
    .option("--numbering <name>", "for weekdays: iso, sunday0, sunday1, monday0 or saturday0")
    .option("--arith <name>", "exact (default), int32, double or single")
    .option("--range <A..B>", "ask only about these days, as numbers or dates (years, for leap)")
    .option("--start <day>", "look around this day (default: 2000-01-01)")
    .option("--constant <C>", "the interval of a constant: its name, or its digits")
    .option("--smt", "print the question as SMT-LIB, for an outside solver")
    .option("--json", "print the result as JSON")
    .addHelpText("after", help)
    .action(proveFile);
}

async function proveFile(file: string, { json, smt, ...options }: Options): Promise<void> {
  const [{ explain, prove, toSmt }, { holds }, { readText }] = await Promise.all([
    import("../src/prover/index.ts"),
    import("../src/prover/answer/proof.ts"),
    import("./io/read-text.ts"),
  ]);
  const source = readText(file);
  const progress = progressLine();
  const attempt = <T>(work: (source: string, options: ProveOptions) => T): T => {
    try {
      return withUsageErrors(file, () => work(source, { ...options, onProgress: progress.update }));
    } finally {
      progress.clear();
    }
  };
  if (smt) return console.log(attempt(toSmt));

  const proof = attempt(prove);
  console.log(json ? JSON.stringify(proof, null, 2) : explain(proof));
  process.exitCode =
    proof.verdict === "undecided" ? exitStatus.undecided : holds(proof) ? exitStatus.holds : exitStatus.fails;
}

function parseYearBase(text: string): number {
  if (!/^[-+]?\d+$/.test(text)) throw new InvalidArgumentError("Give a whole year, such as 1900.");
  return Number(text);
}
