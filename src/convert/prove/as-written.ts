import { isQuoted } from "../../asl/check/macros";
import type { Range } from "../../source/file";
import type { Statement } from "../../sqf/syntax/tree";
import { isOpen, isUnseen, needsItsBrackets, type Written, type WrittenMacro } from "../read/nodes";
import { differences, type Reading } from "./compare";

/** Compares the two with their macros and directives as they stand, which holds for every way that an `#ifdef` goes. */
export function differencesAsWritten(original: Written, built: Written): (Statement | undefined)[] {
  const isSameText = (a: Range, b: Range): boolean => textOf(original, a) === textOf(built, b);
  const sameMacro = (
    a: WrittenMacro,
    b: WrittenMacro,
    same: (a: Statement, b: Statement) => boolean,
  ): boolean =>
    a.name === b.name &&
    a.args?.length === b.args?.length &&
    (a.args ?? []).every((argument, index) => {
      if (isSameText(a.places[index], b.places[index])) return true;
      const other = b.args![index];
      if ((a.known === undefined || isQuoted(a.known.expansion, index)) && argument.kind !== "macro")
        return false;
      const bracketsMatter = a.known?.macro.hasRivals !== false && argument.kind === "binary";
      return same(argument, other) && !(bracketsMatter && argument.keepsBrackets !== other.keepsBrackets);
    });
  const reading: Reading = {
    judge(a, b, same) {
      // Only a missing header could say whether a macro wants a `;` after it.
      if (isOpen(a) !== isOpen(b) && (a.kind === "invalid" || isUnseen(a, original))) return false;
      if (a.kind === "macro")
        return b.kind === "macro" && sameMacro(a as WrittenMacro, b as WrittenMacro, same);
      if (a.kind === "directive") return b.kind === "directive" && a.text === b.text;
      if (a.kind === "invalid") return b.kind === "invalid" && isSameText(a, b);
      return a.kind === "variable" && (isUnseen(a, original) || isUnseen(b, built))
        ? isSameText(a, b)
        : undefined;
    },
    bracketsDiffer: (a, b) =>
      needsItsBrackets(a, original) ? !b.keepsBrackets : a.kind === "macro" && needsItsBrackets(b, built),
  };
  return differences(original.tree, built.tree, reading);
}

function textOf({ code }: Written, { start, end }: Range): string {
  return code
    .slice(start, end)
    .replace(/[ \t]*\n\s*/g, "\n")
    .trim();
}
