import { ANY, ARRAY, type TypeSet } from "../../game/types/type-set";
import { listOf, tupleOf, type ValueType } from "../../game/types/value-type";
import type { Code, Expression } from "../syntax/tree";
import { evidentTypes } from "./shapes";

/** A longer array that is written out keeps only the types that occur in it. */
const MOST_ELEMENTS = 24;
const DEEPEST = 3;

/** One object for each set of types, since data files have arrays by the thousand. */
const PLAIN = new Map<TypeSet, ValueType>();

/**
 * The types of the operands that have been walked. The walk itself passes on sets of types, which cost nothing;
 * the few values of which more is known, such as their elements, have that noted here.
 */
export class Values {
  /** By the offset of a variable or of a command's name. */
  private readonly types: Int32Array;
  private readonly details = new Map<Expression, ValueType>();
  private readonly expected = new Map<Code, ValueType>();

  /** @param isBlunt it keeps no details, as in release 2.0 */
  constructor(
    textLength: number,
    private readonly isBlunt: boolean,
  ) {
    this.types = new Int32Array(textLength);
  }

  record(node: Expression, types: TypeSet): void {
    if (types === ANY) return;
    if (node.kind === "variable") this.types[node.start] = types;
    else if (node.kind === "binary" || node.kind === "unary") this.types[node.nameStart] = types;
  }

  /** Notes what more is known of a node, and gives its types. */
  refine(node: Expression, type: ValueType): TypeSet {
    if (this.isBlunt) return ANY;
    if (type.detail !== undefined) this.details.set(node, type);
    return type.types;
  }

  typesOf(node: Expression): TypeSet {
    if (node.kind === "variable") return this.types[node.start] || ANY;
    return node.kind === "binary" || node.kind === "unary"
      ? this.types[node.nameStart] || ANY
      : evidentTypes(node);
  }

  of(node: Expression): ValueType {
    return this.detailOf(node) ?? this.plain(node);
  }

  /** The node's type, if there is more to it than a set. */
  detailOf(node: Expression, depth = 0): ValueType | undefined {
    if (node.kind !== "array") return this.details.get(node);
    const { items } = node;
    if (this.isBlunt || items.length === 0 || depth === DEEPEST) return undefined;
    if (items.length > MOST_ELEMENTS)
      return listOf({ types: items.reduce((all, item) => all | this.typesOf(item), 0) });
    return tupleOf(items.map((item) => this.detailOf(item, depth + 1) ?? this.plain(item)));
  }

  /** Says what `_this` holds in a block that is about to be walked. */
  expectArguments(code: Code, type: ValueType): void {
    if (!this.isBlunt) this.expected.set(code, type);
  }

  argumentsOf(code: Code): ValueType | undefined {
    return this.expected.get(code);
  }

  private plain(node: Expression): ValueType {
    const types = this.typesOf(node);
    let type = PLAIN.get(types);
    if (type === undefined) PLAIN.set(types, (type = { types }));
    return type;
  }
}

export function holdsArrays({ detail }: ValueType): boolean {
  if (detail?.kind === "list") return (detail.element.types & ARRAY) !== 0;
  return detail?.kind === "tuple"
    ? detail.elements.some(({ types }) => (types & ARRAY) !== 0)
    : detail?.kind === "union";
}
