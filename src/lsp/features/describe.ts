// The Markdown of hovers and of completion's details.
import { basename } from "node:path";
import { callForm } from "../../asl/check/call-forms";
import { isNewer, type Command } from "../../game/commands/command";
import { describeParameter, parametersOf, typeList, usagesOf, type Usage } from "../../game/commands/usage";
import type { Language, Span } from "../../source/file";
import { lineAt } from "../../source/lines";
import type { FunctionHead } from "../names/outline";

const WIKI = "https://community.bistudio.com/wiki/";
const LONGEST_EXCERPT = 2000;
/** The wiki's pages for the commands that are not words. */
const OPERATOR_PAGES: Readonly<Record<string, string>> = {
  "!": "!_a",
  "!=": "a_!%3D_b",
  "#": "a_hash_b",
  "%": "a_%25_b",
  "&&": "a_%26%26_b",
  "*": "a_*_b",
  "+": "%2B",
  "-": "-",
  "/": "a_/_b",
  ":": "a_:_b",
  "<": "a_less_b",
  "<=": "a_less%3D_b",
  "==": "a_%3D%3D_b",
  ">": "a_greater_b",
  ">=": "a_greater%3D_b",
  ">>": "config_greater_greater_name",
  "^": "a_%5E_b",
  "||": "a_or_b",
};

/** The fence is longer than any in the text, which is the user's. */
export function codeBlock(language: Language | "text", text: string): string {
  const shown = text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)} …` : text;
  const fence = "`".repeat(Math.max(2, ...(shown.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}${language}\n${shown}\n${fence}`;
}

export function describeCommand(command: Command, language: Language): string {
  const { name, since, group } = command;
  const forms = usagesOf(command).map(
    (form) =>
      describeUsage(name, form, language) + (isNewer(form.since, since) ? ` // since ${form.since}` : ""),
  );
  const facts = [since && `Since Arma 3 ${since}`, group, wikiLink(name, OPERATOR_PAGES[name])];
  return `${codeBlock(language, forms.join("\n"))}\n\n${facts.filter(Boolean).join(" · ")}`;
}

/** `addItem(unit: Object)(item: String): Nil`, or `(unit: Object) addItem (item: String) -> Nil`. */
export function describeUsage(name: string, usage: Usage, language: Language): string {
  if (language === "asl") return `${callForm(name, usage)}: ${typeList(usage.result)}`;
  const [left, right] = [usage.left, usage.right].map((operand) => {
    const list = parametersOf(operand).map(describeParameter).join(", ");
    return operand === undefined ? "" : Array.isArray(operand) ? `[${list}]` : `(${list})`;
  });
  return `${`${left} ${name} ${right}`.trim()} -> ${typeList(usage.result)}`;
}

export function wikiLink(name: string, page = name): string {
  return `[Wiki](${WIKI}${page})`;
}

export function describeFunction(
  name: string,
  { parameters, result }: FunctionHead,
  language: Language,
): string {
  if (language === "sqf") return `${parameters.length > 0 ? `[${parameters.join(", ")}] ` : ""}call ${name}`;
  return `${name}(${parameters.join(", ")})${result === undefined ? "" : `: ${result}`}`;
}

export function describeDefinition({ file, start }: Span): string {
  return `Defined in ${basename(file.path).replace(/[^\p{L}\d .-]/gu, "\\$&")}:${lineAt(file, start)}`;
}

const COMMENT_AT_START = /^(?:\s*#.*\n)*\s*((?:\/\/.*\n[ \t]*)+|\/\*[^]*?\*\/)/;

/** The comment right above a definition, or at the head of a script, without its marks. */
export function commentFor({ file, start, end }: Span): string | undefined {
  const comment = end === 0 ? COMMENT_AT_START.exec(file.text)?.[1] : commentAbove(file.text.slice(0, start));
  const lines = comment?.replace(/^\s*\/\*+|\*+\/\s*$/g, "").split("\n") ?? [];
  const bare = lines.map((line) => line.replace(/^\s*(\/\/+|\*+) ?|-{4,}/g, "").trimEnd());
  return (
    bare
      .filter((line) => !line.startsWith("asl-ignore"))
      .join("\n")
      .trim() || undefined
  );
}

function commentAbove(before: string): string | undefined {
  const lines = before
    .slice(-LONGEST_EXCERPT * 2)
    .split("\n")
    .slice(0, -1);
  while (/^\s*@\w+\s*$/.test(lines.at(-1) ?? "")) lines.pop();
  if (lines.at(-1)?.trimEnd().endsWith("*/")) {
    const first = lines.findLastIndex((line) => line.includes("/*"));
    return lines[first]?.trimStart().startsWith("/*") ? lines.slice(first).join("\n") : undefined;
  }
  return lines.slice(lines.findLastIndex((line) => !line.trimStart().startsWith("//")) + 1).join("\n");
}

export function placeOf({ file, start }: Span): string {
  return `${basename(file.path)}:${lineAt(file, start)}`;
}
