// The methods of strings.
import { calculate, operandOf } from "../language/arithmetic.ts";
import { callUnread } from "../language/calls.ts";
import { eachOf, typeOf } from "../language/convert.ts";
import { entryOf } from "../language/elements.ts";
import type { Reader } from "../machine/reader.ts";
import { nonFinite, string, undefinedValue } from "../machine/values.ts";
import type { Single, Value } from "../machine/values.ts";
import type { Natives } from "./natives.ts";

/** The engine answers for text that is known. None of these can make much more text than it is given. */
const onText = [
  ...["at", "indexOf", "lastIndexOf", "includes", "startsWith", "endsWith", "slice", "substring", "substr"],
  ...["toLowerCase", "toUpperCase", "trim", "split", "toString", "valueOf"],
];

function byEngine(reader: Reader, name: string, receiver: Value, values: Value[]): Value {
  const given = values.map((value) => (value.kind === "string" ? value.text : reader.known(value)));
  return eachOf(reader, receiver, (option) => {
    if (option.kind !== "string" || given.includes(undefined)) {
      const unknown =
        option.kind === "unknown"
          ? option
          : reader.unknown(`.${name} is modelled only on text that is known. Use a table.`);
      const isQuiet = [option, ...values].every((each) =>
        /^(string|number)$/.test(typeOf(each as Single) ?? ""),
      );
      return isQuiet ? { ...unknown, type: undefined } : callUnread(reader, unknown, values);
    }
    reader.spend(option.text.length >> 4);
    const result = (option.text as unknown as Record<string, (...given: unknown[]) => unknown>)[name](
      ...given,
    );
    if (Array.isArray(result)) return reader.newList(result.map(string));
    return result === undefined ? undefinedValue : reader.constant(result as string | number | boolean);
  });
}

function character(
  reader: Reader,
  receiver: Value,
  at: Value,
  entry: (text: string, index: number) => Value,
): Value {
  const index = calculate(reader, "trunc", operandOf(reader, at));
  return reader.paths.cases(receiver, (owner) =>
    reader.paths.cases(index, (option) => {
      if (owner.kind === "unknown") return reader.meet(owner);
      if (owner.kind !== "string" || option.kind !== "number")
        return reader.unknown("this character is not known. Use a table.");
      reader.spend(owner.text.length);
      return entry(owner.text, option.place);
    }),
  );
}

export const textNatives: Natives = {
  ...Object.fromEntries(
    onText.map((name): [string, Natives[string]] => [
      `String.prototype.${name}`,
      (reader, receiver, values) => byEngine(reader, name, receiver, values),
    ]),
  ),
  "String.prototype.charAt": (reader, receiver, [at = reader.whole(0)]) =>
    character(reader, receiver, at, (text, index) =>
      reader.choices.settled(entryOf(reader, index, text.split("").map(string), string(""))),
    ),
  "String.prototype.charCodeAt": (reader, receiver, [at = reader.whole(0)]) =>
    character(reader, receiver, at, (text, index) => {
      const blame = {
        text: `an index outside its table (0 to ${text.length - 1})`,
        line: reader.builder.line,
      };
      const codes = text.split("").map((letter) => reader.whole(letter.charCodeAt(0)));
      return entryOf(reader, index, codes, nonFinite(NaN, blame));
    }),
};
