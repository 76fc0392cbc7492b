/* The commands and functions that run code later, and hand it arguments that they were given with it. */
import type { Range } from "../../source/file";
import type { Expression, FunctionValue, Node } from "../syntax/ast";
import { withoutBrackets } from "../syntax/literals";
import { bindingOf, commandCallOf, valuesOf, type Binding } from "./meaning";

export interface Channel {
  /** The places of the code among the call's values, and that of the arguments. */
  readonly code: readonly number[];
  readonly arguments: number;
  /** Where the code finds the arguments: as its `_this`, as `_thisArgs`, or at this index of `_this`. */
  readonly arrival: "_this" | "_thisArgs" | number;
  /** For an index, how many elements `_this` has for the code at each place. */
  readonly sizes?: readonly number[];
  /** What the arguments are when none are given, if that is not `[]`. */
  readonly isNilByDefault?: boolean;
  /** The game version that brought the arguments. */
  readonly since?: string;
}

/** Its values are the two sides. */
export const SPAWN: Channel = { code: [1], arguments: 0, arrival: "_this" };

const OF_COMMAND: ReadonlyMap<string, Channel> = new Map([
  ["addaction", { code: [1], arguments: 2, arrival: 3, sizes: [4], isNilByDefault: true }],
  ["addmissioneventhandler", { code: [1], arguments: 2, arrival: "_thisArgs", since: "2.04" }],
]);

const OF_FUNCTION: ReadonlyMap<string, Channel> = new Map([
  ["bis_fnc_holdactionadd", { code: [6, 7, 8, 9], arguments: 10, arrival: 3, sizes: [4, 6, 4, 4] }],
  ["cba_fnc_waitandexecute", { code: [0], arguments: 1, arrival: "_this" }],
  ["cba_fnc_waituntilandexecute", { code: [0, 1, 4], arguments: 2, arrival: "_this" }],
  ["cba_fnc_execnextframe", { code: [0], arguments: 1, arrival: "_this" }],
  ["cba_fnc_addperframehandler", { code: [0], arguments: 2, arrival: 0, sizes: [2] }],
]);

/** A call that has a channel. */
export interface Dispatch {
  readonly channel: Channel;
  /** Only the arguments of `spawn` may be missing before a value that is there. */
  readonly values: readonly (Expression | undefined)[];
  /** The command's or the function's name. */
  readonly name: Range;
  /** For a function. */
  readonly callee?: Expression;
}

/** A dispatch whose functions take locals with them. */
export interface Shipment extends Dispatch {
  readonly cargo: ReadonlyMap<FunctionValue, readonly Binding[]>;
}

export function dispatchOf(node: Node): Dispatch | undefined {
  if (node.kind === "call" && node.meaning?.kind === "function")
    return toFunction(node.callee, node.args.items);
  const call = commandCallOf(node);
  if (call?.right === undefined) return undefined;
  const { command, name, left, right } = call;
  if (command.key === "call")
    return left && right.length === 1 ? toFunction(right[0], valuesOf(left)) : undefined;
  if (command.key !== "spawn") {
    const channel = OF_COMMAND.get(command.key);
    return channel && { channel, values: valuesOf(right), name };
  }
  if (right.length !== 1) return undefined;
  const list: Expression | undefined = left && {
    kind: "array",
    start: node.start,
    end: right[0].start,
    items: left,
  };
  return { channel: SPAWN, values: [left?.length === 1 ? left[0] : list, right[0]], name };
}

function toFunction(callee: Expression, values: readonly Expression[]): Dispatch | undefined {
  const channel = OF_FUNCTION.get(bindingOf(callee)?.word.key ?? "");
  return channel && { channel, values, name: callee, callee };
}

/** The function that is written at a place. A `code` block is SQF's own, and takes nothing with it. */
export function functionAt({ values }: Dispatch, place: number): FunctionValue | undefined {
  const value = values[place] && withoutBrackets(values[place]);
  return value?.kind === "function" && value.form !== "code" ? value : undefined;
}
