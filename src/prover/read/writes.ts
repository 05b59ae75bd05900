// What a piece of code names and assigns, as far as its text alone tells.
import type { Node, Statement } from "@babel/types";
import { declared, hoistedIn, lexicalNames } from "./language/scopes.ts";
import { children, isFunction, lineOf, namesIn, unwrapped, writtenKey } from "./syntax.ts";

/** `a.b.c` is the name a with the keys b and c. A key that is worked out is undefined. */
export interface Mention {
  name: string;
  keys: (string | undefined)[];
  line: number;
  use: "read" | "called" | "written";
}

const changesArray = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
const isMember = (node: Node): node is Node & { object: Node; property: Node; computed: boolean } =>
  node.type === "MemberExpression" || node.type === "OptionalMemberExpression";

function namesOwnedBy(node: Node): string[] {
  if (isFunction(node)) {
    const { vars } = node.body.type === "BlockStatement" ? hoistedIn(node.body) : { vars: [] };
    return [
      ...node.params.flatMap(namesIn),
      ...vars,
      ...(node.type === "ArrowFunctionExpression" ? [] : ["this", "arguments"]),
    ];
  }
  if (node.type === "CatchClause") return namesIn(node.param);
  if (node.type === "ClassBody") return ["this"];
  return /^(Block|For\w*)Statement$/.test(node.type)
    ? children(node).flatMap((child) => lexicalNames(declared(child as Statement)))
    : [];
}

/** How a child is used by its parent, or undefined if it is a mere label. */
function useOf(child: Node, parent: Node, ofParent: Mention["use"]): Mention["use"] | undefined {
  const is = (key: string): boolean => (parent as unknown as Record<string, unknown>)[key] === child;
  if (((is("key") || is("property")) && !(parent as { computed?: boolean }).computed) || is("label"))
    return undefined;
  if (is("id") && parent.type !== "VariableDeclarator") return undefined;
  if (is("callee")) return "called";
  if (is("id") || (is("left") && /^(Assignment|For(In|Of))/.test(parent.type))) return "written";
  if (
    parent.type === "UpdateExpression" ||
    (parent.type === "UnaryExpression" && parent.operator === "delete")
  )
    return "written";
  const passesOn =
    /^((Array|Object)Pattern|RestElement)$/.test(parent.type) ||
    (parent.type === "ObjectProperty" && is("value"));
  return passesOn && ofParent === "written" ? "written" : "read";
}

interface Locals {
  names: Set<string>;
  outer?: Locals;
}

function isLocal(name: string, locals?: Locals): boolean {
  while (locals && !locals.names.has(name)) locals = locals.outer;
  return !!locals;
}

/** Of the names that it does not declare for itself, `this` among them. */
export function mentionsIn(root: Node): Mention[] {
  const mentions: Mention[] = [];
  const waiting: [Node, Mention["use"], Locals?][] = [[root, "read"]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [, use, outer] = next;
    let node = unwrapped(next[0]);
    const keys: Mention["keys"] = [];
    for (; isMember(node); node = unwrapped(node.object)) {
      keys.push(writtenKey(node.property, node.computed));
      if (node.computed) waiting.push([node.property, "read", outer]);
    }
    const name =
      node.type === "Identifier"
        ? node.name
        : /^(ThisExpression|Super)$/.test(node.type)
          ? "this"
          : undefined;
    if (name && !isLocal(name, outer)) mentions.push({ name, keys: keys.reverse(), line: lineOf(node), use });
    const names = namesOwnedBy(node);
    const locals = names.length > 0 ? { names: new Set(names), outer } : outer;
    for (const child of children(node)) {
      const childUse = useOf(child, node, keys.length === 0 ? use : "read");
      if (childUse) waiting.push([child, childUse, locals]);
    }
  }
  return mentions;
}

const known = new WeakMap<Node, Mention[]>();

/** A method that changes an array counts as a write to any of its entries. */
export function writesIn(root: Node): Mention[] {
  if (!known.has(root)) {
    const writes = mentionsIn(root).flatMap((mention): Mention[] => {
      const { use, keys } = mention;
      if (use === "called" && changesArray.test(keys.at(-1) ?? ""))
        return [{ ...mention, keys: keys.with(-1, undefined) }];
      return use === "written" ? [mention] : [];
    });
    known.set(root, writes);
  }
  return known.get(root)!;
}
