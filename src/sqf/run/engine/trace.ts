import type { Span } from "../../../source/file";
import { positionAt } from "../../../source/lines";
import type * as tree from "../../syntax/tree";
import type { Source } from "./block";
import type { Frame } from "./frame";
import type { Script } from "./script";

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

/** A command is marked with its operands only if that keeps to one line, as they can be whole blocks. */
export function spanOfCall({ source, node }: Call): Span {
  const whole = source.originOf(node);
  if (!("command" in node) || !whole.file.text.slice(whole.start, whole.end).includes("\n")) return whole;
  return source.originOf({ start: node.nameStart, end: node.nameStart + node.command.name.length });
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
    ({ call, times }) => describe(call, "called") + (times > 1 ? ` (${times} times)` : ""),
  );
  if (left.length > 0) lines.splice(-2, 0, `… ${left.reduce((sum, { times }) => sum + times, 0)} more calls`);
  if (innermost && script.startedBy) lines.push(describe(script.startedBy, "started"));
  return lines;
}

function describe(call: Call, verb: string): string {
  const { node } = call;
  const callee = "right" in node && node.right.kind === "variable" ? `in \`${node.right.word.name}\`, ` : "";
  const { file, start } = spanOfCall(call);
  const { line, column } = positionAt(file, start);
  return `${callee}${verb} at ${file.path}:${line}:${column}`;
}
