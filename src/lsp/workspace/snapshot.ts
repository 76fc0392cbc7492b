import type { CompileOptions } from "../../asl/compile";
import { ALL_TYPES } from "../../asl/model/declared-types";
import type { HandWrittenFacts } from "../../project/index/hand-written";
import type { Compilation, CompiledProject } from "../../project/compilation/compilation";
import { notingUses, stillHold, type IncludeUse } from "../../project/includes/include-uses";
import type { GameFiles } from "../../project/names/game-files";
import type { SourceFile } from "../../source/file";
import type { FileFacts } from "../../sqf/check";
import { readNames, type FileNames } from "../names/file-names";
import type { Occurrence } from "../names/occurrence";
import type { FunctionHead } from "../names/outline";
import { WHOLE_FILE } from "../names/sqf-outline";
import type { Listing } from "./disk";

/** What is kept of every file. Only open files keep their tokens as well. */
export interface Indexed {
  readonly file: SourceFile;
  readonly occurrences: readonly Occurrence[];
  /** Of a script that reads its arguments with `params`. */
  readonly head: FunctionHead | undefined;
  readonly includes: readonly IncludeUse[];
  readonly includer: SourceFile | undefined;
  readonly names: FileNames | undefined;
  /** The project's enums when it was read. Before a dot, their names are no variables'. */
  readonly enums: string;
}

interface Parts {
  readonly options: CompileOptions;
  readonly listing: Listing;
  readonly gameFiles: GameFiles;
  readonly compilation: Compilation;
  readonly compiled: CompiledProject;
  /** By path. It outlasts the snapshot. */
  readonly names: Map<string, Indexed>;
  read(path: string): SourceFile | undefined;
  isOpen(path: string): boolean;
  isExcluded(path: string): boolean;
}

/** A project at one moment. What only some questions need is worked out when they come. */
export class Snapshot {
  private includers: Map<string, string> | undefined;
  private enumNames: string | undefined;

  constructor(readonly parts: Parts) {}

  get options(): CompileOptions {
    return this.parts.options;
  }

  /** For reading a file's names, which depend on no other file but for its enums. */
  optionsFor({ path }: SourceFile): CompileOptions {
    const lookup = this.parts.compilation.lookupFor(path);
    return {
      ...this.options,
      lookupGlobal: (key) => lookup(key).filter(({ shape }) => shape?.kind === "enum"),
    };
  }

  get written(): HandWrittenFacts {
    return this.parts.compiled.written;
  }

  facts(): FileFacts[] {
    return [...this.written.files, ...this.parts.compiled.units].flatMap(({ facts }) => facts);
  }

  /** The names of an open file. */
  namesOf(file: SourceFile): FileNames {
    return this.indexOf(file).names ?? this.index(file, true).names!;
  }

  indexOf(file: SourceFile): Indexed {
    const known = this.parts.names.get(file.path);
    const holds =
      known?.file.text === file.text &&
      known.enums === this.enums() &&
      known.includer?.text === this.includerOf(file.path)?.text &&
      stillHold(known.includes, this.options);
    return holds ? known : this.index(file, this.parts.isOpen(file.path));
  }

  /** The user's files, or those in which `word` may stand, be it through a macro. */
  indexed(word?: string): Indexed[] {
    const { listing, read } = this.parts;
    const pattern = new RegExp(word ?? "", "i");
    const hasMacros = Object.keys(this.options.defines ?? {}).length > 0;
    return listing.editable.flatMap((path) => {
      const file = read(path);
      if (file === undefined) return [];
      const mayHold =
        hasMacros || /^\s*#/m.test(file.text) || pattern.test(file.text) || this.includerOf(path);
      return mayHold ? this.indexOf(file) : [];
    });
  }

  /** A script or config that includes the file. */
  includerOf(path: string): SourceFile | undefined {
    const includer = (this.includers ??= this.findIncluders()).get(path);
    return includer === undefined ? undefined : this.parts.read(includer);
  }

  private enums(): string {
    return (this.enumNames ??= this.parts.compilation
      .lookupFor("")(ALL_TYPES)
      .flatMap(({ shape }) => (shape?.kind === "enum" ? shape.name : []))
      .join());
  }

  private findIncluders(): Map<string, string> {
    const includers = new Map<string, string>();
    const owners = [...this.facts(), ...this.written.configs.files];
    // The outermost file knows the most macros, and includes the most.
    for (const { path, includes } of owners.sort((a, b) => a.includes.length - b.includes.length)) {
      for (const included of includes) if (included !== path) includers.set(included, path);
    }
    return includers;
  }

  private index(file: SourceFile, keepsTokens: boolean): Indexed {
    const uses = new Map<string, IncludeUse>();
    const includer = this.includerOf(file.path);
    const names = readNames(file, { ...this.optionsFor(file), ...notingUses(this.options, uses) }, includer);
    const indexed = {
      file,
      occurrences: names.occurrences,
      head: names.outline.functions.get(WHOLE_FILE),
      includes: [...uses.values()],
      includer,
      names: keepsTokens ? names : undefined,
      enums: this.enums(),
    };
    this.parts.names.set(file.path, indexed);
    return indexed;
  }
}
