import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Range } from "../answer/proof.ts";
import { InputError, prove } from "../index.ts";
import type { Proof } from "../index.ts";
import { runs } from "../testing/random-formulas.ts";
import { Comparison, identityInEngine } from "./testing/engine.ts";
import * as programs from "./testing/programs.ts";

const calls = [-3, 0, 1, 2, 3, 5, 19].flatMap((a) => [-1, 0, 2, 4, 17].map((b) => [a, b]));

describe("generated programs give what the engine gives", () => {
  it.each([
    ["withLoops", "double", 20, 0.8],
    ["withLoops", "exact", 20, 0.8],
    ["withAnyValues", "double", 20, 0.5],
    ["withObjects", "double", 25, 0.5],
    ["withClasses", "double", 25, 0.5],
    ["withState", "double", 25, 0.2],
    ["withDates", "double", 60, 0.8],
    ["withBigInts", "double", 60, 0.6],
  ] as const)("%s, in %s", (theme, arith, count, share) => {
    const comparison = new Comparison();
    fc.assert(
      fc.property(programs[theme], (source) => comparison.check(source, calls, arith)),
      runs(count),
    );
    expect(comparison.share).toBeGreaterThan(share);
  });
});

describe("a proof about loops ends where the engine first goes wrong", () => {
  const [low, start, high] = [-40, 3, 90];
  const fails = fc.constantFrom("> 150", "< -100", "% 37 === 5", "=== 0.5");

  /** Undefined if it is refused. */
  function proofOf(source: string): Proof | undefined {
    try {
      return prove(source, { function: "f", as: "identity", range: `${low}..${high}`, start: String(start) });
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  /** The failures that a range names, by their inputs. */
  const endsOf = ({ at, below, above }: Range): unknown[] =>
    (at ? [at] : [below, above]).map((failure) => failure && [failure.input, failure.kind ?? "wrong"]);

  function endsInEngine(source: string): ([number, string] | null)[] {
    const outcome = identityInEngine(source);
    const first = (from: number, last: number, step: number): [number, string] | null => {
      for (let x = from; x !== last + step; x += step) {
        const found = outcome(x);
        if (found !== "right") return [x, found];
      }
      return null;
    };
    const at = first(start, start, 1);
    return at ? [at] : [first(start, low, -1), first(start, high, 1)];
  }

  function tally(formulas: fc.Arbitrary<string>, count: number): Record<string, number> {
    const counts = { all: 0, exact: 0, native: 0, endless: 0 };
    fc.assert(
      fc.property(formulas, (source) => {
        counts.all++;
        const proof = proofOf(source);
        if (!proof || proof.verdict === "undecided") return;
        const ends = endsInEngine(source);
        expect(endsOf(proof)).toEqual(ends);
        counts.exact++;
        if (ends.flat().includes("endless")) counts.endless++;
        if (!proof.native) return;
        // A count that grows for ever stops growing in doubles, too far out to follow. No failure is named then.
        const { native } = proof;
        const named = endsOf(native).map(
          (end, side) => end ?? (String(ends[side]).includes("endless") ? ends[side] : null),
        );
        expect(named).toEqual(ends);
        if (ends.length === 2) {
          expect(native.from).toBeGreaterThan(ends[0]?.[0] ?? -Infinity);
          expect(native.to).toBeLessThan(ends[1]?.[0] ?? Infinity);
        }
        counts.native++;
      }),
      runs(count),
    );
    return counts;
  }

  it("with loops of every kind", () => {
    const formulas = fc.tuple(programs.withLoops, fails).map(
      ([source, test]) => `${source.replace("function f(", "function g(")}
function turn() {}
function f(x) { return !(g(x, 4) ${test}); }`,
    );
    const { all, exact, native } = tally(formulas, 20);
    expect(Math.min(exact, native)).toBeGreaterThan(0.7 * all);
  });

  it("with loops that may never end", () => {
    const formulas = fc
      .tuple(programs.withOpenLoops, fails)
      .map(([source, test]) => `${source}\nfunction f(x) { return !(g(x) ${test}); }`);
    const { all, exact, endless } = tally(formulas, 14);
    expect(exact).toBeGreaterThan(0.5 * all);
    expect(endless).toBeGreaterThan(0);
  });
});
