// Declaring, reading and assigning. An assignment on one path becomes a choice between the new value and the old.
import type { Identifier, Node, ObjectProperty } from "@babel/types";
import { InputError } from "../../input-error.ts";
import type { Builder } from "./builder.ts";
import { globals } from "./operators.ts";
import type { Operators } from "./operators.ts";
import type { Scope } from "./scope.ts";
import { lineOf, refuse, unwrapped } from "./syntax.ts";
import type { Value } from "./values.ts";

const waysForward = new Map([
  ["Date", "The prover cannot see inside Date: write its arithmetic out"],
  ["BigInt", "Use plain numbers: exact arithmetic has no limit"],
  ["require", "Paste the helpers that you need into this file"],
]);

export function keyOf(property: Node): string {
  const { key, computed } = property as ObjectProperty;
  if (property.type === "ObjectProperty" && !computed) {
    if (key.type === "Identifier") return key.name;
    if (key.type === "StringLiteral") return key.value;
  }
  return refuse(
    property,
    "only plain `name: value` fields are in the formula language",
    "Use an array for a table",
  );
}

export class Variables {
  /** Counts changes that a helper function could see, so that its earlier results are not used again. */
  visibleChanges = 0;

  constructor(
    private readonly builder: Builder,
    private readonly operators: Operators,
  ) {}

  declare(
    name: string,
    value: Value | undefined,
    isConstant: boolean,
    scope: Scope<Value>,
    node: Node,
  ): void {
    // The copy gives a constant a step of its own, which `--constant NAME` can then move.
    if (
      value?.kind === "number" &&
      !this.builder.dependsOnInput(value.place) &&
      (node.type === "VariableDeclarator" || node.type === "AssignmentPattern")
    ) {
      value = { kind: "number", place: this.builder.emit("copy", [value.place], node, name) };
    }
    scope.variables.set(name, { value, isConstant, guard: this.builder.guard });
    if (scope.isCaptured && scope.parent) this.visibleChanges++;
  }

  read(node: Identifier, scope: Scope<Value>): Value {
    const { name } = node;
    const owner = scope.owner(name);
    if (!owner) {
      const wayForward = waysForward.get(name) ?? "Declare it with const, or check its spelling";
      return globals.get(name) ?? refuse(node, `${name} is not defined in the formula language`, wayForward);
    }
    owner.variables.get(name)!.define?.();
    const { value, isSet } = owner.variables.get(name)!;
    if (!value) refuse(node, `${name} is read before it has a value`, "Give it one first");
    if (value.kind === "skipped") {
      throw new InputError(
        (say) => `${value.name} is passed over, but the formula reads it. Fix its value with ${say("set")}.`,
        lineOf(node),
      );
    }
    if (isSet !== undefined) {
      const { builder } = this;
      const isUnset = builder.emit("isZero", [isSet], node);
      builder.under(isUnset, () => builder.emit("fail", [], node, `${name} is read before it has a value`));
    }
    return value;
  }

  assign(target: Node, value: Value, scope: Scope<Value>): void {
    const node = unwrapped(target);
    if (node.type !== "Identifier")
      refuse(node, "tables and objects cannot be changed", "Use a plain variable");
    const owner =
      scope.owner(node.name) ?? refuse(node, `${node.name} is not declared`, "Declare it with let");
    if (!owner.parent) {
      refuse(
        node,
        `${node.name} would keep its value from one call to the next`,
        "Declare it inside the function",
      );
    }
    const variable = owner.variables.get(node.name)!;
    if (variable.isConstant) refuse(node, `${node.name} is a constant`, "Declare it with let");
    if (owner.isCaptured) this.visibleChanges++;

    const { guard } = this.builder;
    if (guard === undefined || guard === variable.guard) {
      Object.assign(variable, { value, isSet: undefined });
    } else if (!variable.value) {
      Object.assign(variable, { value, isSet: guard });
    } else {
      variable.value = this.operators.select(guard, value, variable.value, node);
      variable.isSet &&= this.builder.emitUnguarded("max", [guard, variable.isSet], node);
    }
  }

  /** Takes a value apart by a pattern such as `[y, m, d]`, and hands each part to `take`. */
  destructure(pattern: Node, value: Value, take: (target: Node, part: Value) => void): void {
    if (pattern.type === "ArrayPattern") {
      pattern.elements.forEach((element, index) => {
        const part = value.kind === "list" ? value.items[index] : undefined;
        if (element)
          this.destructure(
            element,
            part ?? refuse(element, "no entry goes here", "Match the table's length"),
            take,
          );
      });
    } else if (pattern.type === "ObjectPattern") {
      for (const property of pattern.properties) {
        const part = this.operators.field(value, keyOf(property), property);
        this.destructure((property as ObjectProperty).value, part, take);
      }
    } else if (pattern.type === "RestElement" || pattern.type === "AssignmentPattern") {
      refuse(pattern, "this pattern is outside the formula language", "Name each part plainly");
    } else {
      take(pattern, value);
    }
  }
}

/** The names that a pattern declares. */
export function namesIn(pattern: Node | null): string[] {
  if (pattern?.type === "Identifier") return [pattern.name];
  if (pattern?.type === "AssignmentPattern") return namesIn(pattern.left);
  if (pattern?.type === "ArrayPattern") return pattern.elements.flatMap(namesIn);
  if (pattern?.type === "ObjectPattern") return pattern.properties.flatMap(namesIn);
  return pattern?.type === "ObjectProperty" ? namesIn(pattern.value) : [];
}
