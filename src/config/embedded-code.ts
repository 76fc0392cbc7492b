import { movedDiagnostic, type Diagnostic } from "../source/diagnostic";
import { spanOf, type SourceFile, type Span } from "../source/file";
import { checkSqf, mapFacts, type CheckOptions, type FileFacts } from "../sqf/check";
import type { Text } from "./syntax/tree";

/** What runs the code may have set any local, and may use its value or not. */
const NEEDS_CONTEXT = ["undefined-local", "lost-local", "unknown-scope"];

/** Checks the SQF in the texts of one config. The findings are in that config's preprocessed text. */
export class EmbeddedCode {
  readonly diagnostics: Diagnostic[] = [];
  readonly facts: FileFacts[] = [];
  /** The editor's objects often share one init field. */
  private readonly checked = new Map<string, { code: SourceFile; diagnostics: readonly Diagnostic[] }>();
  private readonly options: CheckOptions;

  /** @param standsAlone no caller lends it locals */
  constructor(
    private readonly config: SourceFile,
    { commands, gameVersion, globals }: CheckOptions,
    private readonly standsAlone: boolean,
  ) {
    this.options = { commands, gameVersion, globals };
  }

  check(value: Text): void {
    let known = this.checked.get(value.text);
    const code = known?.code ?? { path: this.config.path, text: withQuotedSlashesHidden(value.text) };
    let offsets: number[] | undefined;
    const move = (span: Span): Span => {
      if (span.file !== code) return span;
      offsets ??= offsetsOf(value, this.config.text);
      return spanOf(this.config, { start: offsets[span.start], end: offsets[span.end] });
    };
    if (known === undefined) {
      const { diagnostics, facts } = checkSqf(code, this.options);
      const counts = (each: Diagnostic): boolean =>
        each.severity !== "hint" && (this.standsAlone || !NEEDS_CONTEXT.includes(each.code));
      this.checked.set(value.text, (known = { code, diagnostics: diagnostics.filter(counts) }));
      this.facts.push(mapFacts(facts, code.path, move));
    }
    for (const each of known.diagnostics)
      this.diagnostics.push({ ...movedDiagnostic(each, move), blocking: false });
  }
}

/** The game compiles such code as it is, so `//` in single quotes starts no comment, as it would in a file. */
function withQuotedSlashesHidden(code: string): string {
  return code.replace(/"[^"]*"|'[^']*'/g, (literal) => literal.replace(/\/[/*]/g, "/_"));
}

/** Where each character of a text is written, and then where the text ends. */
function offsetsOf({ text, start, end, isQuoted }: Text, source: string): number[] {
  const quote = isQuoted ? source[start] : undefined;
  const offsets: number[] = [];
  let at = isQuoted ? start + 1 : start;
  for (let index = 0; index <= text.length; index++) {
    offsets.push(Math.min(at, end));
    if (source[at] !== quote) at++;
    // A quote is doubled, or else it ends one piece of `"one" \n "two"`.
    else at = source[at + 1] === quote ? at + 2 : source.indexOf(quote, at + 1) + 1 || end;
  }
  return offsets;
}
