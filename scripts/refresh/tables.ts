import { commandsTable, typesFile } from "./commands";

/** Each flag of `npm run refresh`, with the checkout that it names. */
export const SOURCES = {
  wiki: "acemod/arma3-wiki, branch dist",
  sqflint: "SkaceKamen/sqflint",
  intercept: "intercept/intercept",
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
];
