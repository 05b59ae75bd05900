// What code that is not read may do while a file loads. Whatever it could change is spoiled: it reads as unknown.
import type { Node } from "@babel/types";
import { call, construct, isClass } from "../language/calls.ts";
import { isIndex } from "../language/properties.ts";
import { cellNamed } from "../language/scopes.ts";
import { unlessEnded } from "../machine/paths.ts";
import { isOlder, Unreadable } from "../machine/reader.ts";
import type { Reader, Watcher } from "../machine/reader.ts";
import { absent, optionsOf } from "../machine/values.ts";
import type { Cell, Scope, Thing, Unknown, Value } from "../machine/values.ts";
import { mentionsIn, writesIn } from "../writes.ts";
import type { Mention } from "../writes.ts";

const workToImagine = { one: 5000, all: 100_000 };

const changedAt = (name: string, line: number): Unknown => ({
  kind: "unknown",
  obstacle: {
    text: `this could change ${name}, which the formula uses. Give the formula a constant of its own.`,
    line,
  },
});

export class Spoiler {
  /** Functions that unread code holds, and may call whenever it runs. */
  private readonly held = new Map<Thing, Unknown>();
  /** Those that have not been imagined since something that they read last changed. */
  private readonly due = new Set<Thing>();
  private readonly readers = new Map<Cell, Set<Thing>>();
  private readonly passedOver = new Set<Thing>();
  private isRunning = false;
  private imaginedWork = 0;

  constructor(private readonly reader: Reader) {
    reader.watchers.add({ wrote: (cell) => this.wake(cell) });
  }

  spoil(cell: Cell, cause: Unknown): void {
    if (cell.spoiled) return;
    cell.spoiled = cause;
    this.wake(cell);
    this.escape(cell.value, cause);
  }

  /** Built-in objects are assumed to be left alone. */
  escape(value: Value, cause: Unknown): void {
    const waiting: Value[] = [value];
    for (const option of waiting.values()) {
      if (option.kind === "choice" || option.kind === "entry")
        for (const each of optionsOf(option)) waiting.push(each);
      if (option.kind === "accessor") waiting.push(...option.functions);
      if (option.kind !== "object" || option.path || option.spoiled) continue;
      option.spoiled = cause;
      this.wake(option.birth!);
      this.hold(option, cause);
      for (let link = option.prototype; link?.kind === "object" && !link.path; link = link.prototype) {
        for (const cell of link.cells.values())
          for (const each of optionsOf(cell.value)) this.hold(each, cause);
      }
      for (const cell of option.cells.values()) {
        if (!option.isFrozen || cell.name.startsWith("\0")) cell.spoiled ??= cause;
        this.wake(cell);
        waiting.push(cell.value);
      }
    }
  }

  /** Unread code runs now, so every function that it holds may be called, with anything. */
  runUnread(): void {
    if (this.isRunning) return;
    this.isRunning = true;
    try {
      for (const held of this.due) {
        this.due.delete(held);
        if (!this.passedOver.has(held)) this.imagine(held, this.held.get(held)!);
      }
    } finally {
      this.isRunning = false;
    }
  }

  /** By its text alone: it may assign all that it assigns, and do anything with all else that it names. */
  passOver(node: Node, scope: Scope, cause: Unknown): void {
    const mentions = mentionsIn(node);
    if (mentions.some(({ name }) => name === "eval")) this.reader.hasEvaluated ??= cause.obstacle;
    for (const mention of mentions) {
      const { owners, cells } = this.follow(mention, scope);
      if (mention.use === "written") this.spoilWritten(mention, scope, cause);
      else
        for (const { value } of cells)
          this.escape(value.kind === "accessor" && value.isLink ? value.get!(absent) : value, cause);
      const isMethod = mention.use === "called" || cells.some(({ value }) => value.kind === "accessor");
      if (isMethod) for (const owner of owners) this.escape(owner, cause);
      // Such as Object.assign(Math, …).
      for (const { value } of mention.use === "read" && mention.keys.length === 0 ? cells : []) {
        if (value.kind === "object" && value.path === "Math") this.spoilAll(value, cause);
      }
    }
  }

  /** A function that loading did not run may be run later. What it assigns by name has no one value. */
  spoilLaterWrites(): void {
    const { functions, wereRun } = this.reader;
    const seen = new Map<Node, Set<Scope>>();
    for (const { closure } of functions.keys()) {
      const { node, scope, ownConstructor } = closure!;
      const code = isClass(node) ? ownConstructor : node;
      if (!code || wereRun.has(code) || seen.get(code)?.has(scope)) continue;
      seen.set(code, (seen.get(code) ?? new Set()).add(scope));
      for (const write of writesIn(code))
        this.spoilWritten(
          write,
          scope,
          changedAt([write.name, ...write.keys.filter(Boolean)].join("."), write.line),
          false,
        );
    }
  }

  /** With `letsGo`, whoever writes there may also keep what was there. */
  private spoilWritten(mention: Mention, scope: Scope, cause: Unknown, letsGo = true): void {
    const { owners, cells } = this.follow(mention, scope, true);
    const isAnyKey = mention.keys.length > 0 && mention.keys.at(-1) === undefined;
    for (const owner of owners) {
      if (isAnyKey) this.spoilAll(owner, cause);
      else if (
        owner.isList &&
        (mention.keys.at(-1) === "length" || !this.isWithin(owner, mention.keys.at(-1)!))
      )
        this.spoilAll(owner, cause);
    }
    for (const cell of cells) {
      if (letsGo) this.spoil(cell, cause);
      else cell.spoiled ??= cause;
    }
  }

  private isWithin(list: Thing, key: string): boolean {
    return !isIndex(key) || Number(key) < (this.reader.known(list.cells.get("length")!.value) ?? 0);
  }

  private spoilAll(thing: Thing, cause: Unknown): void {
    if (!this.reader.isLoading || thing.path) {
      thing.spoiled ??= cause;
      thing.lazy = undefined;
      for (const cell of thing.cells.values()) cell.spoiled ??= cause;
    } else this.escape(thing, cause);
  }

  /** The cells that a path may end at, and the objects that hold them. With `makes`, the last is made if it is not there. */
  private follow({ name, keys }: Mention, scope: Scope, makes = false): { owners: Thing[]; cells: Cell[] } {
    const { reader } = this;
    const root = cellNamed(reader, scope, name);
    const path = root ? keys : [name === "window" || name === "self" ? "globalThis" : name, ...keys];
    let [owners, cells]: [Thing[], Cell[]] = [[], root ? [root] : []];
    for (const [index, key] of path.entries()) {
      const values =
        !root && index === 0 ? [reader.parts.builtIn("globalThis")] : cells.map(({ value }) => value);
      const linked = values.flatMap((value) =>
        value.kind === "accessor" && value.isLink ? (unlessEnded(() => value.get!(absent)) ?? []) : value,
      );
      owners = [...new Set(linked.flatMap(optionsOf).filter((option) => option.kind === "object"))];
      const isLast = index === path.length - 1;
      cells = owners.flatMap((owner) => {
        if (key === undefined) return [...owner.cells.values()];
        if (makes && isLast) return reader.cellOf(owner, key) ?? reader.addCell(owner, key);
        let holder: Thing["prototype"] = owner;
        while (holder?.kind === "object" && !reader.cellOf(holder, key)) holder = holder.prototype;
        return holder?.kind === "object" ? holder.cells.get(key)! : [];
      });
    }
    return { owners, cells };
  }

  private hold(value: Value, cause: Unknown): void {
    if (value.kind === "accessor") for (const each of value.functions) this.hold(each, cause);
    if (value.kind !== "object" || !value.closure || value.path || this.held.has(value)) return;
    this.held.set(value, cause);
    this.due.add(value);
  }

  private wake(cell: Cell): void {
    for (const held of this.readers.get(cell) ?? []) this.due.add(held);
    this.readers.delete(cell);
  }

  /** Reads a call with unknown arguments, on a path that may or may not be taken. All that it writes is spoiled. */
  private imagine(held: Thing, cause: Unknown): void {
    const { reader } = this;
    const { paths, catcher, mostWork, isImagining, depth } = reader;
    const { node, scope } = held.closure!;
    const anything: Unknown = { ...cause, type: undefined };
    const mark = paths.mark();
    const watcher: Watcher = {
      read: (cell) =>
        void (
          isOlder(cell.owner, mark) && this.readers.set(cell, (this.readers.get(cell) ?? new Set()).add(held))
        ),
      ...this.spoilingOlder(mark.serial),
    };
    Object.assign(reader, {
      catcher: undefined,
      mostWork: reader.work + workToImagine.one,
      isImagining: true,
    });
    const { work } = reader;
    try {
      const values = Object.assign([], { more: anything });
      const run = (): Value => {
        this.escape(
          isClass(node) ? construct(reader, held, values, "") : call(reader, held, anything, values),
          cause,
        );
        return absent;
      };
      if (this.imaginedWork > workToImagine.all) throw new Unreadable(cause.obstacle);
      reader.watching(watcher, () => paths.branch(reader.placeOf(cause), run, () => absent));
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      paths.rollBack(mark);
      this.passedOver.add(held);
      this.passOver(node, scope, cause);
    } finally {
      // The work is not held against the statement that let the function go.
      this.imaginedWork += reader.work - work;
      Object.assign(reader, { catcher, mostWork, work, isImagining, depth });
    }
  }

  /** For code that may or may not run. */
  spoilingOlder(serial: number): Watcher {
    return {
      wrote: (cell, value) => {
        if (cell.owner.serial > serial || cell === cell.owner.birth || cell.spoiled) return;
        const cause = changedAt(cell.name, this.reader.builder.line);
        this.spoil(cell, cause);
        this.escape(value, cause);
      },
    };
  }
}
