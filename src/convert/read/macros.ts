import { isNamedLikeOperand, mayBeUnseenMacro, useWithStandIns } from "../../asl/check/macros";
import { readExpansion, type Expansion } from "../../asl/model/expansion";
import { MacroScope, type KnownMacro } from "../../preprocess/macro-scope";
import type { Range, SourceFile } from "../../source/file";
import type { CheckOptions } from "../../sqf/check";
import type { Expression } from "../../sqf/syntax/tree";
import type { WrittenMacro } from "./nodes";

const ARGUMENT_MARKS = /"[^"]*"|[(),]/g;

/** What is known of macros at the point that a reader has reached. */
export class Macros {
  readonly scope: MacroScope;
  private readonly expansions = new Map<string, Expansion>();

  constructor(
    private readonly file: SourceFile,
    private readonly options: CheckOptions,
  ) {
    this.scope = new MacroScope(options);
  }

  learn(directive: Range): void {
    this.scope.learn(this.file, directive);
    this.expansions.clear();
  }

  mayBeMacro(name: string): boolean {
    return this.scope.find(name) !== undefined || mayBeUnseenMacro(this.scope.lacksHeader, name);
  }

  use(at: Range, name: string, places?: readonly Range[], args?: readonly Expression[]): WrittenMacro {
    const macro = this.scope.find(name);
    const known = macro && { macro, expansion: this.expansionOf(macro, places?.length) };
    const kind = known?.expansion.value?.kind;
    const isOperand = known
      ? (kind === "variable" || kind === "string" || kind === "number") && !known.macro.hasRivals
      : isNamedLikeOperand(name);
    const expansion = macro?.hasRivals ? undefined : known?.expansion.tree;
    const { start, end } = at;
    return { kind: "macro", start, end, name, args, isOperand, expansion, known, places: places ?? [] };
  }

  private expansionOf({ name }: KnownMacro, count: number | undefined): Expansion {
    const use = count === undefined ? name : useWithStandIns(name, count);
    let expansion = this.expansions.get(use);
    if (expansion === undefined)
      this.expansions.set(use, (expansion = readExpansion(this.scope.expand(use), this.options.commands)));
    return expansion;
  }
}

/** Splits a macro's arguments as the preprocessor does. Nothing if the bracket at `open` is never closed. */
export function splitArguments(code: string, open: number): { places: Range[]; end: number } | undefined {
  const places: Range[] = [];
  let depth = 0;
  let start = open + 1;
  ARGUMENT_MARKS.lastIndex = open;
  for (let mark; (mark = ARGUMENT_MARKS.exec(code));) {
    if (mark[0] === "(") depth++;
    if (mark[0] === ")") depth--;
    if (depth > 0 && (depth > 1 || mark[0] !== ",")) continue;
    const text = code.slice(start, mark.index);
    const first = mark.index - text.trimStart().length;
    places.push({ start: first, end: first + text.trim().length });
    start = mark.index + 1;
    if (depth === 0) return { places: places.length === 1 && first === mark.index ? [] : places, end: start };
  }
  return undefined;
}
