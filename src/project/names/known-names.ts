import type { CheckedConfig } from "../../config/checked";
import type { CommandTable } from "../../game/commands/table";
import { isJoinedMethod } from "../../game/globals";
import type { SourceFile } from "../../source/file";
import type { GlobalUse, NameFacts, ReferenceKind } from "../../sqf/analyze/name-facts";
import type { FileFacts } from "../../sqf/check";
import { Vocabulary } from "../../sqf/names/vocabulary";
import { hasExtension, isAsl } from "../files/paths";
import { recordFinder } from "../outputs/record";
import type { GameFiles } from "./game-files";

export interface NamedProject {
  /** Of the scripts, and of the code in configs. */
  readonly facts: readonly FileFacts[];
  readonly configs: readonly CheckedConfig[];
  /** The functions of `CfgFunctions` and of the library that a build writes. */
  readonly registered: readonly string[];
  /** The globals that are defined outside the project. */
  readonly given: readonly string[];
  /** How the names start of functions that are defined in a way that cannot be followed. */
  readonly computedPrefixes: readonly string[];
  readonly commands: CommandTable;
  /** Absent for a text that is not on disk. */
  readonly gameFiles: GameFiles | undefined;
  isComplete(): boolean;
}

/** What a trigger or an init field is given. */
const GIVEN_BY_EDITOR = ["this", "thislist", "thistrigger"];
/** Files that may define names, but which a check does not read, or only where they are included. */
const MAY_DEFINE = [".fsm", ".sqs", ".sqf", ".asl", ".inc", ".hpp", ".h", ".sqm", ".ext"];

export function lazy<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}

/** All that a project defines or might define. Each part is worked out when a rule first needs it. */
export class KnownNames {
  readonly all: readonly NameFacts[];

  constructor(readonly project: NamedProject) {
    this.all = [...project.facts, ...project.configs].map(({ names }) => names);
  }

  /** By their names in lower case, what the files do with the globals. */
  readonly globals = lazy(() => {
    const merged = new Map<string, { -readonly [Key in "name" | "isRead" | "types"]: GlobalUse[Key] }>();
    for (const { globals } of this.all) {
      for (const { name, isRead, types } of globals) {
        const known = merged.get(name.toLowerCase());
        if (known === undefined) merged.set(name.toLowerCase(), { name, isRead, types });
        else {
          if (known.types === 0 && types !== 0) known.name = name;
          known.isRead ||= isRead;
          known.types |= types;
        }
      }
    }
    return merged;
  });

  /** By their names in lower case, the globals that get their value in another way than by an assignment. */
  readonly declared = lazy(() => {
    const { configs, registered, given } = this.project;
    const objects = configs.flatMap((config) => config.objects.map(({ name }) => name));
    return byKey([...objects, ...registered, ...given, ...GIVEN_BY_EDITOR]);
  });

  private readonly referred = lazy(() => {
    const byKind = new Map<ReferenceKind, Map<string, string>>();
    for (const { references } of this.all) {
      for (const { kind, name } of references) {
        if (!byKind.has(kind)) byKind.set(kind, new Map());
        byKind.get(kind)?.set(name.toLowerCase(), name);
      }
    }
    return byKind;
  });

  private readonly words = lazy(() => {
    const words = new Set<string>();
    for (const each of this.all) for (const word of each.words) words.add(word);
    return words;
  });

  private readonly patterns = lazy(() =>
    [...new Set(this.all.flatMap(({ patterns }) => patterns))].map((pattern) => pattern.split("*")),
  );

  /** The words of the files that were not analyzed, such as FSMs, and in a build the mission's own scripts. */
  private readonly unread = lazy(() => {
    const { facts, configs } = this.project;
    const analyzed = new Set([...facts, ...configs].flatMap(({ path, includes }) => [path, ...includes]));
    const entriesOf = recordFinder();
    const isOutput = (path: string): boolean =>
      !isAsl(path) && (analyzed.has(path.replace(/\.sqf$/i, ".asl")) || entriesOf(path).length > 0);
    const vocabulary = new Vocabulary();
    for (const { text } of this.filesOnDisk(MAY_DEFINE, (path) => !analyzed.has(path) && !isOutput(path)))
      vocabulary.addUnread(text);
    return vocabulary.words;
  });

  /** In lower case: the classes, and the first arguments of macros, that stand between an `#if` and its `#endif`. */
  readonly conditionalClasses = lazy(
    () => new Set(this.project.configs.flatMap((each) => each.conditionalClasses)),
  );

  /** By their lower case, the names that strings of this kind give. */
  referencesOf(kind: ReferenceKind): ReadonlyMap<string, string> {
    return this.referred().get(kind) ?? new Map();
  }

  /** Whether an assignment, the editor, a config or `setVariable` gives this global a value. */
  isAssigned(key: string): boolean {
    return (
      (this.globals().get(key)?.types ?? 0) !== 0 ||
      this.declared().has(key) ||
      this.referencesOf("set").has(key)
    );
  }

  /** Whether the project may define this name in a way that cannot be followed. Ask last: it may read the disk. */
  mayDefine(key: string): boolean {
    return (
      this.words().has(key) ||
      isJoinedMethod(key, this.words) ||
      this.patterns().some((parts) => matches(key, parts)) ||
      this.isInUnreadFile(key)
    );
  }

  isInUnreadFile(key: string): boolean {
    return this.unread().has(key);
  }

  filesOnDisk(extensions: readonly string[], isWanted: (path: string) => boolean = () => true): SourceFile[] {
    const { gameFiles } = this.project;
    const paths =
      gameFiles?.paths().filter((path) => extensions.some((each) => hasExtension(path, each))) ?? [];
    return paths.filter(isWanted).flatMap((path) => gameFiles?.read(path) ?? []);
  }
}

export function byKey(names: Iterable<string>): Map<string, string> {
  const keyed = new Map<string, string>();
  for (const name of names) keyed.set(name.toLowerCase(), name);
  return keyed;
}

/** @param parts the pieces of a pattern, between which anything may stand */
function matches(key: string, parts: readonly string[]): boolean {
  if (!key.startsWith(parts[0])) return false;
  let at = parts[0].length;
  for (let index = 1; index < parts.length - 1 && at >= 0; index++) {
    const found = key.indexOf(parts[index], at);
    at = found < 0 ? -1 : found + parts[index].length;
  }
  const last = parts[parts.length - 1];
  return at >= 0 && key.length - last.length >= at && key.endsWith(last);
}
