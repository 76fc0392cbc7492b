import { spanOf, type SourceFile, type Span } from "../../source/file";
import { isSameName, type Located, type Occurrence } from "../names/occurrence";
import type { Indexed, Snapshot } from "../workspace/snapshot";

/** Every place in the project where a name stands for the same thing as `target` does in `file`. */
export function referencesTo(target: Occurrence, file: SourceFile, project: Snapshot): Located[] {
  return filesSharing(target, file, project).flatMap((each) =>
    each.occurrences
      .filter((other) => isSameName(other, target))
      .map((occurrence) => ({ file: each.file, occurrence })),
  );
}

/** The entries of `CfgFunctions` for a global. */
export function registrationsOf(target: Occurrence, project: Snapshot): { span: Span; script: string }[] {
  const key = target.name.toLowerCase();
  if (target.kind !== "global") return [];
  // A build writes the entries of ASL's own functions.
  const isEditable = ({ file }: Span): boolean => project.parts.listing.editable.includes(file.path);
  return project.written.configs.functions.filter(
    ({ name, span }) => name.toLowerCase() === key && isEditable(span),
  );
}

export function spanOfLocated({ file, occurrence }: Located): Span {
  return spanOf(file, occurrence);
}

function filesSharing(target: Occurrence, file: SourceFile, project: Snapshot): Indexed[] {
  const own = project.indexOf(file);
  if (target.kind === "local" || target.kind === "undeclared") return [own];
  const others = project.indexed(target.name).filter((each) => each.file.path !== file.path);
  return target.kind === "global" ? [own, ...others] : filesSharingMacro(target, own, others, project);
}

/** Two scripts may each have a `MAX` of their own. Files share a macro when includes link them to one definition. */
function filesSharingMacro(
  target: Occurrence,
  own: Indexed,
  others: readonly Indexed[],
  project: Snapshot,
): Indexed[] {
  const mentions = new Map<string, { indexed: Indexed; defines: boolean } | undefined>();
  const mentionIn = (file: SourceFile): { indexed: Indexed; defines: boolean }[] => {
    if (!mentions.has(file.path)) {
      const indexed = project.indexOf(file);
      const found = indexed.occurrences.filter((each) => isSameName(each, target));
      const defines = found.some(({ role }) => role === "declaration");
      mentions.set(file.path, found.length > 0 ? { indexed, defines } : undefined);
    }
    const mention = mentions.get(file.path);
    return mention === undefined ? [] : [mention];
  };
  const groups = [own, ...others].map(({ file, includes }) =>
    [file, ...includes.flatMap(({ found }) => found ?? [])].flatMap(mentionIn),
  );
  const linked = groups.filter((group) => group.some(({ defines }) => defines));
  const isDefined = linked.some((group) => group.some(({ indexed }) => indexed === own));
  const shared = new Set([own]);
  for (let size = 0; size < shared.size;) {
    size = shared.size;
    // A macro of the game or of the settings has no definition, and is the same everywhere.
    for (const group of isDefined ? linked : groups.filter((each) => !linked.includes(each))) {
      if (isDefined && !group.some(({ indexed }) => shared.has(indexed))) continue;
      for (const { indexed } of group) shared.add(indexed);
    }
  }
  return [...shared];
}
