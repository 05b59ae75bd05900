import { existsSync } from "node:fs";
import { join } from "node:path";
import { InvalidArgumentError, type Command } from "commander";
import type { BookServer } from "../../site/server/serve.ts";
import { UsageError } from "../io/exit.ts";

const defaultPort = 4713;

const examples = `
Examples:
  dayproof read               serve the book, building it first if it has never been built
  dayproof read --build       check and build it again, then serve it
  dayproof read --port 8080   serve it at http://127.0.0.1:8080/
  dayproof read --port 0      take any free port

Only this machine can reach it. Its address is the one line on standard output.`;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 1 to 65535, or 0 for any free one.");
}

async function listen(folder: string, port: number | undefined): Promise<BookServer> {
  const { serveBook } = await import("../../site/server/serve.ts");
  try {
    return await serveBook(folder, port ?? defaultPort);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
    if (port === undefined) return serveBook(folder, 0);
    const fault =
      code === "EACCES" ? "needs more rights. Name" : "is taken. Stop the program that has it, name";
    throw new UsageError(`port ${port} ${fault} another with --port N, or take a free one with --port 0.`);
  }
}

async function read({ port, build }: { port?: number; build?: boolean }): Promise<void> {
  const { distFolder } = await import("../../site/server/dist-folder.ts");
  if (build && import.meta.url.endsWith(".js")) {
    throw new UsageError(
      "--build needs a clone of the project. This copy has the site built: leave --build out, or run `dayproof check`.",
    );
  }
  // Listen first: a port that is taken should not cost a build.
  const server = await listen(distFolder, port);
  if (build || !existsSync(join(distFolder, "index.html"))) {
    const { buildBook } = await import("./build-book.ts");
    if (!(await buildBook())) return server.close();
  }
  console.error("The book is at this address. Ctrl+C stops the server.");
  console.log(server.url);
}

export function register(program: Command): void {
  program
    .command("read")
    .description("serve the book on 127.0.0.1 and print its address")
    .option("--port <N>", `the port; 0 takes a free one (default: ${defaultPort}, or a free one)`, parsePort)
    .option("--build", "run the checks and build the site first, even if it is built already")
    .addHelpText("after", examples)
    .action(read);
}
