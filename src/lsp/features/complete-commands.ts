import { CompletionItemKind, InsertTextFormat, type CompletionItem } from "vscode-languageserver/node";
import { KEYWORDS } from "../../asl/syntax/tokens";
import { isNewer, type Command, type Operand } from "../../game/commands/command";
import { fits } from "../../game/commands/overload";
import {
  ANY,
  ARRAY,
  CODE,
  EXCEPTION,
  FOR,
  HASHMAP,
  IF,
  SWITCH,
  WHILE,
  type TypeSet,
} from "../../game/types/type-set";
import { parametersOf, typeList, typesOf, usagesOf, type Usage } from "../../game/commands/usage";
import { describeUsage } from "./describe";
import type { Question } from "./question";

/** In ASL, `cmd(…)` and `value.cmd(…)`. In SQF, where a value begins and where one has ended. */
type Place = "call" | "method" | "prefix" | "infix";

/** ASL has statements in place of the commands that take these. */
const CONTROL_TYPES = IF | WHILE | FOR | SWITCH | EXCEPTION;

/** An item for each arity of each command that can stand at the cursor. */
export function commandItems(
  question: Question,
  place: Place,
  isWanted: (name: string) => boolean,
  hasSnippets: boolean,
  receiver: TypeSet = ANY,
): CompletionItem[] {
  const { project, names, cursor } = question;
  const { commands, gameVersion } = project.options;
  const isAsl = place === "call" || place === "method";
  const hasBrackets = names.file.text[cursor.word?.end ?? cursor.offset] === "(";
  return commands.names().flatMap((name) => {
    const command = /^[a-z]/i.test(name) && isWanted(name) ? commands.find(name) : undefined;
    if (command === undefined || isNewer(command.since, gameVersion) || (isAsl && isStatementInAsl(command)))
      return [];
    const forms = usagesOf(command).filter(
      (form) => !isNewer(form.since, gameVersion) && canStand(command, form, place, receiver),
    );
    const firsts = forms.filter(({ arity }, index) => arity !== forms[index - 1]?.arity);
    return firsts.map((form) => {
      const detail = describeUsage(name, form, isAsl ? "asl" : "sqf");
      const item = { label: name, kind: CompletionItemKind.Method, detail, data: isAsl ? "asl" : "sqf" };
      if (!isAsl || !hasSnippets || hasBrackets || form.arity === "nular") return item;
      return {
        ...item,
        insertText: name + argumentsOf(form, place),
        insertTextFormat: InsertTextFormat.Snippet,
      };
    });
  });
}

function isStatementInAsl({ name, unary, binary }: Command): boolean {
  const isControl = (types: TypeSet): boolean => types !== 0 && (types & ~CONTROL_TYPES) === 0;
  return (
    KEYWORDS.has(name) ||
    [...unary, ...binary].some(({ left }) => isControl(left)) ||
    /^(private|break|continue)$/.test(name)
  );
}

function canStand(command: Command, form: Usage, place: Place, receiver: TypeSet): boolean {
  const { arity } = form;
  if (place !== "method") return place === "call" || (arity === "binary") === (place === "infix");
  if (takesCodeFirst(form)) return (typesOf(form.right) & receiver) !== 0;
  if (arity === "nular" || (typesOf(arity === "binary" ? form.left : form.right) & receiver) === 0)
    return false;
  return command[arity].some((each) =>
    arity === "binary" ? fits(each, receiver, ANY) : fits(each, 0, receiver),
  );
}

/** `forEach` has its code on the left, yet is written `list.forEach(func…)`. */
function takesCodeFirst({ left, right }: Usage): boolean {
  return typesOf(left) === CODE && (typesOf(right) & ~(ARRAY | HASHMAP)) === 0;
}

function argumentsOf(form: Usage, place: Place): string {
  const { arity, left, right } = form;
  if (place === "method" && takesCodeFirst(form)) return "(func(${1:_item}) { $0 })";
  if (place === "method") return arity === "binary" ? snippetOf(right, 1).text : "()";
  const first = snippetOf(left, 1);
  return first.text + snippetOf(right, 1 + first.stops).text;
}

/** The brackets of one side of an ASL call, as a snippet whose stops start at `first`. */
function snippetOf(operand: Operand | undefined, first: number): { text: string; stops: number } {
  if (operand === undefined) return { text: "", stops: 0 };
  const needed = parametersOf(operand).filter(
    ({ name, optional }, index) => index === 0 || (!optional && name !== "..."),
  );
  const labels = needed.map(({ name, type }) => (name || typeList(type)).replace(/[$}\\]/g, ""));
  const list = labels.map((label, index) => `\${${first + index}:${label}}`).join(", ");
  return {
    text: Array.isArray(operand) && needed.length === 1 ? `([${list}])` : `(${list})`,
    stops: needed.length,
  };
}
