/** The names of locals in any text, in lower case. */
export function localNamesIn(text: string): string[] {
  return text.toLowerCase().match(/\b_\w+/g) ?? [];
}
