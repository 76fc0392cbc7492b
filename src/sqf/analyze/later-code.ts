import {
  callbacksOfCommand,
  callbacksOfFunction,
  CONFIG_FILTER,
  handlerContext,
  type Callback,
  type CodeContext,
} from "../../game/library/callbacks";
import { EVENT_FUNCTIONS, EVENT_TAKERS } from "../../game/library/events";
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
  if (callbacks.length === 0) return NONE;
  const name = EVENT_FUNCTIONS.includes(use.right.word.key) ? use.left.items.at(1) : undefined;
  if (name?.kind !== "string") return found(callbacks, use.left);
  const context: CodeContext = {
    ...handlerContext(["standard", "user_interface"], name.value),
    way: "library",
  };
  // CBA runs the handler from one of its own, so its value is safe.
  return found([{ ...callbacks[0], context: { ...context, event: undefined } }], use.left);
}

function sentAway(use: Unary | Binary): readonly LaterCode[] {
  const target = rightItems(use)?.at(0);
  const sent = use.kind === "binary" ? use.left : undefined;
  const operand = sent?.kind === "array" ? sent.items.at(-1) : sent;
  const runner = target?.kind === "string" ? /^(?:bis_fnc_)?(call|spawn)$/i.exec(target.value) : null;
  if (operand === undefined || runner === null) return NONE;
  const isUnscheduled = use.command.key === "remoteexeccall" && runner[1].toLowerCase() === "call";
  return [
    {
      operand,
      takes: "code",
      context: {
        what: `a call by \`${use.command.name}\``,
        way: operand === sent ? "library" : "remote",
        isUnscheduled,
      },
    },
  ];
}
