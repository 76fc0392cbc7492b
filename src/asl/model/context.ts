import { promisesSomething, type GlobalDeclaration, type GlobalLookup } from "../../game/globals";
import type { TypeSet } from "../../game/types/type-set";
import { MacroScope } from "../../preprocess/macro-scope";
import type { Details, Diagnostic, Label } from "../../source/diagnostic";
import { spanOf, type Range, type SourceFile } from "../../source/file";
import type { CheckOptions } from "../../sqf/check";
import type {
  Call,
  ClassDeclaration,
  Directive,
  Expression,
  Field,
  FunctionValue,
  MethodCall,
  Name,
  New,
  Return,
  Text,
  TypeNode,
  TypeTest,
} from "../syntax/ast";
import type { Shipment } from "./channels";
import type { Constant } from "./constants";
import { DeclaredTypes } from "./declared-types";
import type { Expansion } from "./expansion";
import type { Binding } from "./meaning";
import { Scopes } from "./scopes";

export interface AslCheckOptions extends CheckOptions {
  /** Gives each top-level `func TAG_fnc_name` an output of its own. */
  readonly functions?: boolean;
  /** Is asked about each global that the file uses. The result holds until one of the answers changes. */
  readonly lookupGlobal?: GlobalLookup;
  /** Knows no more of what a macro stands for than release 2.0 did, unless a declaration says it. */
  readonly ignoresMacroValues?: boolean;
}

/** How a function value is used, which decides where it runs and what it is given. */
export type FunctionRole =
  /** The value of a `func` statement. */
  | "declared"
  /** The code operand of `select` and its kin, which give it each element as `_x`. */
  | "element"
  /** The operand of another command that may run it again and again, or as a handler. */
  | "operand"
  /** The operand of a command that runs it once, or not at all. */
  | "once"
  /** A method or the constructor of a class. */
  | "method"
  | "value";

/** What the checker learns about a function, or about the file's top level. */
export interface FunctionFacts {
  readonly node: FunctionValue | undefined;
  readonly role: FunctionRole;
  readonly parent: FunctionFacts | undefined;
  readonly returns: Return[];
  /** It takes arguments other than through its parameters. */
  readsThis: boolean;
  usesMacros: boolean;
  /** The variable that it is declared as. */
  holder: Binding | undefined;
  /** For a method. */
  self?: Binding;
  /** How many loops and switches are open at the statement being checked. */
  loops: number;
  switches: number;
}

/** A local that is used from a function inside the one that declares it. */
export interface Capture {
  readonly binding: Binding;
  readonly use: Range;
  readonly from: FunctionFacts;
}

/** What `is` has shown of a variable. It holds in the range, unless the variable is assigned there. */
export interface Guard extends Range {
  readonly binding: Binding;
  readonly test: TypeTest;
  readonly passes: boolean;
}

interface FunctionCall {
  readonly node: Call;
  /** It stands outside every function and loop, so it runs before all that follows it. */
  readonly runsInOrder: boolean;
}

/** What `value.name(…)` calls where `name` is both a command and a method. `unsure` is the command. */
export type Verdict = "method" | "command" | "unsure";

/** The state of one file's check. Afterwards it is what lowering and the editor know about the file. */
export class CheckContext {
  readonly diagnostics: Diagnostic[] = [];
  readonly scopes = new Scopes();
  readonly macros: MacroScope;
  /** Globals and undeclared locals, by their name in lower case. */
  readonly free = new Map<string, Binding>();
  readonly locals: Binding[] = [];
  /** The locals that hide one of an outer block of their own function. */
  readonly hiding: Binding[] = [];
  /** The uses of a constant that are written as its value. */
  readonly copiedConstants = new Map<Name, Constant>();
  readonly captures: Capture[] = [];
  /** Locals that share a name with a variable which the game sets around one of their uses. */
  readonly eclipsed = new Set<Binding>();
  /** Locals declared under a conditional directive. Where that leaves one out, its uses mean the local that it hides. */
  readonly conditionalLocals = new Set<Binding>();
  /** The local that the string in `isNil("name")` stands for. */
  readonly namedInString = new Map<Expression, Binding>();
  readonly functions = new Map<FunctionValue, FunctionFacts>();
  /** Where each loop and function starts. What is in one may run again. */
  readonly repeatableStarts: number[] = [];
  readonly calls: FunctionCall[] = [];
  /** Each `name` in `name(a)(b)` that is no command, and so must be a function that returns one. */
  readonly secondPairs: Name[] = [];
  readonly attributes: Text[] = [];
  readonly directives: Directive[] = [];
  /** By its text, what each macro use and each pair of backticks stands for: SQF that may mention any variable. */
  readonly expansions = new Map<string, Expansion>();
  /** The arguments that a macro pastes or quotes, which go into the SQF as they are written. */
  readonly textArguments = new Set<Expression>();
  /** Locals that a `code` block or a macro finds by their names alone. */
  readonly foundByName = new Set<Binding>();
  /** The values that commands are given as event handlers. */
  readonly handlers: Expression[] = [];
  /** Functions, and the callees of calls, whose result nothing can read. */
  readonly unread = new Set<Expression>();
  /** The types that a variable's uses call for, and the values that are put into it. */
  readonly usedAs = new Map<Binding, TypeSet>();
  readonly stored = new Map<Binding, Expression[]>();
  readonly storedInFields = new Map<string, Expression[]>();
  /** The type tests that hold at the code being checked, and those that held at each read of a tested variable. */
  readonly guards: Guard[] = [];
  readonly guarded = new Map<Name, readonly Guard[]>();
  /** The check has relied on the name or the value that a macro stands for. */
  usesMacroValues = false;
  readonly topLevel = functionFacts(undefined, "value", undefined);
  current = this.topLevel;
  /** The file has a `break` or `continue`. Without one, lowering need not search each loop for them. */
  hasJumps = false;
  readonly annotations: TypeNode[] = [];
  readonly declaredTypes: DeclaredTypes;
  readonly classes: ClassDeclaration[] = [];
  /** The class of each `self`. */
  readonly selves = new Map<Binding, ClassDeclaration>();
  /** What can be checked only once the types are known. */
  readonly memberUses: (Field | MethodCall | New)[] = [];
  /** The calls whose name is both a command and a method. */
  readonly contested = new Set<MethodCall>();
  /** Says which is meant, from an earlier reading of the file. Absent during that reading. */
  verdictOn: ((call: MethodCall) => Verdict) | undefined;
  /** Globals that were reported as a slip for something else, and need no more words. */
  readonly explained = new Set<Binding>();
  /** The variables that `??` tests. */
  readonly testedForNil = new Set<Binding>();
  readonly shipments = new Map<Call | MethodCall, Shipment>();
  mayHaveMacros: boolean;
  private readonly elsewhere = new Map<string, readonly GlobalDeclaration[]>();

  constructor(
    readonly file: SourceFile,
    readonly options: AslCheckOptions,
  ) {
    this.macros = new MacroScope(options);
    this.declaredTypes = new DeclaredTypes(options.lookupGlobal);
    this.mayHaveMacros = file.text.includes("__") || Object.keys(options.defines ?? {}).length > 0;
  }

  /** As `declaredElsewhere`, but nothing unless one of them promises something. That spares a build many second rounds. */
  promisedElsewhere(key: string): readonly GlobalDeclaration[] {
    return this.options.lookupGlobal?.(key, true).some(promisesSomething) ? this.declaredElsewhere(key) : [];
  }

  /** What the other files of the build declare about a global. */
  declaredElsewhere(key: string): readonly GlobalDeclaration[] {
    let found = this.elsewhere.get(key);
    if (found !== undefined) return found;
    found =
      this.options.lookupGlobal?.(key).map((each) => this.declaredTypes.resolvedDeclaration(each)) ?? [];
    if (found.some(({ throughMacro }) => throughMacro === "assigned")) {
      this.usesMacroValues = true;
      if (this.options.ignoresMacroValues)
        found = found.filter(({ throughMacro }) => throughMacro !== "assigned");
    }
    this.elsewhere.set(key, found);
    return found;
  }

  /** Whether this file, another or the settings give the global a value or declare it. */
  isDefined({ word, declaration, sources }: Binding): boolean {
    if (declaration !== undefined || sources.length > 0 || this.declaredElsewhere(word.key).length > 0)
      return true;
    return this.options.globals?.some((name) => name.toLowerCase() === word.key) ?? false;
  }

  /** An error after which no right output exists. */
  error(code: string, at: Range, message: string, details?: Details): void {
    this.warn(code, at, message, { severity: "error", blocking: true, ...details });
  }

  warn(code: string, at: Range, message: string, details?: Details): void {
    this.diagnostics.push({ code, severity: "warning", message, span: spanOf(this.file, at), ...details });
  }

  label(at: Range | undefined, text: string): Label[] {
    return at === undefined ? [] : [{ span: spanOf(this.file, at), text }];
  }

  replace(at: Range, text: string): Diagnostic["edits"] {
    return [{ span: spanOf(this.file, at), text }];
  }

  textOf({ start, end }: Range): string {
    return this.file.text.slice(start, end);
  }
}

export function functionFacts(
  node: FunctionValue | undefined,
  role: FunctionRole,
  parent: FunctionFacts | undefined,
): FunctionFacts {
  return {
    node,
    role,
    parent,
    returns: [],
    readsThis: false,
    usesMacros: false,
    holder: undefined,
    loops: 0,
    switches: 0,
  };
}
