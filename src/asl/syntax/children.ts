import type { Binary, Binder, Block, Call, Expression, Name, Node, Parameter } from "./ast";

/** The statements and expressions directly inside a node, declared names included, in source order. */
function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "template":
      return node.holes;
    case "group":
      return [node.inner];
    case "array":
      return node.items;
    case "hashmap":
      return node.entries.flatMap(({ key, value }) => [key, value]);
    case "unary":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "conditional":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "fallback":
      return [node.value, node.otherwise];
    case "field":
      return [node.target];
    case "new":
      return node.args.items;
    case "class":
      return node.members.flatMap(({ value }) => value ?? []);
    case "is":
      return [node.value];
    case "choice":
      return [node.statement];
    case "call":
      return [node.callee, ...node.args.items];
    case "method":
      return [node.receiver, ...node.args.items];
    case "index":
      return [node.target, node.index];
    case "function":
      return present(...node.parameters, node.body);
    case "declaration":
      return present(node.binder, node.value);
    case "variables":
      return present(...node.binders);
    case "unpacking":
      return present(...node.binders, node.value);
    case "assignment":
      return present(node.target, node.value);
    case "evaluation":
      return [node.expression];
    case "func":
      return [node.macro ?? node.name, node.value];
    case "if":
      return [
        ...node.branches.flatMap(({ condition, body }) => present(condition, body)),
        ...present(node.otherwise),
      ];
    case "while":
      return present(node.condition, node.body);
    case "for":
      return present(node.first?.binder, node.first?.value, node.condition, node.step, node.body);
    case "range":
      return present(node.counter, node.first, node.last, node.step, node.body);
    case "with":
      return present(node.namespace, node.body);
    case "foreach":
      return present(node.element, ...(node.pattern ?? []), node.value, node.collection, node.body);
    case "switch":
      return [
        node.subject,
        ...node.directives,
        ...node.cases.flatMap(({ values = [], body }) => [...values, ...body.statements]),
      ];
    case "try":
      return present(node.body, node.caught, node.handler);
    case "return":
    case "throw":
      return present(node.value);
    case "exitwith":
      return present(node.condition, node.body);
    case "waituntil":
      return node.body.statements;
    default:
      return [];
  }
}

function present(...parts: (Node | Binder | Parameter | Block | undefined)[]): Node[] {
  const nodes: Node[] = [];
  for (const part of parts) {
    if (part === undefined) continue;
    if ("kind" in part) nodes.push(part);
    else if ("statements" in part) for (const statement of part.statements) nodes.push(statement);
    else if ("fallback" in part && part.fallback) nodes.push(part.name, part.fallback);
    else nodes.push(declaredBy(part));
  }
  return nodes;
}

/** What stands for the declared variable: its name, or the use of a macro. */
export function declaredBy({ name, macro }: Pick<Binder, "name" | "macro">): Name | Call {
  return macro ?? name;
}

/** The operators in a row that end in this one, first to last. Following a long sum by recursion would overflow. */
export function chainOf(last: Binary): Binary[] {
  let length = 1;
  for (let link = last.left; link.kind === "binary"; link = link.left) length++;
  const chain = new Array<Binary>(length);
  for (let link: Expression = last; link.kind === "binary"; link = link.left) chain[--length] = link;
  return chain;
}

/** Visits the nodes and all that is in them, in source order. Returning false skips what is inside a node. */
export function walk(nodes: readonly Node[], visit: (node: Node) => boolean | void): void {
  const pending = nodes.toReversed();
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (visit(node) === false) continue;
    const children = childrenOf(node);
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]);
  }
}

/** Whether any of the nodes, or anything in them, passes the test. */
export function contains(nodes: readonly Node[], test: (node: Node) => boolean): boolean {
  const pending = [...nodes];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (test(node)) return true;
    for (const child of childrenOf(node)) pending.push(child);
  }
  return false;
}
