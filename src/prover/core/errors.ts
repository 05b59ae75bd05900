/** `refused`: the formula itself declines the input. `fault`: it divides by zero, reads outside a table, or the like. */
export type FailureKind = "refused" | "overflow" | "endless" | "fault";

/** The formula has no answer for this input. */
export class Fault extends Error {
  line?: number;
  constructor(
    message?: string,
    readonly kind: FailureKind = "fault",
  ) {
    super(message);
  }
}

/** The prover cannot tell. Never a verdict on the formula. */
export class Undecided extends Error {
  /** The run reached code that the reader does not model. */
  isUnread?: boolean;
  line?: number;
}
