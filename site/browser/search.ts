import MiniSearch from "minisearch";
import type { Passage } from "../generator/search-passages.ts";
import { button, element, message } from "./dom.ts";

/** A number keeps its point and loses its commas, so that 30.6001 and 146,097 are one word each. */
const tokenize = (text: string): string[] =>
  text
    .normalize("NFD")
    .replace(/\p{M}|(?<=\d),(?=\d{3}\b)/gu, "")
    .match(/\d+(?:\.\d+)?|\p{L}+/gu) ?? [];

const mostResults = 20;

function excerpt(text: string, terms: string[]): (Node | string)[] {
  const term = terms.find((each) => text.toLowerCase().includes(each)) ?? "";
  const at = text.toLowerCase().indexOf(term);
  const before = at > 60 ? `…${text.slice(at - 60, at).replace(/^\S*/, "")}` : text.slice(0, at);
  const after = text.slice(at + term.length, at + term.length + 100).replace(/\s\S*$/, "");
  return [before, element("mark", {}, text.slice(at, at + term.length)), `${after}…`];
}

async function makeDialog(): Promise<HTMLDialogElement> {
  const passages = (await (await fetch("search.json")).json()) as Passage[];
  const index = new MiniSearch<Passage>({
    idField: "url",
    fields: ["title", "text"],
    storeFields: ["title", "text"],
    tokenize,
  });
  index.addAll(passages);

  const results = element("div", { className: "search-results" });
  const count = element("p", { role: "status", className: "label" });
  const input = element("input", {
    type: "search",
    ariaLabel: "Search the book",
    placeholder: "30.6001, 146097, Zeller…",
  });
  const dialog = element("dialog", { className: "search", ariaLabel: "Search" });

  input.oninput = () => {
    const found = index.search(input.value, {
      prefix: true,
      combineWith: "AND",
      boost: { title: 4 },
      fuzzy: (term) => /^\D{6,}$/.test(term) && 1,
    });
    const items = found
      .slice(0, mostResults)
      .map(({ id, title, text, terms }) =>
        element(
          "li",
          {},
          element("a", { href: id, onclick: () => dialog.close() }, title),
          element("p", {}, ...excerpt(text, terms)),
        ),
      );
    count.textContent = input.value.trim() && `${found.length} found`;
    results.replaceChildren(
      items.length > 0
        ? element("ol", {}, ...items)
        : input.value.trim() && message(`Nothing has “${input.value}”.`, "muted"),
    );
  };
  input.onkeydown = ({ key }) => void (key === "Enter" && results.querySelector("a")?.click());
  dialog.onclick = ({ target }) => void (target === dialog && dialog.close());
  dialog.append(
    element(
      "div",
      {},
      element(
        "div",
        { className: "buttons" },
        input,
        button("Close", () => dialog.close()),
      ),
      count,
      results,
    ),
  );
  return document.body.appendChild(dialog);
}

let dialog: Promise<HTMLDialogElement> | undefined;

export async function openSearch(): Promise<void> {
  (await (dialog ??= makeDialog())).showModal();
}
