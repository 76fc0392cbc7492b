/* What to say of a name after a dot that nothing has. */
import type { Arity } from "../../game/commands/command";
import { describeType } from "../../game/types/type-relations";
import { HASHMAP, NOTHING } from "../../game/types/type-set";
import type { ValueType } from "../../game/types/value-type";
import { didYouMean, nearNames } from "../../source/wording";
import type { CheckContext } from "../model/context";
import type { Field, MethodCall, Text } from "../syntax/ast";
import { foreignAdvice, methodAdvice } from "../syntax/foreign-names";

const MOST_LISTED = 12;
/** A shorter name is near some command by chance. */
const SHORTEST_SLIP = 6;

export function reportUnknownMember(
  context: CheckContext,
  name: Text,
  owner: string,
  what: "field" | "method" | "member",
  members: readonly string[],
): void {
  const sameWord = members.filter((each) => each.toLowerCase() === name.text.toLowerCase());
  const near = sameWord.length > 0 ? sameWord : nearNames(name.text, members);
  const message = `\`${owner}\` has no ${what} \`${name.text}\`${near.length > 0 ? `; ${didYouMean(near)}` : ""}`;
  const listed = members
    .slice(0, MOST_LISTED)
    .map((each) => `\`${each}\``)
    .join(", ");
  context.error("unknown-member", name, message, {
    help: near.length === 1 ? `write \`${near[0]}\`` : `declare it in \`${owner}\``,
    edits: near.length === 1 ? context.replace(name, near[0]) : undefined,
    notes: members.length > 0 ? [`it has ${listed}${members.length > MOST_LISTED ? ", …" : ""}`] : [],
  });
}

/** For a value whose class is not known. A hashmap may have any key, and SQF can make objects too. */
export function checkLooseMember(context: CheckContext, node: Field | MethodCall, type: ValueType): void {
  if ((type.types & ~NOTHING) === HASHMAP) return;
  const name = node.kind === "field" ? node.name : node.method;
  const mayBeHashMap = (type.types & HASHMAP) !== 0;
  if (mayBeHashMap && context.declaredTypes.withMember(name.text).some(({ kind }) => kind === "class"))
    return;
  const members = mayBeHashMap
    ? context.declaredTypes.all().flatMap((each) => (each.kind === "class" ? each.members : []))
    : [];
  const near = nearNames(name.text, [...new Set(members)]);
  if (near.length === 0 && (!mayBeHashMap || meansCommand(context, node, name))) {
    if (node.kind === "field") return reportNoFields(context, node, mayBeHashMap ? undefined : type);
    node.meaning = undefined;
    return reportUnknownCommand(context, name, node.args.items.length > 0 ? "binary" : "unary", true);
  }
  const message = `no class has a ${node.kind} \`${name.text}\`${node.kind === "method" ? ", and it is no command" : ""}`;
  context.warn("unknown-member", name, near.length > 0 ? `${message}; ${didYouMean(near)}` : message, {
    help: `${context.options.commands.find(name.text) ? `call the command with round brackets, as in \`.${name.text}()\`; or ` : ""}annotate the value with its class, or as \`HashMap\` if it is one`,
    edits: near.length === 1 ? context.replace(name, near[0]) : undefined,
  });
}

function meansCommand(context: CheckContext, node: Field | MethodCall, { text }: Text): boolean {
  const { commands } = context.options;
  const owner = context.textOf(node.kind === "field" ? node.target : node.receiver);
  if (methodAdvice(text) !== undefined || foreignAdvice(owner) !== undefined) return true;
  if (node.kind === "field") return false;
  return text.length >= SHORTEST_SLIP && nearNames(text, commands.names()).length > 0;
}

function reportNoFields(context: CheckContext, node: Field, type: ValueType | undefined): void {
  const { target, name } = node;
  const command = context.options.commands.find(name.text);
  const message = `there is no field \`${name.text}\`: ${type ? `this is ${describeType(type)}, and ` : ""}only instances and hashmaps have fields`;
  const otherwise = command
    ? `call the command with round brackets: \`.${command.name}(${command.unary.length > 0 ? "" : "…"})\``
    : `an object keeps values of your own under \`getVariable("${name.text}")\` and \`setVariable\``;
  context.error("unknown-member", node, message, {
    help: foreignAdvice(context.textOf(target)) ?? methodAdvice(name.text) ?? otherwise,
  });
}

export function reportUnknownCommand(
  context: CheckContext,
  name: Text,
  arity: Arity,
  isMethod: boolean,
): void {
  const { commands } = context.options;
  const advice = isMethod ? methodAdvice(name.text) : undefined;
  if (advice !== undefined)
    return context.error("unknown-command", name, `there is no command \`${name.text}\``, { help: advice });
  const near = nearNames(name.text, commands.names());
  const ofArity = near.filter((each) => commands.find(each)?.[arity].length);
  const likely = ofArity.length > 0 ? ofArity : near;
  const suggestion = didYouMean(likely);
  const message = `there is no ${isMethod ? "" : `${arity} `}command \`${name.text}\`${suggestion ? `; ${suggestion}` : ""}`;
  const otherwise = isMethod
    ? `a dot calls a command or a method; call a function as \`${name.text}(value, …)\``
    : "two pairs of brackets call a command that has a value on each side";
  context.error("unknown-command", name, message, {
    help: likely.length === 1 ? `write \`${likely[0]}\`` : likely.length === 0 ? otherwise : undefined,
    edits: likely.length === 1 ? context.replace(name, likely[0]) : undefined,
    notes: ["if the command is new to the game, give a newer `types` file with `--types`"],
  });
}
