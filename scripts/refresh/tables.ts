import { commandsTable, typesFile } from "./commands";
import { eventsTable } from "./events";
import { functionsTable } from "./functions";
import { operandsTable } from "./operands";
import { resultsTable } from "./results";
import { wordsTable } from "./words";

/** Each flag of `npm run refresh`, with the checkout that it names. */
export const SOURCES = {
  wiki: "acemod/arma3-wiki, branch dist",
  sqflint: "SkaceKamen/sqflint",
  intercept: "intercept/intercept",
  listing: "kayler-renslow/arma-commands-syntax",
  functions: "Ansible2/sqf-language-rework",
  cba: "CBATeam/CBA_A3",
};

interface Table {
  readonly sources: readonly (keyof typeof SOURCES)[];
  /** Takes the paths of `sources` in order, and gives the text of each file by its path. */
  write(...paths: string[]): Record<string, string>;
}

export const TABLES: readonly Table[] = [
  {
    sources: ["wiki", "sqflint", "intercept"],
    write(wiki, sqflint, intercept) {
      const commands = commandsTable(wiki, sqflint, intercept);
      return { "data/commands.tsv": commands, types: typesFile(commands) };
    },
  },
  single("events", ["wiki"], eventsTable),
  single("functions", ["functions", "cba"], functionsTable),
  single("operands", ["wiki", "listing"], operandsTable),
  single("results", ["wiki", "listing"], resultsTable),
  single("words", ["wiki", "listing"], wordsTable),
];

function single(name: string, sources: Table["sources"], text: (...paths: string[]) => string): Table {
  return { sources, write: (...paths) => ({ [`data/${name}.tsv`]: text(...paths) }) };
}
