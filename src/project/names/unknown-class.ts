import { addTo } from "../../source/groups";
import { SlipIndex } from "../../source/slips";
import { byKey, lazy } from "./known-names";
import { byName, finding, suggesting, tagJudge, type NameRule } from "./name-rule";

export const unknownClass: NameRule = {
  code: "unknown-class",
  severity: "warning",
  summary: "A sound, dialog or other class that a script names is in no config",
  explanation:
    "This covers sounds, music, radio messages, dialogs, titles, notifications, endings, parameters, " +
    "identities and `missionConfigFile`, and the lists of `CfgPatches` and `CfgMagazineWells`. The game and " +
    "mods have classes of their own, so a name is reported only if it is nearly one of the project's, or has its tag.",

  checker(known) {
    const { configs } = known.project;
    const scopes = lazy(() => {
      const byScope = new Map<string, string[]>();
      for (const { classes } of configs) for (const { scope, name } of classes) addTo(byScope, scope, name);
      return byScope;
    });
    const ownNames = (): string[] => [
      ...known.project.registered,
      ...configs.flatMap(({ functions }) => functions.map(({ name }) => name)),
      ...(scopes().get("cfgpatches") ?? []),
    ];
    const isWhole = lazy(() =>
      configs.every(
        ({ kind, isPartial, lacksClasses }) => kind === "scenario" || !(isPartial || lacksClasses),
      ),
    );
    const inScope = byName((_, scope) => {
      const names = byKey(scopes().get(scope) ?? []);
      const slips = lazy(() => new SlipIndex(names.values()));
      const isOwn = lazy(() => tagJudge([...names.keys(), ...byKey(ownNames()).keys()], 1));
      return byName((name, key) => {
        if (names.has(key)) return undefined;
        const near = slips().near(name);
        const isClosed = (scope === "params" && names.size > 0) || isOwn()(key);
        const isLost = near.length > 0 || (isClosed && isWhole());
        return isLost && !known.conditionalClasses().has(key) ? near : undefined;
      });
    });
    return ({ references }) =>
      references.flatMap((reference) => {
        const { kind, name, scope = "" } = reference;
        const near =
          (kind === "class" || kind === "entry") && /^\w+$/.test(name) ? inScope(scope)(name) : undefined;
        // The names of properties are among the words of a config.
        if (near === undefined || (kind === "entry" && known.mayDefine(name.toLowerCase()))) return [];
        const message = scope ? `\`${scope}\` has no class \`${name}\`` : `no config has a class \`${name}\``;
        return finding(
          this,
          reference,
          message,
          suggesting(reference, near, "define it, or correct the name"),
        );
      });
  },
};
