// For authors: serves the book, and checks and sets a chapter again when its file is saved.
import { mkdirSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { claims } from "../../proofs/index.ts";
import { listChapters, misnamedChapters, projectRoot } from "../../proofs/runner/book.ts";
import type { BookChapter } from "../../proofs/runner/book.ts";
import { checkChapters } from "../../proofs/runner/check.ts";
import type { CheckOptions, CheckReport, Problem } from "../../proofs/runner/check.ts";
import { siteAssets } from "../generator/build.ts";
import { replaceFolder } from "./dist-folder.ts";
import { figures } from "../figures/index.ts";
import { renderBook } from "../generator/render-book.ts";
import type { RenderedChapter } from "../generator/render-chapter.ts";
import { serveBook } from "./serve.ts";
import type { BookServer } from "./serve.ts";

const reloadScript = (version: number): string =>
  `<script>setInterval(async () => (await (await fetch("version.txt")).text()) > ${version} && location.reload(), 300)</script>`;

export interface DevOptions extends Pick<CheckOptions, "onProgress"> {
  root?: string;
  port?: number;
  /** Called after each build, with the chapters that were checked. */
  onBuilt(chapters: BookChapter[], report: CheckReport): void;
}

export async function startDev({
  root = projectRoot,
  port = 0,
  onBuilt,
  onProgress,
}: DevOptions): Promise<BookServer> {
  const folder = join(root, ".cache", "dev");
  mkdirSync(folder, { recursive: true });
  const server = await serveBook(folder, port);
  const assets = await siteAssets(root);
  const known: CheckReport = { claims: [], chapters: [], problems: [] };
  const rendered = new Map<string, RenderedChapter>();
  const toldOf = new Set<string>();

  async function rebuild(): Promise<void> {
    const chapters = listChapters(root);
    const changed = chapters.filter(({ path, text }) => rendered.get(path)?.chapter.text !== text);
    const removed = [...rendered.keys()].filter((known) => !chapters.some(({ path }) => path === known));
    const strays = misnamedChapters(root).filter(({ file }) => !toldOf.has(file));
    if (changed.length + removed.length + strays.length === 0) return;
    for (const { file } of strays) toldOf.add(file);
    for (const path of removed) rendered.delete(path);
    // The claims' code has not changed, so only those that are new to the book need run.
    const isNew = ({ kind, name }: BookChapter["directives"][number]): boolean =>
      kind !== "claim" || !known.claims.some(({ id }) => id === name);
    const toCheck = changed.map((chapter) => ({ ...chapter, directives: chapter.directives.filter(isNew) }));
    const report = await checkChapters(toCheck, { onProgress, wholeBook: false });
    known.claims.push(...report.claims);
    known.chapters = [
      ...report.chapters,
      ...known.chapters.filter(({ path }) => !changed.some((chapter) => chapter.path === path)),
    ];

    // A page with problems is shown all the same, since its author is at work on it.
    const { files, problems } = renderBook({ chapters, claims, figures, report: known }, assets, rendered);
    const version = Date.now();
    for (const [path, content] of files) {
      if (path.endsWith(".html"))
        files.set(path, String(content).replace("</body>", `${reloadScript(version)}</body>`));
    }
    replaceFolder(folder, files);
    writeFileSync(join(folder, "version.txt"), String(version));
    const isNews = (problem: Problem): boolean =>
      !report.problems.some(({ file, line }) => file === problem.file && line === problem.line);
    onBuilt(changed, {
      ...report,
      claims: known.claims.filter(({ id }) => changed.some(({ text }) => text.includes(`::claim[${id}]`))),
      problems: [...strays, ...report.problems, ...problems.filter(isNews)],
    });
  }

  // One save raises several events. They wait in line, and the later ones find nothing to do.
  let queue = rebuild();
  const watcher = watch(join(root, "chapters"), () => {
    queue = queue
      .then(() => new Promise((resolve) => setTimeout(resolve, 50)))
      .then(rebuild)
      .catch((error: Error) => console.error(error.message));
  });
  await queue;
  return { url: server.url, close: () => (watcher.close(), server.close()) };
}
