/*
 * SQF reads an array with `select` and a hashmap with `get`, and `select` takes an index or a function. Where no
 * type settles which is meant, the ways in which the value is made and used do. Where they disagree, the user is told.
 */
import { isUnknown } from "../../game/types/type-relations";
import {
  ARRAY,
  CODE,
  CONFIG,
  HASHMAP,
  NOTHING,
  SCALAR,
  SIDE,
  STRING,
  type TypeSet,
} from "../../game/types/type-set";
import type { Range } from "../../source/file";
import { addTo } from "../../source/groups";
import type { CheckContext } from "../model/context";
import { outcomesOf } from "../model/flow";
import { bindingOf, functionOf, type Binding } from "../model/meaning";
import type { Expression, FunctionValue, Index, Member, Parameter } from "../syntax/ast";
import { withoutBrackets } from "../syntax/literals";
import type { Inference } from "./inference";

/** No array takes an index of these types. */
const HASHMAP_KEYS_ONLY = STRING | SIDE | CONFIG;
/** A value that has come through more variables and calls than this is not followed. */
const DEEPEST = 40;

export class Evidence {
  /** The parameters that were taken for an array or an index for want of evidence, which other files may have. */
  readonly guesses = new Map<Binding, "array" | "index">();
  private readonly known = new Map<Binding, TypeSet>();
  /** What each function returns, and what each variable's collection and each field holds. */
  private readonly contents = new Map<FunctionValue | Binding | string, TypeSet>();
  private readonly decided = new Map<Index, boolean>();
  private argumentsOf: Map<Binding, Expression[]> | undefined;

  constructor(
    private readonly context: CheckContext,
    private readonly types: Inference,
  ) {}

  /** Whether indexing must use `get`. */
  isHashMapAccess(node: Index): boolean {
    let isHashMap = this.decided.get(node);
    if (isHashMap === undefined) this.decided.set(node, (isHashMap = this.decideAccess(node)));
    return isHashMap;
  }

  /** Whether the operand of `select` is a function, which must be given each element. */
  isFunction(value: Expression): boolean {
    const { types } = this.types.of(value);
    if ((types & CODE) === 0 || (types & ~NOTHING) === CODE) return (types & CODE) !== 0;
    const seen = this.of(value, 0);
    if (seen === 0) this.guess(value, "index");
    if ((seen & CODE) === 0 || seen === CODE) return seen === CODE;
    this.doubt(
      value,
      "this is sometimes a function and sometimes an index; it is compiled as an index",
      "give a function as `_item => name(_item)`, or annotate it as `Code`",
    );
    return false;
  }

  private decideAccess({ target, index }: Index): boolean {
    const targets = this.types.of(target).types & ~NOTHING;
    if (targets === HASHMAP) return true;
    const keys = index.kind === "number" ? SCALAR : this.types.of(index).types;
    if (keys !== 0 && (keys & ~HASHMAP_KEYS_ONLY) === 0) return true;
    if ((targets & HASHMAP) === 0) return false;
    const [seen, seenKeys] = [this.of(target, 0), index.kind === "number" ? SCALAR : this.of(index, 0)];
    const suggestsHashMap =
      (seen & HASHMAP) !== 0 || ((seenKeys & HASHMAP_KEYS_ONLY) !== 0 && (seen & ARRAY) === 0);
    if (!suggestsHashMap) {
      if (seen === 0) this.guess(target, "array");
      return false;
    }
    const isSure = (seen & HASHMAP) === 0 ? (seenKeys & ~HASHMAP_KEYS_ONLY) === 0 : (seen & ARRAY) === 0;
    if (!isSure) {
      this.doubt(
        target,
        "this may be an array or a hashmap, which SQF reads differently; it is compiled as an array",
        "read a hashmap with `.get(key)` and an array with `.select(index)`, or annotate it",
      );
    }
    return isSure;
  }

  private guess(value: Expression, as: "array" | "index"): void {
    const binding = bindingOf(withoutBrackets(value));
    if (binding?.sources.length === 1) this.guesses.set(binding, as);
  }

  private doubt(at: Range, message: string, help: string): void {
    this.context.warn("unsure-operand", at, message, { help });
  }

  /** The types that something in the file suggests for a value, or 0. */
  private of(expression: Expression, depth: number): TypeSet {
    if (depth > DEEPEST) return 0;
    return outcomesOf(expression).reduce((all, node) => all | this.ofOutcome(node, depth + 1), 0);
  }

  private ofOutcome(node: Expression, depth: number): TypeSet {
    const type = this.types.of(node);
    if (!isUnknown(type)) return type.types & ~NOTHING;
    const binding = bindingOf(node);
    if (binding !== undefined) return this.ofBinding(binding, depth);
    if (node.kind === "index") return this.ofElements(node.target, depth);
    if (node.kind === "field") return this.ofField(node.name.text, depth);
    if (node.kind === "method") {
      const namesakes = node.meaning?.kind === "method" ? this.membersNamed(node.method.text) : [];
      return namesakes.reduce(
        (all, { value }) => all | (value?.kind === "function" ? this.ofResults(value, depth) : 0),
        0,
      );
    }
    const callee = node.kind === "call" ? functionOf(node.callee) : undefined;
    return callee === undefined ? 0 : this.ofResults(callee, depth);
  }

  private membersNamed(name: string): Member[] {
    return this.context.classes.flatMap(({ members }) => members.filter((each) => each.name.text === name));
  }

  /** What the file puts into any field of this name. */
  private ofField(name: string, depth: number): TypeSet {
    const values = this.context.storedInFields.get(name) ?? [];
    return this.once(name, () => values.reduce((all, value) => all | this.of(value, depth), 0));
  }

  private ofResults(callee: FunctionValue, depth: number): TypeSet {
    const returns = this.context.functions.get(callee)?.returns ?? [];
    return this.once(callee, () =>
      returns.reduce((all, { value }) => all | (value ? this.of(value, depth) : 0), 0),
    );
  }

  /** Without this, recursion would be followed down every path. What depends on itself finds 0. */
  private once(key: FunctionValue | Binding | string, find: () => TypeSet): TypeSet {
    if (!this.contents.has(key)) this.contents.set(key, 0).set(key, find());
    return this.contents.get(key) as TypeSet;
  }

  private ofBinding(binding: Binding, depth: number): TypeSet {
    let seen = this.known.get(binding);
    if (seen !== undefined) return seen;
    this.known.set(binding, (seen = this.context.usedAs.get(binding) ?? 0));
    const given = binding.sources.filter(({ kind, isUnseen }) => kind !== "update" && !isUnseen);
    let hasUnknownSource = false;
    for (const { kind, value, fallback } of given) {
      const made =
        value === undefined ? 0 : kind === "element" ? this.ofElements(value, depth) : this.of(value, depth);
      hasUnknownSource ||= made === 0;
      seen |= made | (fallback ? this.of(fallback, depth) : 0);
    }
    for (const value of this.valuesGivenTo(binding)) seen |= this.of(value, depth);
    // What holds for one of several values says nothing of one that is unknown.
    if (seen !== 0 && hasUnknownSource && given.length > 1) seen |= ARRAY | SCALAR;
    this.known.set(binding, seen);
    return seen;
  }

  private ofElements(container: Expression, depth: number): TypeSet {
    const binding = bindingOf(withoutBrackets(container));
    const find = (): TypeSet => this.findElements(container, binding, depth);
    return binding === undefined ? find() : this.once(binding, find);
  }

  private findElements(container: Expression, binding: Binding | undefined, depth: number): TypeSet {
    const made = binding
      ? binding.sources.flatMap(({ kind, value }) => (kind === "value" && value) || [])
      : [container];
    const items = [...made, ...(binding ? this.valuesGivenTo(binding) : [])]
      .flatMap(outcomesOf)
      .flatMap((each) =>
        each.kind === "array"
          ? each.items
          : each.kind === "hashmap"
            ? each.entries.map(({ value }) => value)
            : [],
      );
    const stored = (binding && this.context.stored.get(binding)) ?? [];
    return [...items, ...stored].reduce((all, item) => all | this.of(item, depth), 0);
  }

  /** What the file's calls and its default give a parameter. */
  private valuesGivenTo(parameter: Binding): readonly Expression[] {
    if (parameter.owner === undefined) return [];
    if (this.argumentsOf === undefined) {
      const found = (this.argumentsOf = new Map<Binding, Expression[]>());
      const give = ({ name }: Parameter, value: Expression | undefined): void =>
        value && addTo(found, bindingOf(name) as Binding, value);
      for (const { parameters } of this.context.functions.keys())
        for (const each of parameters) give(each, each.fallback);
      for (const { node } of this.context.calls) {
        functionOf(node.callee)?.parameters.forEach((each, index) => give(each, node.args.items.at(index)));
      }
      for (const use of this.context.memberUses) {
        if (use.kind === "field") continue;
        const { classes } = this.types;
        const called =
          use.kind === "new"
            ? classes.constructorsOf(use.name.text)
            : classes.membersOf(this.types.of(use.receiver), use.method.text);
        for (const { node } of called)
          if (node?.value?.kind === "function")
            node.value.parameters.forEach((each, index) => give(each, use.args.items.at(index)));
      }
    }
    return this.argumentsOf.get(parameter) ?? [];
  }
}
