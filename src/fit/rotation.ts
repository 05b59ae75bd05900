// A table of lengths that fits no line may fit one if it starts elsewhere and its last length is left free.
import { hullOf, slopesOf } from "./region.ts";
import type { Point } from "./region.ts";

const mostPoints = 2_000_000;

export function runningTotals(lengths: bigint[], start: bigint): Point[] {
  const points = [{ x: start, y: 0n }];
  for (const length of lengths) points.push({ x: points.at(-1)!.x + 1n, y: points.at(-1)!.y + length });
  return points;
}

/** The index of the length to start at. `null` if no rotation fits, and undefined if the table is too long to tell. */
export function rotationThatFits(lengths: bigint[]): number | null | undefined {
  const count = lengths.length;
  let candidates = lengths.map((_, index) => index);
  for (let work = 0; candidates.length > 0;) {
    // Small tables are tried in order, for a steady answer. Large ones are halved.
    const first = candidates[count * count < mostPoints ? 0 : candidates.length >> 1];
    // A short clash is found sooner and rules out more, so the table is taken in a little at a time.
    let clash: Point[] | undefined;
    for (let size = 4; !clash; size *= 2) {
      const taken = Math.min(size, count - 1);
      if ((work += taken) > mostPoints) return undefined;
      const rotated = Array.from({ length: taken }, (_, index) => lengths[(first + index) % count]);
      const outcome = slopesOf(hullOf(runningTotals(rotated, 0n)));
      if ("clash" in outcome) clash = outcome.clash;
      else if (taken === count - 1) return first;
    }
    // The clash stays in any rotation that keeps its lengths together, so the free length must be one of them.
    const xs = clash.map(({ x }) => Number(x));
    const [from, to] = [Math.min(...xs), Math.max(...xs)];
    candidates = candidates.filter((other) => {
      const free = (other - 1 - first + 2 * count) % count;
      return free >= from && free < to;
    });
  }
  return null;
}
