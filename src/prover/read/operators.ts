// Operators, the functions of Math, and tables, on values that have already been read.
import type { Node } from "@babel/types";
import type { Operation } from "../core/program.ts";
import type { Builder } from "./builder.ts";
import { refuse } from "./syntax.ts";
import { isNumeric, isScalar, merged } from "./values.ts";
import type { Scalar, Value } from "./values.ts";

const arithmetic = new Map<string, Operation>([
  ["+", "add"],
  ["-", "subtract"],
  ["*", "multiply"],
  ["/", "divide"],
  ["%", "remainder"],
  ["**", "power"],
  ["<<", "shiftLeft"],
  [">>", "shiftRight"],
  [">>>", "shiftRightUnsigned"],
  ["&", "bitAnd"],
  ["|", "bitOr"],
  ["^", "bitXor"],
]);

const unaryMath = ["floor", "trunc", "ceil", "round", "abs"] as const;
const mathNames = [...unaryMath, "imul", "min", "max", "pow", "sign"];

export const globals = new Map<string, Value>([
  ["Math", { kind: "record", fields: new Map(mathNames.map((name) => [name, { kind: "builtin", name }])) }],
  ["Number", { kind: "builtin", name: "Number" }],
  ["Boolean", { kind: "builtin", name: "Boolean" }],
  ["parseInt", { kind: "builtin", name: "parseInt" }],
  ["Object", { kind: "record", fields: new Map([["freeze", { kind: "builtin", name: "freeze" }]]) }],
]);

export const number = (place: number): Scalar => ({ kind: "number", place });
export const boolean = (place: number): Scalar => ({ kind: "boolean", place });

export class Operators {
  constructor(private readonly builder: Builder) {}

  /** The value as an operand of arithmetic, where JavaScript turns true into 1 and "7" into 7. */
  numeric(value: Value, node: Node): number {
    if (value.kind === "digit") {
      return this.builder.emit(
        "subtract",
        [value.place, this.builder.implied("0".charCodeAt(0), node)],
        node,
      );
    }
    if (isNumeric(value)) return value.place;
    const hint = value.kind === "character" ? "Use charCodeAt" : "Use a number here";
    return refuse(node, `a ${value.kind} is not a number`, hint);
  }

  /** A step that is zero just where the value counts as false. */
  condition(value: Value, node: Node): number {
    if (value.kind === "string") return this.builder.implied(Number(value.text !== ""), node);
    return isNumeric(value)
      ? value.place
      : refuse(node, `a ${value.kind} is not a condition`, "Compare numbers");
  }

  unary(operator: string, operand: Value, node: Node): Value {
    const { builder } = this;
    if (operator === "!") return boolean(builder.emit("isZero", [this.condition(operand, node)], node));
    if (!["+", "-", "~"].includes(operator)) this.unknown(operator, node);
    const x = this.numeric(operand, node);
    if (operator === "+") return number(x);
    if (operator === "-") return number(builder.emit("negate", [x], node));
    return number(builder.emit("bitXor", [x, builder.implied(-1, node)], node));
  }

  binary(operator: string, left: Value, right: Value, node: Node): Value {
    const { builder } = this;
    const operation = arithmetic.get(operator);
    if (left.kind === "string" && right.kind === "string" && /^[=!]==?$/.test(operator)) {
      return boolean(builder.implied(Number((left.text === right.text) === (operator[0] === "=")), node));
    }
    const isText = !isNumeric(left) || !isNumeric(right);
    if (isText && (operation === undefined || operation === "add")) {
      refuse(
        node,
        `${operator} needs a number on each side`,
        "Convert a character with Number or charCodeAt",
      );
    }
    const [x, y] = [this.numeric(left, node), this.numeric(right, node)];
    if (operation) return number(builder.emit(operation, [x, y], node));
    if (operator === "<" || operator === "<=" || operator === ">" || operator === ">=") {
      const comparison = operator.length === 1 ? "less" : "lessOrEqual";
      return boolean(builder.emit(comparison, operator[0] === "<" ? [x, y] : [y, x], node));
    }
    if (!/^[=!]==?$/.test(operator)) this.unknown(operator, node);
    if (operator.length === 3 && (left.kind !== right.kind || left.kind === "mixed")) {
      refuse(node, `${operator} compares a boolean with a number here`, "Use == or convert with Number");
    }
    const equal = builder.emit("equal", [x, y], node);
    return boolean(operator[0] === "=" ? equal : builder.emit("isZero", [equal], node));
  }

  select(guard: number, chosen: Value, otherwise: Value, node: Node): Value {
    const pick = (places: number[]): number => this.builder.emitUnguarded("select", [guard, ...places], node);
    return merged([chosen, otherwise], pick, node);
  }

  field(owner: Value, name: string, node: Node): Value {
    if (owner.kind === "record") {
      const choices = `Use one of: ${[...owner.fields.keys()].join(", ")}`;
      return owner.fields.get(name) ?? refuse(node, `the prover knows no .${name} here`, choices);
    }
    if (name === "length" && (owner.kind === "list" || owner.kind === "string")) {
      return number(this.builder.implied((owner.kind === "list" ? owner.items : owner.text).length, node));
    }
    if (name === "charCodeAt" || name === "charAt") return { kind: "builtin", name, receiver: owner };
    return refuse(
      node,
      `.${name} is outside the formula language`,
      "Use arithmetic, or index a constant table",
    );
  }

  element(table: Value, index: Value, node: Node): Value {
    if (index.kind === "string") return this.field(table, index.text, node);
    if (index.kind !== "number") refuse(node, "this index is not always a number", "Convert it with Number");
    const entries =
      table.kind === "list" ? table.items : table.kind === "string" ? this.characters(table.text, node) : [];
    if (entries.length === 0)
      refuse(node, "only a table or a string with entries can be indexed", "Write an array");
    return merged(entries, (places) => this.builder.emit("lookup", [index.place, ...places], node), node);
  }

  builtin(name: string, receiver: Value | undefined, values: Value[], node: Node): Value {
    const { builder } = this;
    if (name === "charCodeAt" || name === "charAt") {
      const index = builder.emit(
        "trunc",
        [values[0] ? this.numeric(values[0], node) : builder.implied(0, node)],
        node,
      );
      const isCharacter = receiver?.kind === "character" || receiver?.kind === "digit";
      if (!isCharacter && receiver?.kind !== "string") refuse(node, `${name} needs a string`, "Write one");
      const found = this.element(
        isCharacter ? { kind: "list", items: [receiver] } : receiver,
        number(index),
        node,
      );
      return name === "charCodeAt" && isScalar(found) ? number(found.place) : found;
    }
    if (values.length === 0) refuse(node, `${name} needs an argument`, "Give it one");
    if (name === "freeze") return values[0];
    if (name === "Boolean")
      return boolean(builder.emit("isNotZero", [this.condition(values[0], node)], node));
    if (name === "parseInt") {
      const radix = values[1] && builder.steps[this.numeric(values[1], node)].text;
      if (values[0].kind === "digit" && (values.length === 1 || radix === "10"))
        return number(this.numeric(values[0], node));
      refuse(node, "parseInt reads a number's printed text, and so takes 1e-7 for 1", "Use Math.trunc");
    }
    const [x, ...rest] = values.map((value) => this.numeric(value, node));
    const emit = (operation: Operation, ...operands: number[]): number =>
      builder.emit(operation, operands, node);
    if (name === "Number") return number(x);
    if (name === "sign") {
      const zero = builder.implied(0, node);
      return number(emit("subtract", emit("less", zero, x), emit("less", x, zero)));
    }
    if (name === "min" || name === "max")
      return number(rest.reduce((best, next) => emit(name, best, next), x));
    const unary = unaryMath.find((known) => known === name);
    if (unary) return number(emit(unary, x));
    if (rest.length === 0) refuse(node, `${name} needs two arguments`, "Give it both");
    return number(emit(name === "pow" ? "power" : "imul", x, rest[0]));
  }

  private characters(text: string, node: Node): Scalar[] {
    const kind = /^\d+$/.test(text) ? "digit" : "character";
    return text
      .split("")
      .map((letter) => ({ kind, place: this.builder.implied(letter.charCodeAt(0), node) }));
  }

  private unknown(operator: string, node: Node): never {
    return refuse(node, `${operator} is outside the formula language`, "Use arithmetic and comparisons");
  }
}
