import { correctedTable } from "./corrected";
import { listedSyntaxes } from "./listing";
import { commandPages } from "./wiki-pages";

/** `data/words.tsv`. A place is `right`, `right.ELEMENT` by its name in `operands.tsv`, or `result`. */
export function wordsTable(wiki: string, listing: string): string {
  const rows = commandPages(wiki).flatMap(({ name }) =>
    listedSyntaxes(listing, name).flatMap(({ right }) =>
      right?.words.length ? [[name, "right", right.words.join("|")]] : [],
    ),
  );
  return correctedTable("words", ["name", "place", "words"], rows, 2);
}
