import type { Range } from "../../source/file";
import type * as sqf from "../../sqf/syntax/tree";
import { jumpsOut } from "../model/flow";
import type { Case, Directive, Expression, Statement, Switch } from "../syntax/ast";
import { splitCaseBody } from "../syntax/conditionals";
import { isConstant, writtenNumber, writtenText } from "../syntax/literals";
import { store } from "./assignment";
import { lowerStatements } from "./block";
import { startOf } from "./builder";
import { lowerExpression, lowerExpressions } from "./expression";
import { BREAK_SCOPE, inNamedScope } from "./jumps";
import { Ending, type Lowering } from "./lowering";

/** Cases that share one body. With none, they share the next after a directive. */
interface Group {
  readonly cases: readonly Case[];
  readonly values: readonly Expression[];
  readonly statements: readonly Statement[] | undefined;
  readonly directives: readonly Directive[];
}

/** `switch (subject) do {case 1; case 2: {…}; default {…}}` */
export function lowerSwitch(to: Lowering, node: Switch, ending: Ending, out: sqf.Statement[]): void {
  const { make } = to;
  const groups = groupsOf(node.cases);
  let subject = lowerExpression(to, node.subject);
  if (!isConstant(node.subject) && groups.some(isLazy)) subject = store(to, "_subject", node, subject, out);
  const body: sqf.Statement[] = [...node.directives];
  groups.forEach((group, index) => {
    const isNeedless = group.cases.some(isDefault) && wouldReachDefault(group, groups.slice(index + 1));
    lowerGroup(to, group, isNeedless ? [] : lowerLabels(to, group, subject), ending, body);
    body.push(...group.directives);
  });
  // With no case to run, the game's `switch` yields true.
  if (ending === Ending.Result && !node.cases.some(isDefault)) {
    const at = startOf(node);
    body.push(make.unary(at, "default", make.lazy(make.nular(at, "nil"))));
  }
  out.push(make.binary(node, make.unary(node, "switch", subject), "do", make.code(node, body)));
}

function isDefault({ values }: Case): boolean {
  return values === undefined;
}

function groupsOf(all: readonly Case[]): Group[] {
  const groups: Group[] = [];
  let first = 0;
  all.forEach((each, index) => {
    const [statements, directives] = splitCaseBody(each.body.statements);
    const shares = statements.length === 0 && index < all.length - 1;
    if (shares && directives.length === 0) return;
    const cases = all.slice(first, index + 1);
    const values = cases.length === 1 ? (each.values ?? []) : cases.flatMap((member) => member.values ?? []);
    groups.push({ cases, values, statements: shares ? undefined : statements, directives });
    first = index + 1;
  });
  return groups;
}

/** The game works out every label of a group, even after one has matched. That must not show. */
function isLazy({ values }: Group): boolean {
  return values.length > 1 && !values.slice(1).every(isPlain);
}

function isPlain(label: Expression): boolean {
  return (
    label.kind === "name" ||
    label.kind === "sqf" ||
    isConstant(label) ||
    (label.kind === "call" && label.meaning?.kind === "macro")
  );
}

function lowerLabels(to: Lowering, group: Group, subject: sqf.Expression): sqf.Expression[] {
  const { make } = to;
  const label = (written: Expression, value: sqf.Expression): sqf.Expression =>
    make.unary(written, "case", value);
  const values = lowerExpressions(to, group.values);
  if (!isLazy(group)) return values.map((value, index) => label(group.values[index], value));
  const [first] = group.values;
  const isTrue = subject.kind === "nular" && subject.command.key === "true";
  const matches = values
    .map((value) => (isTrue ? value : make.binary(value, value, "isEqualTo", subject)))
    .reduce((left, right) => make.binary(first, left, "||", make.lazy(right)));
  if (isTrue) return [label(first, matches)];
  // A list that holds the subject never equals it.
  const choices = make.array(first, [make.array(first, [subject]), subject]);
  return [label(first, make.binary(first, choices, "select", matches))];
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
  const breaks = to.checked.hasJumps && statements.some((statement) => jumpsOut(statement, "break"));
  return to.make.code(at, breaks ? inNamedScope(to, BREAK_SCOPE, at, body) : body);
}

function lowerGroup(
  to: Lowering,
  { cases, statements }: Group,
  labels: readonly sqf.Expression[],
  ending: Ending,
  out: sqf.Statement[],
): void {
  const { make } = to;
  const fallback = cases.find(isDefault);
  if (statements === undefined) {
    out.push(...labels);
    if (fallback === undefined) return;
    const message = "an empty `default` cannot share a body across a directive";
    return to.checked.error("misplaced-directive", fallback, message);
  }
  let body: sqf.Expression = lowerCaseBody(to, cases[cases.length - 1], statements, ending);
  // The game never falls into `default`, so a body that it shares with labels is named and used twice.
  if (fallback !== undefined && labels.length > 0) body = store(to, "_shared", cases[0], body, out);
  labels.forEach((label, index) =>
    out.push(index < labels.length - 1 ? label : make.binary(label, label, ":", body)),
  );
  if (fallback !== undefined) out.push(make.unary(fallback, "default", body));
}

/** Whether leaving out the labels that share `default` changes nothing. */
function wouldReachDefault({ values }: Group, later: readonly Group[]): boolean {
  const others = later.flatMap((each) => each.values).map(literalValue);
  if (others.length === 0) return values.every(isPlain);
  const mine = values.map(literalValue);
  return (
    !mine.includes(undefined) && !others.includes(undefined) && !others.some((value) => mine.includes(value))
  );
}

function literalValue(expression: Expression): string | number | undefined {
  return writtenText(expression) ?? writtenNumber(expression);
}
