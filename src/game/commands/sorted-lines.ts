/**
 * The lines with a given key, in a text whose lines are sorted by key and each end in LF.
 * Searching the text itself means that a table costs nothing to load.
 */
export function linesWithKey(text: string, key: string, keyOf: (line: string) => string): string[] {
  let low = 0;
  let high = text.length;
  while (low < high) {
    const start = text.lastIndexOf("\n", ((low + high) >> 1) - 1) + 1;
    const end = text.indexOf("\n", start);
    if (keyOf(text.slice(start, end)) < key) low = end + 1;
    else high = start;
  }
  const found: string[] = [];
  while (low < text.length) {
    const line = text.slice(low, text.indexOf("\n", low));
    if (keyOf(line) !== key) break;
    found.push(line);
    low += line.length + 1;
  }
  return found;
}

/** The columns of each row that has this name, in lower case, in one of the tables of `data`. */
export function rowsNamed(table: string, key: string): string[][] {
  return linesWithKey(table, key, rowKey).map((row) => row.split("\t"));
}

function rowKey(row: string): string {
  const end = row.indexOf("\t");
  return (end < 0 ? row : row.slice(0, end)).toLowerCase();
}
