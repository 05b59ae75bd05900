/** The formula has no answer for this input: it divides by zero, overflows, or the like. */
export class Fault extends Error {
  line?: number;
}

/** The prover cannot tell. Never a verdict on the formula. */
export class Undecided extends Error {
  line?: number;
}
