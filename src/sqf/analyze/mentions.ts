/** How often each local's name, in lower case, occurs in a text. Comments do not count; strings do. */
export function countMentions(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const found of text.match(/\/\/.*|\/\*[^]*?(?:\*\/|$)|\b_\w+/g) ?? []) {
    const key = found.toLowerCase();
    if (key.startsWith("_")) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}
