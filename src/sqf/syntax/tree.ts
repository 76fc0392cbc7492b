import type { Command } from "../../game/commands/command";
import type { Word } from "../../game/commands/table";

/**
 * In a parsed tree the offsets are into the parsed text, and leave out the node's own round brackets.
 * In a lowered tree they are those of the ASL that the node came from. Trees are never changed.
 */
interface Located {
  readonly start: number;
  readonly end: number;
  /** Only in lowered trees: as an operand it keeps its brackets, since an unknown macro in it may need them. */
  readonly keepsBrackets?: boolean;
}

export interface NumberLiteral extends Located {
  readonly kind: "number";
  /** Never negative: a minus is an operator. */
  readonly value: number;
  readonly text: string;
}

export interface StringLiteral extends Located {
  readonly kind: "string";
  readonly value: string;
}

/** As the target of an assignment, `word` may be a command's name. */
export interface Variable extends Located {
  readonly kind: "variable";
  readonly word: Word;
}

export interface ArrayLiteral extends Located {
  readonly kind: "array";
  readonly items: readonly Expression[];
}

/** A block in braces, or a whole file. */
export interface Code extends Located {
  readonly kind: "code";
  readonly body: readonly Statement[];
  /** Only in lowered trees: an expression in braces, such as a condition, printed with no last `;`. */
  readonly terse?: boolean;
}

/** The parser builds a command node only for an arity that the command has. `true` and `nil` are nular. */
interface WithCommand extends Located {
  readonly command: Command;
  /** Where the command's name starts; it is as long as `command.name`. -1 for one that lowering added. */
  readonly nameStart: number;
}

export interface Nular extends WithCommand {
  readonly kind: "nular";
}

export interface Unary extends WithCommand {
  readonly kind: "unary";
  readonly right: Expression;
}

export interface Binary extends WithCommand {
  readonly kind: "binary";
  readonly left: Expression;
  readonly right: Expression;
}

export type CommandUse = Nular | Unary | Binary;

/** Stands where a syntax error was reported. `parts` is what could be read, and nothing follows from it. */
export interface Invalid extends Located {
  readonly kind: "invalid";
  readonly parts: readonly Statement[];
}

export interface Assignment extends Located {
  readonly kind: "assignment";
  readonly target: Variable;
  readonly isPrivate: boolean;
  readonly value: Expression;
}

/** Only in lowered trees: a macro use, which the game expands, or other SQF that is written as it is. */
export interface MacroUse extends Located {
  readonly kind: "macro";
  readonly name: string;
  readonly args: readonly Expression[] | undefined;
  /** Whether it surely expands to one operand, and so needs no brackets. */
  readonly isOperand: boolean;
  /** What it expands to, with a stand-in for each argument, where that is known and is whole SQF. */
  readonly expansion?: Code;
  /** As a statement it gets no `;`. What stands for a directive has its `line` to itself as well. */
  readonly ownEnding?: "none" | "line";
  /** Where `name` starts in the source, if it is copied from there. */
  readonly copiedFrom?: number;
}

/** Only in lowered trees: text that is written as it is, on lines of its own. */
export interface Verbatim extends Located {
  readonly kind: "directive" | "comment";
  readonly text: string;
}

export type Expression =
  | NumberLiteral
  | StringLiteral
  | Variable
  | ArrayLiteral
  | Code
  | Nular
  | Unary
  | Binary
  | Invalid
  | MacroUse;

export type Statement = Expression | Assignment | Verbatim;
