import type { Arity, Command, Form, Operand, Parameter } from "./command";
import { syntaxesOf } from "./facts";
import { acceptedTypes, resultOf } from "./overload";
import { ANY, ARRAY, typeNames, type TypeSet } from "../types/type-set";

/** One way to use a command. A parameter's name is the wiki's, or empty. */
export interface Usage {
  readonly arity: Arity;
  readonly left: Operand | undefined;
  readonly right: Operand | undefined;
  readonly result: TypeSet;
  readonly since: string | undefined;
}

/** The table decides which arities exist, so a user's dump is heeded. */
export function usagesOf(command: Command): Usage[] {
  const syntaxes = syntaxesOf(command.key);
  return (["nular", "unary", "binary"] as const).flatMap((arity) => {
    const forms = command[arity];
    const named = syntaxes.filter(
      ({ left, right }) => arity === (left ? "binary" : right ? "unary" : "nular"),
    );
    if (forms.length === 0 || named.length === 0) return forms.map((form) => unnamed(arity, form));
    return named.map(({ left, right, since }) => {
      const result = resultOf(forms, typesOf(left), typesOf(right)) || resultOf(forms, ANY, ANY);
      return { arity, left: typed(left, forms, "left"), right: typed(right, forms, "right"), result, since };
    });
  });
}

function unnamed(arity: Arity, { left, right, result, since }: Form): Usage {
  const operand = (type: TypeSet): Parameter | undefined =>
    type ? { name: "", type, optional: false } : undefined;
  return { arity, left: operand(left), right: operand(right), result, since };
}

/** Where the wiki's table gives no type, the game's own does. */
function typed(
  operand: Operand | undefined,
  forms: readonly Form[],
  side: "left" | "right",
): Operand | undefined {
  const isUntyped = operand !== undefined && !Array.isArray(operand) && operand.type === ANY;
  return isUntyped ? { ...operand, type: acceptedTypes(forms, side) } : operand;
}

export function typesOf(operand: Operand | undefined): TypeSet {
  return Array.isArray(operand) ? ARRAY : (operand?.type ?? 0);
}

export function parametersOf(operand: Operand | undefined): Parameter[] {
  return operand === undefined ? [] : [operand].flat();
}

export function describeParameter({ name, type, optional }: Parameter): string {
  if (name === "") return typeList(type);
  return `${name}${optional ? "?" : ""}${type === ANY ? "" : `: ${typeList(type)}`}`;
}

export function typeList(types: TypeSet): string {
  return typeNames(types).join(" | ");
}

/** A message lists no more of a command's forms than this. */
export const MOST_FORMS_SHOWN = 6;

/** Such as `Array select Scalar|Bool`. */
export function sqfForm(name: string, { left, right }: Form): string {
  return `${typeNames(left).join("|")} ${name} ${typeNames(right).join("|")}`.trim();
}
