// The state of every variable and property, along the path being read. Each arm of a branch is read from the same
// state, and where paths meet, whatever they changed becomes a choice.
import type { Builder } from "./builder.ts";
import type { Choices } from "./choices.ts";
import { absent, undefinedValue } from "./values.ts";
import type { Cell, Scope, Single, Thing, Value } from "./values.ts";

/** Thrown where no input gets further: after a jump, which is kept for its target, or a failure. */
export const pathEnded = { reason: "the path ends here" };

export interface Mark {
  journal: number;
  pending: number;
  effects: number;
  serial: number;
  guard?: number;
}

interface Path {
  guard?: number;
  changes: Map<Cell, Value>;
  value: Value;
}

export interface Arm {
  guard: number;
  read: () => Value;
}

/** Undefined if the path ends. */
export function unlessEnded<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error !== pathEnded) throw error;
    return undefined;
  }
}

export class Paths {
  serial = 0;
  /** Two moments with the same version have the same state. */
  version = 0;
  private versions = 0;
  private journal: [cell: Cell, before: Value][] = [];
  /** Paths that have jumped, and wait for their target to be reached. */
  private pending: (Path & { target: Mark })[] = [];

  constructor(
    private readonly builder: Builder,
    private readonly choices: Choices,
    private readonly spend: (work: number) => void,
  ) {}

  born<Owner extends Thing | Scope>(owner: Owner): Owner {
    owner.serial = ++this.serial;
    owner.birth = { value: undefinedValue, owner, name: "" };
    this.journal.push([owner.birth, absent]);
    return owner;
  }

  store(cell: Cell, value: Value): void {
    this.journal.push([cell, cell.value]);
    cell.value = value;
    this.moveOn();
  }

  moveOn(): void {
    this.version = ++this.versions;
  }

  mark(): Mark {
    const { guard, effects } = this.builder;
    const { journal, pending, serial } = this;
    return { journal: journal.length, pending: pending.length, effects: effects.length, serial, guard };
  }

  /** Forgets all that was read since. */
  rollBack(mark: Mark): void {
    this.undo(mark);
    this.moveOn();
    this.pending.length = mark.pending;
    this.builder.effects.length = mark.effects;
    this.builder.guard = mark.guard;
  }

  hasJumpedSince(mark: Mark): boolean {
    return this.pending.length > mark.pending;
  }

  /** What differs from the state at the mark, but for the variables of blocks that are over. */
  changesSince(mark: Mark): Map<Cell, Value> {
    this.spend((this.journal.length - mark.journal) >> 2);
    const changes = new Map<Cell, Value>();
    for (let index = mark.journal; index < this.journal.length; index++) {
      const [cell] = this.journal[index];
      const { owner } = cell;
      if (owner.kind === "object" || owner.isCaptured || owner.serial <= mark.serial)
        changes.set(cell, cell.value);
    }
    return changes;
  }

  /** Reads something that no path of the present reading can undo: another file's loading. */
  apart<T>(read: () => T): T {
    const { journal, pending, builder } = this;
    const { guard } = builder;
    [this.journal, this.pending, builder.guard] = [[], [], undefined];
    try {
      return read();
    } finally {
      [this.journal, this.pending, builder.guard] = [journal, pending, guard];
    }
  }

  /** The arms' guards share out the present path among them. */
  fork(arms: Arm[]): Value {
    const mark = this.mark();
    const ends = arms.flatMap(({ guard, read }) => {
      this.builder.guard = guard;
      const end = unlessEnded(() => this.pathFrom(mark, read()));
      this.undo(mark);
      return end ?? [];
    });
    return this.join(mark, ends);
  }

  /** On whether a step is not zero. */
  branch(condition: number, yes: () => Value, no: () => Value): Value {
    const { builder } = this;
    const known = builder.known(condition);
    if (known !== undefined) return known ? yes() : no();
    return this.fork([
      { guard: builder.emit("isNotZero", [condition]), read: yes },
      { guard: builder.emit("isZero", [condition]), read: no },
    ]);
  }

  /** Reads on a path of its own for each kind that a value may be. */
  cases(value: Value, read: (option: Single) => Value): Value {
    const { builder } = this;
    const whole = this.choices.settled(value);
    if (whole.kind !== "choice") return read(whole);
    return this.fork(
      whole.options.map((option, index) => ({
        guard: builder.emit("equal", [whole.tag, builder.implied(index)]),
        read: () => read(option),
      })),
    );
  }

  /** Reads something that paths may jump to the end of. */
  gather(read: (target: Mark) => Value): Value {
    const target = this.mark();
    const last = unlessEnded(() => this.pathFrom(target, read(target)));
    const jumped = this.pending.splice(target.pending);
    const own: Path[] = jumped.filter((path) => path.target === target);
    this.pending.push(...jumped.filter((path) => path.target !== target));
    this.undo(target);
    return this.join(target, last ? [...own, last] : own);
  }

  jump(target: Mark, value: Value = undefinedValue): never {
    this.pending.push({ ...this.pathFrom(target, value), target });
    throw pathEnded;
  }

  private pathFrom(mark: Mark, value: Value): Path {
    return { guard: this.builder.guard, changes: this.changesSince(mark), value };
  }

  private undo(mark: Mark): void {
    if (this.journal.length > mark.journal) this.moveOn();
    while (this.journal.length > mark.journal) {
      const [cell, before] = this.journal.pop()!;
      cell.value = before;
    }
  }

  private join(mark: Mark, paths: Path[]): Value {
    if (paths.length === 0) throw pathEnded;
    const merged = (among: Path[], valueOn: (path: Path) => Value): Value =>
      among
        .slice(0, -1)
        .reduceRight(
          (rest, path) => this.choices.select(path.guard!, valueOn(path), rest),
          valueOn(among.at(-1)!),
        );
    for (const cell of new Set(paths.flatMap(({ changes }) => [...changes.keys()]))) {
      const { serial, birth } = cell.owner;
      const among = serial <= mark.serial ? paths : paths.filter(({ changes }) => changes.has(birth!));
      // An owner that was made apart is on every path.
      const value = merged(
        among.length > 0 ? among : paths,
        ({ changes }) => changes.get(cell) ?? cell.value,
      );
      this.store(cell, value);
    }
    // A path that failed stops the whole run, so only one that jumped further narrows the guard.
    this.builder.guard = this.hasJumpedSince(mark)
      ? paths.map(({ guard }) => guard!).reduce((x, y) => this.builder.aside("max", [x, y]))
      : mark.guard;
    return merged(paths, ({ value }) => value);
  }
}
