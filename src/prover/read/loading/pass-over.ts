// A statement that cannot be read as a file loads is passed over, so that it stands in the way only of what needs it.
import type { Node } from "@babel/types";
import { perform } from "../language/statements.ts";
import { cellNamed, lexicalNames } from "../language/scopes.ts";
import { pathEnded } from "../machine/paths.ts";
import { Unreadable } from "../machine/reader.ts";
import type { Reader } from "../machine/reader.ts";
import { absent } from "../machine/values.ts";
import type { Obstacle, Scope, Unknown } from "../machine/values.ts";
import { descendants, isFunction, lineOf, tooDeep } from "../syntax.ts";
import { writeByCall } from "../writes.ts";
import type { Spoiler } from "./spoil.ts";

/** What one statement may cost, besides its length. A table of a few thousand entries is within it. */
const workForStatement = 150_000;
/** What it may cost once the file has used up its allowance: enough to make a function or a constant. */
const leastWork = 40;
const longestData = 200_000;

function passOver(reader: Reader, spoiler: Spoiler, node: Node, scope: Scope, obstacle: Obstacle): void {
  const cause: Unknown = { kind: "unknown", obstacle };
  spoiler.byText.passOver(node, scope, cause);
  for (const name of lexicalNames(node)) spoiler.spoil(cellNamed(reader, scope, name)!, cause);
  spoiler.runUnread();
}

const isHugeData = (node: Node): boolean =>
  node.type === "VariableDeclarator" &&
  node.init?.type === "ArrayExpression" &&
  node.end! - node.start! > longestData;

/** Unread code is assumed to leave built-in objects alone, but these are made to change what they are given. */
function checkReflection(node: Node): void {
  const by = node.type === "ExpressionStatement" && writeByCall(node.expression)?.by;
  if (by && /^Reflect|__$/.test(by))
    throw new Unreadable({
      text: `${by.replace(/^(?!Reflect).*\./, "")} is not modelled. Assign the property plainly.`,
      line: node.loc!.start.line,
    });
}

const begun = new WeakMap<Reader, Set<Node>>();

function isFirstTime(reader: Reader, node: Node): boolean {
  const nodes = begun.get(reader) ?? new Set();
  begun.set(reader, nodes);
  return nodes.size < nodes.add(node).size;
}

export function performLoading(reader: Reader, spoiler: Spoiler, node: Node, scope: Scope): void {
  const { paths, work, mostWork, frame, catcher } = reader;
  const mark = paths.mark();
  const limit = Math.min(
    reader.work + workForStatement + 2 * (node.end! - node.start!),
    Math.max(reader.mostWorkInAll, reader.work + leastWork),
  );
  // The first time, a statement has an allowance of its own, or one heavy table would take its whole wrapper with it.
  const isFirst = !reader.isImagining && scope.unit.form !== "built-in" && isFirstTime(reader, node);
  const mostAround = (): number => mostWork + (isFirst ? reader.work - work : 0);
  reader.mostWork = isFirst ? limit : Math.min(mostWork, limit);
  try {
    if (isHugeData(node))
      throw new Unreadable({
        text: "this table is too large to read. Keep the part that is needed.",
        line: node.loc!.start.line,
      });
    checkReflection(node);
    perform(reader, node, scope);
  } catch (error) {
    // Where the work of a statement around this one is used up, that is the one to pass over.
    if (!(error instanceof Unreadable) || reader.work > mostAround() || scope.unit.form === "built-in")
      throw error;
    const inside = descendants(node, (inner) => !isFunction(inner));
    const has = (pattern: RegExp): boolean => inside.some(({ type }) => pattern.test(type));
    if (frame.jumps.length > 0 && has(/^(Break|Continue)Statement$/)) throw error;
    reader.mostWork = isFirst ? Infinity : mostWork;
    paths.rollBack(mark);
    passOver(reader, spoiler, node, scope, error.obstacle);
    const cause: Unknown = { kind: "unknown", obstacle: error.obstacle };
    for (const target of [catcher, has(/^ReturnStatement$/) ? frame.returns : undefined]) {
      if (target)
        paths.branch(
          reader.placeOf(cause),
          () => paths.jump(target, cause),
          () => absent,
        );
    }
  } finally {
    reader.mostWork = mostAround();
  }
}

/** At the top of a file. If it seems to throw, the rest is read all the same, and the answer says so. */
export function performAtTop(
  reader: Reader,
  spoiler: Spoiler,
  node: Node,
  scope: Scope,
  read: () => void,
): void {
  const mark = reader.paths.mark();
  try {
    read();
  } catch (caught) {
    // A stack overflow.
    const error =
      caught instanceof RangeError ? new Unreadable({ text: tooDeep().message, line: lineOf(node) }) : caught;
    if (error !== pathEnded && !(error instanceof Unreadable)) throw error;
    // CommonJS may return from the file.
    if (error === pathEnded && reader.paths.hasJumpedSince(mark)) throw error;
    reader.paths.rollBack(mark);
    const { text, line } = reader.lastFailure ?? { text: "this never ends", line: node.loc!.start.line };
    const obstacle =
      error instanceof Unreadable
        ? error.obstacle
        : { text: `as the file loads, ${text}. Mend that first.`, line };
    if (error === pathEnded) reader.loadingFailures.push(obstacle);
    passOver(
      reader,
      spoiler,
      node.type === "ExportNamedDeclaration" ? (node.declaration ?? node) : node,
      scope,
      obstacle,
    );
  }
}
