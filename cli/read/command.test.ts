import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { distFolder } from "../../site/server/dist-folder.ts";
import { serveBook, type BookServer } from "../../site/server/serve.ts";
import { buildBook } from "./build-book.ts";
import { UsageError } from "../io/exit.ts";
import { register } from "./command.ts";

vi.mock("./build-book.ts", () => ({ buildBook: vi.fn() }));
vi.mock("../../site/server/serve.ts", { spy: true });
vi.mock("../../site/server/dist-folder.ts", async () => {
  const { tmpdir } = await import("node:os");
  return { distFolder: `${tmpdir()}/dayproof-read-${crypto.randomUUID()}` };
});

function writeSite(text: string): boolean {
  mkdirSync(distFolder, { recursive: true });
  writeFileSync(join(distFolder, "index.html"), text);
  return true;
}

/** Runs the command, and returns what it printed on standard output. */
async function read(...flags: string[]): Promise<string> {
  const log = vi
    .spyOn(console, "log")
    .mockClear()
    .mockImplementation(() => {});
  const program = new Command().exitOverride().configureOutput({ writeErr: () => {} });
  register(program);
  await program.parseAsync(["read", ...flags], { from: "user" });
  return log.mock.calls.join("\n");
}

const textAt = async (url: string) => (await fetch(url)).text();
const servers = (): BookServer[] =>
  vi
    .mocked(serveBook)
    .mock.settledResults.flatMap(({ type, value }) => (type === "fulfilled" ? [value] : []));

beforeEach(() => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  vi.mocked(buildBook).mockImplementation(async () => writeSite("new"));
});

afterEach(() => {
  for (const server of servers()) server.close();
  vi.clearAllMocks();
  rmSync(distFolder, { recursive: true, force: true });
});

test("builds a site that is missing, and prints its address alone", async () => {
  expect(await textAt(await read("--port", "0"))).toBe("new");
});

test("serves a built site as it is, unless given --build", async () => {
  writeSite("old");
  expect(await textAt(await read("--port", "0"))).toBe("old");
  expect(await textAt(await read("--port", "0", "--build"))).toBe("new");
});

test("serves nothing after a failed build", async () => {
  vi.mocked(buildBook).mockResolvedValue(false);
  expect(await read("--port", "0")).toBe("");
  await expect(fetch(servers()[0].url)).rejects.toThrow();
});

test("takes a free port when the default one is taken", async () => {
  vi.mocked(serveBook).mockRejectedValueOnce({ code: "EADDRINUSE" });
  expect(await textAt(await read())).toBe("new");
  expect(vi.mocked(serveBook).mock.calls.map(([, port]) => port)).toEqual([4713, 0]);
});

test("says what to do about a port that is taken, without building", async () => {
  const { port } = new URL((await serveBook(distFolder, 0)).url);
  const error = await read("--port", port).catch((error) => error);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(new RegExp(`port ${port} is taken.*--port 0`));
  expect(buildBook).not.toHaveBeenCalled();
});

test.each(["abc", "-1", "65536", "1.5", ""])("refuses the port %j", async (port) => {
  await expect(read("--port", port)).rejects.toThrow(/whole number from 1 to 65535/);
});
