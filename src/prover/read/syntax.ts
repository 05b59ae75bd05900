// From text to a syntax tree, within limits that keep a huge or hostile file from costing much.
import { parse } from "@babel/parser";
import type { Node, Program } from "@babel/types";
import { InputError } from "../../input-error.ts";

const largestBytes = 100_000;
export const deepestNesting = 200;

export const lineOf = (node: Node): number => node.loc!.start.line;

export function refuse(node: Node, reason: string, wayForward: string): never {
  throw new InputError(`${reason}. ${wayForward}.`, lineOf(node));
}

export function tooDeep(line?: number): InputError {
  return new InputError(
    `this nests more than ${deepestNesting} deep. Name the inner parts with const.`,
    line,
  );
}

export function children(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((value): value is Node => typeof (value as Node | null)?.type === "string");
}

/** A node and all below it, with no recursion. */
export function descendants(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) for (const child of children(node)) nodes.push(child);
  return nodes;
}

/** Looks through parentheses and TypeScript's casts, which change no value. */
export function unwrapped(node: Node): Node {
  const isWrapper =
    node.type === "ParenthesizedExpression" ||
    node.type === "TSAsExpression" ||
    node.type === "TSTypeAssertion" ||
    node.type === "TSSatisfiesExpression" ||
    node.type === "TSNonNullExpression";
  return isWrapper ? unwrapped(node.expression) : node;
}

function checkNesting(root: Node): void {
  const waiting: [Node, number][] = [[root, 0]];
  for (const [node, depth] of waiting) {
    if (depth > deepestNesting) throw tooDeep(lineOf(node));
    // `a + b + c` leans left in the tree, but its writer sees no nesting; nor in f(x) or a block's statements.
    const nests = /^(Parenthesized|Call|Array|Object|Conditional|Unary)Expression$|^(If|Block)Statement$/;
    for (const child of children(node)) waiting.push([child, depth + (nests.test(node.type) ? 1 : 0)]);
  }
}

function parseAs(text: string, plugins: "typescript"[]): Program {
  const options = { createParenthesizedExpressions: true, attachComment: false, plugins };
  return parse(text, { ...options, sourceType: "unambiguous" }).program;
}

export function parseSource(source: string): Program {
  const bytes = new TextEncoder().encode(source).length;
  if (bytes > largestBytes) {
    throw new InputError(
      `the source has ${bytes} bytes, and the limit is 100 kB. Keep only the formula and its helpers.`,
    );
  }
  try {
    const tree = parseAs(source.replace(/^\uFEFF/, ""), ["typescript"]);
    checkNesting(tree);
    return tree;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    if (!(error instanceof SyntaxError)) throw error;
    const reason = error.message.replace(/\.? \(\d+:\d+\)$/, "");
    throw new InputError(
      `syntax error: ${reason}. Write the formula as a JavaScript or TypeScript function.`,
      (error as SyntaxError & { loc?: { line: number } }).loc?.line,
    );
  }
}
