// A calendar that changes its rule is asked as several questions, each on its own stretch of positions.
import type { Direction, Question } from "./question.ts";

/** Ends included. `null` is no end. The stretches of a list stand in order, and hold every position once. */
export interface Stretch {
  question: Question;
  low: bigint | null;
  high: bigint | null;
}

/** The positions from `first` to `limit` that lie in one stretch. */
export interface Leg {
  question: Question;
  first: bigint;
  limit: bigint | null;
}

export const questionAt = (stretches: Stretch[], position: bigint): Question =>
  stretches.find(({ high }) => high === null || position <= high)!.question;

/** The way from `first` to `limit`, nearest leg first. */
export function legsOf(
  stretches: Stretch[],
  first: bigint,
  direction: Direction,
  limit: bigint | null,
): Leg[] {
  const isPast = (x: bigint, y: bigint): boolean => (direction === 1 ? x > y : x < y);
  return (direction === 1 ? stretches : stretches.toReversed()).flatMap(({ question, low, high }) => {
    const [near, far] = direction === 1 ? [low, high] : [high, low];
    const leg = {
      question,
      first: near !== null && isPast(near, first) ? near : first,
      limit: limit === null || (far !== null && isPast(limit, far)) ? far : limit,
    };
    return leg.limit !== null && isPast(leg.first, leg.limit) ? [] : [leg];
  });
}
