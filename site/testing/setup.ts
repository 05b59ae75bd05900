// Finds a browser, builds the real book, and serves it under a sub-path, as GitHub Pages does.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSite } from "../generator/build.ts";
import { serveBook } from "../server/serve.ts";
import { launchOptions } from "./find-browser.ts";

export default async function setup({ provide }) {
  try {
    provide("launch", await launchOptions());
  } catch (error) {
    const complaint = `NO BROWSER COULD BE STARTED, SO NO TEST OF THE SITE'S PAGES RAN. Set DAYPROOF_BROWSER to a Chromium.\n${error.message.split("\n")[0]}`;
    if (process.env.CI) throw new Error(complaint, { cause: error });
    console.error(`\n${"!".repeat(100)}\n${complaint}\n${"!".repeat(100)}\n`);
    return;
  }

  const folder = mkdtempSync(join(tmpdir(), "dayproof-site-"));
  const outFolder = join(folder, "sub/path");
  if (process.env.DAYPROOF_SITE) cpSync(process.env.DAYPROOF_SITE, outFolder, { recursive: true });
  else {
    const { problems } = (await buildSite({ outFolder })).report;
    if (problems.length > 0) throw new Error(`The site does not build: ${JSON.stringify(problems, null, 2)}`);
  }
  cpSync(join(outFolder, "404.html"), join(folder, "404.html"));
  const server = await serveBook(folder, 0);
  provide("site", { url: `${server.url}sub/path/`, folder: outFolder });
  return () => {
    server.close();
    rmSync(folder, { recursive: true });
  };
}
