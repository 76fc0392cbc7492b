import { callbacksOfCommand, callbacksOfFunction, handlerContext } from "../../game/library/callbacks";
import { EVENT_TAKERS } from "../../game/library/events";
import type { ValueType } from "../../game/types/value-type";
import { opensParameters } from "../names/broken-statements";
import type { Local } from "../names/outline";
import { placeOf, stringAt } from "../text/places";
import type { Token } from "../text/tokens";
import type { Question } from "./question";

/** What the game passes for a parameter of a handler or an action. It goes by tokens, so the code need not parse. */
export function handlerParameterType(
  local: Local | undefined,
  { names, project }: Question,
): ValueType | undefined {
  if (!local?.isParameter) return undefined;
  const declaration = names.occurrences.find((each) => each.local === local && each.role === "declaration");
  const token = declaration && names.scan.tokens.findLast(({ start }) => start <= declaration.start);
  const found = token && (names.language === "asl" ? inFunc(token) : inParams(token));
  const place = found && placeOf(found.code, names.language, project.options.commands);
  if (found === undefined || place?.list === undefined) return undefined;
  const { key, index, list } = place;
  const taker = EVENT_TAKERS.get(key);
  const callback = [...callbacksOfCommand(key), ...callbacksOfFunction(key)].find(
    (each) => each.place === index,
  );
  const context =
    callback && taker ? handlerContext(taker.families, stringAt(list, taker.place)) : callback?.context;
  return context?.parameters?.at(found.position)?.type;
}

interface Parameter {
  /** The first token of its function. */
  readonly code: Token;
  readonly position: number;
}

function inFunc(name: Token): Parameter | undefined {
  const { opener, position, next } = name;
  if (next?.key === "=>") return { code: name, position: 0 };
  if (opener === undefined || !opensParameters(opener)) return undefined;
  return { code: opener.previous?.text === "func" ? opener.previous : opener, position };
}

function inParams(name: Token): Parameter | undefined {
  const entry = name.opener?.previous?.key === "params" ? name : name.opener;
  const command = entry?.opener?.previous;
  const takesThis = command?.key === "params" && /^([;{]|_this)$/.test(command.previous?.key ?? "");
  return entry && takesThis && command.opener
    ? { code: command.opener, position: entry.position }
    : undefined;
}
