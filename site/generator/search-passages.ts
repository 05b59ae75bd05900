// What the search looks through: each section's text, with its claims and formulas written out.
import { catalogueGroups, entriesOf } from "../../proofs/claims/catalogue.ts";
import { findFormula } from "../../proofs/find-formula.ts";
import { pageOf } from "./links.ts";
import type { Book } from "./book.ts";
import type { RenderedChapter } from "./render-chapter.ts";

export interface Passage {
  url: string;
  title: string;
  text: string;
}

const texSymbols: Record<string, string> = {
  lfloor: "⌊",
  rfloor: "⌋",
  lceil: "⌈",
  rceil: "⌉",
  le: "≤",
  ge: "≥",
  cdot: "·",
  equiv: "≡",
  lambda: "λ",
  bmod: "mod",
};

function plain(markdown: string): string {
  return markdown
    .replace(/^(:{3,} ?\w*|`{3}.*|#+|\|[-|]+\|$)|^import .*/gm, "")
    .replace(/\[([^\]]*)\]\([^)]*\)/g, "$1")
    .replace(/\\t?frac\{([^{}]*)\}\{([^{}]*)\}/g, "($1)/$2")
    .replace(/\\([a-z]+|.)/gi, (_, name: string) => texSymbols[name] ?? " ")
    .replace(/^\|.*/gm, (row) => row.replaceAll("|", ""))
    .replace(/[$`{}]|\*\*/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

export function passagesOf({ chapter, title, sections }: RenderedChapter, { claims }: Book): Passage[] {
  const page = pageOf(chapter);
  const written = (part: string): string =>
    part.replace(/^::(\w+)\[(.*?)\]/gm, (_, kind: string, name: string) =>
      kind === "claim"
        ? (claims.find(({ id }) => id === name)?.statement ?? "")
        : kind === "formula"
          ? (findFormula(name)?.text ?? "")
          : "",
    );
  const passages = chapter.text.split(/^## /m).flatMap((part, index): Passage[] => {
    const [heading, ...lines] = part.split("\n");
    const text = plain(written(lines.join("\n")));
    if (index === 0) return [{ url: page, title: title.text, text }];
    return sections[index - 1]
      ? [{ url: `${page}#${sections[index - 1].id}`, title: `${title.text} › ${plain(heading)}`, text }]
      : [];
  });
  const formulas = chapter.directives.flatMap(({ kind, name }) =>
    kind === "catalogue" && name in catalogueGroups ? entriesOf(name) : [],
  );
  return [
    ...passages,
    ...formulas.map(({ name, title: author, as }) => ({
      url: `${page}#${name}`,
      title: `${title.text} › ${author}, ${as}`,
      text: plain(findFormula(name)!.text),
    })),
  ];
}
