import { readFileSync } from "node:fs";
import type { Run } from "./results.ts";

/** The one run that the book shows. `npm run bench:record` replaces it. */
export const recorded = JSON.parse(readFileSync(new URL("../recorded.json", import.meta.url), "utf8")) as Run;
