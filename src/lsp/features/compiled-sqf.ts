import { functionName } from "../../game/globals";
import { errorsAmong, inSourceOrder } from "../../source/diagnostic";
import type { Snapshot } from "../workspace/snapshot";
import { placeOf } from "./describe";

/** What a build would write for an ASL file, or else its errors as comments. */
export function compiledSqf(path: string, project: Snapshot): string | undefined {
  const { units, byFile, failed } = project.parts.compiled;
  const unit = units.find(({ file }) => file.path === path);
  if (unit === undefined) return undefined;
  if (failed.has(path)) {
    const errors = errorsAmong(inSourceOrder(byFile.get(path) ?? []));
    const lines = [
      "There is no SQF while the ASL has errors.",
      ...errors.map(({ span, message }) => `${placeOf(span)}: ${message}`),
    ];
    return lines.map((line) => `// ${line.replaceAll("\n", " ")}\n`).join("");
  }
  const functions = unit.functions.map(
    ({ tag, name, text }) => `// ${functionName({ tag, name })}, in fn_${name}.sqf\n${text}`,
  );
  return [...(unit.script === undefined ? [] : [unit.script]), ...functions].join("\n");
}
