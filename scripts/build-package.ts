// Makes dist/, which is all that the package ships. npm runs this as `prepare`.
import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, realpathSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileInto } from "../bench/compile.ts";
import { projectRoot } from "../proofs/runner/book.ts";
import { distFolder } from "../site/server/dist-folder.ts";

const dist = join(projectRoot, "dist");
rmSync(dist, { recursive: true, force: true });
compileInto(
  dist,
  ["bench", "chapters", "cli", "proofs", "src", "site"],
  (path) => !path.startsWith("site/") || /^site\/server\/(serve|dist-folder)\.ts$/.test(path),
);
chmodSync(join(dist, "cli/main.js"), 0o755);
execFileSync(
  process.execPath,
  [createRequire(import.meta.url).resolve("typescript/bin/tsc"), "-p", "tsconfig.types.json"],
  { cwd: projectRoot, stdio: "inherit" },
);

// The site takes a minute, so an install into the checkout itself goes without. Packing, or an install from git, needs it.
const { INIT_CWD = projectRoot, npm_command = "" } = process.env;
const isOwnInstall =
  /^(ci|install)$/.test(npm_command) && realpathSync(INIT_CWD).startsWith(realpathSync(projectRoot));
if (!isOwnInstall) {
  const { buildBook } = await import("../cli/read/build-book.ts");
  if (await buildBook()) cpSync(distFolder, join(dist, "site/dist"), { recursive: true });
}
