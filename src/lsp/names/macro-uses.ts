import { isFunctionName } from "../../game/globals";
import type { Range } from "../../source/file";
import type { KnownMacro, MacroScope } from "../../preprocess/macro-scope";
import { scan, type Token } from "../text/tokens";

/** A name that stands only in a macro's expansion, as `tag_main_count` does for `GVAR(count)`. */
interface ComputedName extends Range {
  readonly name: string;
  readonly isAssigned: boolean;
  /** The script that the same expansion names, as CBA's `PREP` does. */
  readonly script: string | undefined;
}

const WORD = /\b[A-Za-z_]\w*/g;
const TAGGED_NAME = /^[A-Za-z]\w*_\w+$/;
const SCRIPT_PATH = /^\S+\.sqf$/i;
/** Inner uses are expanded again for each one around them, so very deep ones are left out. */
const DEEPEST_USE = 8;

/** The range of a macro's name with its arguments. */
export function useRange(name: Token, macro: KnownMacro): Range {
  const last = macro.parameters === undefined ? name : (name.next?.partner ?? name);
  return { start: name.start, end: last.end };
}

/** Finds out what the macro uses of a file do with names. */
export class MacroUses {
  /** The words that a use expands to, by the `(` of its arguments. */
  private readonly expansions = new Map<Token, readonly string[]>();
  private readonly computed: ComputedName[] = [];
  /** Where in `computed` the names of the outermost open use are. */
  private outer = { end: 0, indexes: new Map<string, number>() };

  constructor(
    private readonly text: string,
    private readonly macros: MacroScope,
  ) {}

  add(name: Token, macro: KnownMacro, isInCode: boolean): void {
    const range = useRange(name, macro);
    if (this.depthOf(name) >= DEEPEST_USE) return;
    const use = this.text.slice(range.start, range.end);
    const expansion = this.macros.expand(use);
    if (macro.parameters && name.next) this.expansions.set(name.next, expansion.match(WORD) ?? []);
    if (!isInCode) return;
    if (range.start >= this.outer.end) this.outer = { end: range.end, indexes: new Map() };
    const written = new Set(use.match(WORD));
    const { tokens } = scan(expansion, "sqf");
    const script = tokens.flatMap(quotedParts).find((part) => SCRIPT_PATH.test(part));
    const isTarget = /^\s*=(?!=)/.test(this.text.slice(range.end, range.end + 20));
    const seen = new Set<string>();
    for (const { word, next } of tokens.flatMap(namesIn)) {
      if (written.has(word) || seen.has(word)) continue;
      seen.add(word);
      const isCompiled =
        script !== undefined && isFunctionName(word) && script.includes(word.split("_fnc_")[1]);
      const isAssigned = isCompiled || (next === undefined ? isTarget : next.key === "=");
      this.note({ ...range, name: word, isAssigned, script: isCompiled ? script : undefined });
    }
  }

  /** Whether a word is an argument that becomes a part of a longer name. */
  isPasted(word: Token): boolean {
    const { opener, text } = word;
    if (opener === undefined || text.startsWith("_")) return false;
    const words = this.expansions.get(opener);
    if (words !== undefined) return !words.includes(text) && words.some((each) => each.includes(text));
    // Without the header, what looks like `GVAR(count)` is taken to be that.
    const isAlone = word.previous === opener && word.next === opener.partner;
    return (
      this.macros.lacksHeader &&
      isAlone &&
      opener.key === "(" &&
      /^[A-Z_\d]+$/.test(opener.previous?.text ?? "")
    );
  }

  computedNames(): readonly ComputedName[] {
    return this.computed;
  }

  /** A name belongs to the innermost use that makes it. */
  private note(name: ComputedName): void {
    const index = this.outer.indexes.get(name.name);
    const outer = index === undefined ? undefined : this.computed[index];
    if (index !== undefined && outer !== undefined && outer.end >= name.end) {
      this.computed[index] = { ...name, isAssigned: name.isAssigned || outer.isAssigned };
    } else this.outer.indexes.set(name.name, this.computed.push(name) - 1);
  }

  private depthOf(name: Token): number {
    let depth = 0;
    for (let { opener } = name; opener?.key === "(" && depth < DEEPEST_USE; opener = opener.opener) {
      if (this.expansions.has(opener)) depth++;
    }
    return depth;
  }
}

/** A string's text, cut at the quotes inside it, since it may hold code with strings of its own. */
function quotedParts({ kind, text }: Token): string[] {
  return kind === "string" ? text.split(/["']/).slice(1, -1) : [];
}

/** A word, or the tagged names that stand alone between a string's double quotes. */
function namesIn({ kind, text, next }: Token): { word: string; next: Token | undefined }[] {
  if (kind === "word") return [{ word: text, next }];
  const parts = kind === "string" && text.startsWith('"') ? text.split('"') : [];
  return parts.filter((part) => TAGGED_NAME.test(part)).map((word) => ({ word, next }));
}
