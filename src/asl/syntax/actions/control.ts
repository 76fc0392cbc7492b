import type * as ast from "../ast";

export function Block(start: number, end: number, statements: ast.Statement[]): ast.Block {
  return { start, end, statements };
}

export function Program(_start: number, end: number, statements: ast.Statement[]): ast.Block {
  return Block(0, end, statements);
}

function bare(kind: ast.BareStatement["kind"]): (start: number, end: number) => ast.BareStatement {
  return (start, end) => ({ kind, start, end });
}
export const Empty = bare("empty");
export const Break = bare("break");
export const Continue = bare("continue");

export function Return(start: number, end: number, value: ast.Expression | undefined): ast.Return {
  return { kind: "return", start, end, value };
}

export function Throw(start: number, end: number, value: ast.Expression): ast.Throw {
  return { kind: "throw", start, end, value };
}

type IfBody = { first: ast.Block; others?: ast.Branch[]; otherwise?: ast.Block };

export function IfBody_arms(
  _start: number,
  _end: number,
  first: ast.Block,
  others?: ast.Branch[],
  otherwise?: ast.Block,
): IfBody {
  return { first, others, otherwise };
}
export const IfBody_exit = IfBody_arms;

export function If(
  start: number,
  end: number,
  condition: ast.Expression,
  { first, others, otherwise }: IfBody,
): ast.If | ast.ExitWith {
  if (others === undefined) return { kind: "exitwith", start, end, condition, body: first };
  return {
    kind: "if",
    start,
    end,
    branches: [Branch(start, first.end, condition, first)].concat(others),
    otherwise,
  };
}

export function Branch(start: number, end: number, condition: ast.Expression, body: ast.Block): ast.Branch {
  return { start, end, condition, body };
}

export function While(start: number, end: number, condition: ast.Expression, body: ast.Block): ast.While {
  return { kind: "while", start, end, condition, body };
}

type ForHead = Omit<ast.For, "start" | "end" | "body"> | Omit<ast.RangeLoop, "start" | "end" | "body">;

export function ForClauses_range(
  _start: number,
  _end: number,
  name: ast.Name,
  first: ast.Expression,
  last: ast.Expression,
  step: ast.Expression | undefined,
): ForHead {
  return {
    kind: "range",
    counter: { start: name.start, end: name.end, name, type: undefined },
    first,
    last,
    step,
  };
}

export function ForClauses_parts(
  _start: number,
  _end: number,
  first: ast.ForStart | undefined,
  condition: ast.Expression | undefined,
  step: ast.Action | undefined,
): ForHead {
  return { kind: "for", first, condition, step };
}

export function ForStart_declared(
  start: number,
  end: number,
  binder: ast.Binder,
  value: ast.Expression,
): ast.ForStart {
  return { start, end, hasVar: true, binder, value };
}

export function ForStart_plain(
  start: number,
  end: number,
  binder: ast.Binder,
  value: ast.Expression,
): ast.ForStart {
  return { start, end, hasVar: false, binder, value };
}

export function For(start: number, end: number, head: ForHead, body: ast.Block): ast.For | ast.RangeLoop {
  if (head.kind === "range") return { ...head, start, end, body };
  return { kind: "for", start, end, first: head.first, condition: head.condition, step: head.step, body };
}

type ForeachHead = Pick<ast.Foreach, "element" | "pattern" | "value" | "collection">;

export function ForeachClauses_names(
  _start: number,
  _end: number,
  element: ast.Binder,
  value: ast.Binder | undefined,
  collection: ast.Expression,
): ForeachHead {
  return { element, pattern: undefined, value, collection };
}

export function ForeachClauses_pattern(
  _start: number,
  _end: number,
  pattern: ast.Parameter[],
  collection: ast.Expression,
): ForeachHead {
  return { element: undefined, pattern, value: undefined, collection };
}

export function Foreach(
  start: number,
  end: number,
  { element, pattern, value, collection }: ForeachHead,
  body: ast.Block,
): ast.Foreach {
  return { kind: "foreach", start, end, element, pattern, value, collection, body };
}

type SwitchCases = Pick<ast.Switch, "directives" | "cases">;

export function SwitchBody(
  _start: number,
  _end: number,
  directives: ast.Directive[],
  cases: ast.Case[],
): SwitchCases {
  return { directives, cases };
}

export function Switch(
  start: number,
  end: number,
  subject: ast.Expression,
  { directives, cases }: SwitchCases,
): ast.Switch {
  return { kind: "switch", start, end, subject, directives, cases };
}

export function Case_values(
  start: number,
  end: number,
  values: ast.Expression[] | undefined,
  statements: ast.Statement[],
): ast.Case {
  const first = statements.at(0);
  return { start, end, values, body: Block(first?.start ?? end, end, statements) };
}

export function Case_default(start: number, end: number, statements: ast.Statement[]): ast.Case {
  return Case_values(start, end, undefined, statements);
}

export function Try(
  start: number,
  end: number,
  body: ast.Block,
  caught: ast.Binder | undefined,
  handler: ast.Block,
): ast.Try {
  return { kind: "try", start, end, body, caught, handler };
}

export function With(start: number, end: number, namespace: ast.Expression, body: ast.Block): ast.With {
  return { kind: "with", start, end, namespace, body };
}

export function ExitWith(start: number, end: number, body: ast.Block): ast.ExitWith {
  return { kind: "exitwith", start, end, condition: undefined, body };
}

export function WaitUntil_block(start: number, end: number, body: ast.Block): ast.WaitUntil {
  return { kind: "waituntil", start, end, body, hasBraces: true };
}

export function WaitUntil_actions(start: number, end: number, actions: ast.Action[]): ast.WaitUntil {
  return { kind: "waituntil", start, end, body: Block(start, end, actions), hasBraces: false };
}
