import type { Arity, Command, Form, Operand, Parameter } from "../../commands/command";
import { syntaxesOf } from "../../commands/facts";
import { acceptedTypes } from "../../commands/overload";
import { ANY, typeNames, type TypeSet } from "../../commands/type-set";

/** Each way to call a command in ASL, such as `addItem(unit: Object)(item: String)`. */
export function callForms(command: Command): string[] {
  const has = (arity: Arity): boolean => command[arity].length > 0;
  const named = syntaxesOf(command.key).filter(
    ({ left, right }) => right !== undefined && has(left ? "binary" : "unary"),
  );
  const unnamed = (forms: readonly Form[], isBinary: boolean): string[] =>
    named.some(({ left }) => (left !== undefined) === isBinary)
      ? []
      : forms.map(
          ({ left, right }) => `${command.name}${isBinary ? `(${typeList(left)})` : ""}(${typeList(right)})`,
        );
  return [
    ...(has("nular") ? [command.name] : []),
    ...named.map(
      ({ left, right }) =>
        command.name +
        pair(left, command.binary, "left") +
        pair(right, left ? command.binary : command.unary, "right"),
    ),
    ...unnamed(command.unary, false),
    ...unnamed(command.binary, true),
  ].filter((form, index, all) => all.indexOf(form) === index);
}

function pair(operand: Operand | undefined, forms: readonly Form[], side: "left" | "right"): string {
  if (operand === undefined) return "";
  // Where the wiki's table gives no type, the game's own does.
  const parameters =
    Array.isArray(operand) || operand.type !== ANY
      ? [operand].flat()
      : [{ ...operand, type: acceptedTypes(forms, side) }];
  const describe = ({ name, type, optional }: Parameter): string =>
    `${name}${optional ? "?" : ""}${type === ANY ? "" : `: ${typeList(type)}`}`;
  return `(${parameters.map(describe).join(", ")})`;
}

function typeList(types: TypeSet): string {
  return typeNames(types).join(" | ");
}
