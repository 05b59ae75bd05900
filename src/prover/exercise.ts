import { holds } from "./answer/proof.ts";
import type { Proof } from "./answer/proof.ts";
import { headline } from "./answer/report.ts";
import { failureText } from "./answer/words.ts";

/** "Solved." if a proof holds on all that it was asked, or a condition is true. Otherwise what is wrong. */
export function grade(attempt: Proof | boolean): string {
  if (typeof attempt === "boolean") return attempt ? "Solved." : "Not yet.";
  if (holds(attempt)) return "Solved.";
  const failure = attempt.at ?? attempt.above ?? attempt.below;
  return `Not yet: ${failure ? `${failureText(failure, attempt.question)}.` : headline(attempt)}`;
}
