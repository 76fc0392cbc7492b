import { nodesIn } from "../../syntax/children";
import type { Statement } from "../../syntax/tree";
import type { Code } from "../engine/code";
import type { Script } from "../engine/script";
import { Fault } from "../faults/fault";

/** How long a loop runs before it is asked whether it can end at all. */
export const STEPS_BEFORE_DOUBT = 5_000_000;

const STEADY = "true false ! not && and || or < <= > >= == !=".split(" ");
const WAYS_OUT = "exitwith break breakwith breakout breakto throw terminate exit".split(" ");
/** These may change a variable without an assignment in sight. */
const HIDDEN_WRITES = "call remoteexec remoteexeccall isnil createhashmapobject".split(" ");
/** These may too, but never a local. */
const GLOBAL_WRITES = "spawn execvm setvariable".split(" ");
const TAKE_BLOCK = "then else do foreach foreachreversed apply findif try catch : default waituntil".split(
  " ",
);

/** The variables that a condition reads, if it does nothing but compare them. */
export function comparedIn(condition: Code): string[] | undefined {
  const nodes = nodesOf([condition]);
  const isSteady = (node: Statement): boolean =>
    "command" in node ? STEADY.includes(node.command.key) : node.kind !== "assignment";
  return nodes?.every(isSteady)
    ? nodes.flatMap((node) => (node.kind === "variable" ? node.word.key : []))
    : undefined;
}

/**
 * Ends the run if a loop has no way out, which the step limit would take seconds or all memory to show.
 * @param deciding the variables that alone decide whether it goes on, if that is known
 */
export function refuseIfEndless(
  deciding: readonly string[] | undefined,
  blocks: readonly Code[],
  script: Script,
): void {
  const nodes = nodesOf(blocks);
  if (deciding === undefined || nodes === undefined || !script.world.restsOnOneScript()) return;
  if (nodes.some((node) => "command" in node && WAYS_OUT.includes(node.command.key))) return;
  if (deciding.length > 0 && nodes.some((node) => mayChange(node, deciding))) return;
  const message = "this is an endless loop: nothing in it leaves it, or makes its condition false";
  throw new Fault("step-limit", "run", message, {
    help: "see that the loop can end; to let it run on, give a limit with `--max-steps`",
    notes: ["`asl run --duration SECONDS` ends a run that is meant to go on for ever"],
  });
}

function nodesOf(blocks: readonly Code[]): Statement[] | undefined {
  const trees = blocks.flatMap(({ body }) => (typeof body === "function" ? [] : body.node));
  return trees.length === blocks.length ? trees.flatMap(nodesIn) : undefined;
}

function mayChange(node: Statement, keys: readonly string[]): boolean {
  if (node.kind === "assignment") return keys.includes(node.target.word.key);
  if (node.kind === "string") return keys.includes(node.value.toLowerCase());
  if (node.kind !== "unary" && node.kind !== "binary") return false;
  const { key } = node.command;
  const block = node.kind === "binary" && key.startsWith("foreach") ? node.left : node.right;
  const isInSight = block.kind === "code" || (block.kind === "binary" && block.command.key === "else");
  if (GLOBAL_WRITES.includes(key)) return keys.some((each) => !each.startsWith("_"));
  return HIDDEN_WRITES.includes(key) || (TAKE_BLOCK.includes(key) && !isInSight);
}
