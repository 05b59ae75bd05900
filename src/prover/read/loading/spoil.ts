// What code that is not read may do while a file loads. Whatever it could change is spoiled: it reads as unknown.
import { call, construct, isClass } from "../language/calls.ts";
import { isOlder, Unreadable } from "../machine/reader.ts";
import type { Reader, Watcher } from "../machine/reader.ts";
import { absent, optionsOf } from "../machine/values.ts";
import type { Cell, Thing, Unknown, Value } from "../machine/values.ts";
import { ByText, changedAt, unlinked } from "./by-text.ts";

const workToImagine = { one: 5000, all: 100_000 };

/** Spoils what some unread code could change, as things stand. */
export type Task = () => void;

export class Spoiler {
  readonly byText: ByText;
  /** Functions that unread code holds, and may call whenever it runs. */
  private readonly held = new Set<Thing>();
  /** Tasks that have not been done since something that they read last changed. */
  private readonly due = new Set<Task>();
  /** Those that were done on one path, and saw nothing of the others. */
  private readonly doneInPart = new Set<Task>();
  private readonly readers = new Map<Cell, Set<Task>>();
  private isRunning = false;
  private imaginedWork = 0;

  constructor(private readonly reader: Reader) {
    this.byText = new ByText(reader, this);
    reader.watchers.add({
      // A spoiled cell reads the same whatever is written.
      wrote: (cell) => void (cell.spoiled ?? this.wake(cell)),
      // On another path, the cell may have had a value that has not escaped yet.
      read: ({ spoiled, value }) => spoiled && this.escape(value, spoiled),
    });
  }

  spoil(cell: Cell, cause: Unknown): void {
    if (cell.spoiled) return;
    cell.spoiled = cause;
    this.wake(cell);
    this.escape(cell.value, cause);
  }

  /** Built-in objects are assumed to be left alone, but for what the file's own text assigns. */
  escape(value: Value, cause: Unknown): void {
    const waiting: Value[] = [value];
    for (const option of waiting.values()) {
      if (option.kind === "choice" || option.kind === "entry")
        for (const each of optionsOf(option)) waiting.push(each);
      if (option.kind === "accessor") waiting.push(...option.functions);
      if (option.kind === "object" && option.path) this.byText.expose(option);
      if (option.kind !== "object" || option.path || option.spoiled) continue;
      option.spoiled = cause;
      this.wake(option.birth!);
      this.hold(option, cause);
      for (const each of this.inherited(option, cause)) waiting.push(each);
      // `isFrozen` is no protection: sealed objects and typed arrays have it too.
      for (const cell of option.cells.values()) {
        if (cell.value.kind === "accessor" && cell.value.isLink) {
          this.later((watch) => this.escape(unlinked(this.reader, cell.value, watch), cause));
          continue;
        }
        cell.spoiled ??= cause;
        this.wake(cell);
        waiting.push(cell.value);
      }
    }
  }

  /** Whoever has an object may call the methods that it inherits, and change the tables. Returns those. */
  private inherited({ prototype }: Thing, cause: Unknown): Value[] {
    const tables: Value[] = [];
    for (let link = prototype; link?.kind === "object" && !link.path; link = link.prototype) {
      // Any object may serve as a prototype. Those of classes are assumed to be left alone.
      if (!link.cells.has("constructor")) return [...tables, link];
      for (const cell of link.cells.values()) {
        for (const each of optionsOf(cell.value)) {
          if (each.kind === "object" && !each.closure) tables.push(each);
          else this.hold(each, cause);
        }
      }
    }
    return tables;
  }

  /** Does a task when unread code next runs, and again once a cell that it watches has changed. */
  later(work: (watch: (cell: Cell) => void) => void): void {
    const task = (): void => work((cell) => this.watch(cell, task));
    this.due.add(task);
  }

  /** Unread code runs now, so every function that it holds may be called, with anything. */
  runUnread(): void {
    if (this.isRunning) return;
    this.isRunning = true;
    const isOnAllPaths = this.reader.builder.guard === undefined;
    try {
      if (isOnAllPaths) {
        for (const task of this.doneInPart) this.due.add(task);
        this.doneInPart.clear();
      }
      for (const task of this.due) {
        this.due.delete(task);
        if (!isOnAllPaths) this.doneInPart.add(task);
        task();
      }
    } finally {
      this.isRunning = false;
    }
  }

  private hold(value: Value, cause: Unknown): void {
    if (value.kind === "accessor") for (const each of value.functions) this.hold(each, cause);
    if (value.kind !== "object" || !value.closure || value.path || this.held.has(value)) return;
    this.held.add(value);
    const { node, scope } = value.closure;
    let isReadable = true;
    const task = (): void => {
      if (!isReadable) return;
      isReadable = this.imaginedWork <= workToImagine.all && this.imagine(value, cause, task);
      if (isReadable) this.byText.noteBlindWrites(node, cause);
      else this.byText.passOver(node, scope, cause);
    };
    this.due.add(task);
  }

  private watch(cell: Cell, task: Task): void {
    this.readers.set(cell, (this.readers.get(cell) ?? new Set()).add(task));
  }

  private wake(cell: Cell): void {
    for (const task of this.readers.get(cell) ?? []) this.due.add(task);
    this.readers.delete(cell);
  }

  /** Reads a call with unknown arguments, on a path that may or may not be taken. All that it writes is spoiled. False if it cannot be read. */
  private imagine(held: Thing, cause: Unknown, task: Task): boolean {
    const { reader } = this;
    const { paths, catcher, mostWork, isImagining, depth } = reader;
    const { node } = held.closure!;
    const anything: Unknown = { ...cause, type: undefined };
    const mark = paths.mark();
    const watcher: Watcher = {
      read: (cell) => void (isOlder(cell.owner, mark) && this.watch(cell, task)),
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
      reader.watching(watcher, () => paths.branch(reader.placeOf(cause), run, () => absent));
      return true;
    } catch (error) {
      if (!(error instanceof Unreadable || error instanceof RangeError)) throw error;
      paths.rollBack(mark);
      return false;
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
