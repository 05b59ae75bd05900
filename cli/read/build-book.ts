import { buildSite } from "../../site/generator/build.ts";
import { formatReport } from "../check/format.ts";
import { exitStatus } from "../io/exit.ts";
import { progressLine } from "../io/progress.ts";

/** Builds site/dist/ and says how it went on standard error. A failure sets the exit status. */
export async function buildBook(): Promise<boolean> {
  console.error("Checking the book and building its site…");
  const progress = progressLine();
  const { chapters, report } = await buildSite({ onProgress: progress.update }).finally(progress.clear);
  const built = report.problems.length === 0;
  console.error(formatReport(chapters, report, false));
  console.error(built ? "The site is in site/dist/." : "The site was not built; site/dist/ is as it was.");
  if (!built) process.exitCode = exitStatus.fails;
  return built;
}
