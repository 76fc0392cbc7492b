/** The literal for a string, in the only quotes that the preprocessor respects. */
export function stringLiteral(value: string): string {
  return `"${value.replaceAll('"', '""')}"`;
}
