import { readFileSync } from "node:fs";

export type Row = readonly string[];

/**
 * The text of a table in `data`, sorted for binary search. The sources are parsed from prose and have slips, so the
 * rows of `corrections/TABLE.tsv` replace all rows of their names. There, a row may list several names, and one with
 * nothing but names removes them.
 * @param keyColumns how many columns, from the first, say which rows a correction replaces
 */
export function correctedTable(table: string, header: Row, rows: readonly Row[], keyColumns = 1): string {
  const keyOf = (row: Row): string => row.slice(0, keyColumns).join("\t").toLowerCase();
  const corrections = readFileSync(`scripts/refresh/corrections/${table}.tsv`, "utf8")
    .split(/\r?\n/)
    .filter((line) => line !== "" && !line.startsWith("# "))
    .map((line) => line.split("\t"))
    .flatMap(([names, ...rest]) => names.split(" ").map((name) => [name, ...rest]));
  const replaced = new Set(corrections.map(keyOf));
  const kept = [
    ...rows.filter((row) => !replaced.has(keyOf(row))),
    ...corrections.filter((row) => row.length > keyColumns),
  ];
  return tableText(header, kept);
}

/** Sorted by name, and without repeated rows. */
export function tableText(header: Row, rows: readonly Row[]): string {
  const nameOf = (row: Row): string => row[0].toLowerCase();
  const sorted = rows.toSorted((a, b) => (nameOf(a) < nameOf(b) ? -1 : Number(nameOf(a) > nameOf(b))));
  return [...new Set([header, ...sorted].map((row) => `${row.join("\t").trimEnd()}\n`))].join("");
}
