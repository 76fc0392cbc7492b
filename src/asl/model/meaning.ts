import type { Command } from "../../game/commands/command";
import type { Word } from "../../game/commands/table";
import type { KnownMacro } from "../../preprocess/macro-scope";
import type { Range } from "../../source/file";
import type { Expression, Field, FunctionValue, Name, Node, Statement, TypeNode } from "../syntax/ast";
import { withoutBrackets } from "../syntax/literals";
import type { Expansion } from "./expansion";

// Declared here, so that the syntax need not know what the checker makes of it.
declare module "../syntax/ast" {
  interface Name {
    meaning: NameMeaning | undefined;
  }
  interface Call {
    meaning: CallMeaning | undefined;
  }
  interface InlineSqf {
    expansion?: Expansion;
  }
  interface MethodCall {
    meaning: CallMeaning | undefined;
  }
}

/** A place where a variable is given a value. */
export interface Source {
  readonly name: Name;
  /** `element` takes one from the collection in `value`, and `update` is `+=` or its kin. */
  readonly kind: "value" | "element" | "update" | "unknown";
  readonly value: Expression | undefined;
  /** Which element, when unpacking. */
  readonly position?: number;
  /** What takes the place of a missing element. */
  readonly fallback?: Expression;
  /** A macro or backticks assign it, not ASL. */
  readonly isUnseen?: boolean;
}

/** One variable: a declared local, or every use in the file of one global or of one undeclared local. */
export interface Binding {
  readonly kind: "local" | "global" | "undeclared";
  /** As it was first written. */
  readonly word: Word;
  declaration: Name | undefined;
  annotation: TypeNode | undefined;
  constant: boolean;
  readonly sources: Source[];
  /** Every place where the name stands for this variable, in the order in which they run. */
  readonly references: Name[];
  /** For a local, the function that declares it. */
  readonly owner: FunctionValue | undefined;
  /** The local of the same name that this one hides. */
  readonly hides: Binding | undefined;
  /** As in a `GlobalDeclaration`. Also set where a macro only reads it. */
  throughMacro: "declared" | "assigned" | "read" | undefined;
  /** It is the `self` of a method. */
  isSelf?: boolean;
  /** Its name in SQF, settled once the whole file is read. */
  sqfWord: Word;
}

export interface MacroMeaning {
  readonly kind: "macro";
  /** Unknown for a macro from a header that is not on disk. */
  readonly macro: KnownMacro | undefined;
  /** What the use expands to by the latest definitions, with a stand-in for each argument. */
  readonly expansion: Expansion | undefined;
  /** For each argument, whether the macro only evaluates it on the spot. */
  readonly evaluates: readonly boolean[];
  /** The variable that it stands for, if it expands to one name. No tree holds this node. */
  named: Name | undefined;
}

type NameMeaning =
  | Binding
  | MacroMeaning
  | { readonly kind: "command"; readonly command: Command }
  /** A word that a macro pastes or quotes, as in `GVAR(count)`. */
  | { readonly kind: "text" };

export interface CommandCall {
  readonly kind: "command";
  readonly command: Command;
  readonly name: Range;
  /** The values of each side that the form has. Any number but one makes an array. */
  readonly left: readonly Expression[] | undefined;
  readonly right: readonly Expression[] | undefined;
}

/** A call that was reported as wrong keeps no meaning. */
type CallMeaning = CommandCall | MacroMeaning | { readonly kind: "function" | "method" };

export function bindingOf(expression: Expression): Binding | undefined {
  const meaning = expression.kind === "name" || expression.kind === "call" ? expression.meaning : undefined;
  if (meaning?.kind === "macro") return meaning.named && bindingOf(meaning.named);
  return meaning !== undefined && "sources" in meaning ? meaning : undefined;
}

export function macroOf(node: Node): MacroMeaning | undefined {
  return (node.kind === "name" || node.kind === "call") && node.meaning?.kind === "macro"
    ? node.meaning
    : undefined;
}

/** The SQF that a macro use or backticks stand for, where that is known. */
export function expansionOf(node: Node): Expansion | undefined {
  return node.kind === "sqf" ? node.expansion : macroOf(node)?.expansion;
}

export function localsDeclaredBy(statement: Statement): Binding[] {
  return namesDeclaredBy(statement).flatMap(({ meaning }) => (meaning?.kind === "local" ? meaning : []));
}

function namesDeclaredBy(statement: Statement): Name[] {
  if (statement.kind === "declaration") return [statement.binder.name];
  if (statement.kind === "unpacking" || statement.kind === "variables")
    return statement.binders.map(({ name }) => name);
  return statement.kind === "func" ? [statement.name] : [];
}

export function commandCallOf(node: Node): CommandCall | undefined {
  const meaning = node.kind === "call" || node.kind === "method" ? node.meaning : undefined;
  return meaning?.kind === "command" ? meaning : undefined;
}

/** The field in `isNil(value.name)`. A field has no name that the game could look up, so its value is meant. */
export function fieldTestedBy({ command, left, right }: CommandCall): Field | undefined {
  const only =
    command.key === "isnil" && left === undefined && right?.length === 1
      ? withoutBrackets(right[0])
      : undefined;
  return only?.kind === "field" && only.enumeration === undefined ? only : undefined;
}

/** The function that a variable always holds, if this file gives it one and nothing else. */
export function functionIn({ sources, kind }: Binding): FunctionValue | undefined {
  if (kind === "undeclared" || sources.length !== 1) return undefined;
  const source = sources[0];
  return source.kind === "value" && source.value?.kind === "function" ? source.value : undefined;
}

export function functionOf(expression: Expression): FunctionValue | undefined {
  const inner = withoutBrackets(expression);
  if (inner.kind === "function") return inner;
  const binding = bindingOf(inner);
  return binding && functionIn(binding);
}

/** The elements of an array operand, whether the call's brackets or square ones make it. */
export function valuesOf(side: readonly Expression[]): readonly Expression[] {
  const only = side.length === 1 ? withoutBrackets(side[0]) : undefined;
  return only?.kind === "array" ? only.items : side;
}
