import type { Word } from "../../game/commands/table";
import { ANY, CODE, type TypeSet } from "../../game/types/type-set";
import type { Range } from "../../source/file";
import type { Assignment, Expression, StringLiteral, Unary, Variable } from "../syntax/tree";
import type { Analysis } from "./analysis";
import { nameParameter } from "./arguments";
import type { Binding, Local } from "./scope";
import { evidentTypes } from "./shapes";
import type { Walker } from "./walker";

/** The locals that the game, its function library or CBA may have set for any code. */
const ALWAYS_GIVEN =
  /^_(this(script|fsm|event|eventhandler|args|type|id|fnc|list|trigger|setting|state|origin|target|transition)?|fnc_script(name|nameparent|map)|self|input\d)$/;

const GIVEN_BY_BLOCK = ["_x", "_y", "_foreachindex", "_exception"];

export function read({ variables, analysis }: Walker, node: Variable): TypeSet {
  const { key, isLocal } = node.word;
  if (!isLocal) {
    if (variables.globals.has(key)) return variables.readGlobal(key)?.types ?? ANY;
    if (analysis.globalReads.has(key)) return ANY;
    analysis.globalReads.set(key, node);
    analysis.globalNotes.firstRead(key, variables.locals);
    return ANY;
  }
  const { scope } = variables;
  const local = variables.find(key);
  if (local?.scope.frame === scope.frame) return readOwn(analysis, local, node);
  if (ALWAYS_GIVEN.test(key)) {
    if (local !== undefined) variables.read(local);
    if (key !== "_this") return ANY;
    if (scope.hasOwnThis) scope.frame.arguments.otherReads++;
    return scope.arguments === undefined ? ANY : analysis.values.refine(node, scope.arguments);
  }
  const isFirst = scope.frame.outerReads?.get(key)?.frame !== scope.frame;
  const outer = variables.readOuter(node, local);
  if (local === undefined && isFirst) {
    const ended = variables.nameOf(key).latest;
    analysis.undeclaredReads.push({ ...outer, ended });
  }
  return ANY;
}

function readOwn({ variables, values, unsetReads }: Analysis, local: Local, node: Variable): TypeSet {
  const types = variables.read(local);
  if (local.isVolatile) return types;
  if (
    local.isUnset &&
    !unsetReads.has(local) &&
    Math.max(variables.calledComputedAt, variables.calledBareAt) < local.declaredAt
  )
    unsetReads.set(local, { node, loop: variables.scope.loop });
  // An array that is written out is often handed to a function to be filled.
  const mayBeFilled = local.value?.kind === "array" && variables.calledAt > local.writtenAt;
  if (local.shape?.types === types && !mayBeFilled) {
    local.shapeReadAt = local.readAt;
    values.refine(node, local.shape);
  }
  return types;
}

export function assign(walker: Walker, node: Assignment, types: TypeSet): void {
  const { variables, analysis } = walker;
  const { target, value } = node;
  const { word } = target;
  const rules = walker.dispatch.assignment;
  for (let index = 0; index < rules.length; index++) rules[index].assignment(node, analysis);
  analysis.options.observe?.(target, types);
  if (word.isLocal) {
    const local = node.isPrivate
      ? declare(walker, word, target, bindingOf(value))
      : assignedLocal(walker, target);
    variables.write(local, types, value.kind === "variable" ? aliased(walker, value) : value);
    variables.setShape(local, analysis.values.detailOf(value));
    nameParameter(variables.scope, local, value);
    if (word.key === "_this") variables.scope.frame.arguments.isReplaced = true;
    return;
  }
  analysis.globalNotes.assigned(word.key, types);
  if (!variables.globals.has(word.key)) analysis.assignedGlobals.push(word.name);
  if (types === CODE || (value.kind === "unary" && value.command.key === "compilefinal"))
    analysis.definitions.push(node);
  variables.writeGlobal(word.key, types, value);
}

function bindingOf(value: Expression): Binding {
  return value.kind === "variable" && GIVEN_BY_BLOCK.includes(value.word.key) ? "element" : "private";
}

/** Two variables can share code safely, but an array can be changed through either. */
function aliased({ analysis }: Walker, source: Variable): Expression {
  const value = analysis.sureValueOf(source);
  return value.kind === "code" || value.kind === "variable" ? value : source;
}

/** The local that a plain assignment sets. */
function assignedLocal(walker: Walker, target: Variable): Local {
  const { variables } = walker;
  const { frame } = variables.scope;
  const { word } = target;
  const local = variables.find(word.key);
  if (local?.scope.frame === frame) return local;
  if (frame.parent !== undefined) {
    const name = variables.nameOf(word.key);
    name.isSetByFunction = true;
    if (local !== undefined) local.isVolatile = true;
  }
  // If the outer local is gone when this runs, the assignment makes a new one.
  const isExplained = local !== undefined || ALWAYS_GIVEN.test(word.key);
  const made = declare(walker, word, target, isExplained ? "given" : "implicit");
  made.isVolatile = false;
  if (local !== undefined) local.name.isBorrowed = true;
  return made;
}

export function declare(walker: Walker, word: Word, at: Range, binding: Binding): Local {
  const { variables } = walker;
  const existing = variables.find(word.key);
  if (existing?.scope === variables.scope) return existing;
  const local = variables.declare(word, at, binding);
  if (binding === "implicit" || (local.hides !== undefined && binding !== "given")) {
    for (const rule of walker.dispatch.declared) rule.declared(local, walker.analysis);
  }
  return local;
}

/** Declares the local that a string names, if it names one. */
export function declareNamed(
  walker: Walker,
  name: StringLiteral,
  binding: Binding,
  types: TypeSet,
): Local | undefined {
  const { options } = walker.analysis;
  const word = options.commands.word(name.value);
  if (!word.isLocal) return undefined;
  const local = declare(walker, word, name, binding);
  walker.variables.write(local, types, undefined);
  options.observe?.(name, types);
  return local;
}

/** `private "_a"` and `private ["_a", "_b"]`; `import` has the same shape. */
export function walkNames(walker: Walker, use: Unary): TypeSet {
  const binding = use.command.key === "private" ? "private" : "given";
  const names = use.right.kind === "array" ? use.right.items : [use.right];
  let types = evidentTypes(use.right);
  for (const name of names) {
    if (name.kind === "string") {
      if (binding === "given") touch(walker, name);
      const local = declareNamed(walker, name, binding, ANY);
      // A second `private` in one scope keeps the value.
      if (local?.declaration === name && binding === "private")
        local.isUnset = !ALWAYS_GIVEN.test(local.word.key);
    } else if (
      name.kind === "variable" &&
      name.word.isLocal &&
      walker.variables.find(name.word.key) === undefined
    ) {
      // `private _a;` reads `_a`, which is reported, but was meant to declare it.
      walker.operand(name, use);
      declare(walker, name.word, name, "given");
    } else {
      const computed = walker.operand(name, use);
      if (name === use.right) types = computed;
      walker.variables.scope.frame.hasComputedLocals = true;
    }
  }
  return walker.apply(use, 0, types);
}

/** Counts a local that is named in a string as read. */
function touch({ variables }: Walker, name: StringLiteral): Local | undefined {
  const local = variables.find(name.value.toLowerCase());
  if (local === undefined) return undefined;
  variables.read(local);
  local.isUnset = false;
  local.parameter = undefined;
  return local;
}

/** After `isNil "_a"`, the author has shown that `_a` may or may not come from a caller. */
export function testDefined(walker: Walker, name: StringLiteral): void {
  if (touch(walker, name)?.scope.frame !== walker.variables.scope.frame)
    declareNamed(walker, name, "given", ANY);
}

/** Gives a variable whose type was tested the types that it has from then on. */
export function testType({ variables }: Walker, node: Expression, tested: TypeSet): void {
  if (node.kind !== "variable") return;
  const local = variables.find(node.word.key);
  if (local === undefined) return void (variables.pausedAt = variables.tick());
  local.types = tested;
  local.parameter = undefined;
  variables.setShape(local, undefined);
}
