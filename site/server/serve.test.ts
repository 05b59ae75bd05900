import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serveBook, type BookServer } from "./serve.ts";

const root = mkdtempSync(join(tmpdir(), "dayproof-serve-"));
const book = join(root, "book");
let server: BookServer;

beforeAll(async () => {
  mkdirSync(join(book, "fonts"), { recursive: true });
  for (const name of ["index.html", "book.css", "icon.svg", "fonts/a b.woff2"]) {
    writeFileSync(join(book, name), `text of ${name}`);
  }
  // Its path starts with the book's, which a careless prefix test would let through.
  writeFileSync(join(root, "book-notes.txt"), "outside");
  symlinkSync(join(root, "book-notes.txt"), join(book, "link.txt"));
  server = await serveBook(book, 0);
});

afterAll(() => {
  server.close();
  rmSync(root, { recursive: true });
});

/** Sends a request line as it is written; `fetch` would tidy it first. */
function rawRequest(line: string): Promise<string> {
  const socket = connect(Number(new URL(server.url).port), "127.0.0.1");
  socket.write(`${line} HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n\r\n`);
  return text(socket);
}

test("listens on 127.0.0.1", () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
});

test.each([
  ["", "index.html", "text/html; charset=utf-8"],
  ["book.css?v=2", "book.css", "text/css; charset=utf-8"],
  ["icon.svg", "icon.svg", "image/svg+xml"],
  ["fonts/a%20b.woff2", "fonts/a b.woff2", "font/woff2"],
])("/%s is %s, as %s", async (path, file, type) => {
  const response = await fetch(server.url + path);
  expect(response.headers.get("content-type")).toBe(type);
  expect(await response.text()).toBe(`text of ${file}`);
});

test("HEAD gives the length and no body", async () => {
  expect(await rawRequest("HEAD /book.css")).toMatch(/^HTTP\/1.1 200 .*Content-Length: 16\r.*\r\n\r\n$/s);
});

test.each([
  ["GET /missing.html", 404],
  ["GET /fonts", 404],
  ["GET /../book-notes.txt", 404],
  ["GET /..%2fbook-notes.txt", 404],
  ["GET /link.txt", 404],
  ["GET /index.html%00", 404],
  ["GET /%E0%A4%A", 400],
  ["GET //", 400],
  ["nonsense", 400],
  ["POST /", 405],
])("%s gets %i, and the server lives on", async (line, status) => {
  expect(await rawRequest(line)).toMatch(new RegExp(`^HTTP/1.1 ${status} `));
  expect((await fetch(server.url)).status).toBe(200);
});
