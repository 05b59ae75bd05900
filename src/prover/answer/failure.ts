import type Fraction from "fraction.js";
import type { Arithmetic, Meaning } from "../ask/options.ts";
import { counted, countsDays, dateOf } from "../ask/positions.ts";
import type { Field, Posed } from "../ask/tasks.ts";
import { Fault } from "../core/errors.ts";
import { runnerFor, tryAt } from "../run/point.ts";
import type { Answer, Failure } from "./proof.ts";
import { exact } from "../../numbers/rationals.ts";

function answerOf(values: Fraction[], fields: Field[], { yearBase }: Meaning): Answer {
  const [first] = values;
  if (fields[0] === "leap" || fields[0] === "truth")
    return first.equals(0) || first.equals(1) ? first.equals(1) : exact(first);
  if (fields.length === 1) return exact(first);
  return Object.fromEntries(
    fields.map((field, index) =>
      index === 0 ? ["year", exact(first.add(yearBase))] : [field, exact(values[index])],
    ),
  );
}

/** Runs the formula on one input, apart from the search that pointed there. Undefined if it is right. */
export function failureAt(
  position: bigint,
  posed: Posed,
  meaning: Meaning,
  arith: Arithmetic,
): Failure | undefined {
  const { got, expected, isRight } = tryAt(runnerFor(posed.program, arith), posed.question, position);
  if (isRight) return undefined;
  return {
    input: exact(counted(position, meaning)),
    ...(countsDays(meaning) && { date: dateOf(position, meaning.calendar) }),
    got: got instanceof Fault ? null : answerOf(got, posed.answers, meaning),
    expected: answerOf(expected, posed.answers, meaning),
    ...(got instanceof Fault && { error: got.message, line: got.line }),
  };
}
