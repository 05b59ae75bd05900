// The top of a file: which function is meant, and what it can see. Nothing here is ever run.
import type { Node, Program, Statement } from "@babel/types";
import { InputError } from "../../input-error.ts";
import { hoistedNames } from "./functions.ts";
import type { Functions } from "./functions.ts";
import { globals } from "./operators.ts";
import { Scope } from "./scope.ts";
import { children, descendants, refuse, unwrapped } from "./syntax.ts";
import { isScalar } from "./values.ts";
import type { Closure, Value } from "./values.ts";
import { namesIn } from "./variables.ts";

const isFunction = (node: Node | null | undefined): boolean =>
  !!node &&
  /^(Function(Declaration|Expression)|ArrowFunctionExpression|ObjectMethod)$/.test(unwrapped(node).type);

/** `a.b[c]` is rooted in `a`. */
function rootName(wrapped: Node): string | undefined {
  const node = unwrapped(wrapped);
  if (node.type === "MemberExpression") return rootName(node.object);
  return node.type === "Identifier" ? node.name : undefined;
}

/** Names that hide those at the top of the file. */
interface Local {
  names: Set<string>;
  outer?: Local;
}

const isLocal = (name: string, local?: Local): boolean =>
  !!local && (local.names.has(name) || isLocal(name, local.outer));

function namesDeclaredBy(node: Node): string[] {
  if (isFunction(node) && "params" in node && "body" in node) {
    return [...node.params.flatMap(namesIn), ...hoistedNames(node.body)];
  }
  if (!/^(Block|For\w*)Statement$/.test(node.type)) return [];
  return children(node).flatMap((child) =>
    child.type === "VariableDeclaration" && child.kind !== "var"
      ? child.declarations.flatMap(({ id }) => namesIn(id))
      : [],
  );
}

export class SourceFile {
  readonly scope = new Scope<Value>();
  private readonly functionNames: string[] = [];
  private readonly exported: string[] = [];
  private readonly unbound = new Map<string, Node>();
  private isTableHandedOut?: boolean;
  private readonly used = new Set<Node>();
  private readonly usedNames = new Set(globals.keys());

  constructor(
    private readonly tree: Program,
    private readonly functions: Functions,
  ) {
    for (const statement of tree.body) this.note(statement);
  }

  /** The function that was named, else the exported one, else the last. */
  choose(name?: string): { name: string; others: string[] } {
    const names = [...new Set(this.functionNames)];
    if (names.length === 0) {
      throw new InputError("there is no function here. Write the formula as one: function toDate(n) { … }");
    }
    if (name !== undefined && !names.includes(name)) {
      throw new InputError(`there is no function named ${name}. Choose from: ${names.join(", ")}.`);
    }
    const exported = names.filter((known) => this.exported.includes(known));
    const candidates = exported.length > 0 ? exported : names;
    const chosen = name ?? candidates.at(-1)!;
    return { name: chosen, others: name ? [] : candidates.filter((other) => other !== chosen) };
  }

  /** The function of a name that `choose` gave. */
  read(name: string): Closure {
    const { expressions } = this.functions;
    const node = this.unbound.get(name) ?? ({ type: "Identifier", name, loc: this.tree.loc } as Node);
    this.used.add(node);
    return expressions.read(node, this.scope) as Closure;
  }

  /** Code that the formula does not use is passed over, unless it could change something that the formula uses. */
  checkRestIsHarmless(): void {
    const waiting: [Node, Local?][] = [[this.tree]];
    for (const [node, outer] of waiting) {
      const names = namesDeclaredBy(node);
      const local = names.length > 0 ? { names: new Set(names), outer } : outer;
      for (const child of children(node)) {
        if (this.used.has(child)) continue;
        waiting.push([child, local]);
        const name = this.changedBy(node, child).find((name) => !isLocal(name, local));
        if (name)
          refuse(child, `this could change ${name}, which the formula uses`, "Remove it from the file");
      }
    }
  }

  private changedBy(parent: Node, child: Node): string[] {
    const isTarget =
      (/^(AssignmentExpression|ForOfStatement|ForInStatement)$/.test(parent.type) &&
        child === (parent as { left: Node }).left) ||
      parent.type === "UpdateExpression" ||
      (parent.type === "UnaryExpression" && parent.operator === "delete");
    if (isTarget) {
      const targets = child.type.endsWith("Pattern") ? descendants(child) : [child];
      return targets.flatMap((target) => rootName(target) ?? []).filter((name) => this.usedNames.has(name));
    }
    // A table can be changed through another name, or by a method. Only reading a number out of it is safe.
    if (child.type !== "Identifier" || !this.usedNames.has(child.name)) return [];
    const value = this.scope.variables.get(child.name)?.value;
    if (value?.kind === "function" && this.handsOutTable())
      return parent.type === "ExportSpecifier" ? [] : [child.name];
    if (value?.kind !== "list" && value?.kind !== "record") return [];
    const isKey = parent.type === "ObjectProperty" && parent.key === child;
    if (isKey || parent.type === "ExportSpecifier") return [];
    const isFlatList = value.kind === "list" && value.items.every(isScalar);
    const isRead =
      parent.type === "MemberExpression" &&
      (parent.object !== child ||
        (isFlatList &&
          (parent.computed
            ? parent.property.type !== "StringLiteral"
            : keyName(parent.property) === "length")));
    return isRead ? [] : [child.name];
  }

  /** Whether some helper returns one of the file's tables, which its caller could then change. */
  private handsOutTable(): boolean {
    const tablesIn = (values: Iterable<Value | undefined>): Set<Value | undefined> => {
      const found = new Set(values);
      for (const value of found) {
        const parts =
          value?.kind === "list" ? value.items : value?.kind === "record" ? value.fields.values() : [];
        for (const part of parts) found.add(part);
        if (value?.kind !== "list" && value?.kind !== "record") found.delete(value);
      }
      return found;
    };
    if (this.isTableHandedOut === undefined) {
      const returned = tablesIn(this.functions.results.values());
      const kept = tablesIn([...this.scope.variables.values()].map(({ value }) => value));
      this.isTableHandedOut = [...kept].some((table) => returned.has(table));
    }
    return this.isTableHandedOut;
  }

  private note(statement: Statement, isExported = false): void {
    if (statement.type === "ImportDeclaration" || statement.type === "TSImportEqualsDeclaration") {
      if (statement.importKind === "type") return;
      refuse(
        statement,
        "an import is outside the formula language",
        "Paste the helpers that you need into this file",
      );
    } else if (statement.type === "ExportNamedDeclaration") {
      if (statement.declaration) this.note(statement.declaration, true);
      for (const specifier of statement.specifiers) {
        if (specifier.type === "ExportSpecifier") this.exported.push(specifier.local.name);
      }
    } else if (statement.type === "ExportDefaultDeclaration") {
      this.noteExport(statement.declaration);
    } else if (statement.type === "FunctionDeclaration") {
      this.noteFunction(statement.id!.name, statement, isExported);
    } else if (statement.type === "VariableDeclaration") {
      for (const declarator of statement.declarations) {
        const names = namesIn(declarator.id);
        this.declare(names, declarator, () =>
          this.functions.declaration(statement, this.scope, [declarator]),
        );
        if (isFunction(declarator.init)) this.functionNames.push(...names);
        if (isExported) this.exported.push(...names);
      }
    } else if (statement.type === "ExpressionStatement") {
      const node = unwrapped(statement.expression);
      if (isFunction(node)) this.noteFunction(nameOf(node), node, false);
      if (node.type === "AssignmentExpression" && /^(module|exports)$/.test(rootName(node.left) ?? "")) {
        const key = node.left.type === "MemberExpression" ? keyName(node.left.property) : undefined;
        this.noteExport(node.right, key === "exports" ? undefined : key);
      }
    } else {
      // `var` in a block or a loop declares at the top too, out of the reader's sight.
      for (const node of descendants(statement)) {
        if (node.type !== "VariableDeclaration" || node.kind !== "var") continue;
        const hidden = (): never =>
          refuse(node, "this var is declared inside a block", "Move it to the top of the file");
        this.declare(
          node.declarations.flatMap(({ id }) => namesIn(id)),
          node,
          hidden,
        );
      }
    }
  }

  /** `key` is the name that it is exported under, if any. */
  private noteExport(wrapped: Node, key?: string): void {
    const node = unwrapped(wrapped);
    if (node.type === "Identifier") {
      this.exported.push(node.name);
      this.used.add(node);
    } else if (node.type === "FunctionDeclaration") this.noteFunction(nameOf(node), node, true);
    else if (isFunction(node)) {
      // JavaScript declares no variable for it, so it must not hide or clash with one.
      const name = key ?? nameOf(node);
      this.unbound.set(name, node);
      this.functionNames.push(name);
      this.exported.push(name);
    } else if (node.type === "ObjectExpression") {
      for (const field of node.properties) {
        if (field.type === "ObjectProperty") this.noteExport(field.value, keyName(field.key));
        if (field.type === "ObjectMethod" && field.kind === "method")
          this.noteExport(field, keyName(field.key));
      }
    }
  }

  private noteFunction(name: string, node: Node, isExported: boolean): void {
    const { expressions } = this.functions;
    this.declare([name], node, () =>
      expressions.variables.declare(name, expressions.read(node, this.scope), true, this.scope, node),
    );
    this.functionNames.push(name);
    if (isExported) this.exported.push(name);
  }

  private declare(names: string[], node: Node, read: () => void): void {
    const define = (): void => {
      for (const name of names) {
        this.scope.variables.set(name, { isConstant: true });
        this.usedNames.add(name);
      }
      this.used.add(node);
      this.functions.expressions.builder.under(undefined, read);
    };
    for (const name of names) {
      const twice = (): never =>
        refuse(node, `${name} is declared twice`, "Keep one, or give each its own name");
      this.scope.variables.set(name, {
        isConstant: true,
        define: this.scope.variables.has(name) ? twice : define,
      });
    }
  }
}

const keyName = (key: Node): string | undefined =>
  key.type === "StringLiteral" ? key.value : namesIn(key)[0];

function nameOf(node: Node): string {
  return (node as { id?: { name: string } | null }).id?.name ?? "(anonymous)";
}
