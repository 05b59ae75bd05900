import { countsDays } from "../../src/prover/ask/meaning.ts";
import type { Proof } from "../../src/prover/index.ts";
import type { Exact } from "../../src/numbers/rationals.ts";
import { inputText } from "../../src/prover/answer/words.ts";
import { Plot, signed } from "./plot.ts";

const reach = 10;

/** A proof's run of right answers, on a scale that shrinks tenfold at each step away from the year 2000. */
export function timeline(proof: Proof): string {
  const { question, below, above } = proof;
  const { from, to } = proof.atLeast ?? proof;
  if (from === undefined || to === undefined || question.as === "identity") return "";
  const yearOf = (input: Exact): number =>
    countsDays(question) ? parseInt(inputText(input, question)) : Number(input);
  const place = (year: number): number =>
    Math.sign(year - 2000) * Math.min(reach - 0.3, Math.log10(1 + Math.abs(year - 2000)));
  const ticks = [
    [-1e6, "−1 million"],
    [2000, "2000"],
    [1e6, "1 million"],
  ] as const;
  const plot = new Plot({
    x: {
      from: -reach,
      to: reach,
      ticks: ticks.map(([year, text]) => [place(year), text]),
      label: "year, on a logarithmic scale",
    },
    y: { from: 0, to: 1 },
    height: 64,
    margin: 2,
    description: `A time line of the right answers, from ${from === null ? "no first year" : yearOf(from)} to ${to === null ? "no last year" : yearOf(to)}.`,
  });
  const [left, right] = [
    from === null ? -reach : place(yearOf(from)),
    to === null ? reach : place(yearOf(to)),
  ];
  plot.box([left - 0.03, 0.1], [right + 0.03, 0.45], proof.swept ? "swept" : "proved", "strong");
  for (const [end, failure, x, side] of [
    [from, below, left, -1],
    [to, above, right, 1],
  ] as const) {
    if (failure) plot.dot([x, 0.275], "refuted");
    const isOutside = Math.abs(x) < reach / 2;
    plot.text([x, 0.72], end === null ? "no end" : signed(yearOf(end)), {
      anchor: (side === 1) === isOutside ? "start" : "end",
      dx: isOutside ? 3 * side : 0,
    });
  }
  return String(plot);
}
