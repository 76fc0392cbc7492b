import { isSlip } from "../../source/slips";
import { visitClasses } from "../syntax/tree";
import { CUSTOMARY, knownEntries } from "./known-entries";
import type { ConfigRule } from "./rule";

export const misspeltEntry: ConfigRule = {
  code: "misspelt-entry",
  severity: "warning",
  summary: "A property or class is nearly one that the game looks for there",
  explanation:
    "The game passes over a name that it does not know, so the setting has no effect. A name is reported " +
    "only if the class lacks the one that it resembles.",
  example: { language: "config", wrong: "respawnDeley = 10;", right: "respawnDelay = 10;" },

  check(config) {
    visitClasses(config.root, ({ entries = [] }, path) => {
      const known = entries.length > 0 ? knownEntries(path, config.kind) : undefined;
      if (known === undefined) return;
      for (const entry of entries) {
        if (entry.kind === "gap" || entry.kind === "delete" || known.has(entry.key)) continue;
        if (CUSTOMARY.includes(entry.key)) continue;
        // Inner classes are named freely, but for the few that are known by their place.
        if (entry.kind === "class" && path.length > 1) continue;
        for (const [key, { name: meant }] of known) {
          if (!isSlip(entry.key, key) || entries.some((other) => other.kind !== "gap" && other.key === key))
            continue;
          if (entry.kind === "class" && !/^[A-Z]|^controls/.test(meant)) continue;
          const { span } = config.label(entry, "");
          config.report(
            this,
            entry,
            `the game does not look for \`${entry.name}\` here, but for \`${meant}\``,
            {
              help: `write \`${meant}\``,
              edits: [{ span, text: meant }],
            },
          );
          break;
        }
      }
    });
  },
};
