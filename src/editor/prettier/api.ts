import { inputOf, languageOf } from "../../project/api/input";
import type { FormatOptions, FormatResult } from "../../project/api/types";
import { commonLineEnd } from "../../source/decode";
import { completeStyle, formatSource } from "./format";

/** Formats the text of one file. No `.prettierrc` or `.editorconfig` is read. */
export function format(source: string, options: FormatOptions = {}): FormatResult {
  const language = languageOf(options);
  const { file, options: core, publish } = inputOf(source, options, language);
  const { text, diagnostics } = formatSource(file, language, completeStyle(options), core);
  return { text: text?.replaceAll("\n", commonLineEnd(source)), diagnostics: publish(diagnostics) };
}
