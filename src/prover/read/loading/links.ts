// What `import` and `export` bind. Each name is a link to the variable of another file.
import type { Identifier, Node, Statement, StringLiteral } from "@babel/types";
import { get, storedAt } from "../language/properties.ts";
import { declared, lexicalNames, valueIn } from "../language/scopes.ts";
import type { Reader } from "../machine/reader.ts";
import { absent, hiddenKey, isHiddenKey, undefinedValue } from "../machine/values.ts";
import type { Accessor, Cell, Thing, Value } from "../machine/values.ts";
import { lineOf, namesIn } from "../syntax.ts";
import { unlinked } from "./by-text.ts";
import type { Module } from "./modules.ts";
import { isTypeScript } from "./resolve.ts";

const link = (read: () => Value): Accessor => ({ kind: "accessor", get: read, functions: [], isLink: true });
const nameIn = (node: Identifier | StringLiteral): string =>
  node.type === "Identifier" ? node.name : node.value;

/** Node and the compilers import CommonJS in different ways. What they differ on is unknown. */
function fromCommonJs(
  reader: Reader,
  commonJs: Thing,
  importer: string,
): (name: string) => Value | undefined {
  const atFirst = commonJs.cells.get("exports")!.value;
  const firstValues = new Map(
    atFirst.kind === "object" ? [...atFirst.cells].map(([name, { value }]) => [name, value]) : [],
  );
  let namespace: Thing | undefined;
  const differs = (what: string, value: Value): Value => {
    const doubt = reader.unknown(`Node and bundlers differ on ${what} of a CommonJS file. Use require.`);
    if (reader.isLoading) reader.parts.escape(value, doubt);
    return doubt;
  };
  const exported = (name: string): Value | undefined => {
    const exports = get(reader, commonJs, "exports");
    if (exports.kind !== "object")
      return name === "*" || name === "default" ? exports : get(reader, exports, name);
    const isCompiled = exports.cells.has("__esModule");
    if (name === "*") {
      if (isCompiled && isTypeScript(importer)) return exports;
      namespace ??= Object.assign(
        reader.paths.apart(() => reader.newThing(null)),
        {
          isFrozen: true,
          isUnordered: true,
          lazy: (key: string) => (storedAt(reader, exports, key) === absent ? undefined : linkTo(key)),
        },
      );
      if (namespace.cells.size === 0) reader.addCell(namespace, hiddenKey("@"), exports);
      for (const key of ["default", ...(namespace.cells.size === 1 ? exports.cells.keys() : [])])
        if (!namespace.cells.has(key)) reader.addCell(namespace, key, linkTo(key));
      return namespace;
    }
    if (name === "default" && (!isCompiled || importer.endsWith(".mjs"))) return exports;
    if (name === "default" && !isTypeScript(importer)) return differs("the default export", exports);
    if (storedAt(reader, exports, name) === absent) return undefined;
    const value = get(reader, exports, name);
    const isSame = exports === atFirst && exports.cells.get(name)?.value === firstValues.get(name);
    return isSame || isTypeScript(importer) ? value : differs(`a later change to ${name}`, exports);
  };
  const linkTo = (name: string): Accessor => link(() => exported(name) ?? undefinedValue);
  return exported;
}

/** What it returns gives undefined if the file has no such export. */
function exportsOf(
  reader: Reader,
  found: Module | Value,
  importer: string,
): (name: string) => Value | undefined {
  if ("kind" in found) return () => found;
  const { scope, namespace, commonJs } = found;
  if (scope.unit.form !== "module") return fromCommonJs(reader, commonJs!, importer);
  return (name) =>
    name === "*" ? namespace : reader.cellOf(namespace, name) && get(reader, namespace, name);
}

/** One `export * from`. */
interface Star {
  found: Module | Value;
  exported: (name: string) => Value | undefined;
  linkTo: (name: string) => Accessor;
}

const stars = new WeakMap<Thing, Star[]>();

/** Each file is looked at once, as files may pass on one another's names. */
function starred(reader: Reader, namespace: Thing, name: string): Value | undefined {
  if (name === "default" || name === "__esModule" || isHiddenKey(name)) return undefined;
  const [read, unread]: Accessor[][] = [[], []];
  const reached = new Set([namespace]);
  for (const each of reached) {
    for (const { found, exported, linkTo } of stars.get(each) ?? []) {
      if ("kind" in found) unread.push(linkTo(name));
      else if (found.scope.unit.form !== "module") {
        if (exported(name)) read.push(linkTo(name));
      } else if (found.namespace.cells.has(name)) read.push(linkTo(name));
      else reached.add(found.namespace);
    }
  }
  // A file that was not read may have any name, so those that were read go first.
  if (read.length < 2) return read[0] ?? unread[0];
  return new Set(read.map((each) => unlinked(reader, each))).size === 1
    ? read[0]
    : reader.unknown(`two files export ${name} through this one. Export it by name.`);
}

export function noteExports(reader: Reader, statement: Statement, { scope, namespace }: Module): void {
  const share = (name: string, local: string): void => {
    const cell = (): Cell | undefined => scope.cells.get(local);
    const accessor = link(() => (cell() ? valueIn(reader, cell()!) : undefinedValue));
    reader.addCell(namespace, name, accessor);
  };
  const node = declared(statement);
  if (statement.type === "ExportDefaultDeclaration") {
    const [name = "default"] = lexicalNames(node);
    if (name === "default")
      reader.addCell(
        scope,
        name,
        node.type === "FunctionDeclaration" ? reader.parts.evaluate(node, scope) : absent,
      );
    share("default", name);
  } else if (statement.type === "ExportNamedDeclaration" && !statement.source) {
    const names =
      node.type === "VariableDeclaration"
        ? node.declarations.flatMap(({ id }) => namesIn(id))
        : lexicalNames(node);
    for (const name of names) share(name, name);
    for (const each of statement.specifiers)
      if (each.type === "ExportSpecifier") share(nameIn(each.exported), each.local.name);
  }
}

export function noteImports(
  reader: Reader,
  statement: Statement,
  { scope, namespace }: Module,
  find: (specifier: string) => Module | Value,
): void {
  const source = "source" in statement && statement.source;
  const kind =
    "importKind" in statement ? statement.importKind : "exportKind" in statement && statement.exportKind;
  if (!source || kind === "type" || kind === "typeof") return;
  reader.builder.line = lineOf(statement);
  const found = find(source.value);
  const exported = exportsOf(reader, found, scope.unit.path);
  const linkTo = (name: string): Accessor => {
    const missing = reader.unknown(`"${source.value}" does not export ${name}. Check its spelling.`);
    let isBusy = false;
    return link(() => {
      if (isBusy) return missing;
      isBusy = true;
      try {
        return exported(name) ?? missing;
      } finally {
        isBusy = false;
      }
    });
  };
  if (statement.type === "ExportAllDeclaration") {
    if (!stars.has(namespace)) stars.set(namespace, []);
    stars.get(namespace)!.push({ found, exported, linkTo });
    namespace.lazy = (name) => starred(reader, namespace, name);
    // So that whoever goes through the namespace gets to those names too.
    reader.addCell(namespace, hiddenKey(`@${namespace.cells.size}`), linkTo("*"));
    namespace.isUnordered = true;
    return;
  }
  for (const each of (statement as { specifiers: Node[] }).specifiers) {
    const bind = (name: string): void =>
      void (reader.addCell(scope, (each as { local: Identifier }).local.name, linkTo(name)).isReadOnly =
        true);
    if (each.type === "ImportSpecifier") bind(nameIn(each.imported));
    else if (each.type === "ImportDefaultSpecifier") bind("default");
    else if (each.type === "ImportNamespaceSpecifier") bind("*");
    else if (each.type === "ExportSpecifier")
      reader.addCell(namespace, nameIn(each.exported), linkTo(nameIn(each.local)));
    else if (each.type === "ExportNamespaceSpecifier")
      reader.addCell(namespace, nameIn(each.exported), linkTo("*"));
  }
}
