import type { CodeContext } from "../game/library/callbacks";
import { movedDiagnostic, type Diagnostic } from "../source/diagnostic";
import { spanOf, type Range, type SourceFile, type Span } from "../source/file";
import { mapFacts, type CheckOptions, type FileFacts } from "../sqf/check";
import { checkCodeString } from "../sqf/check-string";
import type { Text } from "./syntax/tree";

/** What runs the code may have set any local. */
const NEEDS_CALLER = ["undefined-local", "lost-local", "unknown-scope"];

/** Checks the SQF in the texts of one config. The findings are in that config's preprocessed text. */
export class EmbeddedCode {
  readonly diagnostics: Diagnostic[] = [];
  readonly facts: FileFacts[] = [];
  /** The editor's objects often share one init field. The spans are in that code alone. */
  private readonly checked = new Map<string, readonly Diagnostic[]>();

  constructor(
    private readonly config: SourceFile,
    private readonly options: CheckOptions,
  ) {}

  check(value: Text, context: CodeContext): void {
    const { text } = value;
    let offsets: number[] | undefined;
    const move = ({ start, end }: Range): Span => {
      offsets ??= offsetsOf(value, this.config.text);
      return spanOf(this.config, { start: offsets[start] ?? value.end, end: offsets[end] ?? value.end });
    };
    const id = `${context.what}\0${text}`;
    let found = this.checked.get(id);
    if (found === undefined) {
      const code = { path: this.config.path, text };
      const { diagnostics, facts } = checkCodeString(
        { text, spanAt: (range) => spanOf(code, range) },
        context,
        this.options,
      );
      found = diagnostics.filter((each) => context.way !== "inline" || !NEEDS_CALLER.includes(each.code));
      this.checked.set(id, found);
      this.facts.push(mapFacts(facts, code.path, move));
    }
    for (const each of found) this.diagnostics.push(movedDiagnostic(each, move));
  }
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
