// From text to a syntax tree, and ways to look at one.
import { parse, parseExpression } from "@babel/parser";
import type { ParserOptions, ParserPlugin } from "@babel/parser";
import type { Function as FunctionNode, Node, Program } from "@babel/types";
import { InputError } from "../../input-error.ts";

export const lineOf = (node: Node): number => node.loc!.start.line;

export function tooDeep(line?: number): InputError {
  return new InputError("this nests too deep. Name the inner parts with const.", line);
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === "string";
const typeKeys = new Set(["typeAnnotation", "returnType", "typeParameters", "typeArguments", "implements"]);

/** All but the types, which change no value. */
export function children(node: Node): Node[] {
  const found: Node[] = [];
  if (node.type === "Identifier" || node.type === "NumericLiteral") return found;
  for (const key in node) {
    const value = node[key as keyof Node] as unknown;
    if (typeof value !== "object" || typeKeys.has(key)) continue;
    if (isNode(value)) found.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) found.push(item);
  }
  return found;
}

/** A node and all below it, with no recursion. It does not look inside those that `enters` turns down. */
export function descendants(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    if (node === root || enters(node)) for (const child of children(node)) nodes.push(child);
  }
  return nodes;
}

const wrappers = new Set([
  "TSAsExpression",
  "TSTypeAssertion",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSInstantiationExpression",
  "TypeCastExpression",
]);

/** Looks through casts, which change no value. */
export function unwrapped(node: Node): Node {
  while (wrappers.has(node.type)) node = (node as { expression: Node }).expression;
  return node;
}

export const isFunction = (node: Node): node is FunctionNode => "params" in node && "body" in node;

/** The names that a pattern declares. */
export function namesIn(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    case "TSParameterProperty":
      return namesIn(pattern.parameter);
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "ObjectPattern":
      return pattern.properties.flatMap(namesIn);
    case "ObjectProperty":
      return namesIn(pattern.value);
    default:
      return [];
  }
}

/** The key of a member or a property, where the text alone gives it. */
export function writtenKey(key: Node, isComputed: boolean | null | undefined): string | undefined {
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return String(key.value);
  return key.type === "Identifier" && !isComputed ? key.name : undefined;
}

/** A short name for what an expression is, for a message. */
export function nameFor(wrapped: Node): string {
  const node = unwrapped(wrapped);
  if (node.type === "Identifier") return node.name;
  if (node.type === "ThisExpression") return "this";
  if (node.type !== "MemberExpression" && node.type !== "OptionalMemberExpression") return "(…)";
  const key = writtenKey(node.property, node.computed);
  const owner = node.object.type.endsWith("MemberExpression") ? "…" : nameFor(node.object);
  return key === undefined || node.computed ? `${owner}[…]` : `${owner}.${key}`;
}

/** `a < b > (c)` is a call in TypeScript, so a file's own language goes first. Text with no path is taken for TypeScript. */
function dialectsFor(path: string): ParserPlugin[][] {
  const typed: ParserPlugin[][] = [
    ["typescript", "decorators-legacy"],
    ["typescript", "jsx", "decorators-legacy"],
  ];
  const plain: ParserPlugin[][] = [["jsx"], ["flow", "jsx", "decorators-legacy"]];
  return /\.[cm]?jsx?$/.test(path) ? [plain[0], typed[0], plain[1]] : [...typed, plain[1]];
}

/** A dialect that has parsed this much is the right one, and trying the rest would take seconds each. */
const settlesDialect = 500_000;

export function parseSource(text: string, path: string, startLine: number): Program {
  const options: ParserOptions = {
    sourceType: /\.m[jt]s$/.test(path) ? "module" : "unambiguous",
    attachComment: false,
    allowUndeclaredExports: true,
    allowReturnOutsideFunction: true,
    startLine,
    startColumn: 0,
    startIndex: 0,
  };
  let complaint: (SyntaxError & { loc?: { line: number; index: number } }) | undefined;
  for (const plugins of dialectsFor(path)) {
    try {
      return parse(text.replace(/^\uFEFF/, ""), { ...options, plugins }).program;
    } catch (error) {
      if (error instanceof RangeError) throw tooDeep();
      if (!(error instanceof SyntaxError)) throw error;
      // The dialect that got furthest is the likeliest to be meant.
      const { loc } = error as NonNullable<typeof complaint>;
      if (!complaint || (loc?.index ?? 0) > (complaint.loc?.index ?? 0)) complaint = error;
      if ((loc?.index ?? 0) > settlesDialect) break;
    }
  }
  const reason = complaint!.message.replace(/\.? \(\d+:\d+\)$/, "");
  throw new InputError(
    `syntax error: ${reason}. Write the formula as a JavaScript or TypeScript function.`,
    complaint!.loc?.line,
  );
}

export const parseFunction = (text: string): FunctionNode => parseExpression(text) as FunctionNode;
