import { spawnSync } from "node:child_process";

const isMissing = spawnSync("cvc5", ["--version"]).error !== undefined;

/** In CI the tests run without it, and so fail. */
export const skipsCvc5 = isMissing && !process.env.CI;

if (skipsCvc5) {
  // Vitest may hide what a skipped test sends to the console.
  process.stderr.write(
    "\n*** WARNING: cvc5 is not installed, so its tests are SKIPPED. Install cvc5. ***\n\n",
  );
}

/** What cvc5 prints, held to the letter of the standard. It answers `unknown` when its time is up. */
export function runCvc5(script: string, seconds = 1) {
  const flags = ["--lang=smt2", "--strict-parsing", `--tlimit-per=${1000 * seconds}`];
  const { error, stdout, stderr, status } = spawnSync("cvc5", flags, { input: script, encoding: "utf8" });
  if (error) throw new Error(`cvc5 cannot be run. Is it installed? ${error.message}`);
  return { stdout: stdout.trim(), stderr, status };
}
