import { formatReport } from "../cli/check/format.ts";
import { progressLine } from "../cli/io/progress.ts";
import { startDev } from "../site/server/dev.ts";

const progress = progressLine();
const { url } = await startDev({
  onProgress: progress.update,
  onBuilt(chapters, report) {
    progress.clear();
    console.error(`${formatReport(chapters, report, false)}\n`);
  },
});
console.error("Save a chapter, and its page reloads. After a change to code, start this again.");
console.log(url);
