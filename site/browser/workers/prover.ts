import { explainFit, fit, prove } from "../../../src/prover/index.ts";
import type { ProveOptions } from "../../../src/prover/index.ts";
import { holds } from "../../../src/prover/answer/proof.ts";
import { headline, reportRows } from "../../../src/prover/answer/report.ts";
import { readList, readPoints } from "../../../src/fit/read-table.ts";
import { timeline } from "../../figures/timeline.ts";
import { serve } from "../job.ts";

export type Request =
  { source: string; options: ProveOptions } | { table: string; kind: string; start: string };

export interface Reply {
  headline: string;
  tone: string;
  /** Markup, of numbers only. */
  picture?: string;
  rows?: [string, string][];
  text?: string;
}

serve((request: Request, onProgress): Reply => {
  if ("source" in request) {
    const proof = prove(request.source, { ...request.options, onProgress });
    const tone = holds(proof) ? "proved" : proof.verdict === "wrong" ? "refuted" : "swept";
    return { headline: headline(proof), tone, picture: timeline(proof), rows: reportRows(proof) };
  }
  const { table, kind, start } = request;
  const result = fit(
    kind === "points"
      ? { points: readPoints(table) }
      : { [kind]: readList(table, "The table"), start: readList(start || "0", "The first x")[0] },
  );
  const [first, , ...rest] = explainFit(result).split("\n");
  return { headline: first, tone: result.slope ? "proved" : "refuted", text: rest.join("\n") };
});
