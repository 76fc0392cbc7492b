import type * as tree from "../../syntax/tree";
import type { Block } from "../engine/block";
import { Code } from "../engine/code";

/** A global that a file assigns at its top level. */
export interface Assigned {
  readonly node: tree.Assignment;
  readonly file: Block;
}

/** Commands that start other code, whose effects a test has not asked for. */
const STARTS_CODE = /^(call|spawn|exec|execvm|execfsm|remoteexec|remoteexeccall)$/;

export function assignedGlobals(file: Block): Assigned[] {
  return file.node.body
    .filter((node): node is tree.Assignment => node.kind === "assignment" && !node.target.word.isLocal)
    .map((node) => ({ node, file }));
}

/** The function that an assignment defines, if it does. */
export function definedFunction({ node: { value }, file }: Assigned): Code | undefined {
  const isFinal = value.kind === "unary" && value.command.key === "compilefinal";
  const literal = isFinal ? value.right : value;
  return literal.kind === "code" ? new Code(file.inner(literal), isFinal) : undefined;
}

/** What files define at their top level, taken without running their other statements. The first definition counts. */
export class ProjectGlobals {
  readonly functions = new Map<string, Code>();
  private readonly values = new Map<string, { code: Code; reads: string[] }>();

  addFunctions(file: Block): void {
    for (const assigned of assignedGlobals(file)) {
      const { key } = assigned.node.target.word;
      const code = definedFunction(assigned);
      if (code && !this.functions.has(key)) this.functions.set(key, code);
    }
  }

  addValues(file: Block): void {
    for (const assigned of assignedGlobals(file)) {
      const { target, value } = assigned.node;
      const reads = definedFunction(assigned) ? undefined : globalsRead(value);
      if (reads === undefined || this.values.has(target.word.key)) continue;
      this.values.set(target.word.key, { code: new Code(file.only(assigned.node)), reads });
    }
  }

  /** The assignments of values, each after those that it reads. */
  assignments(): Code[] {
    const ordered: Code[] = [];
    const seen = new Set<string>();
    const add = (key: string): void => {
      const value = this.values.get(key);
      if (value === undefined || seen.has(key)) return;
      seen.add(key);
      value.reads.forEach(add);
      ordered.push(value.code);
    };
    for (const key of this.values.keys()) add(key);
    return ordered;
  }
}

/** Nothing if the expression cannot stand alone, because it reads a local or starts other code. */
function globalsRead(expression: tree.Expression): string[] | undefined {
  const keys: string[] = [];
  const pending = [expression];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if ("command" in node && STARTS_CODE.test(node.command.key)) return undefined;
    if (node.kind === "variable" && node.word.isLocal) return undefined;
    if (node.kind === "variable") keys.push(node.word.key);
    if (node.kind === "array") for (const item of node.items) pending.push(item);
    if ("left" in node) pending.push(node.left);
    if ("right" in node) pending.push(node.right);
  }
  return keys;
}
