/* A block's last value. ASL gives it with `return`, and adds a `nil` where there is none: this tells where it would not. */
import { endsInAssignment } from "../../asl/model/expansion";
import { onlyGivesValue } from "../../game/commands/effects";
import { givesNothing } from "../../sqf/syntax/effects";
import type { Code, Statement } from "../../sqf/syntax/tree";
import { armsOf, controlOf, hasArms, labelOf, lastStatement, type Control } from "../read/control";
import { asBinary, asUnary, isOpen } from "../read/nodes";
import { Form } from "./forms";
import { Ending, type Writer } from "./writer";

/** Whether the statement is there for its value, as opposed to its effect. */
export function meansValue(node: Statement | undefined): boolean {
  if (node === undefined || givesNothing(node)) return false;
  const control = controlOf(node);
  if (control?.kind === "exit") return meansValue(lastStatement(control.body));
  if (control !== undefined)
    return hasArms(control) && armsOf(control).some((arm) => meansValue(lastStatement(arm)));
  switch (node.kind) {
    case "nular":
    case "unary":
    case "binary":
      return onlyGivesValue(node.command, node.kind);
    case "macro":
      return node.isOperand || meansValue(node.expansion?.body.at(-1));
    default:
      return node.kind !== "assignment" && node.kind !== "invalid" && node.kind !== "directive";
  }
}

export function yieldsValue(writer: Writer, block: Code): boolean {
  return (
    meansValue(lastStatement(block)) ||
    block.body.some((each) => writer.controlOf(each)?.kind === "exit" && meansValue(each))
  );
}

/** Whether it is an expression that can follow `return`. */
export function isReturnable(writer: Writer, node: Statement): boolean {
  if (node.kind === "macro") return meansValue(node);
  if (node.kind === "assignment" || node.kind === "invalid" || node.kind === "directive") return false;
  const control = controlOf(node);
  if (control !== undefined) return isChoice(control) && meansValue(node);
  const declares = asUnary(node, "private") ?? asUnary(node, "params") ?? asBinary(node, "params");
  return declares === undefined && asBinary(node, ":") === undefined && writer.forms.of(node) < Form.Raw;
}

function followsItsHead({ body }: Code): boolean {
  const head = body.at(-2);
  return head?.kind === "invalid" && isOpen(head);
}

export function isChoice({ kind }: Control): boolean {
  return kind === "if" || kind === "switch" || kind === "try";
}

/** Whether a last control structure can have a `return` in each of its arms that gives a value. */
export function returnsFromArms(writer: Writer, node: Statement): boolean {
  const control = writer.controlOf(node);
  if (!hasArms(control) || writer.forms.of(node) !== Form.Idiomatic) return false;
  const hasDefault = (each: Statement): boolean =>
    labelOf(each) !== undefined && labelOf(each)?.value === undefined;
  if (control.kind === "switch" && !control.body.body.some(hasDefault)) return false;
  const arms = armsOf(control);
  const returns = (arm: Code): boolean => {
    const last = lastStatement(arm);
    return last !== undefined && !givesNothing(last) && writer.controlOf(last)?.kind !== "exit";
  };
  return arms.some(returns) && arms.every((arm) => endsExactly(writer, arm, Ending.Result));
}

/** Whether the block can be written with this ending, and have nothing added. */
export function endsExactly(writer: Writer, block: Code, ending: Ending.Result | Ending.Body): boolean {
  const last = block.body.at(-1);
  if (last === undefined) return true;
  // Nothing may come between unread text and its block.
  if (last.kind === "directive" || followsItsHead(block)) return false;
  if (givesNothing(last) || writer.controlOf(last)?.kind === "exit") return true;
  if (ending === Ending.Body && last.kind === "macro") return !endsInAssignment(last);
  return returnsFromArms(writer, last) || isReturnable(writer, last);
}

/** Whether a `func` would add a `nil` to one of the block's early exits. */
export function exitsOnAssignment(writer: Writer, block: Code): boolean {
  return block.body.some((each) => {
    const control = writer.controlOf(each);
    return control?.kind === "exit" && endsInAssignment(control.body);
  });
}
