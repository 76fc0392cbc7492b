const NAME = /^\w{3,}$/;
const ASSIGNED_NAME = /\b[a-z]\w*(?=\s*=(?!=))/gi;
const QUOTED_NAME = /(?<=["'])\w{3,}(?=["'])/g;
const CLASS_NAME = /(?<=\bclass[ \t])\w{3,}/g;
const SWITCHED_OFF = /\/\/ ?([A-Za-z]\w*) *=(?!=)/g;
const TEMPLATE = /\b\w*(?:%\d\w*)+|(?:%\d\w*)+/g;
const PATH =
  /^[^\s%*?<>|:"'#][^\n%*?<>|:"]*[^\\/\s%*?<>|:"]\.(sqf|sqs|fsm|paa|jpe?g|ogg|ogv|wss|wav|p3d|rvmat|html?|hpp|bikb)$/i;
const TEXT_KEY = /^\$?STR_\w*[a-z\d]$/i;
/** Longer than any path of Windows. */
const LONGEST_PATH = 260;

export function looksLikePath(text: string): boolean {
  return text.length < LONGEST_PATH && text.includes(".") && !text.includes("##") && PATH.test(text);
}

/** Whatever its ending. A web address or a template is none. */
export function mayBePath(text: string): boolean {
  return text.length < LONGEST_PATH && /^[^\n%*?<>|:"#]*\w$/.test(text);
}

export function looksLikeTextKey(text: string): boolean {
  return TEXT_KEY.test(text);
}

/** The names that a file's strings may define, and the patterns of those that it computes. */
export class Vocabulary {
  readonly words = new Set<string>();
  readonly patterns = new Set<string>();

  add(text: string): void {
    if (NAME.test(text)) {
      this.words.add(text.toLowerCase());
      if (text.endsWith("_")) this.addPattern(`${text}*`);
      return;
    }
    // It may be code.
    if (text.includes("=")) this.addAssignments(text);
    if (text.includes("'") || text.includes('"')) this.addAll(text.match(QUOTED_NAME));
    if (!text.includes("%")) return;
    for (const template of text.match(TEMPLATE) ?? []) this.addPattern(template.replace(/%\d+/g, "*"));
  }

  /** What a file assigns or names in the branches that the preprocessor left out of `active`. */
  addInactive(written: string, active: string): void {
    this.addAssignments(written);
    const seen = new Set(active.match(QUOTED_NAME));
    this.addAll(written.match(QUOTED_NAME)?.filter((name) => !seen.has(name)) ?? null);
  }

  private addAssignments(code: string): void {
    this.addAll(code.match(ASSIGNED_NAME));
  }

  /** A setting that is commented out is left for the user to switch on. */
  addSwitchedOff(written: string): void {
    for (const [, name] of written.matchAll(SWITCHED_OFF)) this.words.add(name.toLowerCase());
  }

  /** For code or a config that was not understood. A module gets a variable for each class of its arguments. */
  addUnread(code: string): void {
    this.addAssignments(code);
    this.addAll(code.match(QUOTED_NAME));
    this.addAll(code.match(CLASS_NAME));
  }

  /** A string that is joined to something on one side. */
  addPart(text: string, gap: "before" | "after"): void {
    const word = (gap === "before" ? /^\w+/ : /\b\w+$/).exec(text)?.[0];
    if (word !== undefined) this.addPattern(gap === "before" ? `*${word}` : `${word}*`);
  }

  private addAll(names: readonly string[] | null): void {
    for (const name of names ?? []) this.words.add(name.toLowerCase());
  }

  /** One with hardly a letter in it would stand for every name. */
  private addPattern(pattern: string): void {
    if (pattern.replace(/[*_]/g, "").length > 1) this.patterns.add(pattern.toLowerCase());
  }
}
