interface Lookalike {
  readonly name: string;
  readonly plain: string;
}

const LOOKALIKES: Readonly<Record<string, Lookalike>> = {
  "\u201C": { name: "a curly opening quote", plain: '"' },
  "\u201D": { name: "a curly closing quote", plain: '"' },
  "\u201E": { name: "a curly low quote", plain: '"' },
  "\u00AB": { name: "an angle quote", plain: '"' },
  "\u00BB": { name: "an angle quote", plain: '"' },
  "\u2018": { name: "a curly single quote", plain: "'" },
  "\u2019": { name: "a curly single quote", plain: "'" },
  "\u00A0": { name: "a non-breaking space", plain: " " },
  "\u202F": { name: "a narrow non-breaking space", plain: " " },
  "\u2003": { name: "an em space", plain: " " },
  "\u2009": { name: "a thin space", plain: " " },
  "\u3000": { name: "an ideographic space", plain: " " },
  "\u200B": { name: "a zero-width space", plain: "" },
  "\u00AD": { name: "a soft hyphen", plain: "" },
  "\uFEFF": { name: "a zero-width no-break space (byte-order mark)", plain: "" },
  "\u2013": { name: "an en dash", plain: "-" },
  "\u2014": { name: "an em dash", plain: "-" },
  "\u2212": { name: "a typographic minus sign", plain: "-" },
  "\u00D7": { name: "a multiplication sign", plain: "*" },
  "\u037E": { name: "a Greek question mark", plain: ";" },
  "\uFF1B": { name: "a full-width semicolon", plain: ";" },
};

interface StrayCharacter {
  readonly length: number;
  readonly message: string;
  readonly help?: string;
  /** What to type instead, when the character only looks like one that code uses. */
  readonly replacement?: string;
}

/** Names the character at `offset`, which no token can start with. */
export function describeStrayCharacter(text: string, offset: number): StrayCharacter {
  const codePoint = text.codePointAt(offset) ?? 0;
  const character = String.fromCodePoint(codePoint);
  const { length } = character;
  const number = `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
  if (character === "`") {
    const help = "chats and forums put backticks round code; delete them, and a language's name after them";
    return { length, message: `a backtick (${number}) cannot stand in code`, help };
  }
  const lookalike: Lookalike | undefined = LOOKALIKES[character];
  if (lookalike === undefined) {
    const shown = /[\p{C}\p{Z}]/u.test(character) ? number : `\`${character}\` (${number})`;
    const help = /\p{L}/u.test(character) ? "names may hold only A to Z, digits and `_`" : undefined;
    return { length, message: `the character ${shown} cannot stand in code`, help };
  }
  const { name, plain } = lookalike;
  const remedy =
    plain === "" ? "delete it" : `type ${plain === " " ? "a plain space" : `\`${plain}\``} instead`;
  return {
    length,
    message: `${name} (${number}) cannot stand in code`,
    help: `${remedy}; forums and word processors put these in`,
    replacement: plain,
  };
}
