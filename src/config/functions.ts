import { functionName } from "../game/globals";
import type { Range } from "../source/file";
import { readClasses, type ConfigClass } from "./classes";

/** An entry of `CfgFunctions`. The range is that of its class name in the config text. */
interface RegisteredFunction extends Range {
  /** `TAG_fnc_name`. */
  readonly name: string;
  /** As the game sees it, with backslashes: from the mission's folder, or a virtual path in a mod. */
  readonly file: string;
  readonly preInit: boolean;
  readonly postInit: boolean;
}

/** The functions that a preprocessed `description.ext` or `config.cpp` registers, in order. */
export function readCfgFunctions(text: string): RegisteredFunction[] {
  if (!/CfgFunctions/i.test(text)) return [];
  return readClasses(text)
    .filter((each) => each.name.toLowerCase() === "cfgfunctions")
    .flatMap((library) => library.classes)
    .flatMap((owner) => owner.classes.flatMap((category) => functionsOf(owner, category)));
}

function functionsOf(owner: ConfigClass, category: ConfigClass): RegisteredFunction[] {
  const tag = owner.properties.get("tag") || owner.name;
  const folder =
    category.properties.get("file") ?? `${owner.properties.get("file") ?? "functions"}\\${category.name}`;
  return category.classes.map(({ name, start, properties }) => {
    const fileName = `fn_${name}${properties.get("ext") ?? ".sqf"}`;
    return {
      name: functionName({ tag, name }),
      file:
        properties.get("file") ?? (folder === "" ? fileName : `${folder.replace(/\\$/, "")}\\${fileName}`),
      preInit: Number(properties.get("preinit")) > 0,
      postInit: Number(properties.get("postinit")) > 0,
      start,
      end: start + name.length,
    };
  });
}
