import type { Command } from "../../game/commands/command";
import { shippedCommands, type CommandTable, type Word } from "../../game/commands/table";
import type { Range } from "../../source/file";
import type * as sqf from "../../sqf/syntax/tree";
import type { Constant } from "../model/constants";

/** Makes SQF nodes. `at` is the ASL that a node stands for: its line, and where a finding about it is shown. */
export class Builder {
  constructor(private readonly commands: CommandTable) {}

  /** One that the compiler writes, even if a user's dump lacks it. */
  command(name: string): Command {
    return (this.commands.find(name) ?? shippedCommands.find(name)) as Command;
  }

  number(at: Range, value: number, text = String(value)): sqf.Expression {
    if (value < 0) return this.unary(at, "-", this.number(at, -value));
    return { kind: "number", start: at.start, end: at.end, value, text };
  }

  string(at: Range, value: string): sqf.StringLiteral {
    return { kind: "string", start: at.start, end: at.end, value };
  }

  constant(at: Range, value: Constant): sqf.Expression {
    if (typeof value !== "number")
      return typeof value === "string" ? this.string(at, value) : this.nular(at, String(value));
    // The fewest digits that give the same 32-bit float.
    let digits = 1;
    while (Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
    return this.number(at, Number(value.toPrecision(digits)));
  }

  variable(at: Range, word: Word): sqf.Variable {
    return { kind: "variable", start: at.start, end: at.end, word };
  }

  /** One of the game's own, such as `_x`. */
  gameVariable(at: Range, name: string): sqf.Variable {
    return this.variable(at, this.commands.word(name));
  }

  array(at: Range, items: readonly sqf.Expression[]): sqf.ArrayLiteral {
    return { kind: "array", start: at.start, end: at.end, items };
  }

  code(at: Range, body: readonly sqf.Statement[], terse = false): sqf.Code {
    return { kind: "code", start: at.start, end: at.end, body, terse };
  }

  /** `{expression}` */
  lazy(statement: sqf.Statement): sqf.Code {
    return this.code(statement, [statement], true);
  }

  nular(at: Range, name: string | Command): sqf.Nular {
    const command = typeof name === "string" ? this.command(name) : name;
    return { kind: "nular", start: at.start, end: at.end, command, nameStart: -1 };
  }

  unary(at: Range, name: string | Command, right: sqf.Expression, nameStart = -1): sqf.Unary {
    const command = typeof name === "string" ? this.command(name) : name;
    return { kind: "unary", start: at.start, end: at.end, command, nameStart, right };
  }

  binary(
    at: Range,
    left: sqf.Expression,
    name: string | Command,
    right: sqf.Expression,
    nameStart = -1,
  ): sqf.Binary {
    const command = typeof name === "string" ? this.command(name) : name;
    return { kind: "binary", start: at.start, end: at.end, command, nameStart, left, right };
  }

  assignment(at: Range, target: sqf.Variable, value: sqf.Expression, isPrivate: boolean): sqf.Assignment {
    return { kind: "assignment", start: at.start, end: at.end, target, isPrivate, value };
  }

  /** `if (condition) then …` or `if (condition) exitWith …` */
  guarded(
    at: Range,
    condition: sqf.Expression,
    name: "then" | "exitWith",
    right: sqf.Expression,
  ): sqf.Binary {
    return this.binary(at, this.unary(at, "if", condition), name, right);
  }

  /** `if (condition) then {a} else {b}` */
  choice(
    at: Range,
    condition: sqf.Expression,
    whenTrue: sqf.Expression,
    whenFalse: sqf.Expression,
  ): sqf.Binary {
    return this.guarded(
      at,
      condition,
      "then",
      this.binary(at, this.lazy(whenTrue), "else", this.lazy(whenFalse)),
    );
  }

  /** `call {…}` */
  scope(at: Range, body: readonly sqf.Statement[], terse = false): sqf.Unary {
    return this.unary(at, "call", this.code(at, body, terse));
  }
}

/** The first character of a range, for a node that belongs on that line but stands for no text. */
export function startOf({ start }: Range): Range {
  return { start, end: start + 1 };
}
