import type { Node } from "@babel/types";
import Fraction from "fraction.js";
import { literalValue } from "../../numbers/rationals.ts";
import { InputError } from "../../input-error.ts";
import type { Operation, Step } from "../core/program.ts";
import { lineOf, refuse } from "./syntax.ts";

const mostWork = 300_000;

/** Collects a program's steps. A step that is already there is used again, so shared parts stay shared. */
export class Builder {
  readonly steps: Step[] = [];
  /** The path being read: new steps run only where this one is not zero. */
  guard?: number;
  private readonly known = new Map<string, number>();
  private readonly variable = new Set<number>();
  private work = 0;

  spend(work: number, node: Node): void {
    if ((this.work += work) <= mostWork) return;
    throw new InputError(
      "the formula is too large once its helpers are written out in place. Prove the helpers one at a time.",
      lineOf(node),
    );
  }

  emit(operation: Operation, operands: number[], node: Node, text?: string): number {
    return this.add({ operation, operands, guard: this.guard, line: lineOf(node), text }, node);
  }

  /** For choices and sums of guards, which cannot fail and must hold on every path. */
  emitUnguarded(operation: Operation, operands: number[], node: Node): number {
    return this.add({ operation, operands, line: lineOf(node) }, node);
  }

  input(name: string, node: Node): number {
    const place = this.emit("input", [], node, name);
    this.variable.add(place);
    return place;
  }

  literal(text: string, node: Node): number {
    if (/^0\d/.test(text)) refuse(node, `${text} could be octal or decimal`, "Leave out the leading zero");
    const value =
      literalValue(text) ?? refuse(node, "this number is past what a double holds", "Use fewer digits");
    return this.add({ operation: "literal", operands: [], line: lineOf(node), value, text }, node);
  }

  /** A number that the source implies but does not write, so that `--constant` never moves it. */
  implied(value: number, node: Node): number {
    return this.add(
      { operation: "literal", operands: [], line: lineOf(node), value: new Fraction(value) },
      node,
    );
  }

  dependsOnInput(place: number): boolean {
    return this.variable.has(place);
  }

  /** Reads something under another guard. */
  under<T>(guard: number | undefined, read: () => T): T {
    const outer = this.guard;
    this.guard = guard;
    const result = read();
    this.guard = outer;
    return result;
  }

  private add(step: Step, node: Node): number {
    this.spend(1 + step.operands.length, node);
    const key = [step.operation, step.operands, step.guard, step.text ?? step.value?.toFraction()].join(" ");
    const distinct = step.text === undefined ? key : `${key} written`;
    let place = this.known.get(distinct);
    if (place === undefined) {
      place = this.steps.push(step) - 1;
      this.known.set(distinct, place);
      // A test's value on the paths that skip it is read too, when it serves as a guard.
      const isTest = step.operation === "isZero" || step.operation === "isNotZero";
      const sources = isTest && step.guard !== undefined ? [...step.operands, step.guard] : step.operands;
      if (sources.some((source) => this.variable.has(source))) this.variable.add(place);
    }
    return place;
  }
}
