/* SQF's control structures are commands. These find the ones that are written in the usual way. */
import type { Code, Expression, Statement } from "../../sqf/syntax/tree";
import { asBinary, asUnary } from "./nodes";

export interface If {
  readonly kind: "if";
  readonly condition: Expression;
  readonly body: Code;
  readonly otherwise: Code | undefined;
}

export interface Exit {
  readonly kind: "exit";
  readonly condition: Expression;
  readonly body: Code;
}

export interface Label {
  /** Absent for `default`. */
  readonly value: Expression | undefined;
  /** Absent where it shares the next one's. */
  readonly body: Code | undefined;
}

export interface Switch {
  readonly kind: "switch";
  readonly subject: Expression;
  readonly body: Code;
}

export interface Try {
  readonly kind: "try";
  readonly body: Code;
  readonly handler: Code;
}

export interface With {
  readonly kind: "with";
  readonly namespace: Expression;
  readonly body: Code;
}

export type Loop = { readonly body: Code } & (
  | { readonly kind: "foreach"; readonly collection: Expression }
  | { readonly kind: "while"; readonly condition: Expression }
  | { readonly kind: "for"; readonly parts: readonly (Statement | undefined)[] }
  | { readonly kind: "range"; readonly counter: string; readonly bounds: readonly Expression[] }
);

export type Control = If | Exit | Switch | Try | With | Loop | { readonly kind: "wait"; readonly body: Code };

export const LOCAL_NAME = /^_\w+$/;

export function controlOf(node: Statement): Control | undefined {
  if (node.kind === "unary") {
    const { command, right: body } = node;
    return command.key === "waituntil" && body.kind === "code" && body.body.length > 0
      ? { kind: "wait", body }
      : undefined;
  }
  if (node.kind !== "binary") return undefined;
  const { command, left, right } = node;
  if (command.key === "foreach")
    return left.kind === "code" ? { kind: "foreach", body: left, collection: right } : undefined;
  const condition = asUnary(left, "if")?.right;
  if (command.key === "then" && condition !== undefined) {
    const arms = asBinary(right, "else");
    const [body, otherwise] = arms ? [arms.left, arms.right] : [right];
    const hasBlocks = body.kind === "code" && (otherwise === undefined || otherwise.kind === "code");
    return hasBlocks ? { kind: "if", condition, body, otherwise } : undefined;
  }
  if (right.kind !== "code") return undefined;
  if (command.key === "exitwith") return condition && { kind: "exit", condition, body: right };
  const tried = command.key === "catch" ? asUnary(left, "try")?.right : undefined;
  if (tried?.kind === "code") return { kind: "try", body: tried, handler: right };
  return command.key === "do" ? controlBeforeDo(left, right) : undefined;
}

function controlBeforeDo(head: Expression, body: Code): Control | undefined {
  if (head.kind !== "unary") return rangeOf(head, body);
  const { right } = head;
  switch (head.command.key) {
    case "with":
      return { kind: "with", namespace: right, body };
    case "switch": {
      // The game never falls from a label into `default`, and ASL does.
      const fallsToDefault = (index: number): boolean =>
        asUnary(body.body[index], "case") !== undefined &&
        (index === body.body.length - 1 || asUnary(body.body[index + 1], "default") !== undefined);
      const isUsual = body.body.every(
        (each, index) => each.kind === "directive" || (labelOf(each) !== undefined && !fallsToDefault(index)),
      );
      return isUsual ? { kind: "switch", subject: right, body } : undefined;
    }
    case "while": {
      const condition = onlyExpression(right);
      return condition && { kind: "while", condition, body };
    }
    case "for": {
      const blocks = right.kind === "array" ? right.items : [];
      const parts = blocks.flatMap((each) =>
        each.kind === "code" && each.body.length <= 1 ? [each.body.at(0)] : [],
      );
      const isUsual = blocks.length === 3 && parts.length === 3 && onlyExpression(blocks[1]) !== undefined;
      return isUsual && (parts[0] === undefined || parts[0].kind === "assignment")
        ? { kind: "for", parts, body }
        : undefined;
    }
    default:
      return undefined;
  }
}

function rangeOf(head: Expression, body: Code): Loop | undefined {
  const step = asBinary(head, "step");
  const to = asBinary(step?.left ?? head, "to");
  const from = asBinary(to?.left, "from");
  const name = asUnary(from?.left, "for")?.right;
  if (to === undefined || from === undefined || name?.kind !== "string" || !LOCAL_NAME.test(name.value))
    return undefined;
  return {
    kind: "range",
    counter: name.value,
    bounds: [from.right, to.right, ...(step ? [step.right] : [])],
    body,
  };
}

export function labelOf(node: Statement): Label | undefined {
  const fallback = asUnary(node, "default")?.right;
  if (fallback?.kind === "code") return { value: undefined, body: fallback };
  const whole = asBinary(node, ":");
  const value = asUnary(whole?.left ?? node, "case")?.right;
  const body = whole?.right;
  return value !== undefined && (body === undefined || body.kind === "code") ? { value, body } : undefined;
}

/** The `x` of `{x}`. */
export function onlyExpression(block: Statement): Expression | undefined {
  const only = block.kind === "code" && block.body.length === 1 ? block.body[0] : undefined;
  const isStatement =
    only === undefined || only.kind === "assignment" || only.kind === "directive" || only.kind === "comment";
  return isStatement || only.kind === "invalid" ? undefined : (only as Expression);
}

/** The blocks of which one gives a control structure its value. */
export function armsOf(control: If | Switch | Try | With): Code[] {
  if (control.kind === "switch") return control.body.body.flatMap((each) => labelOf(each)?.body ?? []);
  if (control.kind === "if") return control.otherwise ? [control.body, control.otherwise] : [control.body];
  return control.kind === "try" ? [control.body, control.handler] : [control.body];
}

export function hasArms(control: Control | undefined): control is If | Switch | Try | With {
  const kind = control?.kind;
  return kind === "if" || kind === "switch" || kind === "try" || kind === "with";
}

export function lastStatement({ body }: Code): Statement | undefined {
  return body.findLast(({ kind }) => kind !== "directive");
}
