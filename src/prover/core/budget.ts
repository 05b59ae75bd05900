import { Undecided } from "./errors.ts";
import type { Stretch } from "./stretches.ts";

/** Work is counted in steps and not in seconds, so that every machine reaches the same verdict. */
export function stepsFor(stretches: Stretch[]): number {
  return stretches.reduce((steps, { question }) => steps + 40 * question.period, 30_000_000);
}

const stepsBetweenReports = 200_000;

export class Budget {
  private spent = 0;
  private nextReport = stepsBetweenReports;

  constructor(
    private readonly steps: number,
    private readonly onProgress?: (fractionSpent: number) => void,
  ) {}

  /** A small budget of its own, for work that is welcome but not needed. */
  share(): Budget {
    return new Budget(this.steps / 8);
  }

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > this.steps) throw new Undecided("the work passed the prover's budget");
    if (this.spent < this.nextReport) return;
    this.nextReport = this.spent + stepsBetweenReports;
    this.onProgress?.(this.spent / this.steps);
  }
}
