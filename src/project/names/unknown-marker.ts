import { SlipIndex } from "../../source/slips";
import { byKey, lazy } from "./known-names";
import { byName, finding, suggesting, tagJudge, type NameRule } from "./name-rule";

export const unknownMarker: NameRule = {
  code: "unknown-marker",
  severity: "warning",
  summary: "A marker is neither in `mission.sqm` nor created by a script",
  explanation:
    "The commands for markers do nothing for a name that does not exist, and its position is `[0, 0, 0]`. A " +
    "name is reported only if it is nearly that of a marker, or if it starts as the markers of the project do.",
  example: {
    language: "sqf",
    wrong: 'createMarker ["harbour", [0, 0]];\n"harbuor" setMarkerText "Harbour";',
    right: 'createMarker ["harbour", [0, 0]];\n"harbour" setMarkerText "Harbour";',
  },

  checker(known) {
    const markers = lazy(() => byKey(known.all.flatMap((each) => each.markers.map(({ name }) => name))));
    const slips = lazy(() => new SlipIndex(markers().values()));
    const isOwn = lazy(() => tagJudge(markers().keys(), 1));
    const seesAll = lazy(() => {
      const scenarios = known.project.configs.filter(({ kind }) => kind === "scenario");
      return scenarios.length > 0 && scenarios.every(({ isPartial }) => !isPartial);
    });
    const nearOf = byName((name, key) => {
      if (markers().has(key)) return undefined;
      const near = slips().near(name);
      return (near.length > 0 || (seesAll() && isOwn()(key))) && !known.mayDefine(key) ? near : undefined;
    });
    return ({ references }) =>
      references.flatMap((reference) => {
        const near = reference.kind === "marker" ? nearOf(reference.name) : undefined;
        if (near === undefined) return [];
        const details = suggesting(
          reference,
          near,
          "place it in the editor, or create it with `createMarker`",
        );
        return finding(this, reference, `there is no marker \`${reference.name}\``, details);
      });
  },
};
