import { givesNothing } from "../../sqf/syntax/effects";
import { holdsSqf } from "../../sqf/syntax/children";
import type { Code, Expression, Statement } from "../../sqf/syntax/tree";
import { controlOf, lastStatement, onlyExpression, type Control, type Exit, type If } from "../read/control";
import { isNular } from "../read/nodes";
import { writeBlock } from "./block";
import { isReturnable, meansValue, returnsFromArms } from "./ending";
import { write } from "./expression";
import { Form } from "./forms";
import { Binds, Ending, type Phrase, type Place, type Writer } from "./writer";

/** The compiler lays a longer chain flat, which is another tree. */
const MOST_ARMS = 6;
/** A longer choice reads better with blocks. */
const LONGEST_CONDITIONAL = 160;

export function writeIf(writer: Writer, control: If, place: Place, arm = 1): string {
  const { condition, body, otherwise } = control;
  const head = `if ${write(writer, condition)} ${writeBlock(writer, body, place)}`;
  if (otherwise === undefined) return head;
  const between = writer.comments.between(body.end, otherwise.start);
  const joint = between.trim() === "" ? " " : between;
  const only = onlyExpression(otherwise);
  const next = only && writer.controlOf(only);
  const hasComments =
    only &&
    (writer.comments.anyBetween(otherwise.start, only.start) ||
      writer.comments.anyBetween(only.end, otherwise.end));
  const staysExact =
    only && (place.ending !== Ending.Result || givesNothing(only) || returnsFromArms(writer, only));
  if (only === undefined || next?.kind !== "if" || arm === MOST_ARMS || hasComments || !staysExact)
    return `${head}${joint}else ${writeBlock(writer, otherwise, place)}`;
  return `${head}${joint}else ${writer.within(only, () => writeIf(writer, next, place, arm + 1))}`;
}

/** The three parts of `a ? b : c`, where that is how an `if` reads best. */
export function asConditional(
  writer: Writer,
  control: Control,
): [Expression, Expression, Expression] | undefined {
  if (control.kind !== "if" || control.otherwise === undefined) return undefined;
  const { condition, body, otherwise } = control;
  const [whenTrue, whenFalse] = [body, otherwise].map(onlyExpression);
  const isSimple = (arm: Expression | undefined): arm is Expression =>
    arm !== undefined &&
    !givesNothing(arm) &&
    writer.forms.of(arm) === Form.Idiomatic &&
    !holdsSqf(arm, ({ kind }) => kind === "code");
  if (!isSimple(whenTrue) || !isSimple(whenFalse) || writer.comments.anyBetween(condition.end, otherwise.end))
    return undefined;
  const parts: [Expression, Expression, Expression] = [condition, whenTrue, whenFalse];
  const length = parts.reduce((sum, { start, end }) => sum + end - start, 0);
  return length <= LONGEST_CONDITIONAL && (meansValue(whenTrue) || meansValue(whenFalse)) ? parts : undefined;
}

export function writeConditional(writer: Writer, [condition, ...arms]: readonly Expression[]): Phrase {
  const test = write(writer, condition, Binds.Or);
  const [whenTrue, whenFalse] = arms.map((arm) => writer.within(arm, () => write(writer, arm, Binds.Or)));
  return { text: `${test} ? ${whenTrue} : ${whenFalse}`, binds: Binds.Choice };
}

/** `if (c) exitWith {…}`: as a `return` or a `break` where that builds to the same. */
export function writeExit(
  writer: Writer,
  { condition, body }: Exit,
  { ending }: Place,
  isLast: boolean,
): string {
  const test = write(writer, condition);
  const last = lastStatement(body);
  const mayJump = writer.isIdiomatic && last === body.body.at(-1) && !leavesItself(body);
  const closedBy = (closing: string): string =>
    `if ${test} ${writeBlock(writer, body, { ending: Ending.Statements }, { closing })}`;
  if (mayJump && ending === Ending.Loop && !meansValue(last) && !isJump(last)) return closedBy("break;");
  // As the last statement, an `if` that returns is built with `then`.
  if (mayJump && !isLast && ending === Ending.Script && !meansValue(last)) return closedBy("return;");
  if (mayJump && !isLast && (ending === Ending.Result || ending === Ending.Body)) {
    if (last === undefined || (givesNothing(last) && !isNular(last, "nil"))) return closedBy("return;");
    if (isNular(last, "nil") && body.body.length === 1) return `if ${test} { return nil; }`;
    if (
      isReturnable(writer, last) &&
      !givesNothing(last) &&
      (controlOf(last) === undefined || alwaysReturns(writer, last))
    )
      return `if ${test} ${writeBlock(writer, body, { ending: Ending.Result })}`;
  }
  return `if ${test} exitwith ${writeBlock(writer, body, { ending: Ending.Value })}`;
}

/** Whether a last control structure is written with one `return` before it. */
function alwaysReturns(writer: Writer, node: Statement): boolean {
  const control = writer.controlOf(node);
  return (
    control !== undefined && (asConditional(writer, control) !== undefined || !returnsFromArms(writer, node))
  );
}

function isJump(node: Statement | undefined): boolean {
  return isNular(node, "break") || isNular(node, "continue");
}

function leavesItself({ body }: Code): boolean {
  return body.some((each) =>
    each.kind === "macro"
      ? each.expansion !== undefined && leavesItself(each.expansion)
      : controlOf(each)?.kind === "exit",
  );
}
