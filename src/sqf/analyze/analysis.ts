import type { CommandTable, Word } from "../../game/commands/table";
import type { CodeContext } from "../../game/library/callbacks";
import type { TypeSet } from "../../game/types/type-set";
import type { CodeManual, Diagnostic, Label } from "../../source/diagnostic";
import { spanOf, type Range, type SourceFile, type Span } from "../../source/file";
import { indexAtOrBefore } from "../../source/lines";
import type { Assignment, CommandUse, Expression, Statement, StringLiteral, Variable } from "../syntax/tree";
import type { Doubt } from "./facts";
import { GlobalNotes } from "./global-notes";
import type { LaterCode } from "./later-code";
import type { HandedName, Run } from "./runs";
import type { Frame, Local, OuterRead, Scope } from "./scope";
import { hasFixedType } from "./shapes";
import type { StringCode } from "./string-code";
import { UnknownMacros } from "./unknown-macros";
import { Values } from "./values";
import { Variables } from "./variables";

/** Given when the SQF was compiled from ASL, so that findings are worded for ASL. */
export interface GeneratedFrom {
  /** The ASL name of a variable, or nothing for one that the compiler made up and no finding should be about. */
  aslName(sqfName: string): string | undefined;
  /** Leads from the generated text to the ASL, for the facts that other files need. */
  spanInAsl?(span: Span): Span;
}

export interface AnalysisOptions {
  readonly commands: CommandTable;
  readonly gameVersion?: string;
  readonly globals?: readonly string[];
  readonly generated?: GeneratedFrom;
  /** A syntax error or a missing header hides part of the code. */
  readonly isPartial: boolean;
  /** What is hidden is more than the macros of a header. */
  readonly isDamaged: boolean;
  readonly lacksHeader: boolean;
  /** How the game runs the text as a whole, if it is code from a config. */
  readonly context?: CodeContext;
  /** Infer no more than release 2.0 did, to learn which errors may stop a build. */
  readonly asReleased?: boolean;
  /** The text before preprocessing. */
  readonly written: string;
  readonly observe?: (range: Range, types: TypeSet) => void;
}

/** What a rule says; the code and the usual severity come from the rule. */
export type Finding = Partial<Omit<Diagnostic, "code" | "span">> & { readonly message: string };

export interface UndeclaredRead extends OuterRead {
  /** A local of that name whose block had ended by then. */
  readonly ended: Local | undefined;
}

/** Code that the game is to run in a known way. */
export interface Handed {
  readonly run: Run;
  /** Absent for the block of `isNil`. */
  readonly frame?: Frame;
  readonly context: CodeContext;
  readonly at: Range;
  /** `at` is the code itself, and not a variable that holds it. */
  readonly isWrittenHere: boolean;
}

/** A call of a function or a script, with arguments of which something is known. */
export interface CallSite {
  readonly callee: Variable | StringLiteral;
  /** Set for a local function. */
  readonly frame: Frame | undefined;
  readonly given: Expression;
}

/** What the walk has learnt about one file. Rules read it, and report to it. */
export class Analysis {
  readonly variables = new Variables();
  readonly generated: GeneratedFrom | undefined;
  readonly values: Values;
  isPartial: boolean;
  isDamaged: boolean;
  readonly unknownMacros = new UnknownMacros();
  /** The walk has passed a syntax error or an unknown macro, in which anything may have been declared. */
  hasSkippedCode = false;
  readonly doubts: Doubt[] = [];
  /** Each block that is a value, as opposed to one that runs where it stands. */
  readonly functions = new Map<Expression, Frame>();
  /** The first read of each name, in each function, that no declaration in sight explains. */
  readonly undeclaredReads: UndeclaredRead[] = [];
  readonly unreadLocals: Local[] = [];
  /** The first read of each local that was declared and not yet assigned, with the loop around that read. */
  readonly unsetReads = new Map<Local, { readonly node: Variable; readonly loop: Scope | undefined }>();
  readonly laterCode = new Map<CommandUse, readonly LaterCode[]>();
  readonly handed: Handed[] = [];
  readonly handedNames: HandedName[] = [];
  readonly parsedStrings = new Map<StringLiteral, StringCode & { readonly context: CodeContext }>();
  readonly callSites: CallSite[] = [];
  /** The first read of each global that was not assigned before it. */
  readonly globalReads = new Map<string, Variable>();
  readonly assignedGlobals: string[] = [];
  readonly globalNotes = new GlobalNotes();
  /** Assignments of code to a global. */
  readonly definitions: Assignment[] = [];
  /** The globals that are called. */
  readonly calls: Variable[] = [];
  /** The strings that may name a variable or a script. */
  readonly strings: string[] = [];
  readonly scopeNames = new Set<string>();
  readonly reportedSpellings = new Set<string>();
  /** The names in `breakOut` and `breakTo` that no scope in sight has. */
  readonly unknownScopes: { readonly name: StringLiteral; readonly frame: Frame }[] = [];
  private readonly findings: Diagnostic[] = [];
  /** Findings that rest on the types of locals, each with the loop around it. */
  private readonly findingsInLoops: { readonly diagnostic: Diagnostic; readonly loop: Scope }[] = [];

  constructor(
    readonly file: SourceFile,
    readonly options: AnalysisOptions,
  ) {
    this.generated = options.generated;
    this.values = new Values(file.text.length, options.asReleased ?? false);
    this.isPartial = options.isPartial;
    this.isDamaged = options.asReleased ? options.isPartial : options.isDamaged;
  }

  report(rule: CodeManual, range: Range, finding: Finding): void {
    this.findings.push(this.diagnosticOf(rule, range, finding));
  }

  /** Reports what follows from the types of `evidence`, unless a later pass of a loop may see others. */
  reportInferred(rule: CodeManual, range: Range, evidence: readonly Statement[], finding: Finding): void {
    const isOpen = this.generated === undefined && evidence.some((node) => this.mayBeSetByCallee(node));
    const diagnostic = this.diagnosticOf(rule, range, isOpen ? { ...finding, severity: "warning" } : finding);
    const { loop } = this.variables.scope;
    if (loop !== undefined && !evidence.every(hasFixedType)) this.findingsInLoops.push({ diagnostic, loop });
    else this.findings.push(diagnostic);
  }

  /** Reports a finding about `name` that another file of the project may explain. */
  reportDoubt(rule: CodeManual, range: Range, name: string, finding: Finding, isInFunction = false): void {
    this.report(rule, range, finding);
    this.doubts.push({ code: rule.code, name, span: this.span(range), isInFunction });
  }

  diagnostics(): Diagnostic[] {
    const settled = this.findingsInLoops.filter(({ loop }) => isSettled(loop));
    const all = [...this.findings, ...settled.map(({ diagnostic }) => diagnostic)];
    if (this.parsedStrings.size === 0) return all;
    // A string is no place for matters of style, and an edit would have to double its quotes.
    const strings = [...this.parsedStrings.keys()].sort((a, b) => a.start - b.start);
    const starts = strings.map(({ start }) => start);
    return all.flatMap((each) => {
      const { start, end } = strings[Math.max(0, indexAtOrBefore(starts, each.span.start))];
      if (each.span.start <= start || each.span.start >= end) return each;
      return each.severity === "hint" ? [] : { ...each, edits: undefined };
    });
  }

  span(range: Range): Span {
    return spanOf(this.file, range);
  }

  label(range: Range, text: string): Label {
    return { span: this.span(range), text };
  }

  textOf(range: Range): string {
    return this.file.text.slice(range.start, range.end);
  }

  /** A variable's name as its author wrote it, or nothing if the compiler made it up. */
  shown(word: Word): string | undefined {
    return this.generated === undefined ? word.name : this.generated.aslName(word.name);
  }

  /** Picks the wording for the language that the author wrote. */
  inLanguage(sqf: string, asl: string): string {
    return this.generated === undefined ? sqf : asl;
  }

  /** What a variable was last assigned, where that is known. Any other node stands for itself. */
  valueOf(node: Expression): Expression {
    if (node.kind !== "variable") return node;
    const { key, isLocal } = node.word;
    const content = isLocal ? this.variables.find(key) : this.variables.readGlobal(key);
    return content?.value ?? node;
  }

  /** The same, if no call and no pass of a loop can have replaced it. */
  sureValueOf(node: Expression): Expression {
    if (node.kind !== "variable" || !node.word.isLocal) return this.valueOf(node);
    const local = this.variables.find(node.word.key);
    return local && !local.isVolatile && this.variables.holdsSince(local, 0) ? (local.value ?? node) : node;
  }

  /**
   * The items of an array literal, or of the one in a local that nothing can have changed.
   * Ask just after reading the local, which is then its one exposure.
   */
  knownItems(node: Expression): readonly Expression[] | undefined {
    if (node.kind === "array") return this.mayHoldMacro(node.items) ? undefined : node.items;
    const { variables } = this;
    const local = node.kind === "variable" ? variables.find(node.word.key) : undefined;
    if (local?.value?.kind !== "array" || local.exposures !== 1 || local.isVolatile) return undefined;
    return variables.holdsSince(local, variables.calledAt) ? this.knownItems(local.value) : undefined;
  }

  /** A name in capitals may be a macro from a missing header, and stand for several items. */
  mayHoldMacro(items: readonly Expression[]): boolean {
    return (
      this.options.lacksHeader &&
      items.some((item) => item.kind === "variable" && /^[A-Z\d_]+$/.test(item.word.name))
    );
  }

  /** The function that a node is or holds. */
  functionOf(node: Expression): Frame | undefined {
    return this.functions.get(this.valueOf(node));
  }

  /** Scripts that run `call _code` or `call compile …` often let that code assign their locals. */
  private mayBeSetByCallee(node: Statement): boolean {
    const local = node.kind === "variable" ? this.variables.find(node.word.key) : undefined;
    return local !== undefined && local.writtenAt < this.variables.calledComputedAt;
  }

  private diagnosticOf({ code, severity, advisory }: CodeManual, range: Range, finding: Finding): Diagnostic {
    return { code, severity, advisory, span: this.span(range), ...finding };
  }
}

function isSettled(loop: Scope | undefined): boolean {
  return loop === undefined || (!loop.isUnsettled && isSettled(loop.parent?.loop));
}
