import { isFunctionName } from "../../game/globals";
import { bisFunctionNames, libraryFunction } from "../../game/library/functions";
import type { Diagnostic } from "../../source/diagnostic";
import { addTo } from "../../source/groups";
import { SlipIndex } from "../../source/slips";
import { nearNames } from "../../source/wording";
import type { NameUse } from "../../sqf/analyze/facts";
import { lazy } from "./known-names";
import { byName, finding, suggesting, tagJudge, type NameRule } from "./name-rule";

const SENT_ALIKE = 3;

export const unknownFunction: NameRule = {
  code: "unknown-function",
  severity: "warning",
  summary: "A `BIS_fnc_…`, a target of `remoteExec` or a function that is passed on does not exist",
  explanation:
    "A name is reported if it is nearly that of a function of the game or of the project, or of a command " +
    "where `remoteExec` takes one, if the project has other functions with its tag, or if it is a function of " +
    "`CfgFunctions` without its tag or its `fnc`.",
  example: {
    language: "sqf",
    wrong: '["Ferry in"] remoteExec ["sytemChat"];',
    right: '["Ferry in"] remoteExec ["systemChat"];',
  },

  checker(known) {
    const { commands, registered, isComplete } = known.project;
    const own = lazy(() => [
      ...registered,
      ...[...known.globals().values()].filter(({ types }) => types !== 0).map(({ name }) => name),
    ]);
    const ofGame = lazy(() => new SlipIndex(bisFunctionNames()));
    const ofProject = lazy(() => new SlipIndex(own()));
    const isOwn = lazy(() =>
      tagJudge(
        own()
          .map((name) => name.toLowerCase())
          .filter(isFunctionName)
          .map(withTagInOnePiece),
        1,
      ),
    );
    /** Without tags, a project may still name all that it sends in one way, as in `open_remote_call`. */
    const endsAsOwn = lazy(() => {
      const sent = [...known.referencesOf("remote").keys()].filter((key) => known.isAssigned(key));
      const isOwnEnding = tagJudge(sent.filter((key) => !isFunctionName(key)).map(backwards), SENT_ALIKE);
      return (key: string): boolean => isOwnEnding(backwards(key));
    });
    const isComputed = (key: string): boolean =>
      known.project.computedPrefixes.some((prefix) => key.startsWith(prefix));
    const nearOf = byName((name, key) => {
      if (known.isAssigned(key) || libraryFunction(key) || commands.find(key) || !/^\w+$/.test(key))
        return undefined;
      const near = key.startsWith("bis_fn") ? ofGame().near(name) : ofProject().near(name);
      if (near.length === 0 && !key.includes("_"))
        near.push(...nearNames(name, commands.names()).map((each) => commands.find(each)?.name ?? each));
      const isLost =
        (isFunctionName(key) ? isOwn()(withTagInOnePiece(key)) : endsAsOwn()(key)) &&
        !known.referencesOf("global").has(key) &&
        isComplete();
      return (near.length > 0 || isLost) && !isComputed(key) && !known.mayDefine(key) ? near : undefined;
    });
    const check = (use: NameUse, what: string): Diagnostic[] => {
      const near = nearOf(use.name);
      if (near === undefined) return [];
      const details = suggesting(use, near, "define it, or register it in `CfgFunctions`");
      return [finding(this, use, `there is no ${what} \`${use.name}\``, details)];
    };
    const byShortName = lazy(() => shortNamesOf(registered));
    const called = lazy(
      () => new Set(known.project.facts.flatMap(({ calls }) => calls.map(({ name }) => name.toLowerCase()))),
    );
    const checkShortened = (use: NameUse): Diagnostic[] => {
      const key = use.name.toLowerCase();
      const meant = byShortName().get(key);
      if (!meant || !called().has(key) || known.isAssigned(key) || known.mayDefine(key)) return [];
      return [finding(this, use, `there is no function \`${use.name}\``, suggesting(use, meant))];
    };
    return ({ globals, references }) => [
      ...globals.flatMap(({ name, span, types }) => {
        if (span === undefined || types !== 0) return [];
        return /_fnc_|^bis_fn/i.test(name)
          ? check({ name, span }, "function")
          : checkShortened({ name, span });
      }),
      ...references.flatMap((each) => (each.kind === "remote" ? check(each, "function or command") : [])),
    ];
  },
};

/** The tag of a function is all before `_fnc_`, as in `ace_medical_fnc_heal`. */
function withTagInOnePiece(key: string): string {
  const end = key.indexOf("_fnc_");
  return `${key.slice(0, end).replaceAll("_", "-")}${key.slice(end)}`;
}

/** By what is left of them, in lower case, when `TAG_fnc_`, `TAG_` or `fnc_` is forgotten, or `fn_` is written as in a file's name. */
function shortNamesOf(functions: readonly string[]): Map<string, string[]> {
  const byShort = new Map<string, string[]>();
  for (const name of new Set(functions)) {
    const [tag, own] = name.toLowerCase().split("_fnc_");
    for (const lead of ["", "fnc_", "fn_", `${tag}_`, `${tag}_fn_`]) addTo(byShort, lead + own, name);
  }
  return byShort;
}

function backwards(key: string): string {
  return key.split("_").reverse().join("_");
}
