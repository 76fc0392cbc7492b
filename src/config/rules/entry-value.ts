import { didYouMean, eitherOf, nearNames } from "../../source/wording";
import { filesOf } from "./file-properties";
import { propertiesIn, textNamed, visitClasses, type Property } from "../syntax/tree";
import { mayBeMacro } from "../syntax/values";
import { knownEntries } from "./known-entries";
import type { ConfigCheck, ConfigRule } from "./rule";

const RESPAWN_TYPES = ["NONE", "BIRD", "INSTANT", "BASE", "GROUP", "SIDE"];

export const entryValue: ConfigRule = {
  code: "entry-value",
  severity: "warning",
  summary: "A property that the game knows has a value that it cannot use",
  explanation:
    "This is a single value where the game reads an array, an unknown type of `respawn`, or a picture, sound " +
    "or model in a format that the game does not read.",
  example: {
    language: "config",
    wrong: 'respawnTemplates = "MenuPosition";',
    right: 'respawnTemplates[] = {"MenuPosition"};',
  },

  check(config) {
    if (config.kind === "mission") checkRespawn(config);
    visitClasses(config.root, (owner, path) => {
      const known = knownEntries(path, config.kind);
      for (const property of propertiesIn(owner)) {
        if (known?.get(property.key)?.isArray) checkArray(property, config);
        checkEndings(property, config);
      }
    });
  },
};

function checkRespawn(config: ConfigCheck): void {
  const type = textNamed(config.root, "respawn");
  if (!type?.isQuoted || !/^[a-z]+$/i.test(type.text) || RESPAWN_TYPES.includes(type.text.toUpperCase()))
    return;
  config.report(entryValue, type, `the game has no type of respawn \`${type.text}\``, {
    help: didYouMean(nearNames(type.text, RESPAWN_TYPES)) ?? `write ${eitherOf(RESPAWN_TYPES)}`,
  });
}

function checkArray(property: Property, config: ConfigCheck): void {
  const { name, value, isArray } = property;
  if (isArray || value.kind === "list" || value.text === "" || mayBeMacro(config, value)) return;
  config.report(entryValue, property, `the game reads \`${name}\` as an array`, {
    help: `write \`${name}[] = {…};\``,
  });
}

function checkEndings(property: Property, config: ConfigCheck): void {
  const files = filesOf(property);
  if (files === undefined) return;
  const { what, endings } = files.use;
  for (const file of files.texts) {
    const ending = /\.([a-z]\w*)$/i.exec(file.text)?.[1];
    if (ending === undefined || endings.includes(ending.toLowerCase())) continue;
    config.report(entryValue, file, `the game cannot read ${what} from a \`.${ending}\` file`, {
      help: `convert it to \`.${endings[0]}\`, or correct the ending`,
    });
  }
}
