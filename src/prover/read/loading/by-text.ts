// What code could change as far as its text alone tells: all that it assigns, and all else that it names.
import type { Node } from "@babel/types";
import { isClass } from "../language/calls.ts";
import { isIndex } from "../language/properties.ts";
import { cellNamed, hoistedIn } from "../language/scopes.ts";
import { pathEnded } from "../machine/paths.ts";
import { Unreadable } from "../machine/reader.ts";
import type { Reader } from "../machine/reader.ts";
import { absent, optionsOf } from "../machine/values.ts";
import type { Cell, Scope, Thing, Unknown, Value } from "../machine/values.ts";
import { descendants, isFunction, nameFor } from "../syntax.ts";
import { mentionsIn, writesIn } from "../writes.ts";
import type { Mention } from "../writes.ts";
import type { Spoiler } from "./spoil.ts";

type Watch = (cell: Cell) => void;

/** The cells that a path may end at, the objects that hold them, and those whose accessors it runs on its way. */
interface Ends {
  owners: Thing[];
  cells: Cell[];
  receivers: Thing[];
}

export const changedAt = (name: string, line: number): Unknown => ({
  kind: "unknown",
  obstacle: {
    text: `this could change ${name}, which the formula uses. Give the formula a constant of its own.`,
    line,
  },
});

/** What an import or an export stands for, or `absent` if it has no value yet. Any other value is itself. */
export function unlinked(reader: Reader, value: Value, watch?: Watch): Value {
  if (value.kind !== "accessor" || !value.isLink) return value;
  const { catcher, mostWork, paths } = reader;
  const mark = paths.mark();
  Object.assign(reader, { catcher: undefined, mostWork: reader.work + 1000 });
  try {
    return reader.watching({ read: watch }, () => value.get!(absent));
  } catch (error) {
    if (error !== pathEnded && !(error instanceof Unreadable)) throw error;
    paths.rollBack(mark);
    return absent;
  } finally {
    Object.assign(reader, { catcher, mostWork });
  }
}

const runsCode = ({ value }: Cell): boolean =>
  optionsOf(value).some((option) => option.kind === "accessor" && !option.isLink);

const keyOf = ({ use, name, keys }: Mention, { serial }: Scope): string =>
  [serial, use, name, ...keys].join("\0");

function specifierIn(node: Node): string[] {
  if (node.type !== "CallExpression" || node.arguments[0]?.type !== "StringLiteral") return [];
  const loads = node.callee.type === "Import" || /^(module\.)?require$/.test(nameFor(node.callee));
  return loads ? [node.arguments[0].value] : [];
}

export class ByText {
  /** Loads a file that passed-over code asks for, and gives what it exports. */
  loadFile?: (specifier: string, from: string) => Value[];
  /** Built-in objects that unread code has been handed, or names as a whole. */
  private readonly exposed = new Set<Thing>();
  /** Paths that it assigns in objects that are not known, which could be those. */
  private readonly blindWrites = new Map<string, { keys: Mention["keys"]; cause: Unknown }>();
  private readonly whollySpoiled = new Set<Thing>();
  private readonly lingering = new Set<string>();
  private readonly searched = new Set<Node>();

  constructor(
    private readonly reader: Reader,
    private readonly spoiler: Spoiler,
  ) {}

  passOver(node: Node, scope: Scope, cause: Unknown): void {
    const { reader, spoiler } = this;
    const [mentions, nodes] = [mentionsIn(node), descendants(node)];
    if (mentions.some(({ name }) => name === "eval")) reader.hasEvaluated ??= cause.obstacle;
    for (const specifier of new Set(
      nodes.filter(({ type }) => type === "CallExpression").flatMap(specifierIn),
    ))
      for (const value of this.loadFile?.(specifier, scope.unit.path) ?? []) spoiler.escape(value, cause);
    // In a script, a function that is declared in a block is assigned to a variable outside it.
    const inBlocks = scope.isStrict
      ? []
      : hoistedIn({ type: "BlockStatement", body: [node] } as Node).inBlocks;
    for (const name of inBlocks) this.spoilWritten({ name, keys: [] }, scope, cause);
    this.noteBlindWrites(node, cause, mentions);
    // A function in it may be called later, when its names stand for other things.
    const lingers = nodes.some((each) => isFunction(each) || isClass(each));
    for (const mention of mentions.filter(({ isBlind }) => !isBlind)) {
      this.spoilMentioned(mention, scope, cause);
      if (lingers && this.lingering.size < this.lingering.add(keyOf(mention, scope)).size)
        spoiler.later((watch) => this.spoilMentioned(mention, scope, cause, watch));
    }
  }

  /** A function that loading did not run may be run later. What it assigns by name has no one value. */
  spoilLaterWrites(): void {
    const { functions, wereRun } = this.reader;
    const seen = new Map<Node, Set<Scope>>();
    const done = new Set<string>();
    for (const { closure } of functions.keys()) {
      const { node, scope, ownConstructor } = closure!;
      const code = isClass(node) ? ownConstructor : node;
      if (!code || wereRun.has(code) || seen.get(code)?.has(scope)) continue;
      seen.set(code, (seen.get(code) ?? new Set()).add(scope));
      for (const write of writesIn(code)) {
        // Many functions may write to one large table.
        if (done.size === done.add(keyOf(write, scope)).size) continue;
        const name = [write.name, ...write.keys.filter(Boolean)].join(".");
        this.spoilWritten(write, scope, changedAt(name, write.line));
      }
    }
  }

  expose(builtIn: Thing): void {
    if (this.exposed.has(builtIn)) return;
    this.exposed.add(builtIn);
    const prototype = builtIn.path === "globalThis" ? undefined : this.reader.cellOf(builtIn, "prototype");
    for (const { keys, cause } of this.blindWrites.values()) this.spoilBlindly(builtIn, keys, cause);
    if (prototype?.value.kind === "object" && prototype.value.path) this.expose(prototype.value);
  }

  noteBlindWrites(node: Node, cause: Unknown, mentions?: Mention[]): void {
    if (this.searched.has(node)) return;
    this.searched.add(node);
    for (const { isBlind, keys } of mentions ?? mentionsIn(node)) {
      // Nearly all code has some `a[i] = …` or `A.prototype.toString = …` that is not meant for a built-in.
      const isTelling = isBlind && !keys.includes(undefined) && !keys.includes("prototype");
      if (!isTelling || this.blindWrites.has(keys.join())) continue;
      this.blindWrites.set(keys.join(), { keys, cause });
      for (const builtIn of this.exposed) this.spoilBlindly(builtIn, keys, cause);
    }
  }

  private spoilBlindly(builtIn: Thing, keys: Mention["keys"], cause: Unknown): void {
    if (keys[0] === "constructor" || !this.reader.cellOf(builtIn, keys[0]!)) return;
    for (const cell of this.follow([builtIn], keys).cells) this.spoiler.spoil(cell, cause);
  }

  private spoilMentioned(mention: Mention, scope: Scope, cause: Unknown, watch?: Watch): void {
    const { reader, spoiler } = this;
    const { owners, cells, receivers } = this.endsOf(mention, scope, false, watch);
    if (mention.use === "written") this.spoilWritten(mention, scope, cause);
    for (const cell of mention.use === "written" ? [] : cells) {
      const value = unlinked(reader, cell.value, watch);
      const isBuiltIn = value.kind === "object" && !!value.path;
      // Math is seldom named as a whole but to be changed.
      if (isBuiltIn && value.path === "Math") this.spoilAll(value, cause);
      else if (!isBuiltIn || mention.use === "read") spoiler.escape(value, cause);
    }
    for (const owner of [...receivers, ...(mention.use === "called" ? owners : [])])
      if (!owner.path) spoiler.escape(owner, cause);
  }

  private spoilWritten(mention: Pick<Mention, "name" | "keys">, scope: Scope, cause: Unknown): void {
    const { owners, cells } = this.endsOf(mention, scope, true);
    const key = mention.keys.at(-1);
    for (const owner of owners) {
      const changesLength = owner.isList && (key === "length" || !this.isWithin(owner, key ?? ""));
      const isAnyKey = mention.keys.length > 0 && (key === undefined || key === "__proto__");
      if (isAnyKey || changesLength) this.spoilAll(owner, cause);
    }
    for (const cell of cells) {
      // While a file loads, whoever writes there may also keep what was there.
      if (this.reader.isLoading) this.spoiler.spoil(cell, cause);
      else cell.spoiled ??= cause;
    }
  }

  private isWithin(list: Thing, key: string): boolean {
    return !isIndex(key) || Number(key) < (this.reader.known(list.cells.get("length")!.value) ?? 0);
  }

  private spoilAll(thing: Thing, cause: Unknown): void {
    if (this.reader.isLoading && !thing.path) return this.spoiler.escape(thing, cause);
    if (this.whollySpoiled.has(thing)) return;
    this.whollySpoiled.add(thing);
    thing.spoiled ??= cause;
    thing.lazy = undefined;
    for (const cell of thing.cells.values()) cell.spoiled ??= cause;
  }

  private endsOf(
    { name, keys }: Pick<Mention, "name" | "keys">,
    scope: Scope,
    makes: boolean,
    watch?: Watch,
  ): Ends {
    const root = cellNamed(this.reader, scope, name);
    if (root) watch?.(root);
    if (root && keys.length === 0) return { owners: [], cells: [root], receivers: [] };
    if (root) return this.follow([root.value], keys, makes, watch);
    const first = name === "window" || name === "self" ? "globalThis" : name;
    return this.follow([this.reader.parts.builtIn("globalThis")], [first, ...keys], makes, watch);
  }

  /** With `makes`, the last cell is made if it is not there. */
  private follow(start: Value[], keys: Mention["keys"], makes = false, watch?: Watch): Ends {
    const { reader } = this;
    const ends: Ends = { owners: [], cells: [], receivers: [] };
    for (const [index, key] of keys.entries()) {
      const values = index === 0 ? start : ends.cells.map(({ value }) => value);
      const options = values.flatMap((value) => optionsOf(unlinked(reader, value, watch)));
      ends.owners = [...new Set(options.filter((option) => option.kind === "object"))];
      ends.cells = ends.owners.flatMap((owner) => {
        const cells = this.cellsAt(owner, key, makes && index === keys.length - 1);
        if (key === "__proto__" || cells.some(runsCode)) ends.receivers.push(owner);
        if (watch) for (const cell of owner.birth ? [owner.birth, ...cells] : cells) watch(cell);
        return cells;
      });
    }
    return ends;
  }

  private cellsAt(owner: Thing, key: string | undefined, makes: boolean): Cell[] {
    const { reader } = this;
    if (makes) return key === undefined ? [] : [reader.cellOf(owner, key) ?? reader.addCell(owner, key)];
    // All that is in an object that has escaped has escaped with it.
    if (key === undefined && owner.spoiled) return [];
    const holders: Thing[] = [];
    for (let link: Thing["prototype"] = owner; link?.kind === "object"; link = link.prototype)
      holders.push(link);
    if (key === undefined)
      return holders.flatMap((holder) =>
        holder === owner || !holder.path ? [...holder.cells.values()] : [],
      );
    return holders.flatMap((holder) => reader.cellOf(holder, key) ?? []);
  }
}
