// How far a sweep goes.
import type { Meaning } from "./options.ts";
import type { Asked } from "./positions.ts";
import { InputError } from "../../input-error.ts";
import type { Program } from "../core/program.ts";

/** JavaScript's Date holds 10^8 days on each side of 1970-01-01. */
const usual = {
  days: [2440588n - 100_000_000n, 2440588n + 100_000_000n],
  leap: [-271821n, 275760n],
  identity: [-100_000_000n, 100_000_000n],
};

const largestPosition = 2n ** 52n - 2n ** 24n;

/** Steps of the formula, over all inputs on one side: enough for 2^31 days of a small formula. */
const mostSteps = 60_000_000_000;
/** Engines do not optimise very long functions, which then run this much slower. */
const longFunction = { steps: 400, slowdown: 50 };

export interface Extent {
  low: bigint;
  high: bigint;
  /** An end that was asked for lies past the budget. */
  isCutShort: boolean;
}

export function extentOf({ low, high, start }: Asked, { as }: Meaning, program: Program): Extent {
  if (start > largestPosition || start < -largestPosition) {
    throw new InputError(
      "a double cannot hold every day of this range, so it cannot be swept. Ask about days within ±2^52.",
    );
  }
  const [usualLow, usualHigh] = usual[as === "leap" || as === "identity" ? as : "days"];
  const steps = program.steps.filter(({ value }) => !value).length + 5;
  const cost = steps > longFunction.steps ? steps * longFunction.slowdown : steps;
  const affordable = BigInt(Math.floor(mostSteps / cost));
  // A side that nobody asked for gets a tenth as much, so that the default stays a matter of seconds.
  const reach = (wanted: bigint, isAsked: boolean, room: bigint): bigint =>
    [wanted < 0n ? 0n : wanted, isAsked ? affordable : affordable / 10n, room].reduce((x, y) =>
      x < y ? x : y,
    );
  const extent = {
    low: start - reach(start - (low ?? usualLow), low !== null, start + largestPosition),
    high: start + reach((high ?? usualHigh) - start, high !== null, largestPosition - start),
  };
  return {
    ...extent,
    isCutShort: (low !== null && low !== extent.low) || (high !== null && high !== extent.high),
  };
}
