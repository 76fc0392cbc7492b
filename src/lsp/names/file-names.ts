import { KEYWORDS } from "../../asl/syntax/tokens";
import { isFunctionName } from "../../game/globals";
import { isSource, languageOfPath } from "../../project/files/paths";
import type { Language, SourceFile } from "../../source/file";
import type { CheckOptions } from "../../sqf/check";
import { MacroScope } from "../../preprocess/macro-scope";
import { touches } from "../text/cursor";
import { contentOf, scan, type Directive, type Scan, type Token } from "../text/tokens";
import { aslOutline } from "./asl-outline";
import { binderOf, isTypeTest } from "./broken-statements";
import { MacroUses } from "./macro-uses";
import type { Occurrence } from "./occurrence";
import type { Local, Outline } from "./outline";
import { sqfOutline } from "./sqf-outline";
import { namesInString } from "./strings";

/** The names of one file, and what each stands for. */
export interface FileNames {
  readonly file: SourceFile;
  readonly language: Language;
  readonly scan: Scan;
  readonly outline: Outline;
  /** Those that are known at the end of the file. */
  readonly macros: MacroScope;
  /** In source order. */
  readonly occurrences: readonly Occurrence[];
}

const CONFIG_PATH = /\.(ext|cpp|sqm)$/i;
const CONFIG_CLASS = /^[ \t]*class\s+\w+\s*[:{]/m;
const NAMES_A_MACRO = new Set(["undef", "ifdef", "ifndef", "if"]);

/** @param includer a file that includes this one, and so gives it macros */
export function readNames(file: SourceFile, options: CheckOptions, includer?: SourceFile): FileNames {
  return new NameReader(file, options).read(includer);
}

class NameReader {
  private readonly language: Language;
  private readonly scan: Scan;
  private readonly outline: Outline;
  private readonly macros: MacroScope;
  private readonly uses: MacroUses;
  /** In a config, only a function's name is a variable's. */
  private readonly isConfig: boolean;
  private readonly occurrences: Occurrence[] = [];
  /** Set while the body of a macro is read. */
  private macroParameters: readonly string[] | undefined;

  constructor(
    private readonly file: SourceFile,
    private readonly options: CheckOptions,
  ) {
    const { path, text } = file;
    this.language = languageOfPath(path);
    this.scan = scan(text, this.language);
    this.outline =
      this.language === "asl"
        ? aslOutline(file, this.scan.tokens, options)
        : sqfOutline(this.scan.tokens, text);
    this.macros = new MacroScope(options);
    this.uses = new MacroUses(text, this.macros);
    this.isConfig = CONFIG_PATH.test(path) || (!isSource(path) && CONFIG_CLASS.test(text));
  }

  read(includer: SourceFile | undefined): FileNames {
    const { file, language, scan, outline, macros, occurrences } = this;
    if (includer !== undefined) macros.learn(includer, { start: 0, end: includer.text.length });
    const pending = scan.directives.toReversed();
    const learnBefore = (offset: number): void => {
      while ((pending.at(-1)?.start ?? Infinity) < offset) macros.learn(file, pending.pop() as Directive);
    };
    for (const token of scan.tokens) {
      learnBefore(token.start);
      this.readToken(token);
    }
    learnBefore(Infinity);
    for (const { name, start, end, isAssigned, script } of this.uses.computedNames()) {
      const role = outline.declaringMacros.has(start) ? "declaration" : isAssigned ? "assignment" : "use";
      this.addVariable(name, start, { end, role, script, isComputed: true });
    }
    // A body is expanded where it is used, so it may name a macro that is defined after it.
    for (const directive of scan.directives) this.readDirective(directive);
    occurrences.sort((a, b) => a.start - b.start);
    return { file, language, scan, outline, macros, occurrences };
  }

  private readDirective({ tokens }: Directive): void {
    const [keyword, name] = tokens as (Token | undefined)[];
    if (keyword === undefined || name === undefined) return;
    if (NAMES_A_MACRO.has(keyword.text)) {
      for (const token of tokens.slice(1))
        if (token.kind === "word") this.addMacro(token.text, token.start, "use");
    } else if (keyword.text === "define" && name.kind === "word") {
      this.addMacro(name.text, name.start, "declaration");
      const list = name.next?.key === "(" && name.next.start === name.end ? name.next : undefined;
      this.macroParameters = list
        ? tokens.filter(({ opener }) => opener === list).map(({ text }) => text)
        : [];
      for (const token of tokens.slice(2)) this.readToken(token);
    }
  }

  private readToken(token: Token): void {
    if (token.kind === "string") return this.readString(token);
    const { kind, text, start } = token;
    if (kind !== "word" || this.macroParameters?.includes(text)) return;
    const macro = this.macros.find(text);
    if (macro !== undefined && (macro.parameters === undefined || token.next?.key === "(")) {
      this.addMacro(text, start, "use");
      this.uses.add(token, macro, this.macroParameters === undefined);
    } else if (this.isVariable(token)) {
      this.addVariable(text, start, { role: this.roleOf(token), script: scriptAssignedTo(token) });
    }
  }

  private readString(token: Token): void {
    const { language } = token;
    if (this.outline.declarations.has(token.start + 1))
      return this.addVariable(contentOf(token), token.start + 1);
    for (const { name, start, isAssigned } of namesInString(token, language, this.options.commands)) {
      this.addVariable(name, start, { role: isAssigned ? "assignment" : "use" });
    }
    if (language === "asl" || !token.text.startsWith("'")) return;
    // Only double quotes keep the preprocessor out.
    for (const { 0: name, index } of token.text.matchAll(/\b[A-Za-z_]\w*/g)) {
      if (this.macros.find(name)) this.addMacro(name, token.start + index, "use");
    }
  }

  private isVariable(word: Token): boolean {
    const { text, start, end, previous, next } = word;
    const around = this.file.text.charAt(start - 1) + this.file.text.charAt(end);
    if (around.includes("\\") && this.file.text[end + 1] !== "\n") return false;
    if (previous?.key === "." || this.uses.isPasted(word)) return false;
    if (this.macroParameters !== undefined) return !around.includes("#") && !text.startsWith("_");
    if (word.language === "sqf") return true;
    if (KEYWORDS.has(text) || previous?.key === "@" || this.outline.typeNames.has(start)) return false;
    if (isTypeTest(word) && !this.outline.settled.has(start)) return false;
    return text !== "const" || !(next?.kind === "word" || (next?.key === "[" && next.start > end));
  }

  private roleOf(word: Token): Occurrence["role"] {
    if (word.language === "asl" && binderOf(word) === "var") return "declaration";
    return word.next?.key === "=" ? "assignment" : "use";
  }

  private addMacro(name: string, start: number, role: Occurrence["role"]): void {
    this.occurrences.push({ kind: "macro", name, start, end: start + name.length, role });
  }

  private addVariable(name: string, start: number, details: Partial<Occurrence> = {}): void {
    const { key, isLocal, command } = this.options.commands.word(name);
    if (this.isConfig && !this.macroParameters && !isFunctionName(key)) return;
    const declared = details.isComputed ? undefined : this.outline.declarations.get(start);
    const isSettled = !details.isComputed && this.outline.settled.has(start);
    const local = isSettled ? this.outline.settled.get(start) : (declared ?? this.localInSight(key, start));
    if (local === undefined && command !== undefined) return;
    this.occurrences.push({
      kind: local ? "local" : isLocal ? "undeclared" : "global",
      name,
      start,
      end: start + name.length,
      local,
      head: this.outline.functions.get(start),
      ...details,
      role: declared ? "declaration" : (details.role ?? "use"),
    });
  }

  private localInSight(key: string, offset: number): Local | undefined {
    const local = this.outline.find(key, offset);
    if (local !== undefined || this.language === "asl" || !key.startsWith("_")) return local;
    // A function in SQF runs later than it is written, and may then see what was declared after it.
    const candidates = this.outline.named(key).filter(({ block }) => touches(block, offset));
    if (candidates.length === 0) return undefined;
    const functions = [...this.outline.functions].filter(([start, { end }]) =>
      touches({ start, end }, offset),
    );
    return candidates.findLast(({ block }) => functions.some(([start]) => start >= block.start));
  }
}

/** The path in `name = compile preprocessFileLineNumbers "path"` and its kin. */
function scriptAssignedTo({ next }: Token): string | undefined {
  if (next?.key !== "=" || !next.next?.key.startsWith("compile")) return undefined;
  let token: Token | undefined = next.next;
  while (token !== undefined && token.kind !== "string" && !/^[;=]$/.test(token.key)) token = token.next;
  return token?.kind === "string" && /\.sqf.$/i.test(token.text) ? contentOf(token) : undefined;
}
