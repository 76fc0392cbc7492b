/** One overload. Each part lists types by their names in `supportInfo`; a side without an operand is empty. */
export interface Form {
  readonly left: readonly string[];
  readonly right: readonly string[];
  readonly result: readonly string[];
  /** Only where the form is newer than the engine's table. */
  readonly since?: string;
}

/** By the name of each command in lower case. */
export type FormTable = Map<string, Form[]>;

export function isSameArity(a: Form, b: Form): boolean {
  return (a.left.length === 0) === (b.left.length === 0) && (a.right.length === 0) === (b.right.length === 0);
}

export function hasSameOperands(a: Form, b: Form): boolean {
  return `${a.left.toSorted()} ${a.right.toSorted()}` === `${b.left.toSorted()} ${b.right.toSorted()}`;
}

/** Whether some operands fit both. */
export function overlaps(a: Form, b: Form): boolean {
  const share = (x: readonly string[], y: readonly string[]): boolean =>
    x.length === 0 || x.includes("ANY") || y.includes("ANY") || x.some((type) => y.includes(type));
  return isSameArity(a, b) && share(a.left, b.left) && share(a.right, b.right);
}
