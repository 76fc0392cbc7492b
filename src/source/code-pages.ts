/** Bytes 0x80 to 0x9F; the rest are Latin-1. Some versions of Node decode these wrongly. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** What is assumed of a file that is not UTF-8, unless the settings name another code page. */
export const WESTERN = "windows-1252";

export const CODE_PAGE_WANTED = 'a code page such as "windows-1251" or "gbk"';

/** Windows' numbers for the code pages that the web knows only by other names. */
const BY_NUMBER: Readonly<Record<string, string>> = {
  874: "windows-874",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
};

/** The standard name of a code page. Nothing for an unknown one, or one in which ASCII bytes may mean something else. */
export function codePageNamed(label: string): string | undefined {
  try {
    const { encoding } = new TextDecoder(
      BY_NUMBER[/^(?:cp|windows)-?(\d+)$/i.exec(label)?.[1] ?? ""] ?? label,
    );
    return /^(utf-|iso-2022)/.test(encoding) ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/** Nothing if the bytes are not valid in that code page. */
export function decodeCodePage(bytes: Uint8Array, codePage: string): string | undefined {
  if (codePage === WESTERN) {
    const latin1 = new TextDecoder("utf-16le").decode(Uint16Array.from(bytes));
    return latin1.replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
  }
  try {
    return new TextDecoder(codePage, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * JavaScript can only decode code pages. So each character is spelled as in `original`, which must hold all
 * of the text's characters beyond ASCII.
 */
export function encodeLike(text: string, original: Uint8Array, codePage: string): Uint8Array {
  const spellings = new Map<string, Uint8Array>();
  const decoder = new TextDecoder(codePage);
  for (let start = 0, end = 1; end <= original.length; end++) {
    if (original[start] >= 0x80) {
      const byte = original.subarray(end - 1, end);
      const character =
        codePage === WESTERN ? decodeCodePage(byte, WESTERN) : decoder.decode(byte, { stream: true });
      if (!character) continue;
      spellings.set(character, original.subarray(start, end));
    }
    start = end;
  }
  const encoded: number[] = [];
  for (const character of text) {
    const bytes = spellings.get(character);
    if (bytes !== undefined) encoded.push(...bytes);
    else if (character < "\x80") encoded.push(character.charCodeAt(0));
    else throw new RangeError(`cannot write ${character} in ${codePage}`);
  }
  return Uint8Array.from(encoded);
}
