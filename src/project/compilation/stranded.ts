import { basename } from "node:path";
import type { Diagnostic } from "../../source/diagnostic";
import type { Project } from "../index/across-files";
import { asSqfPath, fileNameKey } from "../files/paths";
import type { Unit } from "./unit";

/** The scripts that the game, or CBA, runs by name. */
const EVENT_SCRIPT = /^(init\w*|on[A-Z]\w*|exit|XEH_\w+)\.sqf$/i;

/** A warning for each global that a library function needs, and that only a script which nothing runs would set. */
export function strandedGlobals(units: readonly Unit[], project: Project): Diagnostic[] {
  const candidates = units.filter((unit) => unit.stranded.length > 0);
  if (candidates.length === 0) return [];
  const facts = project.files.flatMap((file) => file.facts);
  const mentioned = new Set(
    facts.flatMap(({ scripts, includes }) => scripts.concat(includes.map(fileNameKey))),
  );
  return candidates.flatMap((unit) => {
    const script = asSqfPath(basename(unit.file.path));
    if (EVENT_SCRIPT.test(script) || mentioned.has(script.toLowerCase())) return [];
    const others = units.filter((other) => other !== unit);
    const needed = unit.stranded.filter(({ name, isReadByOwnLibrary }) => {
      const key = name.toLowerCase();
      if (others.some(({ declarations }) => declarations.some((each) => each.name.toLowerCase() === key)))
        return false;
      return (
        isReadByOwnLibrary ||
        others.some(({ functions, answers }) => functions.length > 0 && answers.has(key))
      );
    });
    if (needed.length === 0 || !project.isComplete()) return [];
    return needed.map(({ name, span }): Diagnostic => ({
      code: "script-never-run",
      severity: "warning",
      message: `functions use \`${name}\`, but it is set in \`${script}\`, which no script runs`,
      span,
      help: "set it in a `@preInit` function, or run that script from `init.sqf`",
    }));
  });
}
