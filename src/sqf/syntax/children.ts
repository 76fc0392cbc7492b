import type { Statement } from "./tree";

/** The nodes directly inside `node`, in the order in which they were written. */
export function childrenOf(node: Statement): readonly Statement[] {
  switch (node.kind) {
    case "array":
      return node.items;
    case "code":
      return node.body;
    case "unary":
      return [node.right];
    case "binary":
      return [node.left, node.right];
    case "assignment":
      return [node.target, node.value];
    case "invalid":
      return node.parts;
    case "macro":
      return node.args ?? [];
    default:
      return [];
  }
}

/** `root` and every node inside it, each before its children. A long sum would be too deep for recursion. */
export function nodesIn(root: Statement): Statement[] {
  const nodes: Statement[] = [];
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    nodes.push(node);
    for (const child of childrenOf(node).toReversed()) pending.push(child);
  }
  return nodes;
}

/** Whether `root`, or anything inside it, passes the test. */
export function holdsSqf(root: Statement, test: (node: Statement) => boolean): boolean {
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (test(node)) return true;
    for (const child of childrenOf(node)) pending.push(child);
  }
  return false;
}
