export interface Variable<Value> {
  value?: Value;
  /** A step that is not zero where the variable has been given a value. Absent if it has one on every path. */
  isSet?: number;
  isConstant: boolean;
  /** The guard under which it was declared. */
  guard?: number;
  /** Reads a declaration at the top of the file, the first time that it is needed. */
  define?: () => void;
}

export class Scope<Value> {
  readonly variables = new Map<string, Variable<Value>>();
  /** A function was made in here, and can see these variables change. */
  isCaptured = false;

  /** The scope with no parent is the top of the file. */
  constructor(readonly parent?: Scope<Value>) {}

  owner(name: string): Scope<Value> | undefined {
    return this.variables.has(name) ? this : this.parent?.owner(name);
  }

  capture(): void {
    this.isCaptured = true;
    this.parent?.capture();
  }
}
