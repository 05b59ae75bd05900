import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../testing/random-formulas.ts";
import { leftOver } from "./pieces.ts";

const between = (min, max) => fc.integer({ min, max });
const question = { period: 5, origin: 0, inputs: [], answers: [] };

function positionsIn({ first, direction, stride, lastJ, lastK }) {
  const positions = [];
  for (let k = 0; k <= lastK; k++) {
    for (let j = 0; j <= lastJ; j++) positions.push(first + direction * (j + k * stride * 5));
  }
  return positions;
}

test("a box and what is left over hold each position of a finite piece once", () => {
  const pieces = fc.record({
    first: between(-9, 9),
    direction: fc.constantFrom(1, -1),
    stride: between(1, 3),
    lastJ: fc.nat(4),
    lastK: fc.nat(30),
    cuts: fc.nat(40),
  });
  const cut = fc.nat(99);
  const property = fc.property(pieces, cut, cut, fc.array(between(2, 35)), (piece, j, k, repeats) => {
    const box = { lastJ: j % (piece.lastJ + 1), lastK: k % (piece.lastK + 1), repeats };
    const parts = [{ ...piece, ...box }, ...leftOver(question, piece, box)];
    expect(parts.flatMap(positionsIn).sort()).toEqual(positionsIn(piece).sort());
  });
  fc.assert(property, runs(500));
});
