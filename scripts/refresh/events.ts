import { readdirSync } from "node:fs";
import { join } from "node:path";
import { correctedTable } from "./corrected";
import { slotNotation, typeNotation } from "./type-names";
import { pagesIn, versionOf, type EventPage } from "./wiki-pages";

/** The pages of the interface's events name the parameters in an example alone, and give no types. */
const INTERFACE_TYPES: readonly (readonly [RegExp, string])[] = [
  [/^(displayOrControl|controlOrDisplay)$/, "DISPLAY,CONTROL"],
  [/^(control|treeControl|searchControl)$/, "CONTROL"],
  [/^(display|closedChildDisplay)$/, "DISPLAY"],
  [/^(shift|ctrl|alt|mouseOver)$/, "BOOL"],
  [/^(animType|newText|url|searchString)$/, "STRING"],
  [/^(lbSelection|listboxInfo|selectionPath|path|offset)$/, "ARRAY"],
  [/^config$/, "CONFIG"],
  [/Code$|Index$|Pos$|^(key|button|scroll|checked|currentState|lbCurSel|newValue|animTime)$/, "SCALAR"],
];

/** `data/events.tsv` */
export function eventsTable(wiki: string): string {
  const folder = join(wiki, "events");
  const rows = readdirSync(folder).flatMap((family) =>
    pagesIn<EventPage>(join(folder, family)).map((page) => {
      const parameters = family === "user_interface" ? exampleParameters(page) : listedParameters(page);
      return [page.id, family, versionOf(page), parameters.join("; ")];
    }),
  );
  return correctedTable("events", ["name", "family", "since", "parameters"], rows, 2);
}

function listedParameters({ params }: EventPage): string[] {
  return params.map(({ name, type }) => slotNotation(name.replace(/ (\d)/, "$1"), typeNotation(type)));
}

function exampleParameters({ examples = [] }: EventPage): string[] {
  const names = /params \[.*/.exec(examples.join("\n"))?.[0].match(/(?<="_)\w+/g) ?? [];
  return names.map((name) =>
    slotNotation(name, INTERFACE_TYPES.find(([pattern]) => pattern.test(name))?.[1] ?? "ANY"),
  );
}
