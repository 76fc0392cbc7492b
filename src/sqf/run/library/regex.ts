import type { Script } from "../engine/script";
import { commandFault, Fault } from "../faults/fault";
import { checkArraySize } from "../faults/limits";
import { fromBytes, toBytes } from "../values/bytes";
import { toIndex } from "../../../game/array-index";
import { ARRAY, NUMBER, STRING } from "../values/value";
import { optional, required } from "./arguments";
import type { Definitions } from "./definitions";
import { sized, takeUnicode } from "./strings";

/** What Boost, the game's library, spells differently from JavaScript. */
const RESPELLINGS: Readonly<Record<string, string>> = {
  "\\A": "(?<![^])",
  "\\z": "(?![^])",
  "\\Z": "(?=\\n*(?![^]))",
  "\\h": "[ \\t]",
  "\\<": "\\b(?=\\w)",
  "\\>": "\\b(?<=\\w)",
  "[:alpha:]": "a-zA-Z",
  "[:digit:]": "0-9",
  "[:alnum:]": "a-zA-Z0-9",
  "[:upper:]": "A-Z",
  "[:lower:]": "a-z",
  "[:space:]": "\\s",
  "[:blank:]": " \\t",
  "[:word:]": "\\w",
  "[:xdigit:]": "0-9a-fA-F",
  "[:punct:]": "!-\\/:-@\\[-`{-~",
};

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };
const REPLACEMENT_PART = /\$\+\{\w+\}|\$\{\d+\}|\$\d+|\$[&`'$]|\\[^]|[^$\\]+|[^]/g;

/** One use of a pattern. Its texts are bytes, or characters after `forceUnicode`. */
class Search {
  readonly text: string;
  readonly flags: string;
  private readonly pattern: string;
  private readonly isUnicode: boolean;

  constructor(
    bytes: string,
    written: string,
    private readonly script: Script,
  ) {
    this.isUnicode = takeUnicode(script);
    this.text = this.decode(bytes);
    const [, pattern = written, flags = "gi"] = /^([^]*)\/([gino]*)$/.exec(written) ?? [];
    this.pattern = this.decode(pattern).replace(/\\[^]|\[:\w+:\]/g, (part) => RESPELLINGS[part] ?? part);
    this.flags = flags;
  }

  decode(bytes: string): string {
    return this.isUnicode ? fromBytes(bytes) : bytes;
  }

  encode(text: string): string {
    return this.isUnicode ? toBytes(text) : text;
  }

  matchesWhole(): boolean {
    const regex = this.compile(`(?:${this.pattern})(?![^])`, "y");
    let matches = false;
    this.guarded(() => (matches = regex.test(this.text)));
    return matches;
  }

  matches(start: number): RegExpExecArray[] {
    const regex = this.compile(this.pattern, "gd");
    regex.lastIndex = start;
    const found: RegExpExecArray[] = [];
    this.guarded(() => {
      for (const match of this.text.matchAll(regex)) {
        this.script.spend(60 * match.length);
        checkArraySize(found.push(match) * 10);
        if (!this.flags.includes("g")) break;
      }
    });
    return found;
  }

  private compile(pattern: string, mode: string): RegExp {
    const [inline = "", setting] = /\(\?(-?)i\)/.exec(pattern) ?? [];
    const ignoresCase = inline === "" ? this.flags.includes("i") : setting === "";
    try {
      return new RegExp(pattern.replace(inline, ""), `${mode}ms${ignoresCase ? "i" : ""}`);
    } catch (error) {
      const reason = (error as Error).message.replace(/^[^]*: /, "").toLowerCase();
      throw commandFault(`the regular expression is wrong, or uses what JavaScript's lack: ${reason}`);
    }
  }

  /** A search cannot count its steps, so one that may backtrack without end is timed instead. */
  private guarded(search: () => void): void {
    const { finishesInTime } = this.script.world.options;
    const repeats = this.pattern.split(/[*+{?]/).length - 1;
    const isRisky = /\)[*+{]/.test(this.pattern) || this.text.length ** (repeats + 1) > 1e8;
    this.script.spend(isRisky ? 5000 : 100);
    if (!isRisky || finishesInTime === undefined) return search();
    if (finishesInTime(search)) return;
    throw new Fault("step-limit", "run", "this regular expression takes too long", {
      help: "a repeat inside a repeat, as in `(a+)+`, tries more ways than can ever be finished",
    });
  }
}

export function defineRegex({ binary }: Definitions): void {
  binary("regexMatch", STRING, STRING, (text, pattern, script) =>
    new Search(text, pattern, script).matchesWhole(),
  );
  binary("regexFind", STRING, ARRAY, (text, args, script) => {
    const search = new Search(text, required(args, 0, STRING), script);
    return search.matches(toIndex(optional(args, 1, NUMBER, 0))).map((match) => {
      const groups = search.flags.includes("n") ? [match[0]] : [...match];
      return groups.map((group, at) => [search.encode(group ?? ""), match.indices![at]?.[0] ?? -1]);
    });
  });
  binary("regexReplace", STRING, ARRAY, (text, args, script) => {
    const search = new Search(text, required(args, 0, STRING), script);
    const parts = search.decode(required(args, 1, STRING)).match(REPLACEMENT_PART) ?? [];
    let result = "";
    let end = 0;
    for (const match of search.matches(0)) {
      script.spend(10 * parts.length);
      const before = search.text.slice(end, match.index);
      result = sized(result + before + replacement(parts, match, before));
      end = match.index + match[0].length;
    }
    return sized(search.encode(result + search.text.slice(end)));
  });
}

/** Perl's format: `$1`, `$&`, `$+{name}`, and `\L`, `\U`, `\E`, `\l`, `\u` for letter case. */
function replacement(parts: readonly string[], match: RegExpExecArray, before: string): string {
  const cased = (text: string, mode: string): string =>
    mode === "L" ? text.toLowerCase() : mode === "U" ? text.toUpperCase() : text;
  let result = "";
  let lasting = "";
  let once = "";
  for (const part of parts) {
    if (/^\\[LUE]$/.test(part)) lasting = part[1];
    else if (/^\\[lu]$/.test(part)) once = part[1].toUpperCase();
    else {
      const text = cased(expanded(part, match, before), lasting);
      result = sized(result + cased(text.slice(0, 1), once) + text.slice(1));
      once = "";
    }
  }
  return result;
}

function expanded(part: string, match: RegExpExecArray, before: string): string {
  if (part === "$&") return match[0];
  if (part === "$`") return before;
  if (part === "$'") return match.input.slice(match.index + match[0].length);
  if (part === "$$") return "$";
  if (part.startsWith("$+{")) return match.groups?.[part.slice(3, -1)] ?? "";
  if (/^[$\\]\{?\d/.test(part)) return match[Number(part.replace(/\D/g, ""))] ?? "";
  return part.length === 2 && part[0] === "\\" ? (ESCAPES[part[1]] ?? part[1]) : part;
}
