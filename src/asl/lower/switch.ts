import type { Range } from "../../source/file";
import type * as sqf from "../../sqf/syntax/tree";
import { splitCaseBody } from "../check/directives";
import { jumpsOut } from "../check/flow";
import type { Case, Expression, Statement, Switch } from "../syntax/ast";
import { aslStringValue, withoutBrackets, writtenNumber } from "../syntax/literals";
import { lowerStatements } from "./block";
import { startOf } from "./builder";
import { lowerExpression } from "./expression";
import { BREAK_SCOPE, inNamedScope } from "./jumps";
import { Ending, type Lowering } from "./lowering";

/** `switch (subject) do {case 1; case 2: {…}; default {…}}` */
export function lowerSwitch(to: Lowering, node: Switch, ending: Ending): sqf.Expression {
  const { make } = to;
  const { cases } = node;
  const subject = lowerExpression(to, node.subject);
  const out: sqf.Statement[] = [...node.directives];
  let first = 0;
  cases.forEach((each, index) => {
    const [statements, between] = splitCaseBody(each.body.statements);
    const shares = statements.length === 0 && index < cases.length - 1;
    if (shares && between.length === 0) return;
    const body = shares ? undefined : lowerCaseBody(to, each, statements, ending);
    lowerGroup(to, cases.slice(first, index + 1), body, () => cases.slice(index + 1), out);
    out.push(...between);
    first = index + 1;
  });
  // With no case to run, the game's `switch` yields true.
  if (ending === Ending.Result && cases.every((each) => each.values !== undefined)) {
    const at = startOf(node);
    out.push(make.unary(at, "default", make.lazy(make.nular(at, "nil"))));
  }
  return make.binary(node, make.unary(node, "switch", subject), "do", make.code(node, out));
}

function lowerCaseBody(to: Lowering, node: Case, written: readonly Statement[], ending: Ending): sqf.Code {
  const { frame } = to;
  const { namedBreak } = frame;
  // No case falls through, so a last `break` has nothing to do.
  const statements = written.at(-1)?.kind === "break" ? written.slice(0, -1) : written;
  frame.namedBreak = true;
  const body = lowerStatements(to, { statements }, ending);
  frame.namedBreak = namedBreak;
  const at: Range = { start: node.start, end: written.at(-1)?.end ?? node.start + 1 };
  const breaks = statements.some((statement) => jumpsOut(statement, "break"));
  return to.make.code(at, breaks ? inNamedScope(to, BREAK_SCOPE, at, body) : body);
}

/** Cases that share one body, or with none that share the next after a directive. */
function lowerGroup(
  to: Lowering,
  group: readonly Case[],
  body: sqf.Code | undefined,
  later: () => readonly Case[],
  out: sqf.Statement[],
): void {
  const { make } = to;
  const fallback = group.find((each) => each.values === undefined);
  const values = group.flatMap((each) => each.values ?? []);
  // The game never falls into `default`. Its companions are left out if that changes nothing, or else get a copy.
  if (fallback === undefined || (values.length > 0 && !wouldReachDefault(values, later()))) {
    const starts = new Map(group.map((each) => [each.values?.[0], each.start]));
    values.forEach((value, index) => {
      const label = make.unary(
        { start: starts.get(value) ?? value.start, end: value.end },
        "case",
        lowerExpression(to, value),
      );
      out.push(
        index === values.length - 1 && body !== undefined ? make.binary(label, label, ":", body) : label,
      );
    });
  }
  if (fallback === undefined) return;
  if (body !== undefined) out.push(make.unary(fallback, "default", body));
  else
    to.checked.error(
      "misplaced-directive",
      fallback,
      "an empty `default` cannot share a body across a directive",
    );
}

function wouldReachDefault(values: readonly Expression[], later: readonly Case[]): boolean {
  const mine = values.map(literalValue);
  const others = later.flatMap((each) => each.values ?? []).map(literalValue);
  return (
    !mine.includes(undefined) && !others.includes(undefined) && !others.some((value) => mine.includes(value))
  );
}

function literalValue(expression: Expression): string | number | undefined {
  const inner = withoutBrackets(expression);
  return inner.kind === "string" ? aslStringValue(inner.text) : writtenNumber(inner);
}
