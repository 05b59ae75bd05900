// Loads a file as Node would, with all that it imports by a relative path. Nothing here is ever run.
import type { ExportDefaultDeclaration, Identifier, Node, Statement, StringLiteral } from "@babel/types";
import { InputError } from "../../../input-error.ts";
import { hasStrictDirective } from "../language/calls.ts";
import { named } from "../language/classes.ts";
import { get, set, storedAt } from "../language/properties.ts";
import { declared, declareLexicals, declareVars, lexicalNames, valueIn } from "../language/scopes.ts";
import type { Reader } from "../machine/reader.ts";
import { absent, undefinedValue } from "../machine/values.ts";
import type { Accessor, Cell, Scope, Thing, Unit, Value } from "../machine/values.ts";
import { lineOf, namesIn } from "../syntax.ts";
import { performAtTop } from "./pass-over.ts";
import { isRelative } from "./sources.ts";
import type { SourceFile, Sources } from "./sources.ts";
import type { Spoiler } from "./spoil.ts";

export interface Module {
  scope: Scope;
  /** What `export` gives. */
  namespace: Thing;
  /** Of a file that is no ES module: its `module`. */
  commonJs?: Thing;
}

const workForFile = 500_000;
const mostFiles = 1000;
const deepestImport = 100;

const link = (read: () => Value): Accessor => ({ kind: "accessor", get: read, functions: [], isLink: true });
const nameIn = (node: Identifier | StringLiteral): string =>
  node.type === "Identifier" ? node.name : node.value;

function formOf({ tree, path, text }: SourceFile): Unit["form"] {
  if (tree.sourceType === "module") return "module";
  // TypeScript compiles a script with "use strict" or without, as it is set.
  const isCommonJs =
    /\.cjs$/.test(path) ||
    /^\s*(module\.exports|exports\.\w+)\b.*=|^(const|var|let) .*= require\(/m.test(text);
  return isCommonJs && !/\.[cm]?tsx?$/.test(path) ? "commonjs" : "plain";
}

export class Modules {
  private readonly loaded = new Map<SourceFile, Module>();
  private depth = 0;
  private workForImports = 2 * workForFile;

  constructor(
    private readonly reader: Reader,
    private readonly sources: Sources,
    private readonly spoiler: Spoiler,
  ) {}

  load(file: SourceFile): Module {
    const { reader, spoiler } = this;
    if (this.loaded.has(file)) return this.loaded.get(file)!;
    const { frame, catcher, mostWork, mostWorkInAll, work, isImagining, builder, paths } = reader;
    const { line } = builder;
    // A file that only some paths load may or may not have changed what was there.
    const watcher = builder.guard === undefined ? {} : spoiler.spoilingOlder(paths.serial);
    Object.assign(reader, {
      frame: { jumps: [] },
      catcher: undefined,
      mostWork: Infinity,
      isImagining: false,
    });
    reader.mostWorkInAll =
      work +
      (this.depth === 0 ? workForFile + (file.text.length >> 2) : Math.min(workForFile, this.workForImports));
    this.depth++;
    try {
      return reader.watching(watcher, () => paths.apart(() => this.run(file)));
    } finally {
      this.depth--;
      builder.line = line;
      if (this.depth > 0) {
        // Each file has an allowance of its own, so that a heavy import does not use up that of the file which is meant.
        this.workForImports -= reader.work - work;
        Object.assign(reader, { mostWorkInAll, work });
      }
      Object.assign(reader, { frame, catcher, mostWork, isImagining });
    }
  }

  private run(file: SourceFile): Module {
    const { reader, spoiler } = this;
    const { tree, path } = file;
    const unit = { path, form: formOf(file) };
    const isStrict = unit.form === "module" || hasStrictDirective(tree);
    const around = reader.paths.born<Scope>({
      kind: "scope",
      cells: new Map(),
      serial: 0,
      unit,
      isStrict,
      isCaptured: true,
    });
    const scope = reader.paths.born<Scope>({ ...around, cells: new Map(), parent: around, holdsVars: true });
    const module: Module = { scope, namespace: Object.assign(reader.newThing(null), { isFrozen: true }) };
    this.loaded.set(file, module);
    this.furnish(module, around, file);
    declareVars(reader, tree, scope);
    declareLexicals(reader, tree.body, scope);
    for (const statement of tree.body) this.noteExports(statement, module);
    for (const statement of tree.body) this.noteImports(statement, module, path);
    const stopWatching = unit.form === "plain" ? this.tieToGlobals(scope) : () => {};
    for (const statement of tree.body)
      performAtTop(reader, spoiler, statement, scope, () => this.perform(statement, module));
    stopWatching();
    return module;
  }

  /** In a browser, a script's `var` is a property of the global object. In Node it is not. */
  private tieToGlobals(scope: Scope): () => void {
    const { reader, spoiler } = this;
    const watcher = {
      wrote: ({ owner, name }: Cell, value: Value): void => {
        const twin = owner.kind === "object" && owner.path === "globalThis" && scope.cells.get(name);
        if (!twin || twin.value === value || twin.isReadOnly) return;
        spoiler.spoil(
          twin,
          reader.unknown(`this changes ${name} in a browser, and not in Node. Assign the variable itself.`),
        );
      },
    };
    reader.watchers.add(watcher);
    return () => reader.watchers.delete(watcher);
  }

  /** What Node gives a file. TypeScript may mix these with imports. */
  private furnish(module: Module, around: Scope, { path }: SourceFile): void {
    const { reader } = this;
    const require = Object.assign(reader.newThing(reader.parts.builtIn("Function.prototype")), {
      path: "require",
    });
    require.native = (_, [name]): Value =>
      name?.kind === "string"
        ? this.required(name.text, path)
        : reader.block("this require's path is not known. Write it out.");
    reader.addCell(require, "main", reader.unknown("require.main depends on how the file is run."));
    reader.addCell(around, "require", require);
    const exports = reader.newThing();
    module.commonJs = reader.newThing();
    reader.addCell(module.commonJs, "exports", exports);
    const { form } = around.unit;
    reader.addCell(
      around,
      "this",
      form === "module"
        ? undefinedValue
        : form === "commonjs" || this.depth > 1
          ? exports
          : reader.parts.builtIn("globalThis"),
    );
    if (form === "module" && !/\.[cm]?tsx?$/.test(path)) return;
    reader.addCell(around, "module", module.commonJs);
    reader.addCell(around, "exports", exports);
  }

  private find(specifier: string, from: string): Module | Value {
    const { reader } = this;
    const cannot = (why: string): Value => reader.unknown(`the formula needs "${specifier}", ${why}`);
    if (!isRelative(specifier))
      return cannot("and only relative imports are followed. Import its file by a relative path.");
    const file =
      this.loaded.size < mostFiles && this.depth < deepestImport && this.sources.imported(specifier, from);
    if (file === false)
      return cannot("but too many other files come first. Prove a file that imports fewer.");
    if (file instanceof InputError) return cannot(`which cannot be read: ${file.message}`);
    if (!file) return cannot("which was not found. Put that file in place, or paste its helpers here.");
    if (!reader.isLoading && !this.loaded.has(file))
      return reader.block(`"${specifier}" is loaded during the call. Require it at the top.`);
    return this.load(file);
  }

  private required(specifier: string, from: string): Value {
    const found = this.find(specifier, from);
    if ("kind" in found) return found;
    const isModule =
      found.scope.unit.form === "module" && found.namespace.cells.size + Number(!!found.namespace.lazy) > 0;
    return isModule ? found.namespace : get(this.reader, found.commonJs!, "exports");
  }

  /** Undefined if the file has no such export. */
  private exported(found: Module | Value, name: string): Value | undefined {
    const { reader } = this;
    if ("kind" in found) return found;
    if (found.scope.unit.form === "module") {
      if (name === "*") return found.namespace;
      return reader.cellOf(found.namespace, name) && get(reader, found.namespace, name);
    }
    const exports = get(reader, found.commonJs!, "exports");
    const isCompiled = exports.kind === "object" && exports.cells.has("__esModule");
    if (name === "*" || (name === "default" && !isCompiled)) return exports;
    return exports.kind === "object" && storedAt(reader, exports, name) === absent
      ? undefined
      : get(reader, exports, name);
  }

  private noteExports(statement: Statement, { scope, namespace }: Module): void {
    const { reader } = this;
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

  private noteImports(statement: Statement, { scope, namespace }: Module, path: string): void {
    const { reader } = this;
    const source = "source" in statement && statement.source;
    const kind =
      "importKind" in statement ? statement.importKind : "exportKind" in statement && statement.exportKind;
    if (!source || kind === "type" || kind === "typeof") return;
    reader.builder.line = lineOf(statement);
    const found = this.find(source.value, path);
    const linkTo = (name: string): Accessor => {
      const missing = reader.unknown(`"${source.value}" does not export ${name}. Check its spelling.`);
      let isBusy = false;
      return link(() => {
        if (isBusy) return missing;
        isBusy = true;
        try {
          return this.exported(found, name) ?? missing;
        } finally {
          isBusy = false;
        }
      });
    };
    if (statement.type === "ExportAllDeclaration") {
      const earlier = namespace.lazy;
      let isBusy = false;
      const has = (name: string): boolean => {
        if (isBusy || name === "default" || name.startsWith("\0") || name === "__esModule") return false;
        isBusy = true;
        const isThere =
          "kind" in found ||
          (found.scope.unit.form === "module"
            ? !!reader.cellOf(found.namespace, name)
            : !!this.exported(found, name));
        isBusy = false;
        return isThere;
      };
      // A file that was not read may have any name, so those that were read go first.
      namespace.lazy = (name) => {
        const before = earlier?.(name);
        const isSure =
          before?.kind === "accessor" && ("kind" in found || before.get!(absent).kind !== "unknown");
        return isSure || !has(name) ? before : linkTo(name);
      };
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

  private perform(statement: Statement, module: Module): void {
    const { reader } = this;
    const { scope, commonJs } = module;
    if (statement.type === "ImportDeclaration" || statement.type === "ExportAllDeclaration") return;
    if (statement.type === "ExportDefaultDeclaration") this.performDefault(statement, scope);
    else if (statement.type === "TSExportAssignment")
      set(reader, commonJs!, "exports", reader.parts.evaluate(statement.expression, scope));
    else if (
      statement.type === "TSImportEqualsDeclaration" &&
      statement.moduleReference.type === "TSExternalModuleReference"
    ) {
      reader.addCell(
        scope,
        statement.id.name,
        this.required(statement.moduleReference.expression.value, scope.unit.path),
      );
    } else reader.parts.run(statement, scope);
  }

  private performDefault({ declaration }: ExportDefaultDeclaration, scope: Scope): void {
    const { reader } = this;
    const cell = scope.cells.get("default");
    if (!cell) reader.parts.run(declaration, scope);
    else if (
      cell.value === absent &&
      !declaration.type.startsWith("TSDeclare") &&
      declaration.type !== ("TSInterfaceDeclaration" as string)
    ) {
      cell.spoiled = reader.unknown("this export could not be read.");
      const value = named(reader, reader.parts.evaluate(declaration, scope), undefined);
      cell.spoiled = undefined;
      reader.write(cell, value);
    }
  }
}
