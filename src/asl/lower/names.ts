import type { Word } from "../../game/commands/table";
import { fileName } from "../../source/file";
import type { Capture, CheckContext, FunctionRole } from "../model/context";
import type { Binding } from "../model/meaning";
import type { Block } from "../syntax/ast";
import { walk } from "../syntax/children";

const GAME_VARIABLES = /^_(x|y|this\w*|foreachindex|exception|self|fnc_scriptname\w*)$/;

/** Whether the game sets a local of this name, given in lower case. No made-up name may be one. */
export function isGameVariable(key: string): boolean {
  return GAME_VARIABLES.test(key);
}

/** Gives each local its name in SQF, and makes up names that collide with none of the program's. */
export class Names {
  private taken: Set<string> | undefined;
  private macroWords: Set<string> | undefined;
  private readonly madeUp = new Map<string, Word>();
  /** The ASL name behind each made-up one, by its key. A temporary has none. */
  private readonly aslNames = new Map<string, string | undefined>();

  constructor(
    private readonly checked: CheckContext,
    private readonly program: Block,
  ) {
    for (const binding of checked.locals) {
      const { word } = binding;
      if (!word.isLocal) binding.sqfWord = this.shared(word.key, `_${word.name}`, word.name);
    }
    // A local that a directive may leave out must keep one name with the local that it hides.
    const original = (binding: Binding): Binding =>
      binding.hides !== undefined && checked.conditionalLocals.has(binding)
        ? original(binding.hides)
        : binding;
    for (const binding of new Set([...this.needingOwnName()].map(original))) {
      const { name, isLocal } = binding.word;
      binding.sqfWord = this.fresh(`${isLocal ? "" : "_"}${name}_in_${stemOf(checked.file.path)}`, name);
    }
    for (const binding of checked.hiding) this.reportHidingIfRenamed(binding);
    for (const binding of checked.conditionalLocals) binding.sqfWord = original(binding).sqfWord;
  }

  /** A local for a value that is needed twice. One name serves each purpose. */
  temporary(name: string): Word {
    return this.shared(` ${name}`, name, undefined);
  }

  aslName(sqfName: string): string | undefined {
    const key = sqfName.toLowerCase();
    return this.aslNames.has(key) ? this.aslNames.get(key) : sqfName;
  }

  /** Whether SQF that the compiler only passes through may use the variable. */
  isUsedByMacro({ sqfWord }: Binding): boolean {
    this.macroWords ??= new Set(this.passedThrough().toLowerCase().match(/\w+/g));
    return this.macroWords.has(sqfWord.key);
  }

  /** The analyzer reports a hidden local by its name in SQF, so it misses one that has been renamed. */
  private reportHidingIfRenamed({ word, sqfWord, declaration, hides }: Binding): void {
    if (declaration === undefined || hides === undefined || hides.sqfWord.key === sqfWord.key) return;
    if (isGameVariable(word.key)) return;
    this.checked.warn("hidden-local", declaration, `\`${word.name}\` hides a local of an outer block`, {
      related: this.checked.label(hides.declaration, "the outer one is declared here"),
      help: "rename it",
    });
  }

  /**
   * SQF looks a local up among the callers, so a function that uses an outer local would find any other of
   * that name on the way, such as a parameter of the function that it was handed to. A name of its own prevents that.
   */
  private needingOwnName(): Set<Binding> {
    const { captures, eclipsed, locals, free } = this.checked;
    const found = new Set(eclipsed);
    if (captures.length === 0) return found;
    const namesakes = new Map<string, number>();
    for (const { sqfWord } of locals) namesakes.set(sqfWord.key, (namesakes.get(sqfWord.key) ?? 0) + 1);
    const handsOver = this.handsOverFunctions();
    const exposed = new Set<Binding>();
    for (const capture of captures) {
      const { key } = capture.binding.sqfWord;
      const mayBeHidden = handsOver || namesakes.get(key) !== 1 || isGameVariable(key);
      if (crosses(capture, "value") || (mayBeHidden && crosses(capture, "declared")))
        exposed.add(capture.binding);
    }
    const inStrings = this.wordsInStrings();
    for (const binding of exposed) {
      const { key, isLocal } = binding.word;
      // What finds the variable by its name alone would lose it.
      const isFoundByName = free.has(key) || inStrings.has(key) || this.isUsedByMacro(binding);
      if (!isLocal || !isFoundByName || isGameVariable(key)) found.add(binding);
    }
    return found;
  }

  /** Whether a declared function may be called from another file, whose locals are not known here. */
  private handsOverFunctions(): boolean {
    const { calls, captures, free, locals } = this.checked;
    const isFunction = ({ sources }: Binding): boolean =>
      sources.some(({ value }) => value?.kind === "function");
    if (captures.some((capture) => isFunction(capture.binding) && crosses(capture, "value"))) return true;
    const callees = new Set(calls.map(({ node }) => node.callee));
    return [...locals, ...free.values()].some(
      (each) =>
        isFunction(each) && each.references.filter((name) => !callees.has(name)).length > each.sources.length,
    );
  }

  private wordsInStrings(): Set<string> {
    const words = new Set<string>();
    walk(this.program.statements, (node) => {
      if (node.kind !== "string" || this.checked.namedInString.has(node)) return;
      for (const word of node.text.toLowerCase().match(/\b_\w+/g) ?? []) words.add(word);
    });
    return words;
  }

  private passedThrough(): string {
    return this.checked.expansions
      .concat(this.checked.directives.map((directive) => directive.text))
      .join(" ");
  }

  private shared(purpose: string, wanted: string, aslName: string | undefined): Word {
    let word = this.madeUp.get(purpose);
    if (word === undefined) this.madeUp.set(purpose, (word = this.fresh(wanted, aslName)));
    return word;
  }

  private fresh(wanted: string, aslName: string | undefined): Word {
    this.taken ??= new Set(
      `${this.checked.file.text} ${this.passedThrough()}`.toLowerCase().match(/\b_\w+/g),
    );
    const { commands } = this.checked.options;
    const base = isGameVariable(wanted.toLowerCase()) ? `_${wanted}` : wanted;
    let word = commands.word(base);
    for (let count = 2; this.taken.has(word.key); count++) word = commands.word(`${base}${count}`);
    this.taken.add(word.key);
    this.aslNames.set(word.key, aslName);
    return word;
  }
}

/** Whether a function in this role lies between the local and its use. */
function crosses({ binding, from }: Capture, role: FunctionRole): boolean {
  for (let facts = from; facts.node !== binding.owner && facts.parent !== undefined; facts = facts.parent) {
    if (facts.role === role) return true;
  }
  return false;
}

/** The file's name as part of a variable's, since a callback may pass through a function of another file. */
function stemOf(path: string): string {
  return fileName(path)
    .replace(/\.asl$/i, "")
    .replace(/\W+/g, "_");
}
