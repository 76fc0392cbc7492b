import { commandNames } from "../../words.mjs";
import { aslGrammar } from "./asl.mjs";
import { sqfGrammar } from "./sqf.mjs";

/** The TextMate grammar of each language, given the text of `data/commands.tsv`. */
export function grammars(commandTable) {
  const commands = commandNames(commandTable);
  return { asl: aslGrammar(commands), sqf: sqfGrammar(commands) };
}
