import { functionName } from "../game/globals";
import type { Range } from "../source/file";
import { classesIn, textNamed, type ConfigClass } from "./syntax/tree";

/** An entry of `CfgFunctions`. The range is that of its class name in the config text. */
interface RegisteredFunction extends Range {
  /** `TAG_fnc_name`. */
  readonly name: string;
  /** As the game sees it, with backslashes: from the mission's folder, or a virtual path in a mod. */
  readonly file: string;
  /** The `file` property that leads to it: its own, or else the folder of its category or tag. */
  readonly placedBy: { readonly range: Range; readonly isFolder: boolean } | undefined;
  /** It has a parent, or only names a class that is defined elsewhere, so its file may be another. */
  readonly isVague: boolean;
  readonly preInit: boolean;
  readonly postInit: boolean;
}

/** The functions that the `CfgFunctions` of a config registers, in order. */
export function functionsIn(root: ConfigClass): RegisteredFunction[] {
  return classesIn(root)
    .filter(({ key }) => key === "cfgfunctions")
    .flatMap(functionsOfLibrary);
}

/** The same for a class that holds tags, as `CfgFunctions` does. */
export function functionsOfLibrary(library: ConfigClass): RegisteredFunction[] {
  return classesIn(library).flatMap((owner) =>
    classesIn(owner).flatMap((category) => functionsOf(owner, category)),
  );
}

function functionsOf(owner: ConfigClass, category: ConfigClass): RegisteredFunction[] {
  const tag = textNamed(owner, "tag")?.text || owner.name;
  const [ofOwner, ofCategory] = [textNamed(owner, "file"), textNamed(category, "file")];
  const folder = ofCategory?.text ?? `${ofOwner?.text ?? "functions"}\\${category.name}`;
  return classesIn(category).map((entry) => {
    const { name, start, end } = entry;
    const fileName = `fn_${name}${textNamed(entry, "ext")?.text ?? ".sqf"}`;
    const own = textNamed(entry, "file");
    const range = own ?? ofCategory ?? ofOwner;
    return {
      name: functionName({ tag, name }),
      file: own?.text ?? (folder === "" ? fileName : `${folder.replace(/\\$/, "")}\\${fileName}`),
      placedBy: range && { range, isFolder: own === undefined },
      isVague: own === undefined && [entry, category].some((each) => each.parent || !each.entries),
      preInit: Number(textNamed(entry, "preinit")?.text) > 0,
      postInit: Number(textNamed(entry, "postinit")?.text) > 0,
      start,
      end,
    };
  });
}
