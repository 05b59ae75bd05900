// Options as people type them, on a command line or in a form.
import { InputError } from "../../input-error.ts";
import type { Settings } from "../read/calling/parameters.ts";

function valueOf(text: string): Settings[string] {
  if (text === "true" || text === "false") return text === "true";
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$|^0x[\da-f]+$/i.test(text)) return Number(text);
  return /^(["']).*\1$/.test(text) ? text.slice(1, -1) : text;
}

/** Reads `julian=false`, `zone=-5` and `mode=iso`. Quotes make a string of anything. */
export function readSettings(pairs: string[]): Settings {
  const entries = pairs.map((pair) => {
    const [, name, value] = /^\s*([^=\s]+)\s*=\s*(.*?)\s*$/s.exec(pair) ?? [];
    if (name === undefined)
      throw new InputError((say) => `write ${say("set")} as NAME=VALUE, not "${pair}".`);
    return [name, valueOf(value)] as const;
  });
  return Object.fromEntries(entries);
}
