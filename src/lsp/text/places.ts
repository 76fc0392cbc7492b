import type { CommandTable } from "../../game/commands/table";
import type { Language } from "../../source/file";
import { aslTakerOf, sqfTakerOf } from "./operands";
import type { Token } from "./tokens";

/** Where a value stands among what a command or a function is given. */
export interface Place {
  /** That command's or function's name, in lower case. */
  readonly key: string;
  /** Nothing for a whole operand. The one value in ASL's brackets may be that, or the first of several. */
  readonly index: number | undefined;
  /** The bracket of the list that `index` counts in. */
  readonly list: Token | undefined;
}

/** For a value that is one token, or the bracket or word that starts one. */
export function placeOf(value: Token, language: Language, commands: CommandTable): Place | undefined {
  const { opener, position, previous } = value;
  const isListed = opener !== undefined && (previous === opener || previous?.key === ",");
  if (isListed && opener.key === "[") {
    const outer = placeOf(opener, language, commands);
    const isOperand =
      outer?.index === undefined ||
      (outer.list?.key === "(" && opener.partner?.next?.key !== "," && outer.index === 0);
    return outer && isOperand ? { key: outer.key, index: position, list: opener } : outer;
  }
  if (language === "asl") {
    const taker = isListed ? aslTakerOf(opener) : undefined;
    return taker?.side === "right" ? { key: taker.name.key, index: position, list: opener } : undefined;
  }
  const taker = sqfTakerOf(value, commands);
  const isCall = taker?.side === "left" && ["call", "spawn"].includes(taker.name.key);
  const name = isCall ? taker.name.next : taker?.side === "right" ? taker.name : undefined;
  return name && { key: name.key, index: undefined, list: undefined };
}

/** The text of the string at `index` in a list. */
export function stringAt(list: Token, index: number): string | undefined {
  for (let token = list.next; token !== undefined && token !== list.partner; token = token.next) {
    if (token.opener !== list) continue;
    if (token.position > index) break;
    if (token.position === index && token.kind === "string") return token.text.slice(1, -1);
  }
  return undefined;
}
