// Which function is meant, among all that loading has made.
import type { Node } from "@babel/types";
import { InputError } from "../../../input-error.ts";
import { call, isClass } from "../language/calls.ts";
import { keyText } from "../language/properties.ts";
import type { Loaded } from "../loading/load.ts";
import { performAtTop } from "../loading/pass-over.ts";
import type { SourceFile } from "../loading/sources.ts";
import { unlessEnded } from "../machine/paths.ts";
import { absent, optionsOf } from "../machine/values.ts";
import type { Cell, Scope, Thing, Value } from "../machine/values.ts";
import { lineOf } from "../syntax.ts";

export interface Found {
  /** "toDate", or "Day.fromMjd". */
  name: string;
  callee: Thing;
  /** Where it was found, which must still hold it when it is called. */
  cell?: Cell;
  /** The object that it is a method of; or, for a method of instances, their prototype. */
  holder?: Thing;
  isOfInstances?: boolean;
  isExported?: boolean;
}

const deepestPath = 5;
const mostNamesShown = 40;
const mostWrappers = 20;

const nodeOf = ({ callee }: Found): Node => callee.closure!.node;
const isOwn = (thing: Thing, { path }: SourceFile): boolean =>
  !!thing.closure && thing.closure.scope.unit.path === path && !thing.path;

/** One that was made by a statement which was then passed over has lost its variables. */
const isAlive = ({ birth }: Thing): boolean => birth!.value !== absent;

/** Breadth first, so that each function has its shortest names. */
function reachable({ module, reader }: Loaded): Found[] {
  const { scope, namespace, commonJs } = module;
  const found: Found[] = [];
  const seen = new Set<Thing>();
  type Place = Omit<Found, "callee"> & { value: Value };
  const inside = (owner: Thing | Scope, place: Omit<Place, "value">): Place[] =>
    [...owner.cells.values()].flatMap((cell) => {
      const isPrototype = cell.name === "prototype";
      if (cell.name === "constructor" || (cell.name === "default" && owner.kind === "scope")) return [];
      const name =
        isPrototype || (cell.name === "default" && owner === namespace)
          ? place.name
          : [place.name, keyText(cell.name)].filter(Boolean).join(".");
      const holder = owner.kind === "object" && owner !== namespace ? owner : undefined;
      return {
        ...place,
        name,
        holder,
        cell,
        value: cell.value,
        isOfInstances: isPrototype || place.cell?.name === "prototype",
      };
    });
  const globalObject = reader.parts.builtIn("globalThis");
  const exports = commonJs!.cells.get("exports")!;
  let level: Place[] = [
    ...inside(scope, { name: "" }).filter(({ value }) => value.kind !== "accessor"),
    ...inside(namespace, { name: "", isExported: true }),
    { name: "", value: exports.value, isExported: true },
    ...inside(globalObject, { name: "" }).filter(({ name }) => name !== "globalThis" && name !== "global"),
  ];
  for (let depth = 0; depth < deepestPath; depth++) {
    level = level.flatMap((place) => {
      const { value } = place;
      const values =
        value.kind !== "accessor"
          ? [value]
          : value.isLink
            ? [unlessEnded(() => value.get!(absent)) ?? absent]
            : value.functions.slice(0, 1);
      return values.flatMap(optionsOf).flatMap((thing) => {
        if (thing.kind !== "object") return [];
        if (thing.closure && !thing.path) {
          const name = place.name || (reader.functions.get(thing) ?? "(anonymous)");
          found.push({ ...place, name: name === "exports" ? "(anonymous)" : name, callee: thing });
          place = { ...place, name: place.name || found.at(-1)!.name.replace("(anonymous)", "") };
        }
        const isNew = seen.size < seen.add(thing).size || (place.isExported && depth === 0);
        if (!isNew || thing.isList) return [];
        // The methods of an instance that is at hand are called on it.
        const inherited =
          thing.prototype?.kind === "object" && !thing.prototype.path ? inside(thing.prototype, place) : [];
        return [...inside(thing, place), ...inherited.map((each) => ({ ...each, holder: thing }))];
      });
    });
  }
  return found;
}

/** Those that no path leads to: the inner functions of a wrapper, and what they hold. */
function hidden({ reader }: Loaded, file: SourceFile): Found[] {
  const all = [...reader.functions].filter(([thing]) => isOwn(thing, file) && isAlive(thing));
  const methods = all.flatMap(([maker, name]) => {
    const prototype = maker.cells.get("prototype")?.value;
    return [maker, ...(prototype?.kind === "object" ? [prototype] : [])].flatMap((holder) =>
      [...holder.cells.values()].flatMap((cell): Found[] =>
        cell.value.kind === "object" && cell.value.closure && cell.name !== "constructor"
          ? [
              {
                name: `${name}.${keyText(cell.name)}`,
                callee: cell.value,
                cell,
                holder,
                isOfInstances: holder !== maker,
              },
            ]
          : [],
      ),
    );
  });
  const isMethod = new Set(methods.map(({ callee }) => callee));
  const plain = all.flatMap(([callee, name]): Found[] => {
    const cell = name ? callee.closure!.scope.cells.get(name) : undefined;
    return name && !isMethod.has(callee) ? [{ name, callee, cell, holder: callee.closure!.home }] : [];
  });
  return [...plain, ...methods];
}

const partsOf = (name: string): string[] =>
  name.split(/[.]/).filter((part) => !/^(prototype|module|exports|default)$/.test(part));

/** The whole name, or else its end, or else its last word: `Lib.toDate` is often just `toDate` where it is written. */
function matching(all: Found[], wanted: string): Found[] {
  const parts = partsOf(wanted);
  const endsWith = (long: string[], short: string[]): boolean =>
    short.length > 0 && long.slice(-short.length).join() === short.join();
  const tests = [
    (each: Found): boolean => each.name === wanted,
    (each: Found): boolean =>
      parts.length === 0 ? !!each.isExported && !each.holder : partsOf(each.name).join() === parts.join(),
    (each: Found): boolean => endsWith(partsOf(each.name), parts),
    (each: Found): boolean => endsWith(parts, partsOf(each.name)),
  ];
  const found = tests.map((test) => all.filter(test)).find((some) => some.length > 0) ?? [];
  const meant = wanted.includes(".prototype.")
    ? found.filter(({ isOfInstances }) => isOfInstances)
    : found.filter(({ isOfInstances }) => !isOfInstances);
  return (meant.length > 0 ? meant : found).filter(
    (each, index, list) => list.findIndex(({ callee }) => callee === each.callee) === index,
  );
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
    const body =
      "params" in node && isOwn(thing, file) && isAlive(thing) && !reader.wereRun.has(node) && node.body;
    return body && declaration.test(file.text.slice(body.start!, body.end! + 1));
  });
  if (!wrapper) return false;
  const { node, scope } = wrapper.closure!;
  reader.wereRun.add(node);
  reader.builder.line = lineOf(node);
  const more = reader.unknown(
    "the formula needs what the function around it is given. Move it out, or make that a constant.",
  );
  performAtTop(reader, spoiler, node, scope, () => call(reader, wrapper, more, Object.assign([], { more })));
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
    const found = matching(
      [
        ...own,
        ...far.filter(
          ({ callee, name }) => !own.some((each) => each.callee === callee && each.name === name),
        ),
      ],
      wanted,
    );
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
    if (wrappers < mostWrappers && enterWrapper(loaded, file, partsOf(wanted).at(-1) ?? wanted)) continue;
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

/** The function that was named, else the exported one, else the last. `others` could have been meant. */
export function findFunction(
  loaded: Loaded,
  file: SourceFile,
  wanted?: string,
): Found & { others: string[] } {
  if (wanted !== undefined) return { ...byName(loaded, file, wanted), others: [] };
  const bare = file.tree.body.flatMap((each) => (each.type === "ExpressionStatement" ? each.expression : []));
  const unnamed = [...loaded.reader.functions].flatMap(([callee, name = "(anonymous)"]): Found[] =>
    bare.some((node) => node === callee.closure!.node) ? [{ name, callee }] : [],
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
  return { ...chosen, name: plainest?.name ?? chosen.name, others };
}
