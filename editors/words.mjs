// The words that VS Code, Notepad++ and the playground highlight. Blanks separate them.

export const ASL_CONTROL =
  "if else while switch for foreach case default return try catch exitwith waituntil";
const ASL_DECLARING = "var const func code";
/** Keywords only where a name could not stand. */
const ASL_CONTEXTUAL = "break continue throw with is from to step class enum new self";

export const SQF_CONTROL = `if then else exitWith while do for from to step forEach forEachReversed switch case default try
  catch throw waitUntil with break breakWith breakOut breakTo continue continueWith scopeName`;
export const SQF_DECLARING = "private params";
export const SQF_OPERATORS = "and or not mod";

export const CONSTANTS = `true false nil objNull grpNull controlNull displayNull locationNull scriptNull taskNull
  configNull teamMemberNull diaryRecordNull`;

/** All keywords of each language, for a highlighter that cannot tell their places apart. */
export const KEYWORDS = {
  asl: `${ASL_CONTROL} ${ASL_DECLARING} ${ASL_CONTEXTUAL}`.split(/\s+/),
  sqf: `${SQF_CONTROL} ${SQF_DECLARING} ${SQF_OPERATORS}`.split(/\s+/),
};

/** The name of every command that is a word, given the text of `data/commands.tsv`. */
export function commandNames(commandTable) {
  return commandTable.match(/(?<=\n)[A-Za-z]\w*(?=\t)/g);
}
