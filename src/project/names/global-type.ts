import { describeTypes, NOTHING } from "../../game/types/type-set";
import { finding, type NameRule } from "./name-rule";

export const globalType: NameRule = {
  code: "global-type",
  severity: "warning",
  summary: "No value that the project gives a global fits the command that uses it",
  explanation:
    "Every assignment in the project counts. A global is left alone if any of its values has an unknown type, " +
    "if its type is tested, or if it may be set by its name, as with `setVariable`.",
  example: {
    language: "sqf",
    wrong: 'TAG_storm = true;\nTAG_fnc_tick = { if (random 10 < TAG_storm) then { hint "Storm" } };',
    right: 'TAG_storm = 3;\nTAG_fnc_tick = { if (random 10 < TAG_storm) then { hint "Storm" } };',
  },

  checker(known) {
    return ({ typedUses }) =>
      typedUses.flatMap((use) => {
        const { name, command, accepts } = use;
        const key = name.toLowerCase();
        const types = (known.globals().get(key)?.types ?? 0) & ~NOTHING;
        if (types === 0 || (types & accepts) !== 0) return [];
        if (known.declared().has(key) || known.referencesOf("set").has(key) || known.mayDefine(key))
          return [];
        const needs = `\`${command}\` needs ${describeTypes(accepts)} here`;
        return finding(this, use, `\`${name}\` is only ever assigned ${describeTypes(types)}, but ${needs}`, {
          help: "correct this use, or the value that it is assigned",
        });
      });
  },
};
