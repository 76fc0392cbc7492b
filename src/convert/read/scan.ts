import { Stripped } from "../../preprocess/strip";
import type { Range, SourceFile } from "../../source/file";
import type { Verbatim } from "../../sqf/syntax/tree";

export interface Scanned {
  readonly code: string;
  readonly comments: readonly Range[];
  /** Their ranges include their comments, and their texts do not. */
  readonly directives: readonly Verbatim[];
}

/** Finds what the preprocessor would remove, and blanks it, so that every offset stays what it is in the file. */
export function scan(file: SourceFile): Scanned {
  const { text } = file;
  const stripped = new Stripped(file, { start: 0, end: text.length }, false);
  const directives = stripped.directives.map(({ start, end }): Verbatim => ({
    kind: "directive",
    start: stripped.offsetInFile(start),
    end: stripped.offsetInFile(end),
    text: stripped.text.slice(start, end).trimEnd(),
  }));
  const comments: Range[] = [];
  let code = "";
  for (const range of [...directives, ...stripped.comments].sort((a, b) => a.start - b.start)) {
    if (range.start < code.length) continue;
    if (!("kind" in range)) comments.push(range);
    code += text.slice(code.length, range.start) + text.slice(range.start, range.end).replace(/[^\n]/g, " ");
  }
  return { code: (code + text.slice(code.length)).replaceAll("\\\n", " \n"), comments, directives };
}
