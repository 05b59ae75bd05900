// What an expression stands for while a formula is being read. Only numbers are left when it runs.
import type { Function as FunctionNode, Node } from "@babel/types";
import type { Scope } from "./scope.ts";
import { refuse } from "./syntax.ts";

export interface Scalar {
  /** `mixed` is a number on some paths and a boolean on others. A `character` or `digit` holds its code. */
  kind: "number" | "boolean" | "mixed" | "character" | "digit";
  place: number;
}

export interface Closure {
  kind: "function";
  node: FunctionNode;
  scope: Scope<Value>;
}

export type Value =
  | Scalar
  | Closure
  | { kind: "list"; items: Value[] }
  | { kind: "record"; fields: Map<string, Value> }
  | { kind: "string"; text: string }
  | { kind: "skipped"; name: string }
  | { kind: "builtin"; name: string; receiver?: Value };

export const isScalar = (value: Value): value is Scalar => "place" in value;
export const isNumeric = (value: Value): value is Scalar & { kind: "number" | "boolean" | "mixed" } =>
  value.kind === "number" || value.kind === "boolean" || value.kind === "mixed";

/** One value that is any of `values`, as `pick` chooses. Tables are chosen entry by entry. */
export function merged(values: Value[], pick: (places: number[]) => number, node: Node): Value {
  const [first] = values;
  if (values.every(isScalar)) {
    const isOneKind = values.every(({ kind }) => kind === first.kind);
    if (isOneKind || values.every(isNumeric)) {
      return { kind: isOneKind ? values[0].kind : "mixed", place: pick(values.map(({ place }) => place)) };
    }
  } else if (first.kind === "list") {
    const rows = values.map((value) => (value.kind === "list" ? value.items : []));
    if (rows.every((row) => row.length === first.items.length && row.length > 0)) {
      const column = (index: number): Value[] => rows.map((row) => row[index]);
      return { kind: "list", items: first.items.map((_, index) => merged(column(index), pick, node)) };
    }
  } else if (first.kind === "record") {
    const names = [...first.fields.keys()];
    const rows = values.map((value) => (value.kind === "record" ? value.fields : new Map<string, Value>()));
    if (
      names.length > 0 &&
      rows.every((row) => row.size === names.length && names.every((name) => row.has(name)))
    ) {
      const column = (name: string): Value[] => rows.map((row) => row.get(name)!);
      return {
        kind: "record",
        fields: new Map(names.map((name) => [name, merged(column(name), pick, node)])),
      };
    }
  }
  if (first.kind === "string") {
    refuse(node, "the prover cannot choose between strings", "Return a number, and leave the names out");
  }
  refuse(node, "this gives values of different shapes on different paths", "Give the same shape on each");
}
