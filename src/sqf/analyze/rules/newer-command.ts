import { isNewer, type Operand } from "../../../game/commands/command";
import { syntaxesOf } from "../../../game/commands/facts";
import { fits } from "../../../game/commands/overload";
import { ANY, ARRAY, type TypeSet } from "../../../game/types/type-set";
import type { Range } from "../../../source/file";
import type { CommandUse } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import type { Rule } from "../rule";
import { constantNumber, nameRange, rightItems } from "../shapes";

const PRIVATE_KEYWORD_SINCE = "1.54";
const NEGATIVE_INDEX_SINCE = "2.12";

export const newerCommand: Rule = {
  code: "newer-command",
  severity: "error",
  summary: "A command or a form of it is newer than the game version",
  explanation:
    "With `--game-version 2.10`, or `gameVersion` in `asl.json`, the code must run in that version. " +
    "`_units insert [0, [player]]` (2.02) passes, and `{…} forEachReversed _units` (2.14) does not. " +
    "Without a game version nothing is reported.",
  needsGameVersion: true,

  command(use, analysis, left, right) {
    const { name, since, key } = use.command;
    if (check(`\`${name}\``, since, nameRange(use), analysis)) return;
    if (check(`this form of \`${name}\``, formSince(use, left, right), nameRange(use), analysis)) return;
    if (use.kind !== "binary") return;
    const isRead = key === "select" || key === "#";
    const index = isRead ? use.right : key === "set" && left === ARRAY ? rightItems(use)?.[0] : undefined;
    if (index && (constantNumber(index) ?? 0) <= -1)
      check("a negative index", NEGATIVE_INDEX_SINCE, index, analysis);
  },

  assignment({ isPrivate, target }, analysis) {
    if (isPrivate) check("declaring a local with its value", PRIVATE_KEYWORD_SINCE, target, analysis);
  },
};

function check(subject: string, since: string | undefined, range: Range, analysis: Analysis): boolean {
  const { gameVersion } = analysis.options;
  if (!isNewer(since, gameVersion)) return false;
  analysis.report(newerCommand, range, {
    message: `${subject} needs Arma 3 ${since}, but the game version is ${gameVersion}`,
    help: `do without it, or raise the game version to ${since}`,
  });
  return true;
}

/** Each command's syntaxes, kept only if one of them has a version of its own. */
const datedSyntaxes = new Map<string, ReturnType<typeof syntaxesOf>>();

/** The version that brought the oldest form which can take these operands. */
function formSince({ command, kind }: CommandUse, left: TypeSet, right: TypeSet): string | undefined {
  let syntaxes = datedSyntaxes.get(command.key);
  if (syntaxes === undefined) {
    syntaxes = syntaxesOf(command.key);
    if (!syntaxes.some((syntax) => syntax.since)) syntaxes = [];
    datedSyntaxes.set(command.key, syntaxes);
  }
  const byTable = oldest(command[kind].filter((form) => fits(form, left, right)));
  return (
    byTable ?? oldest(syntaxes.filter((syntax) => takes(syntax.left, left) && takes(syntax.right, right)))
  );
}

function takes(operand: Operand | undefined, types: TypeSet): boolean {
  if (operand === undefined) return types === 0;
  return (types & (Array.isArray(operand) ? ARRAY : operand.type || ANY)) !== 0;
}

function oldest(forms: readonly { readonly since: string | undefined }[]): string | undefined {
  if (forms.length === 0 || forms.some(({ since }) => !since)) return undefined;
  return forms.reduce((a, b) => (isNewer(a.since, b.since) ? b : a)).since;
}
