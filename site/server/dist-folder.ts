import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { SiteFiles } from "../generator/links.ts";

export const distFolder = fileURLToPath(new URL("../dist", import.meta.url));

/** Writes beside `folder` and then swaps, so that a failure half-way leaves the old site whole. */
export function replaceFolder(folder: string, files: SiteFiles): void {
  const scratch = `${folder}.${process.pid}.tmp`;
  const fresh = join(scratch, "new");
  try {
    for (const [path, content] of files) {
      mkdirSync(dirname(join(fresh, path)), { recursive: true });
      writeFileSync(join(fresh, path), content);
    }
    if (existsSync(folder)) renameSync(folder, join(scratch, "old"));
    renameSync(fresh, folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
