import type { Claim, Method } from "../../proofs/claim.ts";
import type { ClaimResult, ClaimStatus } from "../../proofs/runner/report.ts";
import { escapeHtml, scrollBox } from "./html.ts";

const statusWords: Record<ClaimStatus, string> = {
  proved: "Proved",
  refuted: "Refuted: this statement is false",
  skipped: "Recorded: too long to run in this build",
  failed: "The check failed",
};

const methodWords: Record<Method, string> = {
  period: "one full cycle settles every integer",
  exhaustive: "every case of a finite domain",
  exact: "a calculation in rational numbers",
};

/** `inline` renders inline Markdown. Only the first box of a claim on a page is `anchored`. */
export function claimBox(
  { id, statement, source }: Claim,
  { status, method, cases, findings }: ClaimResult,
  inline: (markdown: string) => string,
  anchored: boolean,
): string {
  const anchor = escapeHtml(`claim-${id}`);
  // Said beside the statement as well as above it, for a reader who skims.
  const warning = status === "refuted" ? "<strong>False as printed:</strong> " : "";
  const items = findings.map((finding) => `<li>${inline(finding)}</li>`).join("");
  const count = `${cases.toLocaleString("en")}&nbsp;${cases === 1 ? "case" : "cases"}`;
  return `<div class="claim ${status}" data-claim="${escapeHtml(id)}"${anchored ? ` id="${anchor}"` : ""}>
<p class="claim-head"><a class="label claim-status" href="#${anchor}">${statusWords[status]}</a>
<span class="claim-source">${escapeHtml(source)}</span></p>
${scrollBox("div", "claim-statement", warning + inline(statement))}
${items && scrollBox("ul", "claim-findings", items)}
<p class="claim-method">Method: <b>${method}</b> (${methodWords[method]}) · ${count}${status === "skipped" ? " · <code>dayproof check --full</code> runs it again" : ""}</p>
</div>\n`;
}
