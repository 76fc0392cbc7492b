import { compressToEncodedURIComponent, decompressFromEncodedURIComponent } from "lz-string";
import type { Language } from "../../../src/source/file";
import type { Source } from "../messages";

/** The part of an address from `#` on, which a browser sends to no server. The 1 is the format's version. */
export function fragmentOf({ language, text }: Source): string {
  return `#1/${language}/${compressToEncodedURIComponent(text)}`;
}

/** Nothing for a link that is not ours, or was cut short. */
export function sourceIn(fragment: string): Source | undefined {
  const match = /^#1\/(asl|sqf)\/([\w+$-]+)$/.exec(fragment);
  if (match === null) return undefined;
  try {
    const source = { language: match[1] as Language, text: decompressFromEncodedURIComponent(match[2]) };
    return fragmentOf(source) === fragment && source.text !== null ? source : undefined;
  } catch {
    return undefined;
  }
}
