import markdownIt from "markdown-it";

export { escapeHtml } from "./escape.ts";
export const unescapeHtml = markdownIt().utils.unescapeAll;

/** A box that scrolls sideways by itself. `tabindex` lets a keyboard scroll it. */
export function scrollBox(tag: string, className: string, html: string): string {
  return `<${tag} class="${`scroll ${className}`.trim()}" tabindex="0">${html}</${tag}>`;
}
