import type { Word } from "../../game/commands/table";
import { fileName, type Range } from "../../source/file";
import type { CheckContext } from "../model/context";
import { FunctionUses } from "../model/function-uses";
import { bindingOf, type Binding } from "../model/meaning";
import type { Wording } from "../model/wording";
import type { Binder, Block, Parameter } from "../syntax/ast";
import { isGameVariable, localsInStrings, mayStayX, needingOwnName } from "./renaming";

/** Gives each local its name in SQF, and makes up names that collide with none of the program's. */
export class Names {
  private taken: Set<string> | undefined;
  private hasUnderscoreInString: boolean | undefined;
  private macroWords: Set<string> | undefined;
  private readonly elements: (Range & { readonly name: string })[] = [];
  private readonly madeUp = new Map<string, Word>();
  /** The ASL name behind each made-up one, by its key. A temporary has none. */
  private readonly aslNames = new Map<string, string | undefined>();

  constructor(
    private readonly checked: CheckContext,
    private readonly program: Block,
    uses: FunctionUses,
  ) {
    for (const binding of checked.locals) {
      const { word } = binding;
      if (binding.isSelf) binding.sqfWord = checked.options.commands.word("_self");
      else if (!word.isLocal) binding.sqfWord = this.shared(word.key, `_${word.name}`, word.name);
    }
    // A local that a directive may leave out must keep one name with the local that it hides.
    const original = (binding: Binding): Binding =>
      binding.hides !== undefined && checked.conditionalLocals.has(binding)
        ? original(binding.hides)
        : binding;
    for (const binding of new Set(
      [...needingOwnName(checked, program, uses, (each) => this.isUsedByMacro(each))].map(original),
    )) {
      const { name, isLocal } = binding.word;
      binding.sqfWord = this.fresh(`${isLocal ? "" : "_"}${name}_in_${stemOf(checked.file.path)}`, name);
    }
    for (const binding of checked.hiding) this.reportHidingIfRenamed(binding);
    for (const binding of checked.conditionalLocals) binding.sqfWord = original(binding).sqfWord;
  }

  /** Has a loop's or a function's element be read as `_x`, where nothing in the body can tell. */
  readElementAsX(binder: Binder | Parameter, body: Block): void {
    const binding = bindingOf(binder.name);
    if (binding === undefined || !mayStayX(this.checked, binding, binder, body)) return;
    binding.sqfWord = this.checked.options.commands.word("_x");
    this.elements.push({ start: body.start, end: body.end, name: binder.name.text });
  }

  /** Whether it is a `_` that only keeps a place. A released program may read a variable of that name. */
  isHole({ name }: Binder): boolean {
    const binding = name.text === "_" ? bindingOf(name) : undefined;
    if (binding?.references.length !== 1 || this.isUsedByMacro(binding)) return false;
    return !(this.hasUnderscoreInString ??= localsInStrings(this.checked, this.program).has("_"));
  }

  /** A local for a value that is needed twice. One name serves each purpose. */
  temporary(name: string): Word {
    return this.shared(` ${name}`, name, undefined);
  }

  wording(): Wording {
    const { aslNames, elements, checked } = this;
    if (checked.selves.size > 0) aslNames.set("_self", "self");
    return {
      aslNames,
      elements,
      isAllOurs: checked.directives.length === 0 && checked.expansions.size === 0,
    };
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

  private passedThrough(): string {
    return [...this.checked.expansions.keys(), ...this.checked.directives.map(({ text }) => text)].join(" ");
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

/** The file's name as part of a variable's, since a callback may pass through a function of another file. */
function stemOf(path: string): string {
  return fileName(path)
    .replace(/\.asl$/i, "")
    .replace(/\W+/g, "_");
}
