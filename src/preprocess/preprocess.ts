import { inSourceOrder, type Diagnostic } from "../source/diagnostic";
import { spanOf, type SourceFile, type Span } from "../source/file";
import { LIMITS } from "../source/limits";
import { evaluateCondition } from "./condition";
import { Expander, type Cursor } from "./expand";
import * as faults from "./faults";
import { MacroTable } from "./macro";
import { predefinedMacros, type PreprocessOptions } from "./options";
import type { MappedText } from "./origin";
import { outlineOf, outlineOfHeader, type Directive, type Part, type Text } from "./outline";
import { findPrelude, keepPrelude, type Inclusion } from "./prelude";
import { Output, type Reading } from "./output";

export { atOrigin } from "./origin";

export interface Preprocessed extends MappedText {
  readonly diagnostics: readonly Diagnostic[];
  /** An unknown name may be a macro: a header was not on disk, or a faulty use was left unexpanded. */
  readonly lacksHeader: boolean;
  /** Every file that was included, directly or not. */
  readonly includes: readonly SourceFile[];
}

/** A comment, a directive, a built-in macro or a continued line has one of these in it. */
const NEEDS_WORK = /\/[/*]|#[ \t]*[A-Za-z]|\b__[A-Zh]|\\\n/;

/** What an `#include` counts for beyond its text, so that empty headers cannot multiply without end. */
const INCLUDE_COST = 256;

/** Does what the game does to a file before compiling it. After a refusal the output is empty. */
export function preprocess(file: SourceFile, options: PreprocessOptions = {}): Preprocessed {
  const macros = predefinedMacros(options);
  if (macros.size > 0 || options.exactWhiteSpace || NEEDS_WORK.test(file.text)) {
    return new Preprocessor(file, options, new MacroTable(macros)).result();
  }
  return {
    output: file,
    diagnostics: [],
    lacksHeader: false,
    includes: [],
    originOf: (range) => ({ span: spanOf(file, range) }),
  };
}

interface Conditional {
  readonly opening: Directive;
  readonly wasActive: boolean;
  readonly holds: boolean;
  hasElse: boolean;
}

class Preprocessor {
  private readonly diagnostics: Diagnostic[] = [];
  private inclusions: Inclusion[] = [];
  /** The paths of the files that are being read, outermost first. */
  private readonly open: string[] = [];
  private readonly expander: Expander;
  private output!: Output;
  private lacksHeader = false;
  private isAtLineStart = true;

  constructor(
    private readonly file: SourceFile,
    private readonly options: PreprocessOptions,
    private readonly macros: MacroTable,
  ) {
    this.expander = new Expander(macros, options, this.diagnostics);
  }

  result(): Preprocessed {
    const { stripped, parts } = outlineOf(this.file, this.options.exactWhiteSpace);
    const main = { stripped, includedAt: undefined };
    this.output = new Output(main);
    try {
      this.read(main, parts);
    } catch (error) {
      if (!(error instanceof faults.Refusal)) throw error;
      this.diagnostics.push(error.diagnostic);
      this.output = new Output(main);
    }
    const { output } = this;
    return {
      output: { path: this.file.path, text: output.text },
      diagnostics: inSourceOrder(this.diagnostics),
      lacksHeader: this.lacksHeader || this.expander.hasLeftUses,
      includes: [...new Set(this.inclusions.map(({ header }) => header))],
      originOf: (range) => output.originOf(range),
    };
  }

  private read(reading: Reading, parts: readonly Part[]): void {
    this.diagnostics.push(...reading.stripped.diagnostics);
    this.open.push(reading.stripped.file.path);
    const conditionals: Conditional[] = [];
    let isActive = true;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      switch (part.kind) {
        case "text":
          if (isActive) this.addText(reading, part);
          break;
        case "define":
          if (!isActive) break;
          this.macros.set(part.macro.name, part.macro);
          if (this.options.exactWhiteSpace) this.output.text += "\n".repeat(part.continuedLines);
          break;
        case "undef":
          if (isActive) this.macros.set(part.operand, null);
          break;
        case "include":
          if (isActive) this.include(part, reading);
          break;
        case "fault":
          if (isActive) this.diagnostics.push(part.diagnostic);
          break;
        default:
          isActive = this.branch(part, conditionals, isActive);
      }
    }
    for (const { opening } of conditionals) this.unbalanced(opening, "has no `#endif`");
    this.open.pop();
  }

  /** Returns whether the text after a conditional directive counts. */
  private branch(directive: Directive, conditionals: Conditional[], isActive: boolean): boolean {
    if (directive.kind !== "else" && directive.kind !== "endif") {
      const holds = isActive && this.holds(directive);
      conditionals.push({ opening: directive, wasActive: isActive, holds, hasElse: false });
      return holds;
    }
    const current = directive.kind === "endif" ? conditionals.pop() : conditionals.at(-1);
    if (current === undefined) {
      this.unbalanced(directive, "has no `#if`, `#ifdef` or `#ifndef` before it");
      return isActive;
    }
    if (directive.kind === "endif") return current.wasActive;
    if (current.hasElse) this.unbalanced(directive, "is the second of its condition");
    current.hasElse = true;
    return current.wasActive && !current.holds;
  }

  private holds({ kind, operand, span }: Directive): boolean {
    if (kind !== "if") return (this.expander.find(operand) !== undefined) === (kind === "ifdef");
    const holds = operand === "" ? undefined : evaluateCondition(this.expander.expandText(operand, span));
    if (holds === undefined && !(this.lacksHeader && /^\w+\(/.test(operand))) {
      this.diagnostics.push(faults.malformedCondition(span));
    }
    return holds ?? false;
  }

  private unbalanced({ kind, span }: Directive, fault: string): void {
    this.diagnostics.push(faults.unbalancedConditional(span, `this \`#${kind}\` ${fault}`));
  }

  private include({ operand: path, span }: Directive, from: Reading): void {
    const header = this.options.readInclude?.(path, from.stripped.file);
    if (header === undefined || header.isOutside) {
      this.lacksHeader = true;
      this.diagnostics.push(header ? faults.includeOutside(span, path) : this.missing(span, path));
      return;
    }
    const comesFirst = this.inclusions.length + this.diagnostics.length === 0 && !this.macros.isChanged;
    this.inclusions.push({ written: path, from: from.stripped.file, header });
    if (header.diagnostics) this.diagnostics.push(...header.diagnostics);
    if (comesFirst && !this.options.exactWhiteSpace && !this.options.inherited)
      this.readFirstHeader(header, span, from);
    else this.readHeader(header, span, from);
  }

  private missing(span: Span, path: string): Diagnostic {
    const fault = faults.missingInclude(span, path);
    const reason = fault.severity === "error" ? this.options.excuseMissing?.(path, span.file) : undefined;
    return reason === undefined ? fault : faults.headerToCome(span, path, reason);
  }

  private readFirstHeader(header: SourceFile, span: Span, from: Reading): void {
    const { options, output, expander } = this;
    const prelude = findPrelude(header, options);
    if (prelude !== undefined) {
      this.macros.shared = prelude.macros;
      this.inclusions = this.inclusions.concat(prelude.inclusions);
      return;
    }
    const { length } = output.text;
    this.readHeader(header, span, from);
    if (output.text.length > length || this.diagnostics.length > 0 || expander.hasComputed) return;
    keepPrelude(header, {
      defines: options.defines,
      macros: this.macros.share(),
      inclusions: this.inclusions.slice(1),
    });
  }

  private readHeader(header: SourceFile, span: Span, from: Reading): void {
    const { stripped, parts } = this.options.exactWhiteSpace
      ? outlineOf(header, true)
      : outlineOfHeader(header);
    if (this.open.length > LIMITS.includeDepth) {
      this.refuseInclude(header, span, `includes are nested more than ${LIMITS.includeDepth} deep`);
    }
    if (!this.expander.afford(header.text.length + INCLUDE_COST)) {
      this.refuseInclude(
        header,
        span,
        `includes add more than ${LIMITS.expansionLength} characters to this file`,
      );
    }
    this.read({ stripped, includedAt: from.includedAt ?? span }, parts);
  }

  /** A guarded header may include itself, so a cycle is a fault only once it has run into a limit. */
  private refuseInclude(header: SourceFile, span: Span, limit: string): never {
    const previous = this.open.lastIndexOf(header.path);
    throw new faults.Refusal(
      previous < 0
        ? faults.limitExceeded(span, limit)
        : faults.includeCycle(span, [...this.open.slice(previous), header.path]),
    );
  }

  private addText(reading: Reading, { start, end, isBlank }: Text): void {
    // Most of a header is the blank lines between its definitions, which nothing after this stage needs.
    if (isBlank && this.isAtLineStart && reading.includedAt && !this.options.exactWhiteSpace) return;
    const { text } = reading.stripped;
    this.isAtLineStart = text[end - 1] === "\n";
    const hasMacros = this.macros.isChanged || this.macros.shared.size > 0;
    if (isBlank || (!hasMacros && !text.slice(start, end).includes("__"))) {
      this.output.copy(reading, start, end);
    } else this.expandText(reading, { text, at: start, end, macro: undefined, args: [] });
  }

  private expandText(reading: Reading, cursor: Cursor): void {
    const { expander, output } = this;
    const { stripped } = reading;
    const locate = (start: number, end: number): Span => stripped.spanInFile(start, end);
    let copied = cursor.at;
    for (let macro; (macro = expander.nextUse(cursor));) {
      const start = cursor.at - macro.name.length;
      // Outside a body, `##` still joins a macro to its neighbour.
      const isJoined = start - 2 >= copied && cursor.text.startsWith("##", start - 2);
      output.copy(reading, copied, isJoined ? start - 2 : start);
      const expansion = expander.expandUse(macro, cursor, locate);
      output.addUse(reading, { start, end: cursor.at, macro, expansion });
      copied = cursor.text.startsWith("##", cursor.at) ? cursor.at + 2 : cursor.at;
    }
    output.copy(reading, copied, cursor.end);
  }
}
