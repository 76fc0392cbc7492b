import type { TypeSet } from "../../game/types/type-set";
import type { CodeManual } from "../../source/diagnostic";
import type { Assignment, Binary, Code, CommandUse, Expression, Statement, Unary } from "../syntax/tree";
import type { Analysis } from "./analysis";
import type { Local } from "./scope";

/** Beside the bits of a `TypeSet`: the result of a block that ends in an assignment. */
export const ASSIGNMENT = 1 << 27;

/** What takes a value. An array literal takes its items. */
export type User = Assignment | Expression;

/** One check with its manual. Each method is called for its own kind of event alone. */
export interface Rule extends CodeManual {
  /** In lower case: the commands that `command` and `mismatch` are about. Absent means all. */
  readonly commands?: readonly string[];
  /** In place of `commands`, where a table says which they are. It is asked once for each. */
  isAbout?(key: string): boolean;
  /** It has nothing to say of compiled ASL, where the compiler chose the form or reports the fault itself. */
  readonly isForWrittenSqf?: boolean;
  readonly needsGameVersion?: boolean;

  /** After a use of a command with operands that fit. A side without an operand has the types 0. */
  command?(use: CommandUse, analysis: Analysis, left: TypeSet, right: TypeSet): void;
  /** No form takes these operands. Returns whether it has said why, so that later rules need not. */
  mismatch?(use: Unary | Binary, analysis: Analysis, left: TypeSet, right: TypeSet): boolean;
  /** Before the target gets its value. */
  assignment?(node: Assignment, analysis: Analysis): void;
  /** A value is taken from something that gives nothing, or may end in an assignment. */
  noValue?(node: Expression, types: TypeSet, user: User, analysis: Analysis): void;
  /** After a statement that is not an assignment. */
  statement?(node: Expression, types: TypeSet, next: Statement | undefined, analysis: Analysis): void;
  /** After the block that gives `use` its condition. */
  condition?(code: Code, types: TypeSet, use: Unary | Binary, analysis: Analysis): void;
  /** A declaration hides a local, or an assignment makes one. */
  declared?(local: Local, analysis: Analysis): void;
  /** At the end of a block, some local of which a function reads. Its locals are still in sight. */
  capturedBlockEnded?(code: Code, analysis: Analysis): void;
  fileEnded?(analysis: Analysis): void;
}
