import { escapeHtml } from "./html.ts";
import { pageOf } from "./links.ts";
import type { RenderedChapter } from "./render-chapter.ts";

const bookName = "dayproof";

const isOpening = ({ chapter }: RenderedChapter): boolean => chapter.slug === "index";

function chapterLink({ chapter, title }: RenderedChapter, attributes = ""): string {
  const number = `<span class="number">${chapter.label}</span>`;
  return `<a href="${pageOf(chapter)}"${attributes}>${number} <span>${title.html}</span></a>`;
}

function navigation(present: RenderedChapter, chapters: RenderedChapter[]): string {
  const sections = present.sections.map(({ id, html }) => `<li><a href="#${id}">${html}</a></li>`).join("");
  const items = chapters.map((entry) =>
    entry === present
      ? `<li>${chapterLink(entry, ' aria-current="page"')}${sections && `<ol>${sections}</ol>`}</li>`
      : `<li>${chapterLink(entry)}</li>`,
  );
  const nav = `<nav aria-label="Chapters"><ol>${items.join("\n")}</ol></nav>`;
  // Twice, because a stylesheet cannot open a <details> in every browser. Only one is ever displayed.
  return `<details class="folded"><summary>Contents</summary>${nav}</details>\n<div class="unfolded">${nav}</div>`;
}

function contents(chapters: RenderedChapter[]): string {
  const items = chapters.map((entry) => {
    const sections = entry.sections.map(({ html }) => html).join("&nbsp;· ");
    return `<li>${chapterLink(entry)}${sections && `<p>${sections}</p>`}</li>`;
  });
  return `<nav class="contents" aria-labelledby="contents"><h2 id="contents">Contents</h2>
<ol>${items.join("\n")}</ol></nav>`;
}

function pageTurns(present: RenderedChapter, pages: RenderedChapter[]): string {
  const link = (rel: string, word: string, step: number): string => {
    const page = pages[pages.indexOf(present) + step];
    if (!page) return "";
    return `<a rel="${rel}" href="${pageOf(page.chapter)}"><span class="label">${word}</span> ${page.title.html}</a>`;
  };
  const links = link("prev", "Previous", -1) + link("next", "Next", 1);
  return links && `<nav class="turn" aria-label="Previous and next">${links}</nav>`;
}

export function labelOf(page: RenderedChapter): string {
  const { label } = page.chapter;
  return isOpening(page)
    ? ""
    : `<p class="label">${/\d/.test(label) ? "Chapter" : "Appendix"} ${label}</p>\n`;
}

/** The class is set before anything is drawn, so that controls do not push the text about when they appear. */
const scripts = `<script>document.documentElement.className = "scripts"</script>
<script type="module" src="scripts/book.js"></script>
`;

export function documentHtml(parts: {
  title: string;
  description: string;
  head?: string;
  body: string;
}): string {
  const { title, description, head = "", body } = parts;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title.toLowerCase().includes(bookName) ? title : `${title} · ${bookName}`)}</title>
<meta name="description" content="${escapeHtml(description)}">
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="book.css">
${head}</head>
${body}
</html>
`;
}

/** The whole document of one of `pages`, which are in reading order. */
export function pageHtml(present: RenderedChapter, pages: RenderedChapter[]): string {
  const { chapter, title, description, html } = present;
  const chapters = pages.filter((page) => !isOpening(page));
  const body = `<body data-page="${escapeHtml(chapter.slug)}">
<header class="masthead">
<a class="skip" href="#main-text">Skip to the text</a>
<a class="book-name" href="index.html">${bookName}</a>
<button type="button" class="search-button scripted">Search</button>
${navigation(present, chapters)}
</header>
<div class="page">
<main id="main-text">
${labelOf(present)}${html}${isOpening(present) ? contents(chapters) : ""}
</main>
${pageTurns(present, pages)}
</div>
</body>`;
  return documentHtml({ title: title.text, description, head: scripts, body });
}
