// Statements and calls. A helper is written out in place, and a branch becomes guards on its steps.
import type { Identifier, IfStatement, Node, Statement, VariableDeclaration } from "@babel/types";
import type { Builder } from "./builder.ts";
import { Expressions, outsideTheLanguage } from "./expressions.ts";
import { Scope } from "./scope.ts";
import { children, deepestNesting, descendants, lineOf, refuse, tooDeep, unwrapped } from "./syntax.ts";
import { isScalar } from "./values.ts";
import type { Closure, Value } from "./values.ts";
import { namesIn } from "./variables.ts";

/** What a function has returned, on the paths read so far. */
interface Outcome {
  value?: Value;
}

/** What a call of a helper that returns nothing stands for. No operator takes it. */
const nothing: Value = { kind: "list", items: [] };

export class Functions {
  readonly expressions = new Expressions((closure, values, node) => this.call(closure, values, node));
  private readonly builder: Builder = this.expressions.builder;
  private readonly calling = new Set<Node>();
  readonly results = new Map<string, Value>();
  private readonly identities = new Map<Value, number>();

  call(closure: Closure, values: (Value | undefined)[], node: Node): Value {
    const { variables } = this.expressions;
    const key = [
      this.builder.guard,
      variables.visibleChanges,
      ...[closure, ...values].map(this.identify),
    ].join();
    const known = this.results.get(key);
    if (known) return known;

    if (this.calling.has(closure.node)) {
      refuse(node, "recursion is outside the formula language", "Write the steps out, or use a division");
    }
    if (this.calling.size >= deepestNesting) throw tooDeep(lineOf(node));
    this.calling.add(closure.node);
    const result = this.builder.under(this.builder.guard, () => this.body(closure, values, node));
    this.calling.delete(closure.node);
    // A call that changed something visible has moved the count, so its key can never match again.
    this.results.set(key, result);
    return result;
  }

  declaration(node: VariableDeclaration, scope: Scope<Value>, only = node.declarations): void {
    const { variables } = this.expressions;
    for (const declarator of only) {
      const value = declarator.init ? this.expressions.read(declarator.init, scope) : undefined;
      const take = (target: Node, part?: Value): void => {
        const { name } = target as Identifier;
        const owner = scope.owner(name);
        const hoisted = node.kind === "var" && owner?.parent ? owner.variables.get(name)! : undefined;
        if (!hoisted) variables.declare(name, part, node.kind === "const", scope, declarator);
        else if (part && !hoisted.value && hoisted.guard === this.builder.guard)
          variables.declare(name, part, false, owner!, declarator);
        else if (part) variables.assign(target, part, scope);
      };
      if (value) variables.destructure(declarator.id, value, take);
      else take(declarator.id);
    }
  }

  private readonly identify = (value: Value | undefined): string => {
    if (!value) return "default";
    if (isScalar(value)) return `${value.kind} ${value.place}`;
    if (!this.identities.has(value)) this.identities.set(value, this.identities.size);
    return `#${this.identities.get(value)}`;
  };

  private body({ node, scope: outer }: Closure, values: (Value | undefined)[], call: Node): Value {
    if (node.async || node.generator) refuse(node, "a formula is a plain function", "Remove async or *");
    const { variables } = this.expressions;
    // Each call goes through the whole text, also the parts that no path reaches.
    this.builder.spend((node.end! - node.start!) >> 4, call);
    const scope = new Scope(outer);
    if (node.type === "FunctionExpression" && node.id) {
      variables.declare(node.id.name, { kind: "function", node, scope: outer }, false, scope, node);
    }
    node.params.forEach((parameter, index) => {
      const hasDefault = parameter.type === "AssignmentPattern";
      const value =
        values[index] ??
        (hasDefault
          ? this.expressions.read(parameter.right, scope)
          : refuse(call, "this call lacks an argument", "Give them all"));
      variables.destructure(hasDefault ? parameter.left : parameter, value, (target, part) =>
        variables.declare(
          (target as Identifier).name,
          part,
          false,
          scope,
          values[index] ? target : parameter,
        ),
      );
    });
    if (node.body.type !== "BlockStatement") return this.expressions.read(node.body, scope);

    for (const name of hoistedNames(node.body)) {
      if (!scope.variables.has(name)) variables.declare(name, undefined, false, scope, node);
    }
    const outcome: Outcome = {};
    const runsOff = this.block(node.body.body, scope, outcome, true);
    if (runsOff && outcome.value) this.builder.emit("fail", [], node, "the function ends with no return");
    return outcome.value ?? nothing;
  }

  /** Returns whether any path gets past the statements. If so, the builder's guard is left at those paths. */
  private block(statements: Statement[], scope: Scope<Value>, outcome: Outcome, isBody = false): boolean {
    const { variables } = this.expressions;
    for (const statement of statements) {
      if (statement.type === "FunctionDeclaration") {
        if (!isBody)
          refuse(statement, "a function is declared inside a block", "Move it to the top of the file");
        variables.declare(
          statement.id!.name,
          this.expressions.read(statement, scope),
          false,
          scope,
          statement,
        );
      } else if (statement.type === "VariableDeclaration" && statement.kind !== "var") {
        // The name is taken from the top of the block, so an early use cannot reach an outer variable.
        const names = statement.declarations.flatMap(({ id }) => namesIn(id));
        for (const name of names) variables.declare(name, undefined, true, scope, statement);
      }
    }
    return statements.every((statement) => this.statement(statement, scope, outcome));
  }

  private statement(node: Statement, scope: Scope<Value>, outcome: Outcome): boolean {
    const { builder, expressions } = this;
    builder.spend(1, node);
    switch (node.type) {
      case "VariableDeclaration":
        this.declaration(node, scope);
        return true;
      case "ExpressionStatement":
        if (!isLogging(node.expression)) expressions.read(node.expression, scope);
        return true;
      case "BlockStatement":
        return this.block(node.body, new Scope(scope), outcome);
      case "IfStatement":
        return this.choice(node, scope, outcome);
      case "ReturnStatement": {
        if (!node.argument) refuse(node, "this return has no value", "Return the answer, or throw");
        const value = expressions.read(node.argument, scope);
        outcome.value = outcome.value
          ? expressions.operators.select(builder.guard!, value, outcome.value, node)
          : value;
        return false;
      }
      case "ThrowStatement":
        builder.emit("refuse", [], node, "the formula throws");
        return false;
      case "FunctionDeclaration":
      case "EmptyStatement":
      case "TSTypeAliasDeclaration":
      case "TSInterfaceDeclaration":
        return true;
      default:
        return outsideTheLanguage(node);
    }
  }

  private choice(node: IfStatement, scope: Scope<Value>, outcome: Outcome): boolean {
    const { builder } = this;
    const before = builder.guard;
    const guards = this.expressions.branch(this.expressions.read(node.test, scope), node);
    const after = [node.consequent, node.alternate].flatMap((arm, index) => {
      builder.guard = guards[index];
      return !arm || this.block([arm], new Scope(scope), outcome) ? [builder.guard] : [];
    });
    if (after.length < 2) builder.guard = after[0];
    else builder.guard = after.join() === guards.join() ? before : builder.emitUnguarded("max", after, node);
    return after.length > 0;
  }
}

/** The names that `var` declares in a function, wherever it stands. */
export function hoistedNames(node: Node): string[] {
  if (node.type === "VariableDeclaration") {
    return node.kind === "var" ? node.declarations.flatMap(({ id }) => namesIn(id)) : [];
  }
  return node.type === "BlockStatement" || node.type === "IfStatement"
    ? children(node).flatMap(hoistedNames)
    : [];
}

/** `console.log` of things that change nothing, which is left in many a pasted formula. */
function isLogging(expression: Node): boolean {
  const node = unwrapped(expression);
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return false;
  const { object } = node.callee;
  const isPlain = (argument: Node): boolean =>
    descendants(argument).every(({ type }) =>
      /^(Identifier|\w+Literal|Template\w+|ObjectProperty|(Binary|Member|Array|Object|Parenthesized)Expression)$/.test(
        type,
      ),
    );
  return object.type === "Identifier" && object.name === "console" && node.arguments.every(isPlain);
}
