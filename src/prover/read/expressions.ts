import type { AssignmentExpression, BinaryExpression, Node, ObjectProperty } from "@babel/types";
import { Builder } from "./builder.ts";
import { boolean, number, Operators } from "./operators.ts";
import type { Scope } from "./scope.ts";
import { lineOf, refuse, tooDeep, unwrapped } from "./syntax.ts";
import type { Closure, Value } from "./values.ts";
import { keyOf, Variables } from "./variables.ts";

/** Nesting through helpers too. It keeps the reader within the stack of any engine. */
const deepestReading = 700;

export class Expressions {
  readonly builder = new Builder();
  readonly operators = new Operators(this.builder);
  readonly variables = new Variables(this.builder, this.operators);
  private depth = 0;

  constructor(private readonly call: (closure: Closure, values: Value[], node: Node) => Value) {}

  read(wrapped: Node, scope: Scope<Value>): Value {
    const node = unwrapped(wrapped);
    this.builder.spend(1, node);
    if (++this.depth > deepestReading) throw tooDeep(lineOf(node));
    const value = this.valueOf(node, scope);
    this.depth--;
    return value;
  }

  /** The guards of the two paths that a condition leads to. */
  branch(condition: Value, node: Node): [number, number] {
    const place = this.operators.condition(condition, node);
    return [this.builder.emit("isNotZero", [place], node), this.builder.emit("isZero", [place], node)];
  }

  private valueOf(node: Node, scope: Scope<Value>): Value {
    const { builder, operators, variables } = this;
    const read = (child: Node): Value => this.read(child, scope);
    switch (node.type) {
      case "NumericLiteral":
        return number(builder.literal(node.extra!.raw as string, node));
      case "BooleanLiteral":
        return boolean(builder.implied(Number(node.value), node));
      case "StringLiteral":
        return { kind: "string", text: node.value };
      case "Identifier":
        return variables.read(node, scope);
      case "ArrayExpression":
        return {
          kind: "list",
          items: node.elements.map((item) =>
            read(item ?? refuse(node, "this table has a hole", "Put 0 in it")),
          ),
        };
      case "ObjectExpression":
        return {
          kind: "record",
          fields: new Map(
            node.properties.map((field) => [keyOf(field), read((field as ObjectProperty).value)]),
          ),
        };
      case "ArrowFunctionExpression":
      case "FunctionExpression":
      case "FunctionDeclaration":
      case "ObjectMethod":
        scope.capture();
        // Each call makes a new function with variables of its own, so such a call is never shared.
        if (scope.parent) variables.visibleChanges++;
        return { kind: "function", node, scope };
      case "UnaryExpression":
        return operators.unary(node.operator, read(node.argument), node);
      case "BinaryExpression":
        return this.chain(node, scope);
      case "LogicalExpression": {
        if (node.operator === "??") break;
        const left = read(node.left);
        const goesOn = this.branch(left, node)[node.operator === "&&" ? 0 : 1];
        const right = builder.under(goesOn, () => read(node.right));
        return operators.select(goesOn, right, left, node);
      }
      case "ConditionalExpression": {
        const [yes, no] = this.branch(read(node.test), node);
        const chosen = builder.under(yes, () => read(node.consequent));
        const otherwise = builder.under(no, () => read(node.alternate));
        return operators.select(yes, chosen, otherwise, node);
      }
      case "SequenceExpression":
        return node.expressions.map(read).at(-1)!;
      case "AssignmentExpression":
        return this.assignment(node, scope);
      case "UpdateExpression": {
        const before = number(operators.numeric(read(node.argument), node));
        const after = operators.binary(node.operator[0], before, number(builder.implied(1, node)), node);
        variables.assign(node.argument, after, scope);
        return node.prefix ? after : before;
      }
      case "MemberExpression": {
        const owner = read(node.object);
        if (!node.computed && node.property.type === "Identifier") {
          return operators.field(owner, node.property.name, node);
        }
        return operators.element(owner, read(node.property), node);
      }
      case "CallExpression": {
        const callee = read(node.callee);
        const values = node.arguments.map(read);
        if (callee.kind === "function") return this.call(callee, values, node);
        if (callee.kind === "builtin") return operators.builtin(callee.name, callee.receiver, values, node);
        return refuse(node, `a ${callee.kind} cannot be called`, "To multiply, write *");
      }
      case "NewExpression":
        read(node.callee);
        return refuse(node, "`new` is outside the formula language", "Write a table as a plain array");
      case "BigIntLiteral":
        return refuse(
          node,
          "BigInt is outside the formula language",
          "Drop the n, and write Math.trunc around each division",
        );
    }
    return outsideTheLanguage(node);
  }

  /** A long sum leans left in the tree, so it is read in a loop. */
  private chain(node: BinaryExpression, scope: Scope<Value>): Value {
    const links: BinaryExpression[] = [];
    let first: Node = node;
    for (; first.type === "BinaryExpression"; first = first.left) links.push(first);
    return links.reduceRight(
      (left, link) => this.operators.binary(link.operator, left, this.read(link.right, scope), link.right),
      this.read(first, scope),
    );
  }

  private assignment(node: AssignmentExpression, scope: Scope<Value>): Value {
    const before = node.operator === "=" ? undefined : this.read(node.left, scope);
    const right = this.read(node.right, scope);
    const value = before ? this.operators.binary(node.operator.slice(0, -1), before, right, node) : right;
    this.variables.destructure(node.left, value, (target, part) =>
      this.variables.assign(target, part, scope),
    );
    return value;
  }
}

export function outsideTheLanguage(node: Node): never {
  if (/^(For|While|DoWhile)/.test(node.type)) {
    refuse(node, "a loop is outside the formula language", "Replace it with a division or a constant table");
  }
  const words = node.type.replace(/^TS/, "").replace(/(?<=.)[A-Z]/g, " $&");
  refuse(
    node,
    `this ${words.toLowerCase()} is outside the formula language`,
    "Use const, let, if, ?: and arithmetic",
  );
}
