import type { Range } from "../../source/file";
import { startsLine } from "../../source/lines";
import type { CheckContext } from "../model/context";
import { localsDeclaredBy } from "../model/meaning";
import type { Directive, Statement } from "../syntax/ast";
import { conditionalOf, unpairedConditionals } from "../syntax/conditionals";

export function isElseBetween(
  { directives }: CheckContext,
  earlier: Range | undefined,
  later: Range,
): boolean {
  return directives.some(
    (each) =>
      each.start > (earlier?.start ?? 0) && each.start < later.start && conditionalOf(each) === "else",
  );
}

export function checkDirective(context: CheckContext, directive: Directive): void {
  const { text } = context.file;
  const inInlineCode =
    !text.startsWith(directive.text, directive.start) || context.current.node?.quoted !== undefined;
  if (inInlineCode || !startsLine(text, directive.start)) {
    context.error("misplaced-directive", directive, "a directive must stand on a line of its own");
    return;
  }
  context.directives.push(directive);
  context.mayHaveMacros = true;
  context.macros.learn(context.file, directive);
}

/** A conditional that crossed a brace would leave different braces in the SQF for each way it goes. */
export function checkConditionalsPair(context: CheckContext, statements: readonly Statement[]): void {
  const [first] = unpairedConditionals(statements);
  if (first === undefined) return;
  const partner = conditionalOf(first) === "open" ? "#endif" : "#if";
  context.error("misplaced-directive", first, `this directive has no \`${partner}\` in the same block`, {
    help: "a conditional must begin and end between the same pair of braces",
  });
}

export function noteConditionalLocals(context: CheckContext, statements: readonly Statement[]): void {
  let open = 0;
  for (const statement of statements) {
    const role = conditionalOf(statement);
    if (role === "open" || role === "close") open += role === "open" ? 1 : -1;
    if (open > 0) for (const binding of localsDeclaredBy(statement)) context.conditionalLocals.add(binding);
  }
}
