import type { Span } from "../../../source/file";
import { positionAt } from "../../../source/lines";
import { nameRange } from "../../analyze/shapes";
import type * as tree from "../../syntax/tree";
import type { Source } from "./block";
import type { Frame } from "./frame";
import type { Duty, Script } from "./script";

/** A place in running code. Its span is worked out only when something is reported. */
export interface Call {
  readonly source: Source;
  readonly node: tree.Statement;
}

const SHOWN_CALLS = 12;

function callIn({ block, next }: Frame): Call | undefined {
  return block && { source: block.source, node: block.instructions()[Math.max(next - 1, 0)].node };
}

/** What a script is doing now, in the innermost scope that is written in SQF. */
export function currentCall(script: Script): Call | undefined {
  const frame = script.nearest((each) => each.block !== undefined);
  return frame ? callIn(frame) : script.startedBy;
}

/** What a script passes on to one that it starts. */
export function startedBy(script: Script): { call: Call | undefined; duty: Duty } {
  return { call: currentCall(script), duty: script.duty };
}

/** A command is marked with its operands only if that keeps to one line, as they can be whole blocks. */
export function spanOfCall({ source, node }: Call): Span {
  const whole = source.originOf(node);
  if (!("command" in node) || !whole.file.text.slice(whole.start, whole.end).includes("\n")) return whole;
  return source.originOf(nameRange(node));
}

/** One line for each call that led to the current place, innermost first. */
export function callStack(script: Script): string[] {
  const calls: { call: Call; times: number }[] = [];
  const innermost = script.nearest((each) => each.block !== undefined);
  for (let frame = innermost?.parent; frame !== undefined; frame = frame.parent) {
    const call = callIn(frame);
    if (call === undefined || !("command" in call.node) || call.node.command.key !== "call") continue;
    const last = calls.at(-1);
    if (last?.call.node === call.node) last.times++;
    else calls.push({ call, times: 1 });
  }
  const left = calls.splice(SHOWN_CALLS - 2, Math.max(calls.length - SHOWN_CALLS, 0));
  const lines = calls.map(
    ({ call, times }) => describeCall(call, "called", script) + (times > 1 ? ` (${times} times)` : ""),
  );
  if (left.length > 0) lines.splice(-2, 0, `… ${left.reduce((sum, { times }) => sum + times, 0)} more calls`);
  if (innermost && script.startedBy) lines.push(describeCall(script.startedBy, "started", script));
  return lines;
}

export function describeCall(call: Call, verb: string, { world }: Script): string {
  const { node } = call;
  const isCall = "right" in node && (node.command.key === "call" || node.command.key === "spawn");
  const callee = isCall && node.right.kind === "variable" ? `in \`${node.right.word.name}\`, ` : "";
  const { file, start } = spanOfCall(call);
  const { line, column } = positionAt(file, start);
  return `${callee}${verb} at ${world.options.showPath?.(file.path) ?? file.path}:${line}:${column}`;
}
