// Learns what a function takes, from how it reads `_this` and what it does with each argument.
import { demandOn } from "../../game/commands/overload";
import { ANY, NOTHING, type TypeSet } from "../../game/types/type-set";
import type { Binary, Expression, Unary } from "../syntax/tree";
import type { Analysis } from "./analysis";
import { ParameterUse } from "./parameter-uses";
import { expectedTypes } from "./parameters";
import type { Local, Scope } from "./scope";
import { constantNumber, rightItems } from "./shapes";

/** No function has this many parameters, and a list of them is not to be any longer. */
const MOST_PARAMETERS = 64;

export function isThis(node: Expression): boolean {
  return node.kind === "variable" && node.word.key === "_this";
}

/** Whether a use of `params`, `param` or `select` takes from `_this`. */
export function takesFromThis(use: Unary | Binary): boolean {
  return use.kind === "unary" ? use.command.key.startsWith("param") : isThis(use.left);
}

/** Notes that the function in whose `scope` it stands reads an argument. `entry` is as in `params` and `param`. */
export function noteParameter(
  scope: Scope,
  position: number,
  entry: Expression,
  local: Local | undefined,
): void {
  const { parameters } = scope.frame.arguments;
  if (!scope.hasOwnThis || position >= MOST_PARAMETERS) return;
  const isFirst = parameters[position] === undefined;
  const use = (parameters[position] = new ParameterUse(local?.word.name ?? ""));
  // One that is read twice, or in a branch, may mean something else in each place.
  if (!isFirst || scope.isBranch) return;
  use.declared = expectedTypes(entry);
  use.hasDefault = entry.kind === "array" && entry.items.length > 1;
  if (local !== undefined) local.parameter = use;
}

/** `_this select 0` and `param [0, …]`, once walked. */
export function noteIndexedRead({ variables: { scope } }: Analysis, use: Unary | Binary): void {
  if (!scope.hasOwnThis || !takesFromThis(use)) return;
  const taken = scope.frame.arguments;
  const position = positionIn(use);
  if (use.kind === "binary") taken.otherReads--;
  if (position === undefined) return void taken.otherReads++;
  taken.isIndexed ||= use.command.key !== "param" && scope.reach() === "sure";
  noteParameter(scope, position, use.right, undefined);
}

/** `_unit = _this select 0` makes `_unit` a parameter. */
export function nameParameter(scope: Scope, local: Local, value: Expression): void {
  if ((value.kind !== "binary" && value.kind !== "unary") || scope.isBranch || !scope.hasOwnThis) return;
  const position =
    ["select", "#", "param"].includes(value.command.key) && takesFromThis(value)
      ? positionIn(value)
      : undefined;
  const use = position === undefined ? undefined : scope.frame.arguments.parameters[position];
  if (use === undefined) return;
  use.name = local.word.name;
  local.parameter = use;
}

function positionIn(use: Unary | Binary): number | undefined {
  const position = constantNumber(use.command.key === "param" ? rightItems(use)?.at(0) : use.right);
  return position !== undefined && Number.isInteger(position) && position >= 0 && position < MOST_PARAMETERS
    ? position
    : undefined;
}

/** Notes what a command demands of the parameters among its operands. */
export function noteOperands(analysis: Analysis, use: Unary | Binary, left: TypeSet, right: TypeSet): void {
  const { name } = use.command;
  const forms = use.kind === "unary" ? use.command.unary : use.command.binary;
  if (use.kind === "binary" && use.left.kind === "variable")
    parameterIn(analysis, use.left, demandOn(forms, "left", right), name);
  if (use.right.kind === "variable") parameterIn(analysis, use.right, demandOn(forms, "right", left), name);
}

export function parameterIn(
  { variables }: Analysis,
  node: Expression,
  demanded: TypeSet,
  command: string,
): void {
  if (node.kind !== "variable" || !node.word.isLocal || (demanded | NOTHING) === ANY) return;
  const local = variables.find(node.word.key);
  if (local?.parameter === undefined || local.isVolatile || local.scope.frame !== variables.scope.frame)
    return;
  local.parameter.demand(
    demanded,
    command,
    variables.jumpedAt > local.declaredAt ? "branch" : variables.scope.reach(),
  );
}
