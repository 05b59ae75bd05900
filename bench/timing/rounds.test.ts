import { expect, test } from "vitest";
import { timeGroup, usualPlan } from "./rounds.ts";

/** Times one variant whose rounds are given, and says how many were asked for. */
async function timed(nsOf: (round: number) => number) {
  let rounds = 0;
  const host = { ask: async (request) => ("seconds" in request ? nsOf(++rounds) : 0), close() {} };
  const [{ ns }] = await timeGroup(
    [{ id: "a", task: "leap", title: "a", kind: "real" }],
    "random",
    usualPlan,
    () => host,
    () => {},
  );
  return { ns, rounds };
}

test("a steady machine gets the planned rounds", async () => {
  expect(await timed(() => 5)).toEqual({ ns: 5, rounds: usualPlan.roundsPerStart });
});

test("an unsteady one gets more, until three agree or the limit is reached", async () => {
  expect(await timed((round) => (round % 4 === 0 ? 5 : 10 + round))).toEqual({ ns: 5, rounds: 12 });
  expect((await timed((round) => round)).rounds).toBe(usualPlan.mostRoundsPerStart);
});
