import { isNewer } from "../../game/commands/command";
import type { Range } from "../../source/file";
import { lineAt } from "../../source/lines";
import type * as sqf from "../../sqf/syntax/tree";
import type { CheckedAsl } from "../check/check";
import type { CheckContext } from "../model/context";
import { FunctionUses } from "../model/function-uses";
import type { Block, Expression, Statement } from "../syntax/ast";
import { contains } from "../syntax/children";
import { Evidence } from "../types/evidence";
import type { Inference } from "../types/inference";
import { isNeverNil } from "../types/nil";
import { Builder } from "./builder";
import { Names } from "./names";

/** What becomes of a block's value, which decides how `return` may leave it. */
export const enum Ending {
  /** More runs after the block, or its value is its own, so nothing is added and `return` needs `breakOut`. */
  Ignored,
  /** The block ends code whose value nobody reads, or that gives its value as SQF does. Nothing is added. */
  Script,
  /** The block ends the function, which yields nil unless it returns a value. */
  Result,
  /** The block is the function's own, so a last call gives the result. */
  Body,
  /** The block is that of `code("…")`, so any last expression does. */
  InlineBody,
}

/** The state of the function being lowered. */
interface Frame {
  /** A `return` became `breakOut`, so the function's scope needs a name. */
  breaksOut: boolean;
  breaksOutWithValue: boolean;
  /** A `return` became `exitWith`. */
  exits: boolean;
  /** Whether the innermost `break` and `continue` go through named scopes, not the game's own commands. */
  namedBreak: boolean;
  namedContinue: boolean;
  readonly isFunction: boolean;
}

export function newFrame(isFunction: boolean): Frame {
  return {
    isFunction,
    breaksOut: false,
    breaksOutWithValue: false,
    exits: false,
    namedBreak: false,
    namedContinue: false,
  };
}

/** The state of one file's lowering. */
export class Lowering {
  readonly checked: CheckContext;
  readonly types: Inference;
  readonly evidence: Evidence;
  readonly uses: FunctionUses;
  readonly make: Builder;
  readonly names: Names;
  frame = newFrame(false);
  /** Statements that must come before the one being lowered. */
  hoisted: sqf.Statement[] = [];
  hoistedCount = 0;
  /** The statements that stand as values. */
  readonly choices = new Set<Statement>();

  constructor(
    { context, types, evidence }: CheckedAsl,
    program: Block,
    readonly pretty: boolean,
  ) {
    this.checked = context;
    this.types = types;
    this.make = new Builder(context.options.commands);
    this.evidence = evidence;
    this.uses = new FunctionUses(context, program);
    this.names = new Names(context, program, this.uses);
  }

  /** Whether it holds a function of several lines, whose statements would leave those lines if it were written later. */
  mustStayInPlace(expression: Expression): boolean {
    if (expression.kind === "name") return false;
    return contains(
      [expression],
      (node) =>
        node.kind === "function" && node.form !== "short" && node.form !== "code" && !this.isOnOneLine(node),
    );
  }

  isOnOneLine({ start, end }: Range): boolean {
    const { file } = this.checked;
    return lineAt(file, start) === lineAt(file, end - 1);
  }

  isNeverNil(expression: Expression): boolean {
    return isNeverNil(this.checked, this.types, expression);
  }

  /** Whether the game version that the output must run in has the command. */
  mayUse(command: string): boolean {
    return !isNewer(this.make.command(command).since, this.checked.options.gameVersion);
  }
}
