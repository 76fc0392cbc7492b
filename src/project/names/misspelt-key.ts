import { SlipIndex } from "../../source/slips";
import { lazy } from "./known-names";
import { byName, finding, suggesting, type NameRule } from "./name-rule";

export const misspeltKey: NameRule = {
  code: "misspelt-key",
  severity: "warning",
  summary: "A key of `getVariable` or `setVariable` has no partner, and is nearly another key",
  explanation:
    "A key that nothing sets always gives the default, and one that nothing reads changes nothing. Mods set " +
    "and read keys too, so a key is reported only if it is one slip from a key that the project does use.",
  example: {
    language: "sqf",
    wrong: 'player setVariable ["TAG_anchored", true];\nhint str (player getVariable "TAG_ancored");',
    right: 'player setVariable ["TAG_anchored", true];\nhint str (player getVariable "TAG_anchored");',
  },

  checker(known) {
    const globals = (isWanted: (use: { isRead: boolean; types: number }) => boolean): string[] =>
      [...known.globals().values()].filter(isWanted).map(({ name }) => name);
    const written = lazy(
      () => new SlipIndex([...known.referencesOf("set").values(), ...globals(({ types }) => types !== 0)]),
    );
    const read = lazy(() => new SlipIndex(known.referencesOf("get").values()));
    const isRead = (key: string): boolean =>
      known.globals().get(key)?.isRead === true ||
      (["get", "global", "published"] as const).some((kind) => known.referencesOf(kind).has(key));
    const unless = (near: string[], key: string): string[] =>
      near.length > 0 && known.mayDefine(key) ? [] : near;
    const nearOf = {
      get: byName((name, key) => (known.isAssigned(key) ? [] : unless(written().near(name), key))),
      set: byName((name, key) => {
        // If the other key is never set, it is the one that gets the finding.
        const near = isRead(key)
          ? []
          : read()
              .near(name)
              .filter((other) => known.isAssigned(other.toLowerCase()));
        return unless(near, key);
      }),
    };
    return ({ references }) =>
      references.flatMap((reference) => {
        const { kind, name } = reference;
        const near = kind === "get" || kind === "set" ? nearOf[kind](name) : [];
        if (near.length === 0) return [];
        const message = `nothing ${kind === "get" ? "sets" : "reads"} the variable \`${name}\``;
        return finding(this, reference, message, suggesting(reference, near));
      });
  },
};
