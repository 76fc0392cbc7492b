import type { Range } from "../../source/file";

/** Macros of these kinds stand as statements in most mods, and declare nothing. */
const DECLARES_NOTHING =
  /^\w*?(TRACE|LOG|INFO|WARNING|ERROR|SCRIPT|DEBUG|ASSERT|SET\w*VAR|PREP|COUNTER|DEPRECATE)\w*\s*\(/;

/** What the macros of a missing header may have done to a file's locals. */
export class UnknownMacros {
  /** The words in their uses, in lower case and without a leading `_`, which a macro may add. */
  private readonly words = new Set<string>();
  /** Where the first one stands that may hold any statements. */
  private declaringAt = Infinity;

  /** Notes a stretch that could not be read, and says whether it may have assigned any local. */
  note(text: string, { start }: Range, isStatement: boolean): boolean {
    for (const word of text.toLowerCase().match(/\w+/g) ?? []) this.words.add(word.replace(/^_/, ""));
    const mayDeclare = isStatement && !DECLARES_NOTHING.test(text);
    if (mayDeclare) this.declaringAt = Math.min(this.declaringAt, start);
    return mayDeclare;
  }

  mentions(key: string): boolean {
    return this.words.has(key.replace(/^_/, ""));
  }

  mayDefine(key: string, { start }: Range): boolean {
    return this.declaringAt < start || this.mentions(key);
  }
}
