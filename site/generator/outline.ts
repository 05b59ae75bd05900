import type { Token } from "markdown-it";
import { plainText } from "./markdown.ts";

export interface Outline {
  title: { text: string; html: string };
  /** The start of the first paragraph, as plain text. */
  description: string;
  /** The `##` headings. */
  sections: { id: string; html: string }[];
}

const descriptionLength = 160;

function shortened(text: string): string {
  if (text.length <= descriptionLength) return text;
  const start = text.slice(0, descriptionLength);
  return /^.{60,}[.?!](?= )/.exec(start)?.[0] ?? `${start.replace(/\W*\s\S*$/, "")}…`;
}

/** `pieces` holds the HTML of each token. */
export function outlineOf(tokens: Token[], pieces: string[]): Outline {
  const blocks = (tag: string): { id: string; text: string; html: string }[] =>
    tokens.flatMap((token, index) => {
      if (token.tag !== tag || token.nesting !== 1 || token.level > 0) return [];
      const text = plainText(tokens[index + 1].children ?? []);
      // Headings go into the links of the contents, and links cannot nest.
      const html = pieces[index + 1].replace(/<\/?a\b[^>]*>/g, "");
      return [{ id: String(token.attrGet("id")), text, html }];
    });

  const title = blocks("h1")[0] ?? { text: "", html: "" };
  return { title, description: shortened(blocks("p")[0]?.text || title.text), sections: blocks("h2") };
}
