// Which function is meant, among all that loading has made.
import type { Node } from "@babel/types";
import { InputError } from "../../../input-error.ts";
import { call, construct, isClass } from "../language/calls.ts";
import { cellNamed } from "../language/scopes.ts";
import { unlinked } from "../loading/by-text.ts";
import { hidden, isAlive, isOwn, nodeOf, reachable } from "../loading/functions.ts";
import type { Found } from "../loading/functions.ts";
import type { Loaded } from "../loading/load.ts";
import { performAtTop } from "../loading/pass-over.ts";
import type { SourceFile } from "../loading/sources.ts";
import type { Reader } from "../machine/reader.ts";
import { optionsOf } from "../machine/values.ts";
import type { Value } from "../machine/values.ts";
import { descendants, isFunction, lineOf, nameFor } from "../syntax.ts";
import { mentionsIn } from "../writes.ts";

export type { Found };

const mostNamesShown = 40;
const mostWrappers = 20;
/** Each wrapper means another look at all the functions. */
const mostFunctionsTried = 40_000;
const workForWrapper = 50_000;

const partsOf = (name: string): string[] =>
  name.split(/[.#]/).filter((part) => !/^(prototype|module|exports|default|)$/.test(part));

const isWithin = (inner: Found, outer: Found): boolean =>
  nodeOf(outer).start! <= nodeOf(inner).start! && nodeOf(inner).end! <= nodeOf(outer).end!;

/** The same text, with the same variables around it; and, if it uses `this`, not on two instances. */
function isAlike(reader: Reader, one: Found, other: Found): boolean {
  if (nodeOf(one) !== nodeOf(other)) return false;
  const [first, second] = [one, other].map(({ callee }) => callee.closure!.scope);
  const isOnInstance = ({ cell, holder, isOfInstances }: Found): boolean =>
    !isOfInstances && !!holder && !holder.closure && !!cell && cell.owner !== holder;
  const usesThis = (): boolean => descendants(nodeOf(one)).some(({ type }) => type === "ThisExpression");
  if (one.holder !== other.holder && isOnInstance(one) && isOnInstance(other) && usesThis()) return false;
  return (
    one.callee === other.callee ||
    (!usesThis() &&
      mentionsIn(nodeOf(one)).every(
        ({ name }) => cellNamed(reader, first, name) === cellNamed(reader, second, name),
      ))
  );
}

/** The whole name, or else its end, or else its last word: `Lib.toDate` is often just `toDate` where it is written. */
function matching(reader: Reader, all: Found[], wanted: string): Found[] {
  const parts = partsOf(wanted);
  const endsWith = (long: string[], short: string[]): boolean =>
    short.length > 0 && long.slice(-short.length).join() === short.join();
  // A class's method is not a namesake that is written elsewhere.
  const owner = all.find((each) => each.name === parts.at(-2) && isClass(nodeOf(each)));
  const likely = all.filter(({ name }) => name.includes(parts.at(-1) ?? ""));
  const tests = [
    (each: Found): boolean => each.name === wanted,
    (each: Found): boolean =>
      parts.length === 0
        ? !!each.isExported &&
          (each.cell?.name ?? "default") === "default" &&
          (!each.holder || partsOf(each.name).length === 0)
        : partsOf(each.name).join() === parts.join(),
    (each: Found): boolean => endsWith(partsOf(each.name), parts),
    (each: Found): boolean => endsWith(parts, partsOf(each.name)) && (!owner || isWithin(each, owner)),
    (each: Found): boolean => parts.length === 0 && !!each.isExported && !each.holder,
  ];
  const found = tests.map((test) => likely.filter(test)).find((some) => some.length > 0) ?? [];
  const meant = /\.prototype\.|[^.]#/.test(wanted)
    ? found.filter(({ isOfInstances }) => isOfInstances)
    : found.filter(({ isOfInstances }) => !isOfInstances);
  const distinct: Found[] = [];
  for (const each of meant.length > 0 ? meant : found)
    if (distinct.length < mostNamesShown && !distinct.some((other) => isAlike(reader, each, other)))
      distinct.push(each);
  return distinct;
}

/** A wrapper that the file leaves for others to call is called with unknown arguments, if the name is inside it. */
function enterWrapper(loaded: Loaded, file: SourceFile, word: string): boolean {
  const { reader, spoiler } = loaded;
  const declaration = new RegExp(
    `(function\\s+W\\b|[^\\w$]W\\s*(=[^=]|:|\\([^()]*\\)\\s*[{:]))`.replaceAll(
      "W",
      word.replace(/\W/g, "\\$&"),
    ),
  );
  const wrapper = [...reader.functions.keys()].find((thing) => {
    const { node } = thing.closure!;
    const body = isOwn(thing, file) && isAlive(thing) && !reader.wereRun.has(node) && node.body;
    return body && declaration.test(file.text.slice(body.start!, body.end! + 1));
  });
  if (!wrapper) return false;
  const { node, scope } = wrapper.closure!;
  reader.wereRun.add(node);
  reader.builder.line = lineOf(node);
  const more = reader.unknown(
    "the formula needs what the function around it is given. Move it out, or make that a constant.",
  );
  // AMD gives its factory what Node gives a file.
  const parameters = isFunction(node) && /\bdefine\(/.test(file.text) ? node.params : [];
  const given = parameters.map((parameter): Value => {
    const name = nameFor(parameter);
    return (
      (/^(exports|module)$/.test(name) && cellNamed(reader, loaded.module.scope.parent, name)?.value) || more
    );
  });
  const values = Object.assign(given, { more });
  // Each `await` is passed over, and the rest of an async function is like any other.
  const plain =
    isFunction(node) && node.async
      ? { ...wrapper, closure: { node: { ...node, async: false }, scope } }
      : wrapper;
  reader.mostWorkInAll = reader.work + workForWrapper + ((node.end! - node.start!) >> 2);
  performAtTop(reader, spoiler, node, scope, () =>
    isClass(node) ? construct(reader, wrapper, values, word) : call(reader, plain, more, values),
  );
  return true;
}

const listed = (all: Found[]): string => {
  const names = [...new Set(all.map(({ name }) => name))];
  return (
    names.slice(0, mostNamesShown).join(", ") +
    (names.length > mostNamesShown ? `, and ${names.length - mostNamesShown} more` : "")
  );
};

function byName(loaded: Loaded, file: SourceFile, wanted: string): Found {
  for (let wrappers = 0; ; wrappers++) {
    const [near, far] = [reachable(loaded), hidden(loaded, file)];
    const own = near.filter(({ callee, isExported }) => isExported || isOwn(callee, file));
    const keyOf = ({ callee, name }: Found): string => `${callee.serial} ${name}`;
    const keys = new Set(own.map(keyOf));
    const found = matching(loaded.reader, [...own, ...far.filter((each) => !keys.has(keyOf(each)))], wanted);
    const sure = found.filter((each) => own.includes(each));
    const atTop = sure.filter(({ holder }) => !holder);
    const [best = []] = [atTop, sure, found].filter((some) => some.length > 0);
    // An export may wrap the function of its own name.
    const chosen =
      best.length > 1 &&
      best.some(({ isExported }) => isExported) &&
      best.every(({ name }) => name === best[0].name)
        ? best.filter(({ isExported }) => isExported)
        : best;
    if (chosen.length === 1) return chosen[0];
    if (chosen.length > 1) {
      const each = chosen.map((one) => `${one.name} on line ${lineOf(nodeOf(one))}`);
      throw new InputError(
        `${wanted} names more than one function. Choose from: ${each.slice(0, mostNamesShown).join(", ")}.`,
      );
    }
    if (
      wrappers < mostWrappers &&
      wrappers * far.length < mostFunctionsTried &&
      enterWrapper(loaded, file, partsOf(wanted).at(-1) ?? wanted)
    )
      continue;
    const [lost] =
      [...loaded.reader.functions].find(
        ([thing, name]) => !isAlive(thing) && name === partsOf(wanted).at(-1),
      ) ?? [];
    if (lost)
      throw new InputError(
        `the code that makes ${wanted} could not be read. Move it to the top of a file.`,
        lineOf(lost.closure!.node),
      );
    throw own.length + far.length === 0
      ? noFunction()
      : new InputError(`there is no function named ${wanted}. Choose from: ${listed([...own, ...far])}.`);
  }
}

const noFunction = (): InputError =>
  new InputError("there is no function here. Write the formula as one: function toDate(n) { … }");

/** What a caller gets under the name must be the function that is proved. */
function checkInPlace({ reader, spoiler, module }: Loaded, found: Found): Found {
  const { name, callee, cell } = found;
  spoiler.runUnread();
  const isOther = (value: Value): boolean =>
    value.kind === "unknown" || (value.kind === "object" && value !== callee);
  // An object that unread code was merely handed is taken to keep its methods.
  const isAssigned = !!cell?.spoiled && cell.owner.kind === "object" && !cell.owner.spoiled;
  if (cell && (isAssigned || optionsOf(cell.value).some(isOther))) {
    throw new InputError(
      `${name} may be replaced as the file loads. Give the function that is meant a name of its own.`,
      lineOf(nodeOf(found)),
    );
  }
  const exports = module.commonJs!.cells.get("exports")!.value;
  const namesake =
    module.namespace.cells.get(name) ?? (exports.kind === "object" ? exports.cells.get(name) : undefined);
  if (!found.isExported && namesake && unlinked(reader, namesake.value).kind === "unknown")
    reader.notes.add(
      `What the file exports as ${name} could not be read. This is the function as it is written.`,
    );
  return found;
}

/** The function that was named, else the exported one, else the last. `others` could have been meant. */
export function findFunction(
  loaded: Loaded,
  file: SourceFile,
  wanted?: string,
): Found & { others: string[] } {
  if (wanted !== undefined) return { ...checkInPlace(loaded, byName(loaded, file, wanted)), others: [] };
  const bare = new Set<Node>(
    file.tree.body.flatMap((each) => (each.type === "ExpressionStatement" ? each.expression : [])),
  );
  const unnamed = [...loaded.reader.functions].flatMap(([callee, name = "(anonymous)"]): Found[] =>
    bare.has(callee.closure!.node) ? [{ name, callee }] : [],
  );
  const all = [...reachable(loaded), ...unnamed].filter(
    (each) => isOwn(each.callee, file) && !isClass(nodeOf(each)),
  );
  const atTop = all.filter(({ name }) => !name.includes("."));
  const groups = [
    atTop.filter(({ isExported }) => isExported),
    atTop,
    all,
    hidden(loaded, file).filter((each) => !isClass(nodeOf(each))),
  ];
  const candidates = groups
    .find((group) => group.length > 0)
    ?.toSorted((x, y) => nodeOf(x).start! - nodeOf(y).start!);
  if (!candidates) throw noFunction();
  const chosen = candidates.findLast(({ callee }) => callee === candidates.at(-1)!.callee)!;
  const plainest = all.find(
    ({ callee, name }) =>
      callee === chosen.callee &&
      name !== "(anonymous)" &&
      name.split(".").length <= chosen.name.split(".").length,
  );
  const others = candidates.filter(({ callee }) => callee !== chosen.callee).map(({ name }) => name);
  return { ...checkInPlace(loaded, chosen), name: plainest?.name ?? chosen.name, others };
}
