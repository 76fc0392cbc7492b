import type { Command } from "../../game/commands/command";
import type { Word } from "../../game/commands/table";
import type { KnownMacro } from "../../preprocess/macro-scope";
import type { Range } from "../../source/file";
import type { Expression, FunctionValue, Name, Node, Statement, TypeNode } from "../syntax/ast";

// Declared here, so that the syntax need not know what the checker makes of it.
declare module "../syntax/ast" {
  interface Name {
    meaning: NameMeaning | undefined;
  }
  interface Call {
    meaning: CallMeaning | undefined;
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
  /** Its name in SQF, settled once the whole file is read. */
  sqfWord: Word;
}

export interface MacroMeaning {
  readonly kind: "macro";
  /** Unknown for a macro from a header that is not on disk. */
  readonly macro: KnownMacro | undefined;
  /** What the use expands to by the latest definitions, with a stand-in for each argument. */
  readonly expansion: string | undefined;
  /** For each argument, whether the macro only evaluates it on the spot. */
  readonly evaluates: readonly boolean[];
}

export type NameMeaning =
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
export type CallMeaning = CommandCall | MacroMeaning | { readonly kind: "function" };

export function bindingOf(expression: Expression): Binding | undefined {
  const meaning = expression.kind === "name" ? expression.meaning : undefined;
  return meaning !== undefined && "sources" in meaning ? meaning : undefined;
}

export function localsDeclaredBy(statement: Statement): Binding[] {
  return namesDeclaredBy(statement).flatMap(({ meaning }) => (meaning?.kind === "local" ? meaning : []));
}

function namesDeclaredBy(statement: Statement): Name[] {
  if (statement.kind === "declaration") return [statement.binder.name];
  if (statement.kind === "unpacking") return statement.binders.map(({ name }) => name);
  return statement.kind === "func" ? [statement.name] : [];
}

export function commandCallOf(node: Node): CommandCall | undefined {
  const meaning = node.kind === "call" || node.kind === "method" ? node.meaning : undefined;
  return meaning?.kind === "command" ? meaning : undefined;
}
