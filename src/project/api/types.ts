// What is exported from here stays for good, so it names nothing internal.

export type Severity = "error" | "warning" | "hint";

/** A finding, as `--format json` prints it. Lines and columns count from 1; a column is a Unicode character. */
export interface Diagnostic {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  /** Of the first character after the marked text. */
  readonly endColumn: number;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

/** No `asl.json` is read: these are all the settings. */
export interface SourceOptions {
  /** Where the text is, or would be. Diagnostics name it, and `#include` reads from its folder. */
  readonly path?: string;
  /** The text of a `supportInfo` dump, in place of the shipped one. */
  readonly types?: string;
  /** Such as "2.14". A newer command is an error. */
  readonly gameVersion?: string;
  /** The folders that an `#include` path starting with `\` is tried in. */
  readonly roots?: readonly string[];
  /** Predefined macros, each with its body. */
  readonly defines?: Readonly<Record<string, string>>;
  /** Severities by diagnostic code. */
  readonly rules?: Readonly<Record<string, Severity | "off">>;
  /** Globals that are defined elsewhere. */
  readonly globals?: readonly string[];
}

export interface CompileOptions extends SourceOptions {
  /** Indented SQF with comments, not line for line. */
  readonly pretty?: boolean;
  /** Gives each top-level `func TAG_fnc_name` as SQF of its own. */
  readonly functions?: boolean;
}

export interface CheckOptions extends SourceOptions {
  /** Without it, ASL if `path` ends in `.asl`, and otherwise SQF. */
  readonly language?: "asl" | "sqf";
}

export interface CompiledFunction {
  /** `TAG_fnc_name`. */
  readonly name: string;
  readonly sqf: string;
  readonly preInit: boolean;
  readonly postInit: boolean;
}

export interface CompileResult {
  /** Absent after an error, and only then. */
  readonly sqf: string | undefined;
  /** Empty without the option `functions`. */
  readonly functions: CompiledFunction[];
  readonly diagnostics: Diagnostic[];
}

export interface FormatOptions extends Pick<
  CheckOptions,
  "language" | "path" | "types" | "roots" | "defines"
> {
  /** The length past which a line is cut; 120 unless given. */
  readonly printWidth?: number;
  /** 4 unless given. */
  readonly tabWidth?: number;
  readonly useTabs?: boolean;
}

export interface FormatResult {
  /** With the line ends of the source. Absent after an error, and only then. */
  readonly text: string | undefined;
  readonly diagnostics: Diagnostic[];
}
