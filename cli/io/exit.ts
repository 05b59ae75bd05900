import { asFlag, InputError } from "../../src/input-error.ts";

export const exitStatus = { holds: 0, fails: 1, badInput: 2, undecided: 3 } as const;

/** Bad input or usage: printed as one message, with no stack trace. */
export class UsageError extends Error {}

/** Turns the prover's complaint about its input into one that names the file and the line. */
export function withUsageErrors<T>(file: string | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = error.worded(asFlag);
    throw new UsageError(file && error.line ? `${error.file ?? file}:${error.line}: ${message}` : message);
  }
}
