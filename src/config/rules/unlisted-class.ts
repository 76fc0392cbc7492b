import { counted } from "../../source/wording";
import { classesIn, classNamed, propertyNamed, textNamed, textsIn, type ConfigClass } from "../syntax/tree";
import type { ConfigRule } from "./rule";

export const unlistedClass: ConfigRule = {
  code: "unlisted-class",
  severity: "hint",
  summary: "An addon's public object is not in the `units[]` of its `CfgPatches`",
  explanation:
    "Zeus offers only the objects that an addon lists there. A class counts as the addon's own if its name " +
    "starts as that of the addon does, up to the first `_`. It is a hint, since many addons mean to stay out of Zeus.",

  check(config) {
    const patches = classesIn(classNamed(config.root, "cfgpatches"));
    if (config.kind !== "addon" || config.lacksHeader || patches.length === 0) return;
    const units = patches.flatMap((patch) => textsIn(propertyNamed(patch, "units")?.value));
    const listed = new Set(units.map(({ text }) => text.toLowerCase()));
    const tags = patches.map(({ key }) => `${key.split("_")[0]}_`);
    const [first, ...others] = classesIn(classNamed(config.root, "cfgvehicles")).filter(
      (each) => tags.some((tag) => each.key.startsWith(tag)) && !listed.has(each.key) && isForZeus(each),
    );
    if (first === undefined) return;
    const rest = others.length > 0 ? `, nor ${counted(others.length, "other object")} of this addon` : "";
    config.report(this, first, `Zeus will not offer \`${first.name}\`${rest}`, {
      related: [config.label(patches[0], "its `units[]` lacks the name")],
      help: "list it in `units[]`, or hide it with `scopeCurator = 0;`",
    });
  },
};

/** A class that sets neither may only be changing one of another addon. */
function isForZeus(object: ConfigClass): boolean {
  return (
    !object.key.includes("base") &&
    (textNamed(object, "scopecurator") ?? textNamed(object, "scope"))?.text === "2"
  );
}
