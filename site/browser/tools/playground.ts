// A link is `playground.html#source=…&as=…`, with the form's fields as a query string. Links are kept for ever:
// fields may be added, but none may change its meaning. The source is only ever parsed.
import { catalogue } from "../../../src/formulas/catalogue.ts";
import { copy, fieldsOf } from "../dom.ts";
import { proverFor } from "./ask-prover.ts";
import { boxLabels } from "./boxes.ts";

const optionNames = Object.keys(boxLabels);

export function start(form: HTMLFormElement, output: HTMLElement): void {
  const ask = proverFor(form, output);
  const field = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;

  function fill(values: Record<string, unknown>): void {
    for (const name of ["source", ...optionNames]) {
      const control = field(name);
      control.value = String(values[name] ?? "");
      if (control instanceof HTMLSelectElement && control.selectedIndex < 0) control.selectedIndex = 0;
    }
    // An option that shapes the answer must not be out of sight.
    const more = form.querySelector("details")!;
    more.open ||= optionNames.some((name) => more.contains(field(name)) && field(name).value !== "");
  }

  function givenOptions(): Record<string, string> {
    const fields = fieldsOf(form);
    return Object.fromEntries(
      optionNames.flatMap((name) => (fields[name].trim() ? [[name, fields[name].trim()]] : [])),
    );
  }

  /** The address always carries what the form says, so a reload keeps it too. */
  function link(): string {
    history.replaceState(
      null,
      "",
      `#${new URLSearchParams({ source: field("source").value, ...givenOptions() })}`,
    );
    return location.href;
  }

  const proveIt = (): Promise<void> => ask({ source: field("source").value, boxes: givenOptions() });

  function followLink(): boolean {
    const values = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
    if (values.source !== undefined) fill(values);
    return values.source !== undefined;
  }

  form.addEventListener("submit", () => (link(), proveIt()));
  field("share").onclick = ({ currentTarget }) => copy(link(), currentTarget as HTMLButtonElement);
  field("pick").onchange = async () => {
    const entry = catalogue.find(({ name }) => name === field("pick").value);
    if (!entry) return;
    const { sourceOf } = await import("../../../proofs/sources.ts");
    fill({ ...entry, source: sourceOf(entry.name) });
    form.requestSubmit();
  };
  addEventListener("hashchange", () => followLink() && proveIt());
  if (followLink()) void proveIt();
}
