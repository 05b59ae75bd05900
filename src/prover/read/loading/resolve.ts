// Which files a relative import may mean.
import { InputError } from "../../../input-error.ts";

/** Node's own come first. */
const endings = [".js", ".json", ".ts", ".mjs", ".mts", ".cjs", ".cts", ".jsx", ".tsx"];

export function joined(from: string, relative: string): string {
  const parts: string[] = [];
  for (const part of [...from.split("/").slice(0, -1), ...relative.split("/")]) {
    if (part === ".." && parts.length > 0 && !["..", ""].includes(parts.at(-1)!)) parts.pop();
    else if (part !== "." && (part !== "" || (parts.length === 0 && from.startsWith("/")))) parts.push(part);
  }
  return parts.join("/");
}

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

function mainOf(folder: string, readFile: (path: string) => string | undefined): string | undefined {
  try {
    const main: unknown = JSON.parse(readFile(`${folder}package.json`) ?? "{}")?.main;
    return typeof main === "string" && main !== "" ? joined(folder, main) : undefined;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof InputError) return undefined;
    throw error;
  }
}

/** In the order in which Node and TypeScript try them. */
export function* candidatesFor(
  specifier: string,
  from: string,
  readFile: (path: string) => string | undefined,
): Generator<string> {
  const own = isTypeScript(from) ? [".ts", ".tsx", ...endings] : endings;
  const withEndings = (base: string): string[] => own.map((ending) => base + ending);
  const asFile = (base: string): string[] => [
    ...(endings.some((ending) => base.endsWith(ending)) ? [base] : []),
    ...(/\.[cm]?jsx?$/.test(base) ? [base.replace(/js(x?)$/, "ts$1"), base.replace(/js$/, "tsx")] : []),
    ...withEndings(base),
  ];
  const base = joined(from, specifier);
  if (!/(^|\/)\.{0,2}$/.test(specifier)) yield* asFile(base);
  const folder = base === "" && !from.startsWith("/") ? "" : `${base}/`;
  const main = mainOf(folder, readFile);
  if (main !== undefined) yield* [...asFile(main), ...withEndings(`${main}/index`)];
  yield* withEndings(`${folder}index`);
}
