// Which of a function's parameters are inputs, and what stands in the others.
import type { Function as FunctionNode, Identifier, Node } from "@babel/types";
import { InputError } from "../../input-error.ts";
import type { Builder } from "./builder.ts";
import { boolean, number } from "./operators.ts";
import { descendants, lineOf, unwrapped } from "./syntax.ts";
import type { Value } from "./values.ts";
import { keyOf, namesIn } from "./variables.ts";

export type Settings = Record<string, number | boolean | string>;

export interface Wanted {
  set?: Settings;
  /** For each parameter that is not set, in order: whether it is an input. */
  taken?: boolean[];
  /** Which parameters with a default are inputs: none, those that complete a date, or its time too. */
  defaults?: "none" | "date" | "clock";
}

export interface Parameters {
  inputNames: string[];
  /** The inputs are the fields of one object, so they have no order. */
  isRecord: boolean;
  /** Some input has a default. */
  takesDefaults: boolean;
  /** `undefined` leaves a parameter to its default. */
  values: (Value | undefined)[];
}

/** A number that comes in: a parameter, or a part of the only one. */
interface Part {
  name: string;
  hasDefault: boolean;
}

const isNamed = (node: Node | null | undefined, parameter: Node): boolean =>
  !!node && parameter.type === "Identifier" && (unwrapped(node) as Identifier).name === parameter.name;

const longestList = 8;

/** For `date[2]`, or `const [y, m, d] = date`. */
function entriesTaken(parameter: Node, body: Node): string[] {
  if (parameter.type === "ArrayPattern") return namesIn(parameter);
  const lengths = descendants(body).map((node) => {
    if (
      node.type === "MemberExpression" &&
      isNamed(node.object, parameter) &&
      node.property.type === "NumericLiteral"
    ) {
      return node.property.value + 1;
    }
    const isTakenApart = node.type === "VariableDeclarator" && isNamed(node.init, parameter);
    return isTakenApart && node.id.type === "ArrayPattern" ? node.id.elements.length : 0;
  });
  const length = Math.min(
    longestList,
    lengths.reduce((x, y) => Math.max(x, y)),
  );
  return Array.from({ length }, (_, index) => `${namesIn(parameter)[0]}[${index}]`);
}

function fieldsTaken(parameter: Node, body: Node): string[] {
  if (parameter.type === "ObjectPattern") return parameter.properties.map(keyOf);
  const names = descendants(body).flatMap((node) => {
    if (node.type === "MemberExpression" && !node.computed && isNamed(node.object, parameter))
      return namesIn(node.property);
    if (
      node.type === "VariableDeclarator" &&
      node.id.type === "ObjectPattern" &&
      isNamed(node.init, parameter)
    ) {
      return node.id.properties.map(keyOf);
    }
    return [];
  });
  const distinct = [...new Set(names)];
  return distinct.length >= 2 ? distinct : [];
}

const clockNames = [
  /^(hh?|hrs?|hours?)$/i,
  /^(m[imn]?|i|mins?|minutes?)$/i,
  /^(ss?|secs?|seconds?)$/i,
  /^(ms(ec)?|milli\w*)$/i,
];

/** Defaults are constants in (jd, K1 = 0.25, K2 = 0.25), but inputs in (year, month = 1, day = 1). */
function inputCount(parts: Part[], defaults: Wanted["defaults"]): number {
  const required = parts.findLastIndex(({ hasDefault }) => !hasDefault) + 1;
  const takesDate = required !== 1 || /^(mm?|mon?|month|w|week)$/i.test(parts[1]?.name ?? "");
  let count = Math.max(required, defaults !== "none" && takesDate && parts.length >= 3 ? 3 : 1);
  while (defaults === "clock" && clockNames[count - 3]?.test(parts[count]?.name ?? "")) count++;
  return count;
}

function settingValue(setting: Settings[string], node: Node, builder: Builder): Value {
  if (typeof setting === "string") return { kind: "string", text: setting };
  if (typeof setting === "boolean") return boolean(builder.implied(Number(setting), node));
  const size = builder.literal(String(Math.abs(setting)), node);
  return number(setting < 0 ? builder.emit("negate", [size], node) : size);
}

export function readParameters(node: FunctionNode, builder: Builder, wanted: Wanted): Parameters {
  const { set = {}, defaults = "date" } = wanted;
  const isSet = ({ name }: Part): boolean => Object.hasOwn(set, name);
  const own = node.params.map((parameter) => ({
    name: namesIn(parameter).join(),
    hasDefault: parameter.type === "AssignmentPattern",
  }));
  // The numbers may come as one array or object, if nothing else must be given.
  const isAlone =
    own.length > 0 && own.every((part, index) => (index === 0) !== (part.hasDefault || isSet(part)));
  const entries = isAlone ? entriesTaken(node.params[0], node.body) : [];
  const fields = isAlone && entries.length === 0 ? fieldsTaken(node.params[0], node.body) : [];
  const inner = [...entries, ...fields].map((name) => ({ name, hasDefault: false }));
  const parts = inner.length > 0 ? [...inner, ...own.slice(1)] : own;

  const names = parts.map(({ name }) => name);
  const stray = Object.keys(set).find((name) => !names.includes(name));
  if (stray !== undefined) {
    throw new InputError(
      (say) => `${say("set")} names ${stray}, but the parameters are: ${names.join(", ")}.`,
      lineOf(node),
    );
  }
  const free = parts.filter((part) => !isSet(part));
  const usual = inner.length > 0 ? inner.filter((part) => !isSet(part)).length : inputCount(free, defaults);
  const taken = wanted.taken ?? free.map((_, index) => index < usual);
  if (taken.length > free.length || free.slice(taken.length).some(({ hasDefault }) => !hasDefault)) {
    throw new InputError(
      (say) =>
        `${say("takes")} must have one field for each of (${free.map(({ name }) => name).join(", ")}). ` +
        `Write - to pass one over, or fix it with ${say("set")}.`,
      lineOf(node),
    );
  }

  const inputs = free.filter((_, index) => taken[index]);
  const values = parts.map((part): Value | undefined => {
    if (isSet(part)) return settingValue(set[part.name], node, builder);
    if (inputs.includes(part)) return number(builder.input(part.name, node));
    return part.hasDefault ? undefined : { kind: "skipped", name: part.name };
  });
  const items = values.splice(0, inner.length) as Value[];
  if (entries.length > 0) values.unshift({ kind: "list", items });
  if (fields.length > 0)
    values.unshift({ kind: "record", fields: new Map(fields.map((name, index) => [name, items[index]])) });
  return {
    inputNames: inputs.map(({ name }) => name),
    isRecord: fields.length > 0,
    takesDefaults: inputs.some(({ hasDefault }) => hasDefault),
    values,
  };
}
