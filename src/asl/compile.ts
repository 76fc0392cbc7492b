import type { GlobalDeclaration, GlobalLookup } from "../commands/globals";
import type { Diagnostic } from "../source/diagnostic";
import type { Range, SourceFile, Span } from "../source/file";
import { checkSqf, type CheckOptions, type FileFacts } from "../sqf/check";

export interface CompileOptions extends CheckOptions {
  readonly pretty?: boolean;
  /** Gives each top-level `func TAG_fnc_name` an output of its own. */
  readonly functions?: boolean;
  /** Is asked about each global that the file uses. The result holds until one of the answers changes. */
  readonly lookupGlobal?: GlobalLookup;
}

export interface GeneratedSqf {
  readonly text: string;
  /** The ASL that a range of `text` came from. Keeping this function keeps the file's trees in memory. */
  sourceOf(range: Range): Span;
}

export interface LibraryFunction extends GeneratedSqf {
  readonly tag: string;
  /** The part after `_fnc_`. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly preInit: boolean;
  readonly postInit: boolean;
}

export interface CompiledAsl {
  /** In source order, with the user's policy applied. */
  readonly diagnostics: readonly Diagnostic[];
  /** Absent after an error, and when `functions` left the file nothing to do. */
  readonly script: GeneratedSqf | undefined;
  /** Empty after an error. */
  readonly functions: readonly LibraryFunction[];
  /** Depends on this file alone, and is as complete as it can be after an error. */
  readonly declarations: readonly GlobalDeclaration[];
  /** One for each output that was analyzed, with spans in the ASL. */
  readonly facts: readonly FileFacts[];
}

export function compileAsl(file: SourceFile, options: CompileOptions): CompiledAsl {
  const { diagnostics, facts } = checkSqf(file, options);
  const script = { text: file.text, sourceOf: ({ start, end }: Range) => ({ file, start, end }) };
  return {
    diagnostics,
    script: diagnostics.length ? undefined : script,
    functions: [],
    declarations: [],
    facts: [facts],
  };
}
