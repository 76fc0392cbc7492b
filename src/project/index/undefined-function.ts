import { isJoinedMethod } from "../../game/globals";
import { libraryFunction } from "../../game/library/functions";
import { isBorrowedTag, isGameTag } from "../../game/library/tags";
import type { CodeManual, Diagnostic } from "../../source/diagnostic";
import { addTo } from "../../source/groups";
import { didYouMean, nearNames } from "../../source/wording";
import type { FileFacts } from "../../sqf/check";
import { lazy } from "../names/known-names";
import type { ConfigFacts } from "./configs";

export const undefinedFunction: CodeManual = {
  code: "undefined-function",
  severity: "warning",
  summary: "A function of the project is called but defined nowhere",
  explanation:
    "An assignment, an entry of `CfgFunctions`, CBA's `PREP`, a string that names it and `globals` in " +
    "`asl.json` all count as a definition. A call is reported only if its name is nearly that of a defined " +
    "function, or if it is `TAG_fnc_name` and the project has other functions with that tag.",
  example: {
    language: "sqf",
    wrong: 'TAG_fnc_greet = { hint "Hello" };\ncall TAG_fnc_gret;',
    right: 'TAG_fnc_greet = { hint "Hello" };\ncall TAG_fnc_greet;',
  },
};

/** Of missing names with defined ones, which would be quadratic in a huge generated project. */
const MOST_COMPARISONS = 1_000_000;
const HOW_TO_DEFINE =
  "define it, or register it in `CfgFunctions`; if a mod defines it, list it under `globals` in asl.json";

/** Makes the check of one file's calls. `defined` has every global of the project, in lower case. */
export function undefinedFunctions(
  files: readonly FileFacts[],
  registered: readonly string[],
  defined: ReadonlySet<string>,
  project: { readonly configs: ConfigFacts; isComplete(): boolean },
): (file: FileFacts) => Diagnostic[] {
  const computed = [project.configs, ...files].flatMap(({ computedPrefixes }) => computedPrefixes);
  let byTag: Map<string, string[]> | undefined;
  let isComplete: boolean | undefined;
  let comparisons = 0;
  const helpByName = new Map<string, string | undefined>();

  const strings = lazy(() => new Set(files.flatMap(({ names }) => names.words)));

  /** Nothing when it cannot be known that the function is missing. */
  const helpFor = (name: string): string | undefined => {
    const key = name.toLowerCase();
    if (defined.has(key) || computed.some((prefix) => key.startsWith(prefix))) return undefined;
    const tag = tagOf(key);
    if (isJoinedMethod(key, strings)) return undefined;
    const relatives = (byTag ??= functionsByTag(files, registered)).get(tag) ?? [];
    if (isBorrowedTag(tag, relatives.length) || (isGameTag(tag) && libraryFunction(key))) return undefined;
    comparisons += relatives.length;
    const slip = comparisons > MOST_COMPARISONS ? undefined : didYouMean(slipsFor(name, relatives));
    if (slip !== undefined || tag === "" || relatives.length === 0 || isGameTag(tag)) return slip;
    isComplete ??= project.isComplete();
    return isComplete ? HOW_TO_DEFINE : undefined;
  };

  const { code, severity } = undefinedFunction;
  return ({ calls }) =>
    calls.flatMap(({ name, span }) => {
      if (!helpByName.has(name)) helpByName.set(name, helpFor(name));
      const help = helpByName.get(name);
      if (help === undefined) return [];
      return {
        code,
        severity,
        span,
        message: `\`${name}\` is called but defined nowhere in the project`,
        help,
      };
    });
}

/** Empty for a name that is not `TAG_fnc_name`. */
function tagOf(key: string): string {
  return key.slice(0, Math.max(0, key.indexOf("_fnc_")));
}

function functionsByTag(files: readonly FileFacts[], registered: readonly string[]): Map<string, string[]> {
  const functions = [...registered, ...files.flatMap((each) => each.functions.map(({ name }) => name))];
  const byTag = new Map<string, string[]>();
  for (const name of new Set(functions)) addTo(byTag, tagOf(name.toLowerCase()), name);
  return byTag;
}

/** Compares what follows the tag, since a long tag makes any two short names look alike. */
function slipsFor(name: string, relatives: readonly string[]): string[] {
  const tagLength = name.toLowerCase().indexOf("_fnc_") + 1;
  const withoutDigits = (text: string): string => text.replace(/\d+/g, "").toLowerCase();
  const others = relatives.filter((other) => withoutDigits(other) !== withoutDigits(name));
  const tail = (text: string): string => text.slice(tagLength === 0 ? 0 : tagLength + "fnc_".length);
  const near = nearNames(tail(name), others.map(tail));
  return others.filter((other) => near.includes(tail(other)));
}
