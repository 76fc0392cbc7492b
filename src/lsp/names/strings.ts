import type { CommandTable } from "../../game/commands/table";
import type { Language } from "../../source/file";
import { aslTakerOf, sqfTakerOf, type Taker } from "../text/operands";
import { contentOf, type Token } from "../text/tokens";

interface QuotedName {
  readonly name: string;
  readonly start: number;
  readonly isAssigned: boolean;
}

/** Their right operand, or its first item, is a variable's name. */
const NAMING = new Set(
  "isnil publicvariable publicvariableserver publicvariableclient remoteexec remoteexeccall".split(" "),
);
const LISTING_LOCALS = new Set(["private", "params", "import"]);
const GLOBAL_NAMESPACES = new Set(["missionnamespace", "currentnamespace"]);
/** In a string of code, as for `addAction`, a name after `call` or `spawn` that is not prose. */
const QUOTED_CALL = /(?<=\b(?:call|spawn)\s+)[a-z]\w*_\w+|\b[a-z]\w*_fnc_\w+(?![\w.%])/gi;

/** The variables that a string names. */
export function namesInString(string: Token, language: Language, commands: CommandTable): QuotedName[] {
  const name = contentOf(string);
  const taker = /^[A-Za-z_]\w*$/.test(name) ? takerOf(string, language, commands) : undefined;
  if (taker !== undefined && namesVariable(taker, string)) {
    return [{ name, start: string.start + 1, isAssigned: taker.name.key === "setvariable" }];
  }
  if (!string.text.includes("_")) return [];
  return [...string.text.matchAll(QUOTED_CALL)].map((match) => ({
    name: match[0],
    start: string.start + match.index,
    isAssigned: false,
  }));
}

function namesVariable({ name: { key }, side, left }: Taker, string: Token): boolean {
  if (side === "left") return key === "addpublicvariableeventhandler";
  if (LISTING_LOCALS.has(key)) return contentOf(string).startsWith("_");
  if (string.previous?.key === ",") return false;
  if (key === "getvariable" || key === "setvariable") return GLOBAL_NAMESPACES.has(left?.key ?? "");
  // `unit isNil "name"` asks about a variable of the unit.
  return NAMING.has(key) && (key !== "isnil" || left === undefined || GLOBAL_NAMESPACES.has(left.key));
}

function takerOf(string: Token, language: Language, commands: CommandTable): Taker | undefined {
  const isItem =
    string.opener?.key === "[" && (string.previous === string.opener || string.previous?.key === ",");
  const operand = (isItem && string.opener) || string;
  if (language === "sqf") return sqfTakerOf(operand, commands);
  const method = operand.next?.key === "." ? operand.next.next : undefined;
  // `"name".isNil()` has no other operand, so the string is its right one.
  if (method !== undefined)
    return { name: method, side: NAMING.has(method.key) ? "right" : "left", left: undefined };
  return operand.opener && aslTakerOf(operand.opener);
}
