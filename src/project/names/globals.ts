import { isFunctionName } from "../../game/globals";
import type { Diagnostic } from "../../source/diagnostic";
import { SlipIndex } from "../../source/slips";
import type { NameUse } from "../../sqf/analyze/facts";
import { lazy } from "./known-names";
import { byName, finding, suggesting, tagJudge, type NameRule } from "./name-rule";

const IF_DEFINED_OUTSIDE = "if a mod defines it, list it under `globals` in asl.json";
/** With fewer globals of a tag, they may be the settings of a mod that has many more. */
const GLOBALS_OF_AN_OWNER = 10;

export const unassignedGlobal: NameRule = {
  code: "unassigned-global",
  severity: "warning",
  summary: "A global is read, but nothing assigns it",
  explanation:
    "It is nil, which is an error or makes the game skip the command. The editor and mods define globals too, " +
    "so one is reported only if it is nearly the name of another global or of a local in sight, or if it has " +
    "the project's own tag. The objects of `mission.sqm` and `globals` in `asl.json` count as assigned.",
  example: {
    language: "sqf",
    wrong: 'TAG_ferries = ["north"];\nhint str TAG_ferreis;',
    right: 'TAG_ferries = ["north"];\nhint str TAG_ferries;',
  },

  checker(known) {
    const assigned = lazy(() =>
      [...known.globals().values()].filter(({ types }) => types !== 0).map(({ name }) => name),
    );
    const slips = lazy(
      () =>
        new SlipIndex([...assigned(), ...known.declared().values(), ...known.referencesOf("set").values()]),
    );
    const isOwn = lazy(() =>
      tagJudge(
        assigned().map((name) => name.toLowerCase()),
        GLOBALS_OF_AN_OWNER,
      ),
    );
    const nearOf = byName((name, key) =>
      known.isAssigned(key) || isFunctionName(key) ? undefined : slips().near(name),
    );
    /** A global that is tested for may be left to the user to set. */
    const isLost = (key: string): boolean =>
      isOwn()(key) &&
      !known.referencesOf("global").has(key) &&
      !known.referencesOf("get").has(key) &&
      known.project.isComplete();
    const check = (use: NameUse, lacksHeader: boolean, local?: string): Diagnostic[] => {
      const key = use.name.toLowerCase();
      const near = lacksHeader && use.name === use.name.toUpperCase() ? undefined : nearOf(use.name);
      if (near === undefined) return [];
      const meant =
        local !== undefined && (near.length === 0 || local.slice(1).toLowerCase() === key) ? [local] : near;
      if ((meant.length === 0 && !isLost(key)) || known.mayDefine(key)) return [];
      return [
        finding(this, use, `nothing assigns the global \`${use.name}\``, {
          ...suggesting(use, meant, "assign it before this runs, or correct the name"),
          notes: [IF_DEFINED_OUTSIDE],
        }),
      ];
    };
    return ({ globals, references, lacksHeader }) => [
      ...globals
        .filter(({ types }) => types === 0)
        .flatMap(({ name, span, local }) => (span ? check({ name, span }, lacksHeader, local) : [])),
      ...references
        .filter(({ kind }) => kind === "global" || kind === "published")
        .flatMap((each) =>
          each.kind === "published" && each.name.startsWith("_") ? publishedLocal(each) : check(each, false),
        ),
    ];
  },
};

function publishedLocal(use: NameUse): Diagnostic {
  return finding(unassignedGlobal, use, `\`${use.name}\` is a local, and only a global can be made public`, {
    help: "copy it to a global and name that, or leave out the quotes if it holds a global's name",
  });
}

export const unreadGlobal: NameRule = {
  code: "unread-global",
  severity: "warning",
  summary: "A global is assigned but never read, and is nearly the name of one that is read",
  explanation: "The assignment was most likely meant for the other global, which keeps its old value.",
  example: {
    language: "sqf",
    wrong: "TAG_anchored = true;\nif (wind # 0 > 5) then { TAG_ancored = false };\nhint str TAG_anchored;",
    right: "TAG_anchored = true;\nif (wind # 0 > 5) then { TAG_anchored = false };\nhint str TAG_anchored;",
  },

  checker(known) {
    const slips = lazy(
      () =>
        new SlipIndex(
          [...known.globals().values()]
            .filter(({ isRead, types }) => isRead && types !== 0)
            .map(({ name }) => name),
        ),
    );
    const isNamed = (key: string): boolean =>
      (["get", "global", "published", "remote"] as const).some((kind) => known.referencesOf(kind).has(key));
    const nearOf = byName((name, key) => {
      const near = known.globals().get(key)?.isRead || isNamed(key) ? [] : slips().near(name);
      const slipsOnly = near.filter((other) => !areKin(key, other.toLowerCase()));
      return slipsOnly.length === 0 || known.declared().has(key) || known.mayDefine(key) ? [] : slipsOnly;
    });
    return ({ globals }) =>
      globals.flatMap(({ name, span, isRead }) => {
        const near = span && !isRead ? nearOf(name) : [];
        if (span === undefined || near.length === 0) return [];
        return finding(
          this,
          { span },
          `the global \`${name}\` is assigned but never read`,
          suggesting({ name, span }, near),
        );
      });
  },
};

/** `unit_list` and `units_list` are often both meant, and so are `soldier_aa` and `soldier_at`. */
function areKin(a: string, b: string): boolean {
  const stem = (key: string): string => key.replace(/(?<=_)[a-z]{1,2}(?=_|$)/g, "*").replace(/s(?=_|$)/g, "");
  return a === `${b}s` || b === `${a}s` || stem(a) === stem(b);
}
