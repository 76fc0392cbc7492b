import { readFileSync } from "node:fs";

const PATH = "scripts/refresh/corrections/commands.tsv";
const ADDED = "add\t";

/** Replaces text in the rows that the corrections name. One that no longer applies is an error, so none goes stale. */
export function corrected(rows: readonly string[][]): string[][] {
  const byName = new Map(rows.map((row) => [row[0], row.join("\t")]));
  for (const [index, line] of readFileSync(PATH, "utf8").split(/\r?\n/).entries()) {
    if (line === "" || line.startsWith("# ")) continue;
    if (line.startsWith(ADDED)) {
      const row = line.slice(ADDED.length);
      const [name] = row.split("\t");
      if (byName.has(name)) throw new Error(`${PATH}:${index + 1}: the sources now have ${name}`);
      byName.set(name, row);
      continue;
    }
    const [name, written = "", meant = ""] = line.split("\t");
    const row = byName.get(name);
    if (!row?.includes(written))
      throw new Error(`${PATH}:${index + 1}: the sources no longer have ${name} ${written}`);
    if (written === "") byName.delete(name);
    else byName.set(name, row.replace(written, meant));
  }
  return [...byName.values()].map((row) => row.split("\t"));
}
