#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { register as registerBench } from "./bench.ts";
import { register as registerCheck } from "./check.ts";
import { register as registerDate } from "./date.ts";
import { exitStatus, UsageError } from "./exit.ts";
import { register as registerFit } from "./fit.ts";
import { register as registerProve } from "./prove.ts";
import { register as registerRead } from "./read.ts";

const program = new Command("dayproof")
  .description("Calendar arithmetic in which every formula runs and every bound is proved.")
  .showHelpAfterError("(add --help for usage and examples)")
  .exitOverride();

// Each command's file has `register(program)`, and imports the code that does the work only when it runs.
registerCheck(program);
registerRead(program);
registerProve(program);
registerFit(program);
registerDate(program);
registerBench(program);

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit();
  throw error;
});

/** tsx's, which names the file and the line. */
const isSyntaxErrorInCheckout = (error: unknown): error is Error =>
  error instanceof Error && error.name === "TransformError";

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? exitStatus.holds : exitStatus.badInput;
  } else if (error instanceof UsageError || isSyntaxErrorInCheckout(error)) {
    console.error(`dayproof: ${error.message}`);
    process.exitCode = exitStatus.badInput;
  } else {
    throw error;
  }
}
