import type { Diagnostic, Edit, Label } from "../source/diagnostic";
import { textOf, type Range, type SourceFile, type Span } from "../source/file";

/** Where a piece of preprocessed text was written. */
export interface Origin {
  /** In the file or in a header. For text that a macro's body made, the outermost use of a macro. */
  readonly span: Span;
  /**
   * Set when the text comes from a macro's body, and not from an argument that the user wrote.
   * For a built-in or predefined macro, `definition` is `span` itself.
   */
  readonly macro?: { readonly name: string; readonly definition: Span };
  /** The user wrote it in a macro's argument, which the macro may also quote or paste. */
  readonly isArgument?: boolean;
  /** The path in the `#include` line of the main file that led to `span`, when that is in another file. */
  readonly includedAt?: Span;
}

export interface MappedText {
  /** What the game would compile. The spans of later stages are in this file. */
  readonly output: SourceFile;
  originOf(range: Range): Origin;
}

const DELETED_COMMA = {
  message: "the preprocessor deletes the `,` after this element",
  label: undefined,
  lesson: "In a macro's argument, the game deletes each comma that stands inside round brackets.",
  help: "put the array in a variable first, and give the macro that",
};

/** Moves a finding in the preprocessed output to where its text was written, and shows how it got there. */
export function atOrigin(diagnostic: Diagnostic, mapped: MappedText): Diagnostic {
  const originOf = (span: Span): Origin => (span.file === mapped.output ? mapped.originOf(span) : { span });
  const { span, macro, includedAt, isArgument } = originOf(diagnostic.span);
  const related: Label[] = (diagnostic.related ?? []).map((label) => ({
    ...label,
    span: originOf(label.span).span,
  }));
  if (macro && macro.definition !== span) {
    related.push({ span: macro.definition, text: `the macro \`${macro.name}\` is defined here` });
  }
  if (includedAt) related.push({ span: includedAt, text: "included here" });

  if (
    isArgument &&
    diagnostic.code === "missing-comma" &&
    span.file.text.slice(span.end).trimStart()[0] === ","
  ) {
    return { ...diagnostic, ...DELETED_COMMA, span, related, edits: undefined };
  }

  const edits: Edit[] = [];
  for (const edit of diagnostic.edits ?? []) {
    const origin = originOf(edit.span);
    // Text that differs held a macro or a comment, which the edit would wipe out.
    if (!origin.macro && textOf(origin.span) === textOf(edit.span))
      edits.push({ span: origin.span, text: edit.text });
  }
  return {
    ...diagnostic,
    span,
    related: related.length > 0 ? related : undefined,
    edits: edits.length === diagnostic.edits?.length ? edits : undefined,
  };
}
