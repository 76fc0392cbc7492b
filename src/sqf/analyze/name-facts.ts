import type { TypeSet } from "../../game/types/type-set";
import type { Span } from "../../source/file";

export type ReferenceKind =
  /** A file that must exist. */
  | "path"
  /** A text that looks like a path, but may be only a part of one. */
  | "loose-path"
  | "text"
  /** A string that looks like a text key, but may be only the start of some. */
  | "loose-text"
  | "marker"
  | "class"
  /** A class or a property, after `missionConfigFile`. */
  | "entry"
  /** What `remoteExec` is to run. */
  | "remote"
  /** A global that is named in a string, as by `publicVariable` or `isNil`. */
  | "global"
  | "published"
  /** A key of `getVariable` or `setVariable`. */
  | "get"
  | "set"
  /** A word in capitals that stands as a value in a config. */
  | "macro";

/** A string that names something which another file has to define. */
export interface Reference {
  readonly kind: ReferenceKind;
  readonly name: string;
  readonly span: Span;
  /** For a class: the path of the class that holds it, as in `CfgSounds`. Empty for the top of a config. */
  readonly scope?: string;
  /** For a text that `format` fills in: how many values it is given. */
  readonly values?: number;
  /** For what `remoteExec` is to run: its target if that is a constant, and whether a client surely sends it. */
  readonly sending?: { readonly target: number | undefined; readonly isFromClient: boolean };
  /** For the file of a function: the property of `CfgFunctions` that names its folder. */
  readonly folder?: Span;
}

/** What one file does with a global. */
export interface GlobalUse {
  readonly name: string;
  /** Its first mention. Absent where no finding could be about it. */
  readonly span: Span | undefined;
  readonly isRead: boolean;
  /** The types that it is given: 0 if it is not assigned. */
  readonly types: TypeSet;
  /** A local in sight of its first read, whose name it nearly is. */
  readonly local: string | undefined;
}

/** A global as an operand of a command that takes only some types. */
export interface TypedUse {
  readonly name: string;
  readonly span: Span;
  readonly command: string;
  readonly accepts: TypeSet;
  /** The right operand, where this is the left one and both are globals. */
  readonly partner?: string;
}

/** The names that one file uses and may define. Plain data. */
export interface NameFacts {
  readonly references: readonly Reference[];
  readonly globals: readonly GlobalUse[];
  readonly typedUses: readonly TypedUse[];
  /** The markers that it creates. */
  readonly markers: readonly { readonly name: string; readonly span: Span }[];
  /** In lower case: its other strings that are names. It may define anything by such a name. */
  readonly words: readonly string[];
  /** In lower case: the names that it puts together at run time, with `*` for each gap. */
  readonly patterns: readonly string[];
  /** A name in capitals may be a macro of a header that is not on disk. */
  readonly lacksHeader: boolean;
}

export const NO_NAMES: NameFacts = {
  references: [],
  globals: [],
  typedUses: [],
  markers: [],
  words: [],
  patterns: [],
  lacksHeader: false,
};

export function mapNames(names: NameFacts, map: (span: Span) => Span): NameFacts {
  const moved = <Use extends { readonly span: Span | undefined }>(use: Use): Use =>
    use.span === undefined ? use : { ...use, span: map(use.span) };
  return {
    ...names,
    references: names.references.map(moved),
    globals: names.globals.map(moved),
    typedUses: names.typedUses.map(moved),
    markers: names.markers.map(moved),
  };
}
