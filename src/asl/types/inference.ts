import { resultType } from "../../game/commands/result";
import { accepts, elementOf, unionOf, withGenerics, type Generics } from "../../game/types/type-relations";
import { ARRAY, BOOL, CONFIG, HASHMAP, NOTHING, SCALAR, SIDE, STRING } from "../../game/types/type-set";
import { tupleOf, UNKNOWN, type ValueType } from "../../game/types/value-type";
import { indexAtOrBefore } from "../../source/lines";
import type { CheckContext } from "../model/context";
import { isCall, isFiller, neverEnds } from "../model/flow";
import { bindingOf, commandCallOf, type Binding, type CommandCall, type Source } from "../model/meaning";
import type { Call, Expression, FunctionValue, Name, Node } from "../syntax/ast";
import { contains } from "../syntax/children";
import { writtenNumber } from "../syntax/literals";
import { commandOfOperator } from "../syntax/operators";
import { annotatedType } from "./annotation";
import { codeType, signatureOf } from "./signature";

export const NIL: ValueType = { types: NOTHING };
const OF_LITERAL = {
  number: { types: SCALAR },
  string: { types: STRING },
  template: { types: STRING },
  boolean: { types: BOOL },
  hashmap: { types: HASHMAP },
  path: UNKNOWN,
};

/** A value that depends on a longer row of others is unknown, which keeps the stack small. */
const DEEPEST = 200;
/** No array takes an index of these types. */
const HASHMAP_KEYS_ONLY = STRING | SIDE | CONFIG;

/**
 * Works out types on demand. A variable has every type that it is ever given, wherever it is read, so the
 * answer is never too narrow; the SQF analyzer follows the flow of control.
 */
export class Inference {
  private readonly known = new Map<Expression | Binding, ValueType>();
  private depth = 0;
  /** In source order. */
  private repeatableStarts: Int32Array | undefined;

  constructor(private readonly context: CheckContext) {}

  of(node: Expression): ValueType {
    return node.kind === "name" ? this.ofName(node) : this.once(node, () => this.infer(node));
  }

  /** The type of a side of a command: one value, or an array of them. */
  ofSide(values: readonly Expression[]): ValueType {
    return values.length === 1 ? this.of(values[0]) : tupleOf(values.map((value) => this.of(value)));
  }

  ofBinding(binding: Binding): ValueType {
    return this.once(binding, () => this.promisedFor(binding) ?? this.inferBinding(binding));
  }

  /** The type that an annotation in this or another file gives a variable. */
  promisedFor({ annotation, kind, word }: Binding): ValueType | undefined {
    if (annotation !== undefined) return annotatedType(annotation);
    return kind === "global"
      ? this.context.declaredElsewhere(word.key).find((each) => each.annotated)?.type
      : undefined;
  }

  ofSource({ kind, value, position }: Source): ValueType {
    if (value === undefined) return UNKNOWN;
    return kind === "element" ? elementOf(this.of(value), position) : this.of(value);
  }

  /** Whether indexing must use `get`. */
  isHashMapAccess(target: Expression, index: Expression): boolean {
    if ((this.of(target).types & ~NOTHING) === HASHMAP) return true;
    if (this.defaultsToHashMap(bindingOf(target))) return true;
    const keys = index.kind === "number" ? SCALAR : this.of(index).types;
    return keys !== 0 && (keys & ~HASHMAP_KEYS_ONLY) === 0;
  }

  private defaultsToHashMap(binding: Binding | undefined): boolean {
    const parameter = binding?.owner?.parameters.find(({ name }) => name === binding.declaration);
    if (parameter?.fallback === undefined || parameter.type !== undefined) return false;
    return binding?.sources.length === 1 && this.of(parameter.fallback).types === HASHMAP;
  }

  /** What a function yields if it runs off its end. Nothing, if it never does. */
  fallingOff({ body, quoted }: FunctionValue): Expression | "nil" | undefined {
    if (neverEnds(body.statements)) return undefined;
    const last = body.statements.findLast((statement) => !isFiller(statement));
    return last?.kind === "evaluation" && (quoted !== undefined || isCall(last.expression))
      ? last.expression
      : "nil";
  }

  private once(key: Expression | Binding, infer: () => ValueType): ValueType {
    let type = this.known.get(key);
    if (type !== undefined || this.depth >= DEEPEST) return type ?? UNKNOWN;
    // A value that depends on itself finds this.
    this.known.set(key, UNKNOWN);
    this.depth++;
    this.known.set(key, (type = infer()));
    this.depth--;
    return type;
  }

  private infer(node: Exclude<Expression, Name>): ValueType {
    switch (node.kind) {
      case "group":
        return this.of(node.inner);
      case "array":
        return tupleOf(node.items.map((item) => this.of(item)));
      case "unary":
        return this.ofOperator(node.operator, undefined, node.operand);
      case "binary":
        return this.ofOperator(node.operator, node.left, node.right);
      case "conditional":
        return unionOf([this.of(node.whenTrue), this.of(node.whenFalse)]);
      case "index":
        return elementOf(this.of(node.target), writtenNumber(node.index));
      case "function":
        return codeType(signatureOf(this.context, node), this.resultOfFunction(node));
      case "call":
      case "method":
        if (node.meaning?.kind === "command") return this.ofCommand(node.meaning);
        return node.kind === "call" && node.meaning?.kind === "function" ? this.ofCall(node) : UNKNOWN;
      default:
        return OF_LITERAL[node.kind];
    }
  }

  private ofName(name: Name): ValueType {
    if (name.meaning?.kind === "command") return resultType(name.meaning.command);
    const binding = bindingOf(name);
    if (binding === undefined) return UNKNOWN;
    const type = this.ofBinding(binding);
    // An array that was written out may be changed later, so its shape is trusted for its first use alone.
    const losesShape =
      isWrittenOut(type) && this.mayHaveChanged(binding, name) && this.promisedFor(binding) === undefined;
    return losesShape ? { types: type.types } : type;
  }

  private mayHaveChanged({ kind, references, sources }: Binding, use: Name): boolean {
    if (kind !== "local" || references[1] !== use || sources.length > 1) return true;
    // With a later use as well, a loop or a second call could bring that one about first.
    return references.length > 2 && this.startsRepeatableCode(references[0].end, use.start);
  }

  private startsRepeatableCode(from: number, to: number): boolean {
    const starts = (this.repeatableStarts ??= Int32Array.from(this.context.repeatableStarts).sort());
    const last = starts.at(indexAtOrBefore(starts, to));
    return last !== undefined && from <= last && last < to;
  }

  private inferBinding({ kind, sources, word }: Binding): ValueType {
    if (kind === "undeclared") return UNKNOWN;
    const given = sources.filter((source) => source.kind !== "update").map((source) => this.ofSource(source));
    for (const { type, signature } of kind === "global" ? this.context.declaredElsewhere(word.key) : []) {
      given.push(signature === undefined ? type : codeType(signature, signature.result));
    }
    // A variable that is only ever nil here is waiting for a value from elsewhere.
    const type = unionOf(given);
    return type.types === NOTHING ? UNKNOWN : type;
  }

  private resultOfFunction(node: FunctionValue): ValueType {
    if (node.result !== undefined) return annotatedType(node.result);
    const facts = this.context.functions.get(node);
    const last = this.fallingOff(node);
    if (facts === undefined || facts.usesMacros || this.hasUnseenResults(node)) return UNKNOWN;
    const returned = facts.returns.map(({ value }) => (value === undefined ? NIL : this.of(value)));
    return unionOf(last === undefined ? returned : [...returned, last === "nil" ? NIL : this.of(last)]);
  }

  /** Whether it can leave with a value that is not followed, or directives choose its code. */
  private hasUnseenResults({ body }: FunctionValue): boolean {
    // The text rules most functions out sooner than a walk would.
    return /exitwith|breakout|#/i.test(this.context.textOf(body)) && contains(body.statements, hidesResult);
  }

  private ofCall({ callee, args }: Call): ValueType {
    const { detail } = this.of(callee);
    if (detail?.kind !== "code") return UNKNOWN;
    // A parameter's generics are those of the function around it, and stay as they are.
    if (bindingOf(callee)?.annotation !== undefined) return detail.result;
    const generics: Generics = new Map();
    args.items.forEach((item, index) =>
      accepts(detail.parameters.at(index) ?? UNKNOWN, this.of(item), generics),
    );
    return withGenerics(detail.result, generics);
  }

  private ofOperator(operator: string, left: Expression | undefined, right: Expression): ValueType {
    const command = commandOfOperator(this.context.options.commands, operator);
    return resultType(command, left && this.of(left), this.of(right));
  }

  private ofCommand({ command, left, right }: CommandCall): ValueType {
    if (right === undefined) return resultType(command);
    const position = right.length === 1 ? writtenNumber(right[0]) : undefined;
    return resultType(command, left && this.ofSide(left), this.ofSide(right), position);
  }
}

function hidesResult(node: Node): boolean {
  const key = commandCallOf(node)?.command.key;
  return node.kind === "exitwith" || node.kind === "directive" || key === "exitwith" || key === "breakout";
}

function isWrittenOut({ types, alias, detail }: ValueType): boolean {
  return (
    (types & ARRAY) !== 0 && alias === undefined && (detail?.kind === "tuple" || detail?.kind === "union")
  );
}
