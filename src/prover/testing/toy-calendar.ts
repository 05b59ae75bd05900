// Calendars and clocks that are small enough for every position to be looked at.
import fc from "fast-check";
import { Ratio } from "./ratio.ts";

export const toyClock = fc.oneof(
  fc.constant([]),
  fc.array(fc.integer({ min: 2, max: 4 }), { minLength: 1, maxLength: 3 }),
);

export const product = (sizes: number[]) => sizes.reduce((all, size) => all * size, 1);

const era = fc.record({
  lengths: fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 3 }),
  half: fc.constantFrom(0, 0, 0, 0.5),
  origin: fc.integer({ min: -5, max: 5 }),
  /** Whether the count is of days with a fraction, and not of ticks. */
  hasFraction: fc.constantFrom(false, false, true),
});

/** The inputs are a count, a month, and a day with the clock's coarsest digit added. The answer is always 1. */
function toyEra({ lengths, half, origin, hasFraction }, clock: number[]) {
  const rows = lengths.flatMap((length, month) => Array.from({ length }, (_, day) => [month, day + 1]));
  const [period, ticks] = [rows.length, product(clock)];
  const over = hasFraction ? ticks : 1;
  const timed = (time) => (clock.length === 0 ? {} : { time });
  const weights = clock.map((_, axis) => product(clock.slice(0, axis)));
  const coarsest = clock.map((_, axis) => +(axis === clock.length - 1));
  const inputs = [
    { at: (row) => row + half, advance: period, ...timed({ scale: ticks, rates: weights, over }) },
    { at: (row) => rows[row][0], advance: lengths.length },
    { at: (row) => rows[row][1], advance: 0, ...timed({ scale: 1, rates: coarsest, over: 1 }) },
  ];
  const inputsAt = (position: bigint) => {
    const since = position - BigInt(origin * ticks);
    const lap = new Ratio(since, BigInt(period * ticks)).floor();
    const rest = Number(since - lap * BigInt(period * ticks));
    const [month, day] = rows[Math.floor(rest / ticks)];
    return [
      new Ratio(2n * since + BigInt(2 * half * ticks), BigInt(2 * over)),
      new Ratio(BigInt(month) + lap * BigInt(lengths.length)),
      Ratio.of(day + Math.floor((rest % ticks) / (weights.at(-1) ?? 1))),
    ];
  };
  return { question: { period, origin, clock, inputs, answers: [{ at: () => 1, advance: 0 }] }, inputsAt };
}

/** One era, or several that change over at midnights near position 0. */
export const toyPlan = fc.record({
  clock: toyClock,
  eras: fc.tuple(era, era, era),
  changes: fc.oneof(fc.constant([]), fc.uniqueArray(fc.integer({ min: -12, max: 12 }), { maxLength: 2 })),
});

export function toyCalendar({ clock, eras, changes }) {
  const ticks = product(clock);
  const firsts = [null, ...changes.toSorted((x, y) => x - y).map((day) => BigInt(day * ticks))];
  const stretches = firsts.map((low, index) => ({
    ...toyEra(eras[index], clock),
    low,
    high: index + 1 < firsts.length ? firsts[index + 1] - 1n : null,
  }));
  const inputsAt = (position: bigint): Ratio[] =>
    stretches.findLast(({ low }) => low === null || low <= position).inputsAt(position);
  return { stretches, inputsAt, ticks: BigInt(ticks) };
}
