import { functionName } from "../../game/globals";
import type { Diagnostic } from "../../source/diagnostic";
import type { Span } from "../../source/file";
import { lineAt } from "../../source/lines";
import { displayPath } from "../files/paths";
import type { Unit } from "./unit";

/** An error for each library function that an earlier file defines too. */
export function duplicateFunctions(units: readonly Unit[]): Diagnostic[] {
  const firsts = new Map<string, Span>();
  const diagnostics: Diagnostic[] = [];
  for (const { tag, name, nameSpan } of units.flatMap((unit) => unit.functions)) {
    const fullName = functionName({ tag, name });
    const first = firsts.get(fullName.toLowerCase());
    if (first === undefined) {
      firsts.set(fullName.toLowerCase(), nameSpan);
      continue;
    }
    const place = `${displayPath(first.file.path)}:${lineAt(first.file, first.start)}`;
    diagnostics.push({
      code: "duplicate-function",
      severity: "error",
      message: `\`${fullName}\` is defined twice: here and at ${place}`,
      span: nameSpan,
      related: [{ span: first, text: "first defined here" }],
      help: "rename or remove one; CfgFunctions holds one function for each name, whatever its letter case",
      blocking: true,
    });
  }
  return diagnostics;
}
