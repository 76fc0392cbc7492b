/*
 * What an ASL program means to a reader who knows C or JavaScript: lexical scope, operands from left to right,
 * 32-bit floats. It shares nothing with the compiler but the parser.
 */
import { parseAsl } from "../../src/asl/syntax/parse";
import { COMMANDS, isOfType, Meaningless, OPERATORS, print, stringOf } from "./primitives";

const MOST_STEPS = 20_000;
const MOST_CALL_DEPTH = 30;
const DECLARING = ["declaration", "variables", "unpacking", "func"];

/** A `return`, `break`, `continue`, `throw` or `exitwith` on its way out. */
class Jump {
  constructor(kind, value) {
    Object.assign(this, { kind, value });
  }
}

/** Scopes are lists that never change, so a function value sees just the names declared before it. */
const bind = (outer, name, value) => ({ outer, name, value });

/** Gives the script's result, its globals, and the constructs that ran. Throws `Meaningless` where ASL promises nothing. */
export function evaluate(file) {
  const { program, diagnostics } = parseAsl(file);
  if (diagnostics.length > 0) throw new Error(`${diagnostics[0].message} in\n${file.text}`);
  const evaluator = new Evaluator(file.text);
  try {
    const result = evaluator.functionBody(program, undefined);
    for (const run of evaluator.spawned) run();
    return { result, globals: evaluator.globals, reached: evaluator.reached };
  } catch (error) {
    throw error instanceof Jump ? new Meaningless("nothing catches a throw") : error;
  }
}

class Evaluator {
  globals = new Map();
  macros = new Map();
  types = new Map();
  /** What `spawn` has started. It runs once the script has ended. */
  spawned = [];
  reached = new Set();
  running = [];
  steps = 0;

  constructor(text) {
    this.text = text;
  }

  step(kind) {
    if (++this.steps > MOST_STEPS) throw new Meaningless("it runs too long");
    this.reached.add(kind);
  }

  /** Runs `work`, and gives the jump that ended it if that is of one of these kinds. */
  stoppedBy(kinds, work) {
    try {
      return void work();
    } catch (jump) {
      if (jump instanceof Jump && kinds.includes(jump.kind)) return jump;
      throw jump;
    }
  }

  functionBody(body, scope, hasValue) {
    let last;
    const jump = this.stoppedBy(["return", "exit"], () => (last = this.statements(body, scope, hasValue)));
    if (jump?.value === undefined) this.reached.add(jump ? "nil returned" : "end of function");
    return jump ? jump.value : last;
  }

  block(body, scope, hasValue) {
    let last;
    const exit = this.stoppedBy(["exit"], () => (last = this.statements(body, scope, hasValue)));
    return exit ? exit.value : last;
  }

  /** Gives the value of a last statement that is a call, or of any if the block has a value. */
  statements({ statements }, scope, hasValue) {
    const conditions = [];
    let last;
    for (const node of statements) {
      if (node.kind === "directive") this.directive(node.text, conditions);
      else if (conditions.includes(false)) this.reached.add("left out by a condition");
      else if (node.kind === "break" && hasValue && node === statements.at(-1)) throw new Jump("break", last);
      else if (DECLARING.includes(node.kind)) [scope, last] = [this.statement(node, scope), undefined];
      else {
        const value = this.statement(node, scope, hasValue);
        last = hasValue || ["call", "method", "sqf"].includes(node.expression?.kind) ? value : undefined;
      }
    }
    return last;
  }

  directive(text, conditions) {
    const [, word, name, parameters, body] = /^#(\w+) ?(\w*)(?:\((.*?)\))? ?(.*)/s.exec(text);
    if (word === "define") this.macros.set(name, { parameters, body: body.replaceAll("\\\n", "") });
    else if (word === "else") conditions.push(!conditions.pop());
    else if (word === "endif") conditions.pop();
    else conditions.push(this.macros.has(name) === (word === "ifdef"));
  }

  /** Gives the scope that follows a declaration, and the value of any other statement. */
  statement(node, scope, hasValue) {
    this.step(node.kind);
    try {
      return this[node.kind](node, scope, hasValue);
    } catch (jump) {
      if (jump instanceof Jump) this.reached.add(`${jump.kind} through ${node.kind}`);
      throw jump;
    }
  }

  declare(scope, name, value) {
    if (name.startsWith("_")) return bind(scope, name, value);
    this.globals.set(name, value);
    return scope;
  }

  declaration({ binder, value }, scope) {
    return this.declare(scope, this.nameOf(binder), value && this.value(value, scope));
  }

  nameOf({ name, macro }) {
    return macro ? this.pasted(macro) : name.text;
  }

  variables({ binders }, scope) {
    return binders.reduce((inner, { name }) => bind(inner, name.text), scope);
  }

  /** Binds each place to its element, or else to its default. */
  unpack(places, items, scope) {
    for (const [at, { name, fallback }] of places.entries()) {
      if (fallback) this.reached.add(items[at] === undefined ? "default used" : "default unused");
      scope = bind(scope, name.text, items[at] ?? (fallback && this.value(fallback, scope)));
    }
    return scope;
  }

  unpacking({ binders, value }, scope) {
    return this.unpack(binders, [...this.value(value, scope)], scope);
  }

  func(node, scope) {
    const declared = this.declare(scope, this.nameOf(node), (...args) =>
      this.invoke(node.value, declared, args),
    );
    return declared;
  }

  class(node) {
    this.types.set(node.name.text, node);
  }

  enum(node) {
    this.types.set(node.name.text, node);
  }

  /** The base comes first. */
  membersOf({ text }) {
    const { base, members } = this.types.get(text);
    return [...(base ? this.membersOf(base) : []), ...members];
  }

  construct({ name, args }, scope) {
    const given = this.values(args.items, scope);
    const members = this.membersOf(name);
    const instance = Object.assign(new Map(), { members });
    for (const { role, name, value } of members)
      if (role === "field") instance.set(name.text, value && this.value(value));
    for (const { role, value } of members)
      if (role === "constructor") this.invoke(value, bind(undefined, "self", instance), given);
    return instance;
  }

  method({ receiver, method, args }, scope) {
    const instance = this.value(receiver, scope);
    const given = this.values(args.items, scope);
    if (method.text === "spawn") return this.spawn(given[0], Array.isArray(instance) ? instance : [instance]);
    const found = instance.members?.findLast(({ name }) => name.text === method.text);
    this.reached.add(found ? "method of a class" : method.text);
    return found
      ? this.invoke(found.value, bind(undefined, "self", instance), given)
      : COMMANDS[method.text](instance, ...given);
  }

  spawn(code, args) {
    this.reached.add("spawn");
    this.spawned.push(() => code(...args));
  }

  empty() {}

  evaluation({ expression }, scope) {
    return this.value(expression, scope);
  }

  assignment({ target, operator, value }, scope) {
    const place = this.place(target, scope);
    this.reached.add(`${target.kind} ${operator}`);
    if (operator === "=") place.set(this.value(value, scope));
    else if (operator === "??=") place.set(place.get() ?? this.value(value, scope));
    else place.set(OPERATORS[operator[0]](place.get(), value ? this.value(value, scope) : 1));
  }

  if({ branches, otherwise }, scope, hasValue) {
    const body = branches.find(({ condition }) => this.value(condition, scope))?.body ?? otherwise;
    return body && this.block(body, scope, hasValue);
  }

  with({ body }, scope) {
    this.block(body, scope);
  }

  /** Says whether the loop goes on. */
  round(body, scope) {
    this.step("round");
    const jump = this.stoppedBy(["break", "continue", "exit"], () => this.statements(body, scope));
    return jump === undefined || jump.kind === "continue";
  }

  while({ condition, body }, scope) {
    while (this.value(condition, scope) && this.round(body, scope));
  }

  for({ first, condition, step, body }, scope) {
    if (first) {
      const value = this.value(first.value, scope);
      const known = first.hasVar ? undefined : find(scope, first.binder.name.text);
      if (known) known.value = value;
      else scope = bind(scope, first.binder.name.text, value);
    }
    while ((!condition || this.value(condition, scope)) && this.round(body, scope)) {
      if (step) this.statement(step, scope);
    }
  }

  range({ counter, first, last, step, body }, scope) {
    const [from, to, size = 1] = this.values([first, last, step ?? []].flat(), scope);
    let at = from;
    while ((size > 0 ? at <= to : at >= to) && this.round(body, bind(scope, counter.name.text, at)))
      at = OPERATORS["+"](at, size);
  }

  foreach({ element, pattern, value, collection, body }, scope) {
    const items = this.value(collection, scope);
    const size = items.size ?? items.length;
    for (const [key, item] of items.entries()) {
      const inner = value
        ? bind(bind(scope, element.name.text, key), value.name.text, item)
        : this.unpack(
            pattern ?? [element],
            pattern ? [...item] : [item],
            bind(bind(scope, "_forEachIndex", key), "_x", item),
          );
      if (!this.round(body, inner)) return;
      if (size !== (items.size ?? items.length)) throw new Meaningless("a collection grows in its own loop");
    }
  }

  switch({ subject, cases }, scope, hasValue) {
    const wanted = this.value(subject, scope);
    let chosen = cases.findIndex(({ values }) => values?.some((each) => this.value(each, scope) === wanted));
    if (chosen < 0) chosen = cases.findIndex(({ values }) => !values);
    const shared = chosen >= 0 && cases.slice(chosen).find(({ body }) => body.statements.length > 0);
    if (!shared) return;
    if (shared !== cases[chosen]) this.reached.add(shared.values ? "shared case" : "shared default");
    let last;
    const jump = this.stoppedBy(["break"], () => (last = this.block(shared.body, scope, hasValue)));
    return jump ? jump.value : last;
  }

  try({ body, caught, handler }, scope, hasValue) {
    let last;
    const thrown = this.stoppedBy(["throw"], () => (last = this.block(body, scope, hasValue)));
    return thrown ? this.block(handler, bind(scope, caught?.name.text ?? "", thrown.value), hasValue) : last;
  }

  waituntil({ body }, scope) {
    while (!this.block(body, scope, true));
  }

  exitwith({ condition, body }, scope) {
    if (condition && !this.value(condition, scope)) return;
    throw new Jump("exit", this.block(body, scope, condition !== undefined));
  }

  return({ value }, scope) {
    throw new Jump("return", value && this.value(value, scope));
  }

  throw({ value }, scope) {
    throw new Jump("throw", this.value(value, scope));
  }

  break() {
    throw new Jump("break");
  }

  continue() {
    throw new Jump("continue");
  }

  place(node, scope) {
    if (node.kind === "index") {
      const [target, index] = [this.value(node.target, scope), this.value(node.index, scope)];
      return { get: () => COMMANDS.get(target, index), set: (value) => COMMANDS.set(target, index, value) };
    }
    if (node.kind === "field") {
      const target = this.value(node.target, scope);
      return { get: () => target.get(node.name.text), set: (value) => target.set(node.name.text, value) };
    }
    const name = node.kind === "name" ? node.text : this.pasted(node);
    const local = find(scope, name);
    if (local) return { get: () => local.value, set: (value) => (local.value = value) };
    return { get: () => this.globals.get(name), set: (value) => this.globals.set(name, value) };
  }

  /** The name that a macro such as `GVAR(n)` stands for. */
  pasted({ callee, args }) {
    return this.macros.get(callee.text).body.replace(/##.*/, args.items[0].text);
  }

  /** The generator's macros have bodies that read the same in SQF and ASL, and use each parameter once. */
  expand(name, values) {
    this.reached.add("macro");
    const { parameters = "", body } = this.macros.get(name);
    const { program } = parseAsl({ path: name, text: `return ${body};` });
    const scope = parameters.split(",").reduce((outer, each, at) => bind(outer, each, values[at]), undefined);
    return this.functionBody(program, scope);
  }

  /** Runs SQF that reads the same in ASL, where it stands. */
  inPlace(text, scope) {
    return this.statements(parseAsl({ path: "", text: `${text};` }).program, scope, true);
  }

  values(nodes, scope) {
    return nodes.map((node) => this.value(node, scope));
  }

  value(node, scope) {
    this.step(node.operator ?? node.kind);
    const of = (inner) => this.value(inner, scope);
    switch (node.kind) {
      case "number":
        return Math.fround(Number(node.text));
      case "string":
        return stringOf(node.text);
      case "boolean":
        return node.text === "true";
      case "name":
        if (node.text === "__LINE__") return this.text.slice(0, node.start).split("\n").length;
        return this.macros.has(node.text) ? this.expand(node.text, []) : this.place(node, scope).get();
      case "template":
        return this.values(node.holes, scope).reduce(
          (text, hole, at) => text + print(hole) + templateText(node.texts[at + 1]),
          templateText(node.texts[0]),
        );
      case "group":
        return of(node.inner);
      case "array":
        return this.values(node.items, scope);
      case "hashmap":
        return new Map(node.entries.map(({ key, value }) => [of(key), of(value)]));
      case "unary":
        return OPERATORS[`unary ${node.operator}`](of(node.operand));
      case "binary":
        if (node.operator === "&&") return of(node.left) && of(node.right);
        if (node.operator === "||") return of(node.left) || of(node.right);
        return OPERATORS[node.operator](of(node.left), of(node.right));
      case "conditional":
        return of(node.condition) ? of(node.whenTrue) : of(node.whenFalse);
      case "index":
        return this.place(node, scope).get();
      case "field":
        return this.types.has(node.target.text) ? node.name.text : this.place(node, scope).get();
      case "new":
        return this.construct(node, scope);
      case "fallback":
        return of(node.value) ?? of(node.otherwise);
      case "function":
        return (...args) => this.invoke(node, scope, args);
      case "is":
        return isOfType(of(node.value), node.type);
      case "choice":
        return this.statement(node.statement, scope, true);
      case "sqf":
        return this.inPlace(node.text, scope);
      case "method":
        return this.method(node, scope);
      default:
        return this.call(node, scope);
    }
  }

  call(node, scope) {
    const { callee, args } = node;
    if (callee.text === "spawn") return this.spawn(this.value(args.items[0], scope), []);
    if (Object.hasOwn(COMMANDS, callee.text)) return this.command(callee.text, args.items, scope);
    if (Object.hasOwn(COMMANDS, callee.callee?.text)) {
      return this.command(callee.callee.text, [...callee.args.items, ...args.items], scope);
    }
    const macro = this.macros.get(callee.text);
    if (macro?.body.includes("##")) return this.place(node, scope).get();
    if (macro?.body.includes("=")) {
      const given = (word) => args.items[macro.parameters.split(",").indexOf(word)].text;
      return this.inPlace(macro.body.replace(/\w+/g, given), scope);
    }
    if (macro) return this.expand(callee.text, this.values(args.items, scope));
    return this.value(callee, scope)(...this.values(args.items, scope));
  }

  command(name, operands, scope) {
    this.reached.add(name);
    return COMMANDS[name](...this.values(operands, scope));
  }

  invoke(node, scope, args) {
    if (this.running.length > MOST_CALL_DEPTH) throw new Meaningless("it recurses too deeply");
    if (this.running.includes(node)) this.reached.add("recursion");
    if (node.quoted) this.reached.add("code");
    this.running.push(node);
    try {
      const isCode = node.form === "code";
      const inner =
        isCode && args.length > 0 ? bind(scope, "_x", args[0]) : this.unpack(node.parameters, args, scope);
      return this.functionBody(node.body, inner, isCode || node.form === "quoted");
    } finally {
      this.running.pop();
    }
  }
}

function find(scope, name) {
  while (scope && scope.name !== name) scope = scope.outer;
  return scope;
}

function templateText({ text }) {
  return text
    .replaceAll("{{", "{")
    .replaceAll("}}", "}")
    .replace(/\\"|""/g, '"');
}
