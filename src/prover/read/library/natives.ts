import type { Reader } from "../machine/reader.ts";
import type { Arguments, Value } from "../machine/values.ts";

/** Built-in functions that the reader performs itself, by their paths. A path with no dot or capital is for the library alone. */
export type Natives = Record<string, (reader: Reader, receiver: Value, values: Arguments) => Value>;
