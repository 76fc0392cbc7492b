/*
 * Builds the tree. The generated parser calls the export that is named after a rule of grammar.ohm with the
 * match's offsets and the values of its parts; keywords and punctuation have no value. A lexical rule's action
 * gets the whole source instead. A rule with no action here passes on its one value, or its text.
 */
import type { Range } from "../../source/file";
import type * as ast from "./ast";

type Optional<T> = T | undefined;

// Words and literals

export function name(start: number, end: number, source: string): ast.Name {
  return { kind: "name", start, end, text: source.slice(start, end), meaning: undefined };
}

function literal(kind: ast.Literal["kind"]): (start: number, end: number, source: string) => ast.Literal {
  return (start, end, source) => ({ kind, start, end, text: source.slice(start, end) });
}
export const number = literal("number");
export const string = literal("string");
export const boolean = literal("boolean");
export const path = literal("path");

export function member(start: number, end: number, source: string): ast.Text {
  return { start, end, text: source.slice(start, end) };
}
export const attribute = member;
export const templateText = member;

export function directive(start: number, end: number, source: string): ast.Directive {
  return { kind: "directive", start, end, text: source.slice(start, end) };
}

// Expressions

export function Expression(
  start: number,
  end: number,
  condition: ast.Expression,
  whenTrue: Optional<ast.Expression>,
  whenFalse: Optional<ast.Expression>,
): ast.Expression {
  if (whenTrue === undefined || whenFalse === undefined) return condition;
  return { kind: "conditional", start, end, condition, whenTrue, whenFalse };
}

function binary(
  start: number,
  end: number,
  left: ast.Expression,
  operator: string,
  right: ast.Expression,
): ast.Binary {
  return { kind: "binary", start, end, operator, left, right };
}
export const Or_binary = binary;
export const And_binary = binary;
export const Equality_binary = binary;
export const Comparison_binary = binary;
export const ConfigPath_binary = binary;
export const Sum_binary = binary;
export const Product_binary = binary;
export const Power_binary = binary;

export function Unary_prefix(
  start: number,
  end: number,
  operator: string,
  operand: ast.Expression,
): ast.Unary {
  return { kind: "unary", start, end, operator, operand };
}

export function Postfix_call(
  start: number,
  end: number,
  callee: ast.Expression,
  args: ast.Arguments,
): ast.Call {
  return { kind: "call", start, end, callee, args, meaning: undefined };
}

export function Postfix_index(
  start: number,
  end: number,
  target: ast.Expression,
  index: ast.Expression,
): ast.Index {
  return { kind: "index", start, end, target, index };
}

export function Postfix_method(
  start: number,
  end: number,
  receiver: ast.Expression,
  method: ast.Text,
  args: ast.Arguments,
): ast.MethodCall {
  return { kind: "method", start, end, receiver, method, args, meaning: undefined };
}

export function Arguments(start: number, end: number, items: ast.Expression[] = []): ast.Arguments {
  return { start, end, items };
}

export function Group(start: number, end: number, inner: ast.Expression): ast.Group {
  return { kind: "group", start, end, inner };
}

export function ArrayLiteral(start: number, end: number, items: ast.Expression[] = []): ast.ArrayLiteral {
  return { kind: "array", start, end, items };
}

export function HashMap(start: number, end: number, entries: ast.Entry[] = []): ast.HashMapLiteral {
  return { kind: "hashmap", start, end, entries };
}

export function Entry(start: number, end: number, key: ast.Expression, value: ast.Expression): ast.Entry {
  return { start, end, key, value };
}

export function FunctionValue(
  start: number,
  end: number,
  parameters: ast.Parameter[],
  result: Optional<ast.TypeNode>,
  body: ast.Block,
): ast.FunctionValue {
  return { kind: "function", start, end, parameters, result, body, quoted: undefined };
}

/** `parseAsl` reads the string afterwards, since the parser cannot be entered twice. */
export function InlineCode(start: number, end: number, quoted: ast.Literal): ast.FunctionValue {
  return {
    kind: "function",
    start,
    end,
    parameters: [],
    result: undefined,
    body: Block(start, end, []),
    quoted,
  };
}

type TemplateHole = readonly [value: ast.Expression, textAfter: ast.Text];

export function Hole(_start: number, _end: number, value: ast.Expression, textAfter: ast.Text): TemplateHole {
  return [value, textAfter];
}

export function Template(start: number, end: number, first: ast.Text, holes: TemplateHole[]): ast.Template {
  return {
    kind: "template",
    start,
    end,
    texts: [first, ...holes.map((hole) => hole[1])],
    holes: holes.map((hole) => hole[0]),
  };
}

// Types

export function Type(start: number, end: number, members: ast.TypeNode[]): ast.TypeNode {
  return members.length === 1 ? members[0] : { kind: "unionType", start, end, members };
}

export function TypeTerm_named(
  start: number,
  end: number,
  name: ast.Text,
  args: ast.TypeNode[] = [],
): ast.TypeNode {
  return { kind: "namedType", start, end, name, args };
}

export function TypeTerm_tuple(start: number, end: number, elements: ast.TypeNode[]): ast.TypeNode {
  return { kind: "tupleType", start, end, elements };
}

// Declarations and actions

export function Block(start: number, end: number, statements: ast.Statement[]): ast.Block {
  return { start, end, statements };
}

export function Program(_start: number, end: number, statements: ast.Statement[]): ast.Block {
  return Block(0, end, statements);
}

export function Binder(start: number, end: number, name: ast.Name, type: Optional<ast.TypeNode>): ast.Binder {
  return { start, end, name, type };
}

export function Declaration_var(
  start: number,
  end: number,
  binder: ast.Binder,
  value: Optional<ast.Expression>,
): ast.Declaration {
  return { kind: "declaration", start, end, constant: false, binder, value };
}

export function Declaration_const(
  start: number,
  end: number,
  binder: ast.Binder,
  value: ast.Expression,
): ast.Declaration {
  return { kind: "declaration", start, end, constant: true, binder, value };
}

export function Declaration_varPattern(
  start: number,
  end: number,
  binders: ast.Binder[],
  value: ast.Expression,
): ast.Unpacking {
  return { kind: "unpacking", start, end, constant: false, binders, value };
}

export function Declaration_constPattern(
  start: number,
  end: number,
  binders: ast.Binder[],
  value: ast.Expression,
): ast.Unpacking {
  return { kind: "unpacking", start, end, constant: true, binders, value };
}

type Update = Pick<ast.Assignment, "operator" | "value">;

export function Update_assign(
  _start: number,
  _end: number,
  operator: string,
  value?: ast.Expression,
): Update {
  return { operator, value };
}
export const Update_step = Update_assign;

export function Action(
  start: number,
  end: number,
  target: ast.Expression,
  update: Optional<Update>,
): ast.Action {
  if (update === undefined) return { kind: "evaluation", start, end, expression: target };
  return { kind: "assignment", start, end, target, operator: update.operator, value: update.value };
}

export function ActionStatement(_start: number, end: number, action: ast.Action): ast.Action {
  // The action was made for this statement alone, so it can simply take in the `;`.
  (action as { end: number }).end = end;
  return action;
}

export function FunctionDeclaration(
  start: number,
  end: number,
  attributes: ast.Text[],
  name: ast.Name,
  parameters: ast.Parameter[],
  result: Optional<ast.TypeNode>,
  body: ast.Block,
): ast.FunctionDeclaration {
  return {
    kind: "func",
    start,
    end,
    attributes,
    name,
    value: FunctionValue(name.end, end, parameters, result, body),
  };
}

export function Parameters(_start: number, _end: number, parameters: ast.Parameter[] = []): ast.Parameter[] {
  return parameters;
}

export function Parameter(
  start: number,
  end: number,
  { name, type }: ast.Binder,
  fallback: Optional<ast.Expression>,
): ast.Parameter {
  return { start, end, name, type, fallback };
}

// Control flow

function bare(kind: ast.BareStatement["kind"]): (start: number, end: number) => ast.BareStatement {
  return (start, end) => ({ kind, start, end });
}
export const Empty = bare("empty");
export const Break = bare("break");
export const Continue = bare("continue");

export function Return(start: number, end: number, value: Optional<ast.Expression>): ast.Return {
  return { kind: "return", start, end, value };
}

export function Throw(start: number, end: number, value: ast.Expression): ast.Throw {
  return { kind: "throw", start, end, value };
}

export function If(
  start: number,
  end: number,
  first: ast.Branch,
  others: ast.Branch[],
  otherwise: Optional<ast.Block>,
): ast.If {
  return { kind: "if", start, end, branches: [first].concat(others), otherwise };
}

export function Branch(start: number, end: number, condition: ast.Expression, body: ast.Block): ast.Branch {
  return { start, end, condition, body };
}

export function While(start: number, end: number, condition: ast.Expression, body: ast.Block): ast.While {
  return { kind: "while", start, end, condition, body };
}

type ForHead = Pick<ast.For, "first" | "condition" | "step">;

export function ForClauses(
  _start: number,
  _end: number,
  first: Optional<ast.ForStart>,
  condition: Optional<ast.Expression>,
  step: Optional<ast.Action>,
): ForHead {
  return { first, condition, step };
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

export function For(
  start: number,
  end: number,
  { first, condition, step }: ForHead,
  body: ast.Block,
): ast.For {
  return { kind: "for", start, end, first, condition, step, body };
}

type ForeachHead = Pick<ast.Foreach, "element" | "value" | "collection">;

export function ForeachClauses(
  _start: number,
  _end: number,
  element: ast.Binder,
  value: Optional<ast.Binder>,
  collection: ast.Expression,
): ForeachHead {
  return { element, value, collection };
}

export function Foreach(
  start: number,
  end: number,
  { element, value, collection }: ForeachHead,
  body: ast.Block,
): ast.Foreach {
  return { kind: "foreach", start, end, element, value, collection, body };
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
  values: Optional<ast.Expression[]>,
  statements: ast.Statement[],
): ast.Case {
  const first: Optional<Range> = statements.at(0);
  return { start, end, values, body: Block(first?.start ?? end, end, statements) };
}

export function Case_default(start: number, end: number, statements: ast.Statement[]): ast.Case {
  return Case_values(start, end, undefined, statements);
}

export function Try(
  start: number,
  end: number,
  body: ast.Block,
  caught: Optional<ast.Binder>,
  handler: ast.Block,
): ast.Try {
  return { kind: "try", start, end, body, caught, handler };
}

export function ExitWith(start: number, end: number, body: ast.Block): ast.ExitWith {
  return { kind: "exitwith", start, end, body };
}

export function WaitUntil(start: number, end: number, actions: ast.Action[]): ast.WaitUntil {
  return { kind: "waituntil", start, end, actions };
}
