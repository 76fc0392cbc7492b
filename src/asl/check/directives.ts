import { startsLine } from "../../source/lines";
import type { Directive, Name, Statement } from "../syntax/ast";
import type { CheckContext } from "./context";
import { localsDeclaredBy } from "./meaning";

type Conditional = "open" | "else" | "close";

export function conditionalOf(statement: Statement): Conditional | undefined {
  if (statement.kind !== "directive") return undefined;
  const word = /^#\s*(if|ifdef|ifndef|else|endif)\b/.exec(statement.text)?.[1];
  if (word === undefined) return undefined;
  return word === "else" ? word : word === "endif" ? "close" : "open";
}

export function isElseBetween({ directives }: CheckContext, earlier: Name | undefined, later: Name): boolean {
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

/** The conditional directives among the statements whose partners are not. */
export function unpairedConditionals(statements: readonly Statement[]): Statement[] {
  const unpaired: Statement[] = [];
  const open: Statement[][] = [];
  for (const statement of statements) {
    const role = conditionalOf(statement);
    if (role === "open") open.push([statement]);
    else if (role !== undefined && open.length === 0) unpaired.push(statement);
    else if (role === "else") open.at(-1)?.push(statement);
    else if (role === "close") open.pop();
  }
  return unpaired.concat(open.flat());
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

/** A case's statements, and the directives at its end that put a condition round whole cases. */
export function splitCaseBody(
  statements: readonly Statement[],
): [body: readonly Statement[], between: Directive[]] {
  const first = statements.at(-1)?.kind === "directive" ? unpairedConditionals(statements).at(0) : undefined;
  if (first === undefined) return [statements, []];
  const rest = statements.slice(statements.indexOf(first));
  const between = rest.filter((statement) => statement.kind === "directive");
  return between.length === rest.length ? [statements.slice(0, -rest.length), between] : [statements, []];
}
