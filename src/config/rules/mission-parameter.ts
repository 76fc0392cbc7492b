import { counted } from "../../source/wording";
import { classesIn, classNamed, propertyNamed, textNamed, textsIn, type Text } from "../syntax/tree";
import { mayBeMacro } from "../syntax/values";
import type { ConfigRule } from "./rule";

export const missionParameter: ConfigRule = {
  code: "mission-parameter",
  severity: "warning",
  summary: "The `values`, `texts` and `default` of a mission parameter do not agree",
  explanation:
    "The lobby shows one text for each value. `default` is one of the values, and not a position among them.",
  example: {
    language: "config",
    wrong:
      'class Params {\n    class Tide { values[] = {5, 9}; texts[] = {"Low", "High"}; default = 1; };\n};',
    right:
      'class Params {\n    class Tide { values[] = {5, 9}; texts[] = {"Low", "High"}; default = 9; };\n};',
  },

  check(config) {
    for (const parameter of config.kind === "addon" ? [] : classesIn(classNamed(config.root, "params"))) {
      const [values, texts] = ["values", "texts"].map((key) => propertyNamed(parameter, key));
      if (values?.value.kind !== "list") continue;
      const [choices, labels] = [textsIn(values.value), textsIn(texts?.value)];
      // A heading in the lobby is a parameter with nothing to choose.
      if (choices.length < 2 || [...choices, ...labels].some((each) => mayBeMacro(config, each))) continue;
      if (texts?.value.kind === "list" && labels.length !== choices.length) {
        const counts = `${counted(choices.length, "value")} but ${counted(labels.length, "text")}`;
        config.report(this, texts, `the parameter \`${parameter.name}\` has ${counts}`, {
          related: [config.label(values, "its values")],
          help: "give each value one text",
        });
      }
      const preset = textNamed(parameter, "default");
      const numbers = choices.map(numberOf);
      if (!preset || [numberOf(preset), ...numbers].includes(NaN) || numbers.includes(numberOf(preset)))
        continue;
      config.report(this, preset, `the default of \`${parameter.name}\` is not one of its values`, {
        related: [config.label(values, "its values")],
        help: "write the value itself, not its position",
      });
    }
  },
};

function numberOf({ text }: Text): number {
  return text === "" ? NaN : Number(text);
}
