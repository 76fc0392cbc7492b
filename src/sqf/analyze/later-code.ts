import {
  callbacksOfCommand,
  callbacksOfFunction,
  CONFIG_FILTER,
  handlerContext,
  type Callback,
  type CodeContext,
} from "../../game/library/callbacks";
import { EVENT_TAKERS } from "../../game/library/events";
import type { Binary, Expression, Unary } from "../syntax/tree";
import { rightItems } from "./shapes";

/** An operand that a command keeps or runs as code. */
export interface LaterCode {
  readonly operand: Expression;
  readonly takes: Callback["takes"];
  readonly context: CodeContext;
}

type Finder = (use: Unary | Binary) => readonly LaterCode[];

const NONE: readonly LaterCode[] = [];

/** Makes the search for the code among a command's operands, if it can have any. */
export function laterCodeFinder(key: string): Finder | undefined {
  if (key === "call") return givenToFunction;
  if (key === "remoteexec" || key === "remoteexeccall") return sentAway;
  if (key === "configclasses")
    return (use) =>
      use.kind === "binary" ? [{ operand: use.left, takes: "string", context: CONFIG_FILTER }] : NONE;
  const callbacks = callbacksOfCommand(key);
  if (callbacks.length === 0) return undefined;
  const taker = EVENT_TAKERS.get(key);
  if (taker === undefined) return (use) => found(callbacks, use.right);
  return (use) => {
    const name = rightItems(use)?.at(taker.place);
    const context = handlerContext(taker.families, name?.kind === "string" ? name.value : undefined);
    return found([{ ...callbacks[0], context }], use.right);
  };
}

function found(callbacks: readonly Callback[], whole: Expression): LaterCode[] {
  return callbacks.flatMap(({ place, takes, context }) => {
    const operand =
      whole.kind === "array" ? place !== undefined && whole.items.at(place) : place === undefined && whole;
    return operand ? { operand, takes, context } : [];
  });
}

function givenToFunction(use: Unary | Binary): readonly LaterCode[] {
  if (use.kind !== "binary" || use.left.kind !== "array" || use.right.kind !== "variable") return NONE;
  const callbacks = callbacksOfFunction(use.right.word.key);
  return callbacks.length === 0 ? NONE : found(callbacks, use.left);
}

function sentAway(use: Unary | Binary): readonly LaterCode[] {
  const target = rightItems(use)?.at(0);
  const operand = use.kind === "binary" && use.left.kind === "array" ? use.left.items.at(-1) : undefined;
  const runner = target?.kind === "string" ? /^(?:bis_fnc_)?(call|spawn)$/i.exec(target.value) : null;
  if (operand === undefined || runner === null) return NONE;
  const isUnscheduled = use.command.key === "remoteexeccall" && runner[1].toLowerCase() === "call";
  return [
    {
      operand,
      takes: "code",
      context: { what: `a call by \`${use.command.name}\``, way: "remote", isUnscheduled },
    },
  ];
}
