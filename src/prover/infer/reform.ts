import type { Advice } from "../answer/proof.ts";
import { reforms } from "../../spec/reforms.ts";
import type { ReformName } from "../../spec/reforms.ts";
import { stretchesFor } from "../ask/columns.ts";
import { yearsFrom } from "../ask/positions.ts";
import { survey } from "../run/survey.ts";
import type { Setting } from "../setting.ts";

const stepsForSurvey = 1_000_000;

/** A formula that fails going back may have changed to the Julian rule on purpose. */
export function reformAdvice(failure: bigint, { posed, meaning }: Setting): Advice[] {
  // Years and months may show no difference until the century year before a reform.
  const yearsBefore = meaning.step === "year" || meaning.step === "month" ? 104 : 2;
  const calendar = (Object.keys(reforms) as ReformName[]).find((name) => {
    const { year } = reforms[name].lastJulian;
    const window = yearsFrom(year - yearsBefore, year + 1, meaning);
    if (failure < window.low || failure > window.high) return false;
    const stretches = stretchesFor({ ...meaning, calendar: name });
    return survey({ program: posed.program, stretches, int32: false }, window, stepsForSurvey)?.right === 1;
  });
  if (!calendar) return [];
  const text = `It seems to follow the Julian calendar until ${reforms[calendar].lastJulian.year}`;
  return [{ text, options: { calendar } }];
}
