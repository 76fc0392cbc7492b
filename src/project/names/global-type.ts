import { fits } from "../../game/commands/overload";
import { describeTypes, NOTHING, type TypeSet } from "../../game/types/type-set";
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
    const typesOf = (name: string): TypeSet =>
      (known.globals().get(name.toLowerCase())?.types ?? 0) & ~NOTHING;
    const isSure = (name: string): boolean => {
      const key = name.toLowerCase();
      return !known.declared().has(key) && !known.referencesOf("set").has(key) && !known.mayDefine(key);
    };
    const help = "correct this use, or the value that it is assigned";
    return ({ typedUses }) =>
      typedUses.flatMap((use) => {
        const { name, command, accepts, partner } = use;
        const types = typesOf(name);
        if (types === 0) return [];
        const fact = `\`${name}\` is only ever assigned ${describeTypes(types)}`;
        if ((types & accepts) === 0) {
          const needs = `\`${command}\` needs ${describeTypes(accepts)} here`;
          return isSure(name) ? finding(this, use, `${fact}, but ${needs}`, { help }) : [];
        }
        const others = partner === undefined ? 0 : typesOf(partner);
        if (partner === undefined || others === 0) return [];
        const forms = known.project.commands.find(command)?.binary ?? [];
        // Where no form takes the right operand at all, that one gets the finding.
        if (
          forms.some((form) => fits(form, types, others)) ||
          !forms.some((form) => fits(form, accepts, others))
        )
          return [];
        const message = `${fact} and \`${partner}\` ${describeTypes(others)}, which \`${command}\` cannot take together`;
        return isSure(name) && isSure(partner) ? finding(this, use, message, { help }) : [];
      });
  },
};
