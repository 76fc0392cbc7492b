import type { Directive, Statement } from "./ast";

type Conditional = "open" | "else" | "close";

export function conditionalOf(statement: Statement): Conditional | undefined {
  if (statement.kind !== "directive") return undefined;
  const word = /^#\s*(if|ifdef|ifndef|else|endif)\b/.exec(statement.text)?.[1];
  if (word === undefined) return undefined;
  return word === "else" ? word : word === "endif" ? "close" : "open";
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

export function isInclude(statement: Statement): boolean {
  return statement.kind === "directive" && /^#\s*include\b/.test(statement.text);
}
