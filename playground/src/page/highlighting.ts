import { StreamLanguage, syntaxHighlighting, type StringStream } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { classHighlighter } from "@lezer/highlight";
import { CONSTANTS, KEYWORDS } from "../../../editors/words.mjs";
import type { Language } from "../../../src/source/file";

interface State {
  /** What ends the comment or string that is open. */
  closer: string | undefined;
}

const COMMANDS = new Set(COMMAND_NAMES.split(" "));
const CONSTANT_NAMES = new Set(CONSTANTS.toLowerCase().split(/\s+/));

/** Gives each token a class `tok-…`, which the style sheet colours. */
export function highlighting(language: Language): Extension {
  const keywords = new Set(KEYWORDS[language].map((word) => word.toLowerCase()));

  function styleOfWord(word: string): string | null {
    const key = word.toLowerCase();
    if (keywords.has(language === "asl" ? word : key)) return "keyword";
    if (CONSTANT_NAMES.has(key)) return "atom";
    if (word.startsWith("_")) return "variableName.local";
    return COMMANDS.has(key) ? "propertyName" : null;
  }

  function inside(stream: StringStream, state: State, closer: string): string {
    while (!stream.eol() && state.closer !== undefined) {
      if (language === "asl" && closer === '"' && stream.match('\\"')) continue;
      if (stream.match(closer)) state.closer = undefined;
      else stream.next();
    }
    return closer === "*/" ? "comment" : "string";
  }

  function token(stream: StringStream, state: State): string | null {
    if (state.closer !== undefined) return inside(stream, state, state.closer);
    if (stream.match(/^\/\/.*/)) return "comment";
    if (stream.match("/*")) return inside(stream, state, (state.closer = "*/"));
    if (stream.match(/^(\$?"|')/)) return inside(stream, state, (state.closer = stream.current().at(-1)!));
    if (stream.match(/^[#@][a-z]\w*/)) return "meta";
    if (stream.match(/^((0x|\$)[\da-f]+|\d*\.?\d+(e[+-]?\d+)?)/i)) return "number";
    if (stream.match(/^\w+/)) return styleOfWord(stream.current());
    stream.next();
    return null;
  }

  const parser = StreamLanguage.define<State>({
    startState: () => ({ closer: undefined }),
    token,
    languageData: { commentTokens: { line: "//" } },
  });
  return [parser, syntaxHighlighting(classHighlighter)];
}
