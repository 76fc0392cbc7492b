import { didYouMean, nearNames } from "../../source/wording";
import { classesIn, propertyNamed, textsIn, visitClasses } from "../syntax/tree";
import type { ConfigRule } from "./rule";

const LISTS = ["controls", "controlsbackground", "objects"];

export const missingControl: ConfigRule = {
  code: "missing-control",
  severity: "warning",
  summary: "A dialog lists a control that it does not have",
  explanation:
    "Each name in `controls[]`, `controlsBackground[]` and `objects[]` must be a class of the dialog.",
  example: {
    language: "config",
    wrong: 'class Board {\n    idd = 1;\n    controls[] = {"Titel"};\n    class Title {};\n};',
    right: 'class Board {\n    idd = 1;\n    controls[] = {"Title"};\n    class Title {};\n};',
  },

  check(config) {
    visitClasses(config.root, (owner) => {
      if (config.lacksHeader || owner.parent || !propertyNamed(owner, "idd")) return;
      const names = classesIn(owner).map(({ name }) => name);
      const keys = new Set(names.map((name) => name.toLowerCase()));
      for (const item of LISTS.flatMap((key) => textsIn(propertyNamed(owner, key)?.value))) {
        if (item.text === "" || keys.has(item.text.toLowerCase())) continue;
        config.report(this, item, `\`${owner.name}\` lists \`${item.text}\`, but has no such class`, {
          help: didYouMean(nearNames(item.text, names)) ?? "add the class, or remove the name from the list",
        });
      }
    });
  },
};
