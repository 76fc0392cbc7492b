import { spanOf, type SourceFile } from "../source/file";
import type { NameUse } from "../sqf/analyze/facts";
import { contextOfField } from "./code-properties";
import type { Contents } from "./contents";
import type { EmbeddedCode } from "./embedded-code";
import { textNamed, type ConfigClass } from "./syntax/tree";

/** The old 2D editor kept the variable of an object in its `text`. */
const OLD_OBJECTS = ["vehicles"];

/** Most of a `mission.sqm` is positions and settings, which would take most of the time to build a tree of. */
export const SCENARIO_FILLER = new RegExp(
  "(?:\\s*(?:" +
    [
      String.raw`\w+(?:=[-+.\de]+|\[\]=\{[-+.,\de]*\});`,
      String.raw`(?:type|side|property|singleType|colorName|markerType)="[^"\n]*";`,
      String.raw`expression="[^"\n]*(?:""[^"\n]*){0,99}";`,
      String.raw`dataType="Object";`,
      String.raw`class (?:PositionInfo|Attributes)\s*\{(?:\s*\w+(?:=[-+.\de]+|\[\]=\{[-+.,\de]*\});){0,20}\s*\};`,
    ].join("|") +
    ")){1,50}",
  "y",
);

/** Gives the variables of a `mission.sqm`'s objects, and hands its markers, texts and code on. */
export function readScenario(
  root: ConfigClass,
  file: SourceFile,
  contents: Contents,
  code: EmbeddedCode,
): NameUse[] {
  const objects: NameUse[] = [];
  const read = (owner: ConfigClass, outer: ConfigClass | undefined): void => {
    const type = (each: ConfigClass | undefined): string | undefined =>
      each && textNamed(each, "datatype")?.text;
    for (const entry of owner.entries ?? []) {
      // The names in an inventory are those of weapons and items.
      if (entry.kind === "class" && entry.key !== "inventory") read(entry, owner);
      if (entry.kind !== "property" || entry.value.kind !== "text") continue;
      const { key, value } = entry;
      const context = contextOfField(key);
      if (context !== undefined) code.check(value, context);
      else if (key !== "name" && (key !== "text" || !OLD_OBJECTS.includes(outer?.key ?? "")))
        contents.readText(value);
      else if (type(owner) === "Marker" || outer?.key === "markers")
        contents.markers.push({ name: value.text, span: spanOf(file, value) });
      else if (type(owner) !== "Layer" && /^\w+$/.test(value.text))
        objects.push({ name: value.text, span: spanOf(file, value) });
    }
  };
  read(root, undefined);
  return objects;
}
