import { holdsData } from "../../config/kinds";
import { isSource } from "../../project/files/paths";
import { nameablePaths } from "../../project/names/nameable-paths";
import type { Span } from "../../source/file";
import { namingOperandOf, type Meaning } from "../../sqf/names/operands";
import { touches } from "../text/cursor";
import { aslTakerOf, sqfTakerOf, type Taker } from "../text/operands";
import type { Token } from "../text/tokens";
import type { Question } from "./question";

/** Something that a string can name. */
export interface GameName {
  readonly name: string;
  readonly detail?: string;
  readonly span: Span;
}

export function isInConfig({ names: { file } }: Question): boolean {
  return !isSource(file.path) && holdsData(file);
}

/** Whether the parent of a config's class comes next. */
export function isAtParent({ cursor: { before } }: Question): boolean {
  return before?.key === ":" && before.previous?.previous?.key === "class";
}

/** What the string at the cursor is for, by the command that takes it. It may be half typed. */
export function meaningOfString(question: Question): Meaning | undefined {
  const { cursor, names, project } = question;
  const string = cursor.isInString ? cursor.before : undefined;
  if (string === undefined) return undefined;
  if (isInConfig(question)) return /^"[^\s"]*\\/.test(string.text) ? { kind: "path" } : undefined;
  const list = string.opener?.key === "[" ? string.opener : undefined;
  const taker = takerOf(list ?? string, names.language === "asl", (token) =>
    sqfTakerOf(token, project.options.commands),
  );
  const callee =
    taker?.side === "left" && /^(call|spawn)$/.test(taker.name.key) ? taker.name.next : undefined;
  const key = (callee ?? taker?.name)?.key ?? "";
  const operand = namingOperandOf(key);
  const index = list !== undefined || names.language === "asl" ? string.position : 0;
  // Until its second pair of brackets is typed, the only pair of a command in ASL counts as its right side.
  const fitsSide = operand?.side === taker?.side || (names.language === "asl" && operand?.side === "left");
  return fitsSide && operand?.index === index ? operand : undefined;
}

function takerOf(
  operand: Token,
  isAsl: boolean,
  inSqf: (token: Token) => Taker | undefined,
): Taker | undefined {
  if (!isAsl) return inSqf(operand);
  const method = (operand.partner ?? operand).next;
  if (method?.key === "." && method.next) return { name: method.next, side: "left", left: undefined };
  return operand.opener && aslTakerOf(operand.opener);
}

/** All that the project has for a string of this meaning. */
export function gameNamesFor({ kind, scope }: Meaning, { project, names }: Question): GameName[] {
  const configs = project.written.configs.files;
  const allNames = [...project.facts(), ...configs].map((each) => each.names);
  switch (kind) {
    case "text":
    case "loose-text":
      return configs.flatMap(({ keys }) => keys).map((key) => ({ ...key, detail: key.text }));
    case "marker":
      return allNames.flatMap(({ markers }) => markers);
    case "class":
    case "entry": {
      const classes = configs.flatMap((config) => config.classes);
      return classes.filter((each) => scope === undefined || each.scope === scope.toLowerCase());
    }
    case "get":
    case "set":
      return allNames.flatMap(({ references }) => references.filter((each) => each.kind === "set"));
    case "path":
    case "loose-path":
      return nameablePaths(names.file.path, project.parts.gameFiles).map(({ written, path }) => ({
        name: written,
        span: { file: { path, text: "" }, start: 0, end: 0 },
      }));
    default:
      return [];
  }
}

/** The text key, class, marker or file that is named at the cursor, be it through a macro. */
export function gameNamesAt(question: Question): GameName[] {
  const { project, names, cursor } = question;
  const { file } = names;
  const named = (meaning: Meaning, name: string): GameName[] =>
    gameNamesFor(meaning, question).filter((each) => comparable(each.name) === comparable(name));
  const configs = project.written.configs.files;
  const reference = [...project.facts(), ...configs, ...configs.flatMap(({ facts }) => facts)]
    .flatMap((each) => each.names.references)
    .find(({ span }) => span.file.path === file.path && touches(span, cursor.offset));
  if (reference !== undefined) return named(reference, reference.name);
  const string = cursor.isInString ? cursor.before?.text.slice(1, -1) : undefined;
  const name = string ?? (isAtParent(question) ? cursor.word?.text : undefined);
  if (name === undefined) return [];
  const meaning = meaningOfString(question);
  return meaning
    ? named(meaning, name)
    : [...named({ kind: "text" }, name), ...named({ kind: "class" }, name)];
}

function comparable(name: string): string {
  return name
    .toLowerCase()
    .replaceAll("/", "\\")
    .replace(/^[\\$]/, "");
}
