import { expect, test } from "vitest";
import { sourceOf } from "../../../proofs/sources.ts";
import { prove } from "../index.ts";

test.each(["1800-01-01..1850-01-01", "10000..15000", "1900..2100"])(
  "a formula keeps its meaning on %s, where it is wrong",
  (range) => {
    const { verdict, assumed } = prove(sourceOf("bt808ToDate"), { range });
    expect([verdict, assumed]).toEqual(["wrong", { as: "to-date", count: "mjd", yearBase: 1900 }]);
  },
);
