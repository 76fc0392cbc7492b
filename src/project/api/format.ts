import { inputOf, languageOf } from "./input";
import type { FormatOptions, FormatResult } from "./types";
import { commonLineEnd } from "../../source/decode";
import { completeStyle, formatSource } from "../../format/format";

/** Formats the text of one file. No `.prettierrc` or `.editorconfig` is read. */
export function format(source: string, options: FormatOptions = {}): FormatResult {
  const language = languageOf(options);
  const { file, options: core, publish } = inputOf(source, options, language);
  const { text, diagnostics } = formatSource(file, language, completeStyle(options), core);
  return { text: text?.replaceAll("\n", commonLineEnd(source)), diagnostics: publish(diagnostics) };
}
