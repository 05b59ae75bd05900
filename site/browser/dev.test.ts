import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { folderWith } from "../../cli/testing/run.ts";
import { startDev } from "../server/dev.ts";
import { open, test, textOf } from "../testing/browser.ts";

test("saving a chapter checks that chapter alone, and reloads its page", async () => {
  const root = folderWith();
  const save = (name, text) => writeFileSync(join(root, "chapters", name), text);
  mkdirSync(join(root, "chapters"));
  save("index.md", "# dayproof");
  save("01-first.md", "# First\n\nBefore.");
  const builds = [];
  const server = await startDev({
    root,
    onBuilt: (chapters, { problems }) => builds.push([chapters.map(({ slug }) => slug), problems.length]),
  });
  onTestFinished(server.close);

  const page = await open(`${server.url}first.html`);
  save("01-first.md", "# First\n\nAfter.\n\n```ts\n1 + 1; // → 3\n```");
  await textOf(page.locator("main")).toContain("After.");
  expect(builds).toEqual([
    [["index", "first"], 0],
    [["first"], 1],
  ]);

  save("second.md", "# Misnamed");
  await expect.poll(() => builds.at(-1), { timeout: 30_000 }).toEqual([[], 1]);

  rmSync(join(root, "chapters/01-first.md"));
  await textOf(page.locator("main")).toContain("No such page");
});
