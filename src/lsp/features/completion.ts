import { CompletionItemKind as Kind, type CompletionItem } from "vscode-languageserver/node";
import { KEYWORDS } from "../../asl/syntax/tokens";
import { annotationNames } from "../../asl/types/annotation";
import { binderOf, isTypeTest, opensParameters, startsMember } from "../names/broken-statements";
import { GIVEN_LOCALS, type Occurrence } from "../names/occurrence";
import { endsOperand } from "../text/operands";
import type { Token } from "../text/tokens";
import { commandItems } from "./complete-commands";
import { itemsAfterDot } from "./complete-members";
import { gameNameItems } from "./complete-names";
import { describeFunction } from "./describe";
import { typesFor } from "./members";
import { isInConfig } from "./game-names";
import { isInAsl, type Question } from "./question";

const DIRECTIVES = ["define", "undef", "include", "ifdef", "ifndef", "if", "else", "endif"];
const ASL_WORDS = [
  ...KEYWORDS,
  ..."const break continue throw is from to step with class enum new self".split(" "),
];

/** What fits at the cursor and holds the letters typed so far, in their order. */
export function completionsAt(question: Question, hasSnippets: boolean): CompletionItem[] {
  const { cursor, names, project } = question;
  const { before, directive, word, offset } = cursor;
  const gameNames = gameNameItems(question);
  if (gameNames !== undefined) return gameNames;
  if (cursor.isInComment || cursor.isInString || (before?.kind === "number" && before.end === offset))
    return [];
  const typed = word?.text.slice(0, offset - word.start) ?? "";
  const letters = typed.toLowerCase();
  const fits = (name: string): boolean => holdsInOrder(name.toLowerCase(), letters);
  const plain = (labels: readonly string[], kind: Kind): CompletionItem[] =>
    labels.filter(fits).map((label) => ({ label, kind }));
  const declared = (kind: "class" | "enum"): CompletionItem[] =>
    plain(
      typesFor(question)
        .all()
        .flatMap((each) => (each.kind === kind ? each.name : [])),
      kind === "class" ? Kind.Class : Kind.Enum,
    );
  const macros = (): CompletionItem[] => macroItems(question).filter(({ label }) => fits(label));

  const lineStart = names.file.text.lastIndexOf("\n", offset - 1) + 1;
  if (/^\s*#\w*$/.test(names.file.text.slice(lineStart, offset))) return plain(DIRECTIVES, Kind.Keyword);
  if (directive !== undefined && directive.tokens.at(0)?.text !== "define") return macros();
  if (directive !== undefined && before === directive.tokens[0]) return [];
  if (isInConfig(question)) return macros();
  const isAsl = isInAsl(question);
  if (isAsl) {
    if (before?.key === "@") return plain(["preInit", "postInit"], Kind.Keyword);
    if (before?.key === ".") return itemsAfterDot(before, question, fits, hasSnippets);
    if (before?.text === "new" || (before?.key === ":" && before.previous?.previous?.text === "class"))
      return declared("class");
    if (isInType(before))
      return [...declared("class"), ...declared("enum"), ...plain(annotationNames(), Kind.TypeParameter)];
    if (/^(var|const|func|class|enum)$/.test(before?.text ?? "")) return [];
  }
  const isLocal = typed.startsWith("_");
  const followsValue = !isAsl && endsOperand(before, project.options.commands) && !startsMacroBody(question);
  const infix = followsValue && !isLocal ? commandItems(question, "infix", fits, false) : [];
  // On a new line, the `;` after that value may just be missing.
  if (followsValue && !isLocal && before !== undefined && before.end >= lineStart)
    return ranked([infix, macros()]);
  return ranked([
    localItems(question).filter(({ label }) => fits(label)),
    // Reading the whole project is not worth it for what can only be a local.
    isLocal ? [] : globalItems(question).filter(({ label }) => fits(label)),
    isAsl ? [...declared("enum"), ...plain(ASL_WORDS, Kind.Keyword)] : [],
    macros(),
    isLocal ? [] : commandItems(question, isAsl ? "call" : "prefix", fits, hasSnippets),
    infix,
  ]);
}

function holdsInOrder(name: string, letters: string): boolean {
  let found = 0;
  for (const letter of name) if (letter === letters[found]) found++;
  return found === letters.length;
}

function ranked(groups: readonly CompletionItem[][]): CompletionItem[] {
  return groups.flatMap((items, rank) =>
    items.map((item) => ({ ...item, sortText: `${rank}${item.label}` })),
  );
}

function startsMacroBody({ cursor: { before, directive } }: Question): boolean {
  const name = directive?.tokens.at(1);
  return (
    name !== undefined &&
    (before === name || (before === name.next?.partner && name.next?.start === name.end))
  );
}

/** Whether a type's name comes next: after the `:` of an annotation, or within what follows it. */
function isInType(before: Token | undefined): boolean {
  let colon = before;
  let depth = 0;
  if (!/^([:<|,]|is)$/.test(colon?.key ?? "")) return false;
  while (colon !== undefined && /^([<>|,]|\w+)$/.test(colon.key)) {
    if (isTypeTest(colon)) return before?.key !== "," && before?.key !== "<";
    if (colon.key === "<") depth++;
    if (colon.key === ">") depth--;
    colon = colon.previous;
  }
  if (colon?.key !== ":" || (before?.key === "," && depth <= 0)) return false;
  const { previous } = colon;
  if (previous?.key === ")") return opensParameters(previous.partner);
  return previous?.kind === "word" && (binderOf(previous) !== undefined || startsMember(previous));
}

function variableItem(
  { name, head }: Pick<Occurrence, "name" | "head">,
  role: string,
  { names }: Question,
): CompletionItem {
  if (head === undefined) return { label: name, kind: Kind.Variable, detail: role };
  return { label: name, kind: Kind.Function, detail: describeFunction(name, head, names.language) };
}

function localItems(question: Question): CompletionItem[] {
  const { names, cursor } = question;
  const items = new Map<string, CompletionItem>();
  for (const occurrence of names.occurrences) {
    const { kind, name, local, role, start, end } = occurrence;
    if ((kind !== "local" && kind !== "undeclared") || role === "use" || start === cursor.word?.start)
      continue;
    const key = name.toLowerCase();
    const isInSight = local ? names.outline.find(key, cursor.offset) === local : end < cursor.offset;
    if (isInSight && !items.has(key))
      items.set(key, variableItem(occurrence, local?.isParameter ? "parameter" : "local", question));
  }
  const given = GIVEN_LOCALS.filter((name) => !items.has(name.toLowerCase()));
  return [
    ...items.values(),
    ...given.map((label) => ({ label, kind: Kind.Variable, detail: "set by the game" })),
  ];
}

function globalItems(question: Question): CompletionItem[] {
  const { project, names, cursor } = question;
  const items = new Map<string, CompletionItem>();
  for (const name of project.options.globals ?? [])
    items.set(name.toLowerCase(), variableItem({ name }, "global", question));
  for (const { name } of project.written.configs.functions) {
    items.set(name.toLowerCase(), { label: name, kind: Kind.Function, detail: "in CfgFunctions" });
  }
  for (const { name } of project.written.configs.files.flatMap(({ objects }) => objects))
    items.set(name.toLowerCase(), variableItem({ name }, "placed in the editor", question));
  for (const { file, occurrences } of [project.indexOf(names.file), ...project.indexed()]) {
    for (const occurrence of occurrences) {
      const { kind, role, name, head, script, start } = occurrence;
      if (
        kind !== "global" ||
        role === "use" ||
        (start === cursor.word?.start && file.path === names.file.path)
      )
        continue;
      const key = name.toLowerCase();
      if (head !== undefined || !items.has(key)) {
        items.set(
          key,
          script
            ? { label: name, kind: Kind.Function, detail: script }
            : variableItem(occurrence, "global", question),
        );
      }
    }
  }
  return [...items.values()];
}

function macroItems({ names }: Question): CompletionItem[] {
  return names.macros.all().map(({ name, parameters }) => ({
    label: name,
    kind: Kind.Constant,
    detail: `#define ${name}${parameters ? `(${parameters.join(", ")})` : ""}`,
  }));
}
