import { acceptedTypes, fits, resultOf } from "../../game/commands/overload";
import { ANY, CODE, NOTHING, type TypeSet } from "../../game/types/type-set";
import { spanOf } from "../../source/file";
import type { Analysis } from "../analyze/analysis";
import type { GlobalUse, NameFacts, Reference, TypedUse } from "../analyze/name-facts";
import { constantNumber, evidentTypes, isBinary, isUnary, keyOf } from "../analyze/shapes";
import type { Binary, Code, Expression, Statement, StringLiteral, Unary, Variable } from "../syntax/tree";
import { namingOperandOf, type Meaning } from "./operands";
import { looksLikePath, looksLikeTextKey, mayBePath, Vocabulary } from "./vocabulary";

const TYPE_TESTS = ["typename", "isequaltype", "isequaltypeany"];
const EXISTENCE_TESTS = ["fileexists", "islocalized"];
const PICTURE = /<img\b[^<>]{0,200}?\bimage\s*=\s*["']([^"']+)/gi;

/** Finds the names that a file uses and may define, once `analysis` has walked it. */
export function collectNames(tree: Code, analysis: Analysis): NameFacts {
  return new Collector(analysis).collect(tree);
}

class Collector {
  private readonly references: Reference[] = [];
  private readonly markers: NameFacts["markers"][number][] = [];
  private readonly typedUses = new Map<string, TypedUse>();
  private readonly globals = new Map<string, { first: Variable; isRead: boolean }>();
  private readonly vocabulary = new Vocabulary();
  /** The strings whose meaning the command around them has settled. */
  private readonly settled = new Set<Expression>();
  /** In lower case: what the file tests for, and so can do without. */
  private readonly tested = new Set<string>();
  /** In lower case: the commands without operands that it uses. */
  private readonly nulars = new Set<string>();

  constructor(private readonly analysis: Analysis) {}

  collect(tree: Code): NameFacts {
    const pending: Statement[] = [tree];
    for (let node; (node = pending.pop());) this.visit(node, pending);
    const { analysis, vocabulary, tested } = this;
    const { written, lacksHeader } = analysis.options;
    if (analysis.isPartial) vocabulary.addUnread(analysis.file.text);
    // The branches that are switched off here may be on in the game.
    else if (written.includes("#if")) vocabulary.addInactive(written, analysis.file.text);
    vocabulary.addSwitchedOff(written);
    return {
      references: this.references
        .filter(({ name }) => tested.size === 0 || !tested.has(name.toLowerCase()))
        .map((each) => (each.sending && this.isForClients() ? fromClient(each) : each)),
      globals: [...this.globals.values()].flatMap(({ first, isRead }) => this.useOf(first, isRead)),
      typedUses: [...this.typedUses.values()],
      markers: this.markers,
      words: [...vocabulary.words],
      patterns: [...vocabulary.patterns],
      lacksHeader,
    };
  }

  private isForClients(): boolean {
    return this.nulars.has("player") && !this.nulars.has("isserver") && !this.nulars.has("isdedicated");
  }

  /** Adds the node's parts to `pending`, the first last. */
  private visit(node: Statement, pending: Statement[]): void {
    switch (node.kind) {
      case "variable":
        return this.mention(node, true);
      case "nular":
        return void this.nulars.add(node.command.key);
      case "string": {
        const code = this.analysis.parsedStrings.get(node)?.code;
        if (code !== undefined) pending.push(code);
        else if (!this.settled.has(node)) this.plainString(node);
        return;
      }
      case "assignment":
        this.mention(node.target, false);
        return void pending.push(node.value);
      case "unary":
        this.command(node);
        return void pending.push(node.right);
      case "binary":
        this.command(node);
        return void pending.push(node.right, node.left);
      case "array":
      case "code": {
        const parts = node.kind === "array" ? node.items : node.body;
        for (let index = parts.length - 1; index >= 0; index--) pending.push(parts[index]);
      }
    }
  }

  private mention(node: Variable, isRead: boolean): void {
    if (node.word.isLocal) return;
    const known = this.globals.get(node.word.key);
    if (known === undefined) this.globals.set(node.word.key, { first: node, isRead });
    else known.isRead ||= isRead;
  }

  private useOf(first: Variable, isRead: boolean): GlobalUse[] {
    const { analysis } = this;
    const { name, key } = first.word;
    const types = analysis.globalNotes.types.get(key) ?? 0;
    const local = analysis.globalNotes.nearLocals.get(key);
    const isSound = isRead ? types !== 0 : types === CODE;
    const span = isSound ? undefined : spanOf(analysis.file, first);
    return [{ name, span, isRead, types, local: local && analysis.shown(local.word) }];
  }

  private plainString(node: StringLiteral): void {
    const { value } = node;
    if (value.startsWith("_")) return;
    if (looksLikeTextKey(value)) return this.refer(node, { kind: "loose-text" });
    if (looksLikePath(value)) return this.refer(node, { kind: "loose-path" });
    this.vocabulary.add(value);
    if (!value.includes("<img")) return;
    for (const [, path] of value.matchAll(PICTURE)) {
      const at = this.analysis.textOf(node).indexOf(path);
      const range = at < 0 ? node : { start: node.start + at, end: node.start + at + path.length };
      this.refer({ kind: "string", value: path, start: range.start, end: range.end }, { kind: "path" });
    }
  }

  private command(use: Unary | Binary): void {
    const { key } = use.command;
    const { right } = use;
    const left = use.kind === "binary" ? use.left : undefined;
    if (isGlobal(right)) this.typedUse(use, right, "right", left);
    if (isGlobal(left)) this.typedUse(use, left, "left", right);
    if (key === "+" && left !== undefined) return this.joined(left, right);
    if (key === ">>" || key === "/") return this.configPath(use);
    if (key === "format" || key === "formattext") return this.formatted(right);
    if (right.kind === "string" && EXISTENCE_TESTS.includes(key)) this.tested.add(right.value.toLowerCase());
    const isCall = (key === "call" || key === "spawn") && right.kind === "variable";
    this.named(isCall ? right.word.key : key, left, right);
  }

  private named(key: string, left: Expression | undefined, right: Expression | undefined): void {
    const operand = namingOperandOf(key);
    const whole = operand?.side === "left" ? left : right;
    if (operand === undefined || whole === undefined) return;
    const node = whole.kind === "array" ? whole.items.at(operand.index) : operand.index === 0 && whole;
    if (!node || node.kind !== "string") return;
    if (operand.kind !== "remote") return this.refer(node, operand);
    const target = whole.kind === "array" ? constantNumber(whole.items.at(1)) : undefined;
    this.refer(node, operand, { sending: { target, isFromClient: target === 2 } });
    if (left === undefined) return;
    // What is sent is given its operands in an array.
    const sent = node.value.toLowerCase();
    const items = left.kind === "array" ? left.items : [left];
    if (sent.includes("_fnc_")) this.named(sent, left, undefined);
    else if (items.length <= 2) this.named(sent, items.at(-2), items.at(-1));
  }

  private refer(
    node: StringLiteral,
    { kind, scope, takesOnlyFiles }: Meaning,
    details?: Partial<Reference>,
  ): void {
    const name = kind === "text" || kind === "loose-text" ? node.value.replace(/^\$/, "") : node.value;
    if (this.settled.has(node) || name === "" || (name.startsWith("_") && kind !== "published")) return;
    if (kind === "path" && !(takesOnlyFiles ? mayBePath(name) : looksLikePath(name))) return;
    this.settled.add(node);
    const span = spanOf(this.analysis.file, node);
    if (kind === "creation") this.markers.push({ name, span });
    else this.references.push({ kind, name, span, scope, ...details });
  }

  private joined(left: Expression, right: Expression): void {
    // In `a + "b" + c`, the string has a gap on each side.
    const inner = isBinary(left, "+") ? left.right : left;
    if (inner.kind === "string") this.vocabulary.addPart(inner.value, "after");
    if (right.kind === "string") this.vocabulary.addPart(right.value, "before");
    for (const part of [inner, right]) {
      if (part.kind !== "string" || this.settled.has(part)) continue;
      this.vocabulary.add(part.value);
      this.settled.add(part);
    }
  }

  /** `missionConfigFile >> "A"` and `missionConfigFile >> "A" >> "B"`. */
  private configPath(use: Unary | Binary): void {
    if (use.kind !== "binary" || use.right.kind !== "string") return;
    const { left } = use;
    const isStep = left.kind === "binary" && left.command === use.command;
    if (keyOf(isStep ? left.left : left) !== "missionconfigfile") return;
    const scope = !isStep ? "" : left.right.kind === "string" ? left.right.value : undefined;
    if (scope !== undefined) this.refer(use.right, { kind: "entry", scope });
  }

  private formatted(operand: Expression): void {
    const template = operand.kind === "array" ? operand.items.at(0) : undefined;
    if (operand.kind !== "array" || this.analysis.mayHoldMacro(operand.items)) return;
    if (isUnary(template, "localize") && template.right.kind === "string")
      this.refer(template.right, { kind: "text" }, { values: operand.items.length - 1 });
  }

  private typedUse(use: Unary | Binary, node: Variable, side: "left" | "right", other?: Expression): void {
    const { name, key } = node.word;
    if (TYPE_TESTS.includes(use.command.key)) return void this.vocabulary.words.add(key);
    const beside = other === undefined ? 0 : plainTypes(other);
    const forms = use.command[use.kind].filter((form) =>
      side === "left" ? fits(form, ANY, beside) : fits(form, beside, ANY),
    );
    const accepts = acceptedTypes(forms, side);
    const partner = side === "left" && isGlobal(other) ? other.word.name : undefined;
    const id = `${key} ${accepts} ${partner}`;
    if (accepts === 0 || (accepts | NOTHING) === ANY || this.typedUses.has(id)) return;
    this.typedUses.set(id, {
      name,
      span: spanOf(this.analysis.file, node),
      command: use.command.name,
      accepts,
      partner,
    });
  }
}

function fromClient(reference: Reference): Reference {
  return { ...reference, sending: { target: reference.sending?.target, isFromClient: true } };
}

/** The types that a node can have, whatever the variables hold. */
function plainTypes(node: Expression): TypeSet {
  if (node.kind !== "unary" && node.kind !== "binary") return evidentTypes(node);
  return resultOf(node.command[node.kind], ANY, ANY) || ANY;
}

function isGlobal(node: Expression | undefined): node is Variable {
  return node?.kind === "variable" && !node.word.isLocal;
}
