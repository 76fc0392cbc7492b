import { takesWords, wordsAt } from "../../../game/commands/words";
import { wordsInArray } from "../../../game/library/argument-words";
import { libraryFunction } from "../../../game/library/functions";
import { accepts } from "../../../game/types/type-relations";
import { SIDE, STRING } from "../../../game/types/type-set";
import { wordsOf } from "../../../game/types/value-type";
import { didYouMean, eitherOf, nearNames } from "../../../source/wording";
import type { Binary, Expression, Unary } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import type { Rule } from "../rule";
import { isBinary, isUnary, switchBody } from "../shapes";

const COMPARISONS = ["==", "!=", "isequalto", "isnotequalto"];
const MOST_WORDS_SHOWN = 12;
/** What people write in place of some words. */
const USUAL_SLIPS: Readonly<Partial<Record<string, string>>> = {
  blufor: "WEST",
  opfor: "EAST",
  independent: "GUER",
  number: "SCALAR",
  boolean: "BOOL",
  "seek and destroy": "SAD",
};

export const unknownWord: Rule = {
  code: "unknown-word",
  severity: "warning",
  advisory: true,
  summary: "A string is none of the fixed words that a command takes or gives",
  explanation:
    "Commands such as `setBehaviour`, `setWaypointType` and `cutText` take one of a few words, and do nothing " +
    "with any other. Others, such as `typeName` and `lifeState`, give one, so a comparison with another word " +
    "never holds. `==` ignores letter case; `case`, `in` and `isEqualTo` do not.",
  example: {
    language: "sqf",
    wrong: 'group player setBehaviour "CAREFUL";',
    right: 'group player setBehaviour "AWARE";',
  },
  isAbout: (key) =>
    takesWords(key) || COMPARISONS.includes(key) || ["in", "do", "call", "spawn"].includes(key),

  command(use, analysis, left, right) {
    if (use.kind === "nular") return;
    const { key } = use.command;
    if (use.kind === "unary") return checkWords(use, analysis);
    if (COMPARISONS.includes(key)) {
      if (left !== STRING || right !== STRING) return;
      checkCompared(use.left, [use.right], key.startsWith("is"), analysis);
      checkCompared(use.right, [use.left], key.startsWith("is"), analysis);
    } else if (key === "in") {
      if (left === STRING && use.right.kind === "array")
        checkCompared(use.left, use.right.items, true, analysis);
    } else if (key === "do") {
      if (isUnary(use.left, "switch")) checkCompared(use.left.right, casesOf(use), true, analysis);
    } else checkWords(use, analysis);
  },
};

function casesOf(use: Binary): Expression[] {
  const heads = (switchBody(use) ?? []).map((statement) =>
    isBinary(statement, ":") ? statement.left : statement,
  );
  return heads.flatMap((head) => (isUnary(head, "case") ? head.right : []));
}

export function checkWords(use: Unary | Binary, analysis: Analysis): void {
  const { key, name } = use.command;
  if (key === "call" || key === "spawn") {
    const called = use.right.kind === "variable" ? libraryFunction(use.right.word.key) : undefined;
    if (called !== undefined && use.kind === "binary") checkElements(called.name, use.left, analysis);
  } else if (use.right.kind === "array") checkElements(name, use.right, analysis);
  else checkTaken(name, use.right, wordsAt(key, "right"), analysis);
}

function checkElements(name: string, operand: Expression, analysis: Analysis): void {
  const key = name.toLowerCase();
  if (operand.kind !== "array" || !takesWords(key) || analysis.mayHoldMacro(operand.items)) return;
  operand.items.forEach((item, index) => {
    const words = wordsInArray(key, index);
    for (const each of item.kind === "array" ? item.items : [item]) checkTaken(name, each, words, analysis);
  });
}

function checkTaken(
  name: string,
  operand: Expression,
  words: readonly string[] | undefined,
  analysis: Analysis,
): void {
  const value = words && analysis.sureValueOf(operand);
  // An empty string asks for the default.
  if (words === undefined || value?.kind !== "string" || value.value === "") return;
  if (accepts(wordsOf(words), wordsOf([value.value]))) return;
  analysis.report(unknownWord, operand, {
    message: `\`${name}\` does not take "${value.value}"`,
    help: helpFor(value.value, words),
  });
}

function checkCompared(
  subject: Expression,
  others: readonly Expression[],
  heedsCase: boolean,
  analysis: Analysis,
): void {
  const isSide = isUnary(subject, "str") && analysis.values.typesOf(subject.right) === SIDE;
  const detail = (isSide ? wordsOf(wordsAt("side", "text") ?? []) : analysis.values.detailOf(subject))
    ?.detail;
  if (detail?.kind !== "words") return;
  const source = analysis.valueOf(subject);
  const name =
    source.kind === "unary" || source.kind === "nular" ? `\`${source.command.name}\`` : "this command";
  for (const other of others) {
    if (other.kind !== "string" || other.value === "" || detail.words.includes(other.value)) continue;
    const same = detail.words.find((word) => word.toLowerCase() === other.value.toLowerCase());
    if (same !== undefined && !heedsCase) continue;
    analysis.reportInferred(unknownWord, other, [subject], {
      message: `${name} never gives "${other.value}"${same === undefined ? "" : ", and this comparison heeds letter case"}`,
      help: same === undefined ? helpFor(other.value, detail.words) : `write "${same}"`,
    });
  }
}

function helpFor(written: string, words: readonly string[]): string {
  const usual = words.filter((word) => word === USUAL_SLIPS[written.toLowerCase()]);
  const shown = words.slice(0, MOST_WORDS_SHOWN).map((word) => `"${word}"`);
  return (
    didYouMean(usual.length > 0 ? usual : nearNames(written, words)) ??
    (words.length > shown.length ? `the words include ${shown.join(", ")}` : `write ${eitherOf(shown)}`)
  );
}
