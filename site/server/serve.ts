import { once } from "node:events";
import { readFile, realpath } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";

export interface BookServer {
  url: string;
  close(): void;
}

const host = "127.0.0.1";

const mediaTypes: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".gif": "image/gif",
  ".html": "text/html; charset=utf-8",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".pdf": "application/pdf",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".webp": "image/webp",
  ".woff2": "font/woff2",
};

function requestedPath(target: string): string | undefined {
  try {
    const path = decodeURIComponent(new URL(target, `http://${host}`).pathname);
    return path.endsWith("/") ? `${path}index.html` : path;
  } catch {
    return undefined;
  }
}

async function readInside(folder: string, path: string): Promise<Buffer | undefined> {
  try {
    // Real paths, so that neither `..` nor a symbolic link leads out of the book.
    const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, path))]);
    return file.startsWith(root + sep) ? await readFile(file) : undefined;
  } catch {
    return undefined;
  }
}

async function respond(folder: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const send = (status: number, extension: string, body: string | Buffer): void => {
    response.writeHead(status, {
      "Content-Type": mediaTypes[extension] ?? "application/octet-stream",
      "Content-Length": Buffer.byteLength(body),
      "Cache-Control": "no-cache",
      "X-Content-Type-Options": "nosniff",
    });
    response.end(body); // Node leaves the body out of its answer to HEAD.
  };

  if (request.method !== "GET" && request.method !== "HEAD") {
    response.setHeader("Allow", "GET, HEAD");
    return send(405, ".txt", "The book can only be read: use GET or HEAD.\n");
  }
  const path = requestedPath(request.url ?? "");
  if (path === undefined) return send(400, ".txt", "That address is malformed.\n");
  const body = await readInside(folder, path);
  if (body === undefined)
    return send(404, ".html", (await readInside(folder, "404.html")) ?? "No such page.\n");
  send(200, extname(path).toLowerCase(), body);
}

/** Port 0 takes a free one. Files are read at each request, so `folder` may be written or replaced later. */
export async function serveBook(folder: string, port: number): Promise<BookServer> {
  const server = createServer((request, response) => void respond(folder, request, response));
  await once(server.listen(port, host), "listening");
  const address = server.address() as AddressInfo;
  return {
    url: `http://${address.address}:${address.port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
