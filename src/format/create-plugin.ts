import type { Parser, Plugin } from "prettier";
import type { Diagnostic } from "../source/diagnostic";
import { sourceFile, type Language } from "../source/file";
import { positionAt } from "../source/lines";
import { DEFAULT_STYLE, formatSource } from "./format";
import type { ReadOptions } from "./language";
import { hasIgnorePragma, hasPragma, insertPragma, withoutPragma } from "./pragma";

/** The only node of the tree that Prettier sees: the lines are laid out from tokens, which keeps every comment. */
interface FormattedFile {
  readonly text: string;
  readonly sourceLength: number;
}

/** A file that is left as it is. Prettier shows the source at `loc`. */
export class NotFormatted extends SyntaxError {
  readonly loc;

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    const { message, span } = diagnostics[0];
    const start = positionAt(span.file, span.start);
    super(`${message} (${start.line}:${start.column})`);
    this.loc = { start };
  }
}

/** @param optionsFor the commands, macros and includes that hold for a file */
export function createPlugin(optionsFor: (path: string) => ReadOptions): Required<Plugin<FormattedFile>> {
  const parserOf = (language: Language): Parser<FormattedFile> => ({
    astFormat: "arma",
    hasPragma,
    hasIgnorePragma,
    locStart: () => 0,
    locEnd: (node) => node.sourceLength,
    parse(source, { filepath = `<input>.${language}`, printWidth, tabWidth, useTabs = false }) {
      const style = { printWidth, tabWidth, useTabs };
      const { text, diagnostics } = formatSource(
        sourceFile(filepath, source),
        language,
        style,
        optionsFor(filepath),
      );
      if (text === undefined) throw new NotFormatted(diagnostics);
      return { text, sourceLength: source.length };
    },
  });
  return {
    languages: [
      { name: "ASL", parsers: ["asl"], extensions: [".asl"], vscodeLanguageIds: ["asl"] },
      { name: "SQF", parsers: ["sqf"], extensions: [".sqf"], vscodeLanguageIds: ["sqf"] },
    ],
    parsers: { asl: parserOf("asl"), sqf: parserOf("sqf") },
    printers: {
      arma: {
        print: ({ node }) => node.text,
        insertPragma,
        // `--debug-check` compares what this gives for the source and for the result.
        massageAstNode: ({ text }: FormattedFile) => ({ text: withoutPragma(text) }),
      },
    },
    options: {},
    defaultOptions: { ...DEFAULT_STYLE },
  };
}
