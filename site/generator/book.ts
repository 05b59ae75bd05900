import type { Claim } from "../../proofs/claim.ts";
import type { BookChapter } from "../../proofs/runner/book.ts";
import type { CheckReport } from "../../proofs/runner/report.ts";

/** Everything that a chapter may show or link to. */
export interface Book {
  chapters: BookChapter[];
  claims: Claim[];
  figures: Record<string, { draw(): string }>;
  report: CheckReport;
}
