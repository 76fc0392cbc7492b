import type { FunctionSignature, GlobalDeclaration } from "../../game/globals";
import { CODE } from "../../game/types/type-set";
import { addTo } from "../../source/groups";
import { positionAt } from "../../source/lines";
import type { FunctionDefinition } from "../../sqf/analyze/facts";
import type { FileFacts } from "../../sqf/check";
import { fileNameKey } from "../files/paths";
import type { ConfigFacts } from "./configs";

/** The hand-written SQF functions whose `params` give expected types, so that ASL's calls of them can be checked. */
export function sqfDeclarations(files: readonly FileFacts[], configs: ConfigFacts): GlobalDeclaration[] {
  const byFileName = new Map<string, FileFacts[]>();
  for (const file of files) addTo(byFileName, fileNameKey(file.path), file);
  const definitions = new Map<string, FunctionDefinition[]>();
  for (const definition of [...configs.functions, ...files.flatMap(({ functions }) => functions)]) {
    addTo(definitions, definition.name.toLowerCase(), definition);
  }
  return [...definitions.values()].flatMap(([{ name, span, signature, script }, ...others]) => {
    const file =
      script === undefined ? undefined : scriptAt(script, byFileName.get(fileNameKey(script)) ?? []);
    const known: FunctionSignature | undefined = signature ?? file?.signature;
    // With two definitions, either may be the one that runs.
    if (known === undefined || span === undefined || others.length > 0) return [];
    const place = file
      ? { path: file.path, line: 1, column: 1 }
      : { path: span.file.path, ...positionAt(span.file, span.start) };
    return { name, place, type: { types: CODE }, annotated: false, constant: false, signature: known };
  });
}

/** The one file whose path ends most like `script`. A mod's virtual path differs from the real one at its start. */
export function scriptAt<File extends { readonly path: string }>(
  script: string,
  candidates: readonly File[],
): File | undefined {
  const stepsBack = (path: string): string[] =>
    path
      .toLowerCase()
      .split(/[\\/]+/)
      .reverse();
  const wanted = stepsBack(script);
  const scores = candidates.map(({ path }) => {
    const steps = stepsBack(path);
    const firstDifference = wanted.findIndex((step, index) => step !== steps[index]);
    return firstDifference < 0 ? wanted.length : firstDifference;
  });
  const best = Math.max(...scores);
  return scores.indexOf(best) === scores.lastIndexOf(best) ? candidates[scores.indexOf(best)] : undefined;
}
