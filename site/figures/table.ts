import { escapeHtml } from "../generator/escape.ts";
import type { Tone } from "./plot.ts";

/** Plain text, or text with a tone, or ready HTML. */
export type Cell = string | number | { text: string | number; tone: Tone } | { html: string };

function cellHtml(cell: Cell): string {
  if (typeof cell !== "object") return escapeHtml(String(cell));
  return "html" in cell
    ? cell.html
    : `<span class="toned tone-${cell.tone}">${escapeHtml(String(cell.text))}</span>`;
}

/** The first cell of each row is its heading. */
export function table(head: Cell[], rows: Cell[][], style: "numbers" | "words" = "numbers"): string {
  const row = ([first, ...rest]: Cell[]): string =>
    `<tr><th scope="row">${cellHtml(first)}</th>${rest.map((cell) => `<td>${cellHtml(cell)}</td>`).join("")}</tr>`;
  const headings = head
    .map((cell) => (cell === "" ? "<td></td>" : `<th scope="col">${cellHtml(cell)}</th>`))
    .join("");
  return `<table class="data ${style}"><thead><tr>${headings}</tr></thead><tbody>${rows.map(row).join("")}</tbody></table>`;
}
