import { displayPath } from "../../project/files/paths";
import type { Diagnostic } from "../../source/diagnostic";
import { addTo } from "../../source/groups";
import { positionAt } from "../../source/lines";
import { counted } from "../../source/wording";

/** A message about the code at each place is worth reading a few times. One with a `topic` is not. */
const FEWEST_TO_FOLD = 5;
const MOST_PLACES_LISTED = 8;

/** Says a message that repeats once, at its first place, with a count and the next places. Hints stay. */
export function withRepeatsFolded(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const groups = new Map<string, Diagnostic[]>();
  for (const each of diagnostics) addTo(groups, keyOf(each), each);
  return diagnostics.flatMap((each) => {
    const group = groups.get(keyOf(each))!;
    if (each.severity === "hint" || group.length < (each.topic === undefined ? FEWEST_TO_FOLD : 2))
      return each;
    return each === group[0] ? folded(group) : [];
  });
}

function keyOf({ severity, code, topic, message }: Diagnostic): string {
  return `${severity} ${code} ${topic ?? message}`;
}

function folded([first, ...others]: readonly Diagnostic[]): Diagnostic {
  const places = others.slice(0, MOST_PLACES_LISTED).map(({ span: { file, start } }) => {
    const { line, column } = positionAt(file, start);
    return displayPath(file.path) + (file.text === "" ? "" : `:${line}:${column}`);
  });
  const unlisted = others.length - places.length;
  if (unlisted > 0) places.push(`and ${unlisted} more, which \`--format json\` lists`);
  const noun = first.span.file.text === "" ? "file" : "place";
  return {
    ...first,
    message: `${first.message} (${counted(others.length + 1, noun)} in all)`,
    notes: [...(first.notes ?? []), ["the same goes for", ...places].join("\n")],
  };
}
