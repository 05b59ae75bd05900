// Functions, calls and `new`. A call is written out in place.
import type { Function as FunctionNode, Identifier, Node } from "@babel/types";
import { isOlder } from "../machine/reader.ts";
import type { Reader } from "../machine/reader.ts";
import { absent, isCallable, isScalar, optionsOf, undefinedValue } from "../machine/values.ts";
import type { Arguments, Closure, Scope, Single, Thing, Unknown, Value } from "../machine/values.ts";
import { descendants, isFunction, namesIn } from "../syntax.ts";
import { writesIn } from "../writes.ts";
import { destructure } from "./patterns.ts";
import type { Take } from "./patterns.ts";
import { define, get, set } from "./properties.ts";
import { cellNamed, declareLexicals, declareVars, initialise, newScope, valueIn } from "./scopes.ts";

/** How often a function may call itself on a path that only some inputs take. */
const deepestRecursion = 3;

export const isClass = (node: Node): boolean => node.type.startsWith("Class") && !isFunction(node);
const canConstruct = (node: Node): boolean =>
  isClass(node) || /^Function(Declaration|Expression)$/.test(node.type);
export const ownParameters = ({ params }: FunctionNode): Node[] =>
  params.filter((parameter) => (parameter as Identifier).name !== "this");
export const hasStrictDirective = (body: Node): boolean =>
  "directives" in body && body.directives.some(({ value }) => value.value === "use strict");

export function newFunction(reader: Reader, closure: Closure, name?: string): Thing {
  const thing = Object.assign(reader.newThing(reader.parts.builtIn("Function.prototype")), { closure });
  for (let scope: Scope | undefined = closure.scope; scope && !scope.isCaptured; scope = scope.parent)
    scope.isCaptured = true;
  if (canConstruct(closure.node)) {
    const prototype = reader.newThing();
    reader.addCell(prototype, "constructor", thing).isHidden = true;
    reader.addCell(thing, "prototype", prototype).isHidden = true;
  }
  if (reader.isLoading && !reader.isImagining && closure.scope.unit.form !== "built-in")
    reader.functions.set(thing, name);
  return thing;
}

/** Code that the reader cannot see is run, and may keep or change all that it is given. */
export function callUnread(reader: Reader, callee: Unknown, values: Value[]): Value {
  if (!reader.isLoading) return reader.meet(callee);
  for (const value of values) reader.parts.escape(value, callee);
  reader.parts.runUnread();
  const result = { ...callee, type: undefined };
  if (!reader.catcher) return result;
  return reader.paths.branch(
    reader.placeOf(callee),
    () => result,
    () => reader.raise("refuse", "it throws", result),
  );
}

interface Invocation {
  receiver: Value;
  values: Arguments;
  newTarget?: Thing;
}

/** A script's function gets the global object for a `this` that is missing, and a wrapper for a primitive. */
function thisFor(reader: Reader, { receiver }: Invocation, scope: Scope): Value {
  if (scope.isStrict || optionsOf(receiver).every(({ kind }) => kind === "object" || kind === "unknown"))
    return receiver;
  if (receiver.kind === "undefined" && (reader.isLoading || scope.unit.form === "commonjs"))
    return reader.parts.builtIn("globalThis");
  return reader.unknown(
    "`this` is no object here, so a script and a module differ on it. Call the function as a method.",
  );
}

function argumentsFor(reader: Reader, node: FunctionNode, values: Arguments, scope: Scope): Value {
  if (values.more) return values.more;
  const names = node.params.flatMap(namesIn);
  const isTied =
    !scope.isStrict &&
    writesIn(node.body).some(({ name, keys }) => keys.length === 0 && names.includes(name));
  const tied = reader.unknown(
    "`arguments` follows an assigned parameter in a script, and not in a module. Use the parameter.",
  );
  if (isTied && reader.isLoading) for (const value of values) reader.parts.escape(value, tied);
  const list = reader.newList(isTied ? values.map(() => tied) : values);
  return Object.assign(list, {
    prototype: reader.parts.builtIn("Object.prototype"),
    // A write would not change its length, and in a script would change a parameter.
    isFrozen: true,
  });
}

const usesArguments = new WeakMap<Node, boolean>();
const mentionsArguments = (node: Node): boolean =>
  descendants(node, (inner) => !isFunction(inner) || inner.type === "ArrowFunctionExpression").some(
    (inner) => inner.type === "Identifier" && inner.name === "arguments",
  );

function bind(reader: Reader, node: FunctionNode, { values }: Invocation, scope: Scope): void {
  const parameters = ownParameters(node);
  for (const name of parameters.flatMap(namesIn)) reader.addCell(scope, name);
  const take: Take = (target, value, isDefault) =>
    initialise(reader, (target as Identifier).name, value, scope, isDefault);
  for (const [index, parameter] of parameters.entries()) {
    const isRest = parameter.type === "RestElement";
    const value = isRest
      ? (values.more ?? reader.newList(values.slice(index)))
      : (values[index] ?? values.more);
    destructure(reader, isRest ? parameter.argument : parameter, value ?? undefinedValue, scope, take);
  }
}

/** What a class does to a new instance before its constructor's body goes on. */
export function furnish(reader: Reader, maker: Thing, instance: Value, scope: Scope): void {
  const { ownConstructor, addFields } = maker.closure!;
  for (const parameter of ownConstructor?.params ?? []) {
    const [name] = parameter.type === "TSParameterProperty" ? namesIn(parameter) : [];
    if (name) set(reader, instance, name, valueIn(reader, cellNamed(reader, scope, name)!));
  }
  addFields?.(instance);
}

function runBody(reader: Reader, callee: Thing, node: FunctionNode, invocation: Invocation): Value {
  const { scope: outer, home } = callee.closure!;
  const { receiver, values, newTarget } = invocation;
  const scope = newScope(reader, outer, { isStrict: outer.isStrict || hasStrictDirective(node.body) });
  if (node.type !== "ArrowFunctionExpression") {
    reader.addCell(scope, "this", receiver === absent ? absent : thisFor(reader, invocation, scope));
    reader.addCell(scope, "new.target", newTarget ?? undefinedValue);
    reader.addCell(scope, "function", callee);
    if (home) reader.addCell(scope, "super", home);
    if (!usesArguments.has(node)) usesArguments.set(node, mentionsArguments(node));
    if (usesArguments.get(node))
      reader.addCell(scope, "arguments", argumentsFor(reader, node, values, scope));
  }
  // A parameter's default sees the fields, but TypeScript's parameter properties come before them.
  const isNew = !!newTarget && receiver !== absent;
  const bindsFirst = node.params.some(({ type }) => type === "TSParameterProperty");
  if (isNew && !bindsFirst) furnish(reader, callee, receiver, scope);
  bind(reader, node, invocation, scope);
  if (isNew && bindsFirst) furnish(reader, callee, receiver, scope);
  const { body } = node;
  if (body.type !== "BlockStatement") return reader.parts.evaluate(body, scope);

  const inner = newScope(reader, scope, { holdsVars: true });
  declareVars(reader, body, inner, scope);
  declareLexicals(reader, body.body, inner);
  const result = reader.paths.gather((returns) => {
    reader.frame = { returns, jumps: [] };
    for (const statement of body.body) reader.parts.run(statement, inner);
    const line = node.loc!.end.line;
    return { kind: "undefined", blame: { text: "the function ends with no return", line } };
  });
  if (!newTarget) return result;
  return reader.paths.cases(result, (option) => {
    if (option.kind === "object" || (option.kind === "unknown" && !option.type)) return option;
    if (receiver === absent && option.kind !== "undefined")
      reader.raise("fail", "the constructor of a derived class returns no object");
    return valueIn(reader, scope.cells.get("this")!);
  });
}

function enter(reader: Reader, callee: Thing, node: FunctionNode, invocation: Invocation): Value {
  const { builder, calls, frame } = reader;
  if (node.async || node.generator)
    return reader.block("an async function or a generator is called here. Use a plain function.");
  const guards = new Set(calls.filter((call) => call.node === node).map(({ guard }) => guard));
  if (guards.size > deepestRecursion) {
    return reader.block(
      `this recursion may go more than ${deepestRecursion} deep, as the input decides. Write it as a loop.`,
    );
  }
  const { line } = builder;
  calls.push({ node, guard: builder.guard });
  if (!reader.isImagining) reader.wereRun.add(node);
  try {
    reader.frame = { jumps: [] };
    const result = runBody(reader, callee, node, invocation);
    builder.line = line;
    return result;
  } finally {
    calls.pop();
    reader.frame = frame;
  }
}

const identity = (value: Value): string | undefined =>
  isScalar(value)
    ? `${value.kind} ${value.place}`
    : value.kind === "object"
      ? `#${value.path ?? value.serial}`
      : value.kind === "undefined"
        ? ""
        : undefined;

/** A call that changes nothing and gives a number is read once, so that helpers which share helpers stay small. */
function sharedCall(reader: Reader, callee: Thing, node: FunctionNode, invocation: Invocation): Value {
  const { paths, builder, results } = reader;
  const parts = [callee, invocation.receiver, ...invocation.values].map(identity);
  if (reader.isLoading || parts.includes(undefined)) return enter(reader, callee, node, invocation);
  const [mark, { version }] = [paths.mark(), paths];
  const key = [builder.guard, version, !reader.catcher, ...parts].join();
  if (results.has(key)) return results.get(key)!;
  const result = enter(reader, callee, node, invocation);
  const hasChanged = [...paths.changesSince(mark).keys()].some(({ owner }) => isOlder(owner, mark));
  if (hasChanged || paths.hasJumpedSince(mark) || !isScalar(result)) return result;
  paths.version = version;
  results.set(key, result);
  return result;
}

function callOne(reader: Reader, callee: Single, invocation: Invocation, name: string): Value {
  const { receiver, values } = invocation;
  if (callee.kind === "unknown") return callUnread(reader, callee, [receiver, ...values]);
  if (!isCallable(callee)) {
    reader.raise(
      "fail",
      `${name} is ${callee.kind === "undefined" ? "undefined" : "no function"}, but it is called`,
    );
  }
  if (callee.native)
    return values.more
      ? callUnread(reader, values.more, [receiver, ...values])
      : callee.native(receiver, values);
  const { node } = callee.closure!;
  if (!isFunction(node)) reader.raise("fail", `the class ${name} is called without new`);
  return sharedCall(reader, callee, node, invocation);
}

export function call(
  reader: Reader,
  callee: Value,
  receiver: Value,
  values: Arguments,
  name = "this",
): Value {
  return reader.paths.cases(callee, (option) => callOne(reader, option, { receiver, values }, name));
}

export function construct(
  reader: Reader,
  maker: Value,
  values: Arguments,
  name: string,
  target?: Thing,
): Value {
  return reader.paths.cases(maker, (callee) => {
    if (callee.kind === "unknown") return callUnread(reader, callee, [target ?? undefinedValue, ...values]);
    if (isCallable(callee) && !callee.path && callee.closure?.scope.unit.form === "built-in")
      return reader.block(`new ${name} is not modelled on a bound function. Use the class itself.`);
    if (!isCallable(callee) || (callee.closure && !canConstruct(callee.closure.node)))
      reader.raise("fail", `${name} is no constructor`);
    if (!callee.closure)
      return callUnread(
        reader,
        reader.unknown(`new ${name} is not modelled. Use plain numbers, arrays and objects.`),
        values,
      );
    const newTarget = target ?? callee;
    const { node, ownConstructor, scope } = callee.closure;
    const isDerived = "superClass" in node && !!node.superClass;
    const receiver = isDerived ? absent : newInstance(reader, newTarget);
    const body = isFunction(node) ? node : ownConstructor;
    if (body) return enter(reader, callee, body, { receiver, values, newTarget });
    const instance = isDerived ? construct(reader, callee.prototype!, values, name, newTarget) : receiver;
    furnish(reader, callee, instance, scope);
    return instance;
  });
}

function newInstance(reader: Reader, maker: Thing): Thing {
  const prototype = get(reader, maker, "prototype");
  const isKnown = prototype.kind === "object" || prototype.kind === "unknown";
  return reader.newThing(isKnown ? prototype : reader.unknown("this prototype is not known. Use a class."));
}

export function defineField(reader: Reader, instance: Value, key: string, value: Value): void {
  reader.paths.cases(instance, (option) => {
    if (option.kind === "object") define(reader, option, key, value);
    else if (option.kind === "unknown" && reader.isLoading) reader.parts.escape(value, option);
    return absent;
  });
}
