// The book's promise, tested on a copy of the project: break one thing, and the check says where.
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../../proofs/runner/book.ts";
import { dayproof, folderWith } from "../testing/run.ts";

const slug = "century-constants";
const chapter = `chapters/${readdirSync(join(projectRoot, "chapters")).find((name) => name.includes(slug))}`;

function checkWith(file: string, before: string, after: string) {
  const root = folderWith();
  for (const part of ["package.json", "tsconfig.json", "chapters", "cli", "proofs", "src"]) {
    cpSync(join(projectRoot, part), join(root, part), { recursive: true });
  }
  symlinkSync(join(projectRoot, "node_modules"), join(root, "node_modules"), "junction");
  const text = readFileSync(join(root, file), "utf8");
  expect(text).toContain(before);
  writeFileSync(join(root, file), text.replace(before, after));
  return {
    ...dayproof(["check", slug], { root }),
    line: text.slice(0, text.indexOf(before)).split("\n").length,
  };
}

test("a wrong constant in a formula", () => {
  const { status, stdout } = checkWith("src/formulas/baum-to-date.ts", "100 * Z - 25", "100 * Z - 26");
  expect(status).toBe(1);
  expect(stdout).toMatch(/proofs\/claims\/to-date\.ts:\d+: The claim "baum-integer-to-date" failed/);
  expect(stdout).toMatch(/src\/formulas\/baum-to-date\.ts:\d+/);
});

test("a formula that does not parse", () => {
  const { status, stderr, line } = checkWith("src/formulas/baum-to-date.ts", "100 * Z - 25", "100 * * Z");
  expect(status).toBe(2);
  expect(stderr).toContain(`baum-to-date.ts:${line}:`);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a wrong bound in a claim", () => {
  const { status, stdout } = checkWith("proofs/claims/centuries.ts", '"(-1/4, 1/4]"', '"(-1/4, 1/4)"');
  expect(status).toBe(1);
  expect(stdout).toMatch(/proofs\/claims\/centuries\.ts:\d+: The claim "century-k1" failed/);
  expect(stdout).toMatch(/expected: \(-1\/4, 1\/4\)\n +found: +\(-1\/4, 1\/4\]/);
});

test("a wrong value in a chapter", () => {
  const { status, stdout, line } = checkWith(chapter, "// → -1.4775", "// → -1.4776");
  expect(status).toBe(1);
  expect(stdout).toContain(`${chapter}:${line}:`);
  expect(stdout).toMatch(/expected: -1.4776\n +found: +-1.4775/);
});
