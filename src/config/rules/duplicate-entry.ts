import { visitClasses, type Name } from "../syntax/tree";
import type { ConfigRule } from "./rule";

export const duplicateEntry: ConfigRule = {
  code: "duplicate-entry",
  severity: "error",
  summary: "A class has two classes or properties of one name",
  explanation:
    'The game stops with "Member already defined". Names ignore case. When two headers each bring a ' +
    "`class CfgFunctions`, put what they hold into one.",
  example: { language: "config", wrong: "respawn = 3;\nrespawn = 2;", right: "respawn = 3;" },

  check(config) {
    visitClasses(config.root, ({ entries = [] }) => {
      const firsts = new Map<string, Name>();
      for (const entry of entries) {
        if (entry.kind === "delete") firsts.delete(entry.key);
        const defines = entry.kind === "class" ? entry.entries : entry.kind === "property" && !entry.appends;
        // A macro of a missing header may give another name each time.
        if (!defines || entry.kind === "gap" || entry.name.includes("(")) continue;
        const first = firsts.get(entry.key);
        if (first === undefined) firsts.set(entry.key, entry);
        else {
          config.report(this, entry, `\`${entry.name}\` is defined twice in one class`, {
            related: [config.label(first, "first defined here")],
            help: entry.kind === "class" ? "rename one, or join the two" : "remove one",
          });
        }
      }
    });
  },
};
