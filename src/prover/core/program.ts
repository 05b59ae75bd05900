import type Fraction from "fraction.js";

export type Operation =
  | "input"
  | "literal"
  | "parameter" // a literal that is given with the inputs, so that it can move
  | "copy"
  | "negate"
  | "add"
  | "subtract"
  | "multiply"
  | "divide"
  | "remainder"
  | "power"
  | "floor"
  | "trunc"
  | "ceil"
  | "round"
  | "abs"
  | "min"
  | "max"
  | "imul"
  | "shiftLeft"
  | "shiftRight"
  | "shiftRightUnsigned"
  | "bitAnd"
  | "bitOr"
  | "bitXor"
  | "less"
  | "lessOrEqual"
  | "equal"
  | "isZero"
  | "isNotZero"
  | "select" // operands: condition, value if not zero, value if zero
  | "lookup" // operands: index, then the table's entries
  | "held" // its operand, which a double must hold
  | "nearlyHeld" // its operand, which rounding must not move to or past a whole number
  | "refuse" // the formula throws
  | "fail";

/** One operation. Its value is known by the step's place in the program. True is 1 and false is 0. */
export interface Step {
  operation: Operation;
  /** Places of earlier steps. */
  operands: number[];
  /** The step runs only if this earlier step is not zero. A step that does not run has the value 0. */
  guard?: number;
  line: number;
  /** A literal's value, exactly as written. */
  value?: Fraction;
  /** A literal's text, the name of a copied constant, or the message of a failure. */
  text?: string;
}

/** A formula with its helpers written out in place: no loop, no call, and no variable that changes. */
export interface Program {
  steps: Step[];
  /** Places of the input steps. */
  inputs: number[];
  results: number[];
}
