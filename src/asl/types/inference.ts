import { loneTypes, needsWrapping } from "../../game/commands/lone-value";
import { resultType } from "../../game/commands/result";
import { typeAfterIs } from "../../game/types/narrowing";
import {
  accepts,
  alternativesOf,
  elementOf,
  isUnknown,
  unionOf,
  withGenerics,
  type Generics,
} from "../../game/types/type-relations";
import { ARRAY, BOOL, HASHMAP, NOTHING, SCALAR, STRING } from "../../game/types/type-set";
import { tupleOf, UNKNOWN, type ValueType } from "../../game/types/value-type";
import { indexAtOrBefore } from "../../source/lines";
import type { CheckContext, Guard } from "../model/context";
import { blocksOf, exitsItself, isCall, isComplete, isFiller, isJump, neverEnds } from "../model/flow";
import {
  bindingOf,
  commandCallOf,
  fieldTestedBy,
  type Binding,
  type CommandCall,
  type MacroMeaning,
  type Source,
} from "../model/meaning";
import type {
  Call,
  Expression,
  Fallback,
  FunctionValue,
  MethodCall,
  Name,
  Node,
  Statement,
} from "../syntax/ast";
import { contains } from "../syntax/children";
import { withoutBrackets, writtenNumber } from "../syntax/literals";
import { commandOfOperator } from "../syntax/operators";
import { annotatedType, resolvedType } from "./annotation";
import { Classes, classesOf } from "./classes";
import { codeType, signatureOf } from "./signature";
import { typeOfSqf } from "./sqf-values";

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

/**
 * Works out types on demand. A variable has every type that it is ever given, wherever it is read, so the
 * answer is never too narrow; the SQF analyzer follows the flow of control.
 */
export class Inference {
  private readonly known = new Map<Expression | Binding, ValueType>();
  private depth = 0;
  /** In source order. */
  private repeatableStarts: Int32Array | undefined;

  readonly classes: Classes;

  constructor(private readonly context: CheckContext) {
    this.classes = new Classes(context);
  }

  of(node: Expression): ValueType {
    return node.kind === "name" ? this.ofName(node) : this.once(node, () => this.infer(node));
  }

  /** Whether a side's one value goes into an array, since only that fits and it is none. */
  private isWrapped({ command, left, right }: CommandCall, side: "left" | "right"): boolean {
    const values = side === "left" ? left : right;
    const arity = left === undefined ? "unary" : "binary";
    if (values?.length !== 1 || values[0].kind === "array") return false;
    const lone = loneTypes(command, arity, side);
    if (lone === 0) return false;
    const value = withoutBrackets(values[0]);
    const binding = bindingOf(value);
    // Code out of sight may put an array into any variable but a local of its own.
    const isOwn =
      binding === undefined ||
      binding.constant ||
      this.promisedFor(binding) !== undefined ||
      (binding.kind === "local" && !this.context.free.has(binding.word.key));
    return isOwn && value.kind !== "sqf" && needsWrapping(lone, side, this.of(value).types);
  }

  /** The values of a side as the command gets them. */
  sideOf(call: CommandCall, side: "left" | "right"): readonly Expression[] | undefined {
    const items = call[side];
    if (items === undefined || !this.isWrapped(call, side)) return items;
    return [{ kind: "array", start: items[0].start, end: items[0].end, items }];
  }

  /** The type of a side of a command: one value, or an array of them. */
  ofSide(values: readonly Expression[]): ValueType {
    return values.length === 1 ? this.of(values[0]) : tupleOf(values.map((value) => this.of(value)));
  }

  ofBinding(binding: Binding): ValueType {
    const owner = binding.isSelf ? this.context.selves.get(binding) : undefined;
    if (owner !== undefined) return this.context.declaredTypes.typeOf(owner.name.text);
    return this.once(binding, () => this.promisedFor(binding) ?? this.inferBinding(binding));
  }

  /** The type that an annotation in this or another file gives a variable. */
  promisedFor({ annotation, kind, word }: Binding): ValueType | undefined {
    if (annotation !== undefined) return resolvedType(this.context, annotation);
    return kind === "global"
      ? this.context.promisedElsewhere(word.key).find((each) => each.annotated)?.type
      : undefined;
  }

  ofSource({ kind, value, position, fallback }: Source): ValueType {
    if (value === undefined) return UNKNOWN;
    if (kind !== "element") return this.of(value);
    const element = elementOf(this.of(value), position);
    if (fallback === undefined) return element;
    return element.types === NOTHING ? this.of(fallback) : unionOf([element, this.of(fallback)]);
  }

  /** What a function yields if it runs off its end. Nothing, if it never does. */
  fallingOff({ body, form }: FunctionValue): Expression | "nil" | undefined {
    if (neverEnds(body.statements)) return undefined;
    const last = body.statements.findLast((statement) => !isFiller(statement));
    return last?.kind === "evaluation" && (form === "quoted" || form === "code" || isCall(last.expression))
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
        // A copy is of the same class.
        if (node.operator === "+" && classesOf(this.of(node.operand)).length > 0)
          return this.of(node.operand);
        return this.ofOperator(node.operator, undefined, node.operand);
      case "binary":
        return this.ofOperator(node.operator, node.left, node.right);
      case "conditional":
        return unionOf([this.of(node.whenTrue), this.of(node.whenFalse)]);
      case "fallback":
        return this.ofFallback(node);
      case "new":
        return this.context.declaredTypes.typeOf(node.name.text);
      case "field":
        if (node.enumeration !== undefined) return this.context.declaredTypes.typeOf(node.enumeration);
        return unionOf(this.classes.membersOf(this.of(node.target), node.name.text).map(({ type }) => type));
      case "is":
        return OF_LITERAL.boolean;
      case "choice":
        return this.ofLast(node.statement) ?? UNKNOWN;
      case "sqf":
        return typeOfSqf(node.expansion?.value);
      case "index":
        return elementOf(this.of(node.target), writtenNumber(node.index));
      case "function":
        return codeType(signatureOf(this.context, node), this.resultOfFunction(node));
      case "call":
      case "method":
        if (node.kind === "method" && this.callsMethod(node)) return this.ofMethodCall(node);
        if (node.meaning?.kind === "command") return this.ofCommand(node.meaning);
        if (node.meaning?.kind === "macro") return this.ofMacro(node.meaning);
        return node.kind === "call" && node.meaning?.kind === "function" ? this.ofCall(node) : UNKNOWN;
      default:
        return OF_LITERAL[node.kind];
    }
  }

  private ofFallback({ value, otherwise }: Fallback): ValueType {
    const [first, second] = [this.of(value), this.of(otherwise)];
    // As with the default of `getVariable`, what stands in for a hashmap shows that the value is one.
    return isUnknown(first) && second.types === HASHMAP
      ? second
      : unionOf([...alternativesOf(first), second]);
  }

  private callsMethod(node: MethodCall): boolean {
    if (node.meaning?.kind === "method") return true;
    return (
      this.context.contested.has(node) &&
      this.classes.verdictOn(this.of(node.receiver), node.method.text) === "method"
    );
  }

  /** A result that is not annotated is known where this file has the method, with each that overrides it. */
  private ofMethodCall({ receiver, method, args }: MethodCall): ValueType {
    const { declaredTypes } = this.context;
    const results = this.classes
      .membersOf(this.of(receiver), method.text)
      .flatMap(({ type, node, owner }) => {
        if (node === undefined || node.role === "field" || node.value.result !== undefined)
          return this.resultOf(type, args.items);
        const heirs = declaredTypes
          .withMember(method.text)
          .filter(({ name }) => declaredTypes.lineageOf(name).includes(owner));
        const versions = heirs.flatMap(({ name }) => this.classes.member(name, method.text)?.node ?? []);
        return versions.map(({ value }) => this.resultOf(value ? this.of(value) : UNKNOWN, args.items));
      });
    return unionOf(results);
  }

  private ofName(name: Name): ValueType {
    if (name.meaning?.kind === "command") return resultType(name.meaning.command);
    if (name.meaning?.kind === "macro") return this.ofMacro(name.meaning);
    const binding = bindingOf(name);
    if (binding === undefined) return UNKNOWN;
    const type = this.guardsOf(name).reduce(narrowed, this.ofBinding(binding));
    // An array that was written out may be changed later, so its shape is trusted for its first use alone.
    const losesShape =
      isWrittenOut(type) && this.mayHaveChanged(binding, name) && this.promisedFor(binding) === undefined;
    return losesShape ? { types: type.types } : type;
  }

  /** The `is` tests that still hold where a variable is read. */
  guardsOf(name: Name): readonly Guard[] {
    const guards = this.context.guarded.size === 0 ? undefined : this.context.guarded.get(name);
    const holds = ({ binding, start, end }: Guard): boolean =>
      !binding.sources.some((each) => each.name.start >= start && each.name.start < end);
    return guards?.filter(holds) ?? [];
  }

  private ofMacro({ named, macro, expansion }: MacroMeaning): ValueType {
    if (named !== undefined) return this.ofName(named);
    if (macro === undefined || macro.hasRivals || this.context.options.ignoresMacroValues) return UNKNOWN;
    this.context.usesMacroValues = true;
    return typeOfSqf(expansion?.value);
  }

  /** The value of a block that ends in this statement. Nothing, if it never ends. */
  private ofLast(statement: Statement | undefined): ValueType | undefined {
    if (statement === undefined) return NIL;
    if (isJump(statement)) return undefined;
    if (statement.kind === "evaluation") return this.of(statement.expression);
    if (statement.kind !== "if" && statement.kind !== "switch" && statement.kind !== "try") return UNKNOWN;
    const blocks = blocksOf(statement).filter(
      ({ statements }) => statement.kind !== "switch" || statements.length > 0,
    );
    if (
      blocks.some(
        (block) =>
          exitsItself(block) || block.statements.some(({ kind }) => kind === "directive" || kind === "break"),
      )
    )
      return UNKNOWN;
    const values = blocks.flatMap(
      ({ statements }) => this.ofLast(statements.findLast((each) => !isFiller(each))) ?? [],
    );
    if (statement.kind === "if" && statement.otherwise === undefined) values.push(NIL);
    if (statement.kind === "switch" && !isComplete(statement)) values.push(OF_LITERAL.boolean);
    return unionOf(values);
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
    if (node.result !== undefined) return resolvedType(this.context, node.result);
    const facts = this.context.functions.get(node);
    const last = this.fallingOff(node);
    if (node.form === "code" && last === "nil") return UNKNOWN;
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
    const type = this.of(callee);
    // A parameter's generics are those of the function around it, and stay as they are.
    if (type.detail?.kind === "code" && bindingOf(callee)?.annotation !== undefined)
      return type.detail.result;
    return this.resultOf(type, args.items);
  }

  private resultOf({ detail }: ValueType, args: readonly Expression[]): ValueType {
    if (detail?.kind !== "code") return UNKNOWN;
    const generics: Generics = new Map();
    args.forEach((item, index) => accepts(detail.parameters.at(index) ?? UNKNOWN, this.of(item), generics));
    return withGenerics(detail.result, generics);
  }

  private ofOperator(operator: string, left: Expression | undefined, right: Expression): ValueType {
    const command = commandOfOperator(this.context.options.commands, operator);
    return resultType(command, left && this.of(left), this.of(right));
  }

  private ofCommand(call: CommandCall): ValueType {
    const { command } = call;
    if (fieldTestedBy(call)) return OF_LITERAL.boolean;
    const [left, right] = [this.sideOf(call, "left"), this.sideOf(call, "right")];
    if (right === undefined) return resultType(command);
    const position = right.length === 1 ? writtenNumber(right[0]) : undefined;
    return resultType(command, left && this.ofSide(left), this.ofSide(right), position);
  }
}

function narrowed(type: ValueType, { test, passes }: Guard): ValueType {
  return typeAfterIs(type, annotatedType(test.type).types, passes);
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
