/* The declarations of classes and enums, as far as they can be checked without types. */
import { isNewer } from "../../game/commands/command";
import { describePlace } from "../../game/globals";
import { functionFacts, type CheckContext } from "../model/context";
import type { Binding } from "../model/meaning";
import type { Block, ClassDeclaration, EnumDeclaration, FunctionValue, Name, Text } from "../syntax/ast";
import { isBuiltInType } from "../types/annotation";
import { checkExpression } from "./expressions";
import { checkFunction } from "./functions";
import { classNamed } from "./members";
import { declareLocal, UNKNOWN_VALUE } from "./names";

type TypeDeclaration = ClassDeclaration | EnumDeclaration;

const CLASSES_SINCE = "2.14";

/** A type is known in all of its file, also above its declaration. */
export function noteTypes(context: CheckContext, { statements }: Block): void {
  for (const node of statements) {
    if (node.kind !== "class" && node.kind !== "enum") continue;
    const { name } = node;
    if (isBuiltInType(name.text) || name.text.startsWith("_")) {
      const reason = name.text.startsWith("_") ? "a type cannot be local" : "that is already a type of ASL";
      context.error(
        "duplicate-name",
        name,
        `\`${name.text}\` cannot name ${node.kind === "enum" ? "an enum" : "a class"}: ${reason}`,
        {
          help: `choose another name, such as \`My${name.text.replace(/^_+/, "")}\``,
        },
      );
    }
    const other = context.declaredTypes.add(node);
    const message = `there is already a type \`${other?.name}\``;
    if (other?.node)
      context.error("duplicate-name", name, message, {
        related: context.label(other.node.name, "the first is here"),
      });
    else if (other?.place) {
      context.warn("duplicate-name", name, `${message}, at ${describePlace(other.place)}`, {
        help: "every file sees every class and enum, so declare it once, or rename one of them",
      });
    }
  }
}

export function checkTypeDeclaration(context: CheckContext, node: TypeDeclaration): void {
  if (!context.scopes.isOutermost) {
    context.declaredTypes.add(node);
    context.error(
      "misplaced-type",
      node.name,
      `\`${node.name.text}\` must be declared at the top level of its file`,
      {
        help: "move it out of all braces; every file of the build sees it there",
      },
    );
  }
  checkDistinct(context, node.kind === "enum" ? node.members : node.members.map(({ name }) => name));
  if (node.kind === "class") checkClass(context, node);
}

/** `==` ignores the case of an enum's values, and it is not confirmed that a hashmap heeds that of its keys. */
function checkDistinct(context: CheckContext, names: readonly Text[]): void {
  const firsts = new Map<string, Text>();
  for (const name of names) {
    const first = firsts.get(name.text.toLowerCase());
    if (first === undefined) firsts.set(name.text.toLowerCase(), name);
    else {
      context.error("duplicate-name", name, `there is already a member \`${first.text}\``, {
        related: context.label(first, "the first is here"),
        help:
          name.text === "new"
            ? "a class has one constructor; give its parameters defaults"
            : "rename one of them",
      });
    }
  }
}

function checkClass(context: CheckContext, node: ClassDeclaration): void {
  const { gameVersion } = context.options;
  if (isNewer(CLASSES_SINCE, gameVersion)) {
    const message = `a class needs Arma 3 ${CLASSES_SINCE}, but the game version is ${gameVersion}`;
    context.error("newer-command", node.name, message, {
      help: `keep the data in an array or a hashmap, or raise the game version to ${CLASSES_SINCE}`,
      blocking: false,
    });
  }
  checkBase(context, node);
  context.classes.push(node);
  const outer = context.current;
  context.functions.set(node.value, (context.current = functionFacts(node.value, "declared", outer)));
  for (const member of node.members) {
    if (member.role === "constructor") context.unread.add(member.value);
    if (member.role !== "field") checkFunction(context, member.value, "method");
    else {
      if (member.type !== undefined) context.annotations.push(member.type);
      if (member.value !== undefined) checkExpression(context, member.value);
    }
  }
  for (const each of context.current.returns)
    context.error("misplaced-jump", each, "`return` cannot stand in a field's first value");
  context.current = outer;
}

function checkBase(context: CheckContext, { name, base }: ClassDeclaration): void {
  if (base === undefined || classNamed(context, base) === undefined) return;
  const isOwnBase = context.declaredTypes.lineageOf(base.text).some((each) => each.name === name.text);
  if (isOwnBase) context.error("invalid-override", base, `\`${name.text}\` would inherit from itself`);
}

export function declareSelf(context: CheckContext, method: FunctionValue): void {
  const at = { start: method.start, end: method.start };
  const name: Name = { kind: "name", ...at, text: "self", meaning: undefined };
  const self = declareLocal(context, { ...at, name, type: undefined }, UNKNOWN_VALUE);
  self.isSelf = true;
  context.current.self = self;
  context.selves.set(self, context.classes[context.classes.length - 1]);
}

/** What needs the whole file: the uses of `self`, and of names that were surely meant as its members. */
export function checkClassBodies(context: CheckContext): void {
  for (const self of context.selves.keys()) {
    for (const { name } of self.sources.slice(1))
      context.error("invalid-target", name, "`self` cannot be assigned", { help: "assign its fields" });
  }
  for (const { word, owner } of context.selves.size > 0 ? context.locals : []) {
    if (word.key !== "_self") continue;
    // It would hide the variable in which the game gives the instance.
    for (let facts = owner && context.functions.get(owner); facts; facts = facts.parent)
      if (facts.self) context.eclipsed.add(facts.self);
  }
  for (const node of context.classes) {
    const members = new Set(context.declaredTypes.lineageOf(node.name.text).flatMap((each) => each.members));
    for (const word of ["self", "this", "super", ...members]) {
      const binding = context.free.get(word.toLowerCase());
      if (binding?.kind === "global") checkGlobalInClass(context, node, binding, word);
    }
  }
}

const FOREIGN_WORDS: Readonly<Partial<Record<string, readonly [message: string, help: string]>>> = {
  self: ["`self` does not exist yet where a field gets its first value", "set this field in `new`"],
  this: ["ASL has no `this`", "the instance is `self`"],
  super: [
    "ASL has no `super`",
    "the base's `new` runs by itself, first and with the same arguments. To share part of a method, give that part a method of its own",
  ],
};

function checkGlobalInClass(
  context: CheckContext,
  node: ClassDeclaration,
  binding: Binding,
  word: string,
): void {
  const isInside = ({ start }: Name): boolean => node.start <= start && start < node.end;
  const isSetOutside =
    binding.sources.some(({ name }) => !isInside(name)) ||
    context.declaredElsewhere(binding.word.key).length > 0;
  if (isSetOutside || binding.declaration !== undefined || context.options.globals?.includes(word)) return;
  const foreign = Object.hasOwn(FOREIGN_WORDS, word) ? FOREIGN_WORDS[word] : undefined;
  for (const name of binding.references.filter((each) => isInside(each) && each.text === word)) {
    const [message, help] = foreign ?? [
      `\`${word}\` alone is a global, not the member of \`${node.name.text}\``,
      `write \`self.${word}\`; if a global is meant, declare it with \`var ${word};\``,
    ];
    const fix = foreign === undefined ? `self.${word}` : word === "this" ? "self" : undefined;
    context.error("missing-self", name, message, {
      help,
      edits: fix ? context.replace(name, fix) : undefined,
      blocking: false,
    });
    context.explained.add(binding);
  }
}
