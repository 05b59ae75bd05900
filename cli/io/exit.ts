export const exitStatus = { holds: 0, fails: 1, badInput: 2, undecided: 3 } as const;

/** Bad input or usage: printed as one message, with no stack trace. */
export class UsageError extends Error {}

/** Turns the prover's complaint about its input into one that names the file and the line. */
export function withUsageErrors<T>(file: string | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    // By name, so that the commands that need no prover do not load it.
    if (!(error instanceof Error) || error.name !== "InputError") throw error;
    const { line } = error as Error & { line?: number };
    throw new UsageError(file && line ? `${file}:${line}: ${error.message}` : error.message);
  }
}
