import { childrenOf } from "../../sqf/syntax/children";
import { localNamesIn } from "../../sqf/syntax/locals";
import type { Assignment, Code, Statement } from "../../sqf/syntax/tree";
import { addTo } from "../../source/groups";

/** How a function comes to run: with no caller, as a file or a global, or in ways that are not followed. */
type Entry = "detached" | "named" | "unknown";

export interface Mention {
  readonly start: number;
  /** Set when the local is assigned here without `private`. */
  readonly plain?: { readonly assignment: Assignment; readonly block: Code };
}

/** A file or a code value, with the blocks that run as part of it. */
export interface FunctionBody {
  readonly code: Code;
  readonly entry: Entry;
  /** By local, in the order of the text. A string counts, as it may declare a local or be compiled. */
  readonly mentions: Map<string, Mention[]>;
}

const RUNS_AT_ONCE =
  /^(then|else|exitwith|do|while|waituntil|foreach|foreachreversed|count|select|apply|findif|&&|\|\||and|or|:|default|try|catch|isnil|call)$/;
const TAKES_HANDLER = /^(addaction|(ctrl|display)?add(mp|mission)?eventhandler)$/;

export function functionsIn(tree: Code): FunctionBody[] {
  const functions: FunctionBody[] = [];
  const begin = (code: Code, entry: Entry): FunctionBody =>
    functions[functions.push({ code, entry, mentions: new Map() }) - 1];
  const pending = [
    { node: tree as Statement, parents: [] as Statement[], block: tree, owner: begin(tree, "named") },
  ];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { node, parents } = next;
    let { block, owner } = next;
    if (node.kind === "code" && node !== tree) {
      const entry = entryOf(node, parents);
      if (entry !== undefined) owner = begin(node, entry);
      block = node;
    } else if (node.kind === "string") {
      for (const key of localNamesIn(node.value)) addTo(owner.mentions, key, { start: node.start });
    } else if (node.kind === "variable" && node.word.isLocal) {
      const [assignment] = parents;
      const isPlain = assignment.kind === "assignment" && assignment.target === node && !assignment.isPrivate;
      addTo(owner.mentions, node.word.key, {
        start: node.start,
        plain: isPlain ? { assignment, block } : undefined,
      });
    }
    const above = [node, ...parents.slice(0, 1)];
    for (const child of childrenOf(node).toReversed())
      pending.push({ node: child, parents: above, block, owner });
  }
  return functions;
}

/** Nothing for a block that runs where it stands. */
function entryOf(code: Code, [parent, grandparent]: readonly Statement[]): Entry | undefined {
  if (parent.kind === "assignment") return parent.target.word.isLocal ? "unknown" : "named";
  if (parent.kind === "array") return TAKES_HANDLER.test(keyOf(grandparent)) ? "detached" : "unknown";
  const key = keyOf(parent);
  const isArgument = parent.kind === "binary" && parent.left === code && (key === "call" || key === "spawn");
  if (isArgument) return "unknown";
  if (key === "spawn") return "detached";
  return RUNS_AT_ONCE.test(key) ? undefined : "unknown";
}

export function keyOf(node: Statement | undefined): string {
  return node !== undefined && "command" in node ? node.command.key : "";
}
