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
  readonly defines?: Readonly<Record<string, string | number>>;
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

/** With `path`, scripts can read the files and call the `CfgFunctions` of the project there. */
export interface RunOptions extends CheckOptions {
  /** As an event handler runs, where the default is as `execVM` does. */
  readonly unscheduled?: boolean;
  /** For `random`. The default is 0. */
  readonly seed?: number;
  readonly maxSteps?: number;
  /** Seconds of game time after which the run ends without an error. */
  readonly duration?: number;
  /** Runs the script on a dedicated server and on this many clients. */
  readonly clients?: number;
}

/** Nil is `undefined` and a hashmap a `Map`. Code, a side and the like come as their `typeName` and `str`. */
export type SqfValue =
  | undefined
  | number
  | boolean
  | string
  | SqfValue[]
  | Map<SqfValue, SqfValue>
  | { readonly type: string; readonly text: string };

export interface RunResult {
  /** The value of the last statement. Nil if an error ended the script. */
  readonly value: SqfValue;
  /** `value` as `str` writes it. */
  readonly text: string;
  /** What `diag_log`, `hint` and `systemChat` printed. */
  readonly output: string[];
  /** In the order in which they happened. */
  readonly diagnostics: Diagnostic[];
  /** A global, or a local of the script's outermost scope, as the run left it on the server. */
  variable(name: string): SqfValue;
}

export interface ConvertResult {
  /** Absent if the SQF has an error. */
  readonly asl: string | undefined;
  /** The errors that kept it from being converted. */
  readonly diagnostics: Diagnostic[];
}
