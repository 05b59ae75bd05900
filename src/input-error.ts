/** How to speak of an option, and perhaps its value: as a flag, as a box of a form, or as a program writes it. */
export type Wording = (option: string, value?: unknown) => string;

const asOption: Wording = (option, value) =>
  value === undefined ? `the option ${option}` : `${option}: ${JSON.stringify(value)}`;

export const asFlag: Wording = (option, value) => {
  const flag = `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  return value === undefined ? flag : `${flag} ${String(value)}`;
};

/** The text or the options cannot be used. The message says why, and what to do. */
export class InputError extends Error {
  override name = "InputError";
  /** The message, with any option in it worded in another way. */
  readonly worded: (say: Wording) => string;
  /** It is about code that could not be read, and not about the question. */
  isObstacle?: boolean;

  constructor(
    message: string | ((say: Wording) => string),
    readonly line?: number,
    /** The imported file that the line is in, if it is not in the source itself. */
    readonly file?: string,
  ) {
    const worded = typeof message === "string" ? () => message : message;
    super(worded(asOption));
    this.worded = worded;
  }
}
