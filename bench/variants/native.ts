import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Columns, Variant } from "./variant.ts";

const compiler = process.env.CC ?? "cc";
export const compilerFlags = ["-O2", "-fno-tree-vectorize"];

/** The compiler's name and version, if there is one. */
export function compilerVersion(): string | undefined {
  const { status, stdout } = spawnSync(compiler, ["--version"], { encoding: "utf8" });
  return status === 0 ? stdout.split("\n")[0] : undefined;
}

function compiled(): string {
  const folder = mkdtempSync(join(tmpdir(), "dayproof-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const program = join(folder, "native");
  execFileSync(compiler, [
    ...compilerFlags,
    "-o",
    program,
    fileURLToPath(new URL("native.c", import.meta.url)),
  ]);
  return program;
}

function native(kernel: string, title: string): Variant {
  return {
    id: `to-date/c-${kernel}`,
    task: "to-date",
    title,
    kind: "native",
    async load() {
      const program = compiled();
      const run = ([days]: Columns, outputs: Columns, seconds = 0): number => {
        const input = new Uint8Array(days.buffer, days.byteOffset, days.byteLength);
        const bytes = execFileSync(program, [kernel, String(days.length), String(seconds)], {
          input,
          maxBuffer: 1 << 28,
        });
        let offset = Float64Array.BYTES_PER_ELEMENT;
        for (const { buffer, byteOffset, byteLength } of outputs) {
          new Uint8Array(buffer, byteOffset, byteLength).set(bytes.subarray(offset, (offset += byteLength)));
        }
        return new Float64Array(Uint8Array.from(bytes.subarray(0, 8)).buffer)[0];
      };
      return { pass: run, timeItself: run };
    },
  };
}

export const nativeVariants = [
  native("neri-schneider", "C: Neri and Schneider"),
  native("table", "C: dayproof's kernel"),
];
