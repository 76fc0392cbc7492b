import type { Diagnostic } from "../source/diagnostic";

/** The codes of which the ASL has more findings, or graver ones, than its SQF had. */
export function noisierCodes(before: readonly Diagnostic[], after: readonly Diagnostic[]): string[] {
  const allowed = new Map<string, number>();
  const keyOf = ({ code, severity }: Diagnostic): string => `${code} ${severity}`;
  for (const each of before) allowed.set(keyOf(each), (allowed.get(keyOf(each)) ?? 0) + 1);
  const noisier = after.filter((each) => {
    const left = allowed.get(keyOf(each)) ?? 0;
    allowed.set(keyOf(each), left - 1);
    return left <= 0 && !each.blocking;
  });
  return noisier.map(({ code }) => code);
}

export function ignoreLine(codes: readonly string[]): string {
  return codes.length === 0 ? "" : `// asl-ignore-file ${[...new Set(codes)].sort().join(", ")}\n`;
}
