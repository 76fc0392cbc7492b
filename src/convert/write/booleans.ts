import { BOOL, CODE } from "../../game/types/type-set";
import { nodesIn } from "../../sqf/syntax/children";
import type { Expression, Statement } from "../../sqf/syntax/tree";
import { asBinary, asUnary, type Written } from "../read/nodes";

const TAKES_BOOLEAN = new Set(["if", "!", "not"]);
export const LOGIC = new Map([
  ["&&", "&&"],
  ["and", "&&"],
  ["||", "||"],
  ["or", "||"],
]);

/** `a && b` runs `b` if that is code, and `a && {b}` does not. This tells where `b` cannot be. */
export class Booleans {
  /** By its name, whether each sign in the file says that a variable holds no code. */
  private verdicts: Map<string, boolean> | undefined;

  constructor(private readonly written: Written) {}

  isNoCode(node: Expression): boolean {
    if (node.kind !== "variable" && node.kind !== "macro") return givesNoCode(node);
    if (node.kind === "macro" && node.expansion?.body.length === 1 && givesNoCode(node.expansion.body[0]))
      return true;
    return (this.verdicts ??= this.judge()).get(this.nameOf(node)) === true;
  }

  private nameOf({ start, end }: Statement): string {
    return this.written.code.slice(start, end).toLowerCase();
  }

  private judge(): Map<string, boolean> {
    const verdicts = new Map<string, boolean>();
    const note = (name: string, isNoCode: boolean): void =>
      void verdicts.set(name, isNoCode && verdicts.get(name) !== false);
    const noteTested = (node: Expression): void => {
      if (node.kind === "variable" || node.kind === "macro") note(this.nameOf(node), true);
    };
    for (const node of nodesIn(this.written.tree)) {
      if (node.kind === "assignment" && (node.value.kind === "code" || givesNoCode(node.value)))
        note(node.target.word.key, node.value.kind !== "code");
      if (node.kind === "unary" && TAKES_BOOLEAN.has(node.command.key)) noteTested(node.right);
      if (node.kind === "binary" && LOGIC.has(node.command.key)) noteTested(node.left);
      const list = (asUnary(node, "params") ?? asBinary(node, "params"))?.right;
      for (const entry of list?.kind === "array" ? list.items : []) {
        const [name, fallback, samples] = entry.kind === "array" ? entry.items : [];
        if (name?.kind !== "string" || fallback === undefined) continue;
        const mayBeCode = [fallback, ...(samples?.kind === "array" ? samples.items : [])].some(
          ({ kind }) => kind === "code",
        );
        if (mayBeCode || givesNoCode(fallback)) note(name.value.toLowerCase(), !mayBeCode);
      }
    }
    return verdicts;
  }
}

function givesNoCode(node: Statement): boolean {
  if (node.kind !== "nular" && node.kind !== "unary" && node.kind !== "binary") return false;
  const { key } = node.command;
  const fallback = node.kind !== "nular" && node.right.kind === "array" ? node.right.items.at(1) : undefined;
  // A default shows what its author keeps there.
  if (key === "getvariable" || key === "getordefault" || key === "param")
    return fallback !== undefined && givesNoCode(fallback);
  const forms = node.command[node.kind];
  return (
    forms.every(({ result }) => (result & CODE) === 0) && forms.some(({ result }) => (result & BOOL) !== 0)
  );
}
