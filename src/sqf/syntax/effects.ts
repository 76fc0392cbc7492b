/* What a piece of SQF does and gives, as far as its tree shows. A doubt counts as an effect, and as a value. */
import { onlyGivesValue } from "../../game/commands/effects";
import { NOTHING } from "../../game/types/type-set";
import { holdsSqf, childrenOf } from "./children";
import type { Binary, Statement, Unary } from "./tree";

/** These run the code on one of their sides, so code that is not written there may do anything. */
const RUNS_CODE = new Set(["apply", "findif", "count", "then", "else"]);
/** These fail on a bad index or divisor. */
const MAY_FAIL = new Set(["select", "#", "/", "%", "mod"]);
/** These give the value of a block that they run, or nothing. */
const RUNS_BLOCKS = new Set(["then", "exitwith", "else", "foreach", "foreachreversed", "catch"]);
const NEVER_ENDS = new Set(["throw", "break", "continue"]);

/** Whether working it out changes nothing, so that it does not matter whether that happens. */
export function hasNoEffect(root: Statement): boolean {
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    switch (node.kind) {
      case "nular":
      case "unary":
      case "binary":
        if (!onlyGivesValue(node.command, node.kind)) return false;
        if (node.kind === "binary" && runsUnseenCode(node)) return false;
        // An operand that is code may be run.
        pending.push(...childrenOf(node).flatMap((part) => (part.kind === "code" ? part.body : part)));
        break;
      case "macro":
        if (node.expansion === undefined && !node.isOperand) return false;
        pending.push(...childrenOf(node), ...(node.expansion?.body ?? []));
        break;
      case "array":
        for (const item of node.items) pending.push(item);
        break;
      case "assignment":
      case "invalid":
      case "directive":
        return false;
    }
  }
  return true;
}

function runsUnseenCode({ command: { key }, left, right }: Binary): boolean {
  const code = key === "count" ? left : right;
  return (
    RUNS_CODE.has(key) && code.kind !== "code" && !(code.kind === "binary" && code.command.key === "else")
  );
}

/** Whether it can be worked out when it is not needed: it has no effect, and no index or divisor to be wrong. */
export function isHarmless(node: Statement): boolean {
  const mayFail = (part: Statement): boolean =>
    part.kind === "binary" &&
    MAY_FAIL.has(part.command.key) &&
    (part.command.key === "select" || part.command.key === "#" || part.right.kind !== "number");
  return node.kind === "code" || (hasNoEffect(node) && !holdsSqf(node, mayFail));
}

/** Whether a block that ends in this statement gives nothing. An assignment's "value" is an error to use. */
export function givesNothing(node: Statement): boolean {
  switch (node.kind) {
    case "macro": {
      const last = node.expansion?.body.at(-1);
      return last !== undefined && givesNothing(last);
    }
    case "nular":
    case "unary":
    case "binary": {
      const { key } = node.command;
      if (NEVER_ENDS.has(key) || key === "nil") return true;
      if (node.kind !== "nular" && givesBlockValue(node)) return blocksGiveNothing(node);
      return key !== "do" && node.command[node.kind].every(({ result }) => result === NOTHING);
    }
    default:
      return false;
  }
}

function givesBlockValue(node: Unary | Binary): boolean {
  const { key } = node.command;
  if (key !== "do") return RUNS_BLOCKS.has(key) || key === "try";
  // With no case to run, a `switch` gives true.
  return (
    node.kind === "binary" &&
    !(node.left.kind === "unary" && node.left.command.key === "switch") &&
    node.left.kind !== "variable"
  );
}

function blocksGiveNothing(node: Unary | Binary): boolean {
  const { key } = node.command;
  const isBoth = key === "else" || key === "catch";
  const blocks =
    node.kind === "unary"
      ? [node.right]
      : isBoth
        ? [node.left, node.right]
        : [key.startsWith("foreach") ? node.left : node.right];
  return blocks.every((block) => {
    if (block.kind !== "code")
      return (
        (block.kind === "binary" || block.kind === "unary") &&
        givesBlockValue(block) &&
        blocksGiveNothing(block)
      );
    const last = block.body.at(-1);
    return (last === undefined || givesNothing(last)) && !leavesWithValue(block.body);
  });
}

/** Whether one of a block's own statements may leave it early, and give it a value. */
export function leavesWithValue(body: readonly Statement[]): boolean {
  return body.some((each) =>
    each.kind === "macro"
      ? leavesWithValue(each.expansion?.body ?? [])
      : each.kind === "binary" && each.command.key === "exitwith" && !blocksGiveNothing(each),
  );
}
