import type { Range, SourceFile, Span } from "../source/file";
import { LIMITS } from "../source/limits";
import { builtInMacros, SPECIAL_BUILD_MACROS } from "./built-ins";
import { Expander } from "./expand";
import { Refusal } from "./faults";
import type { Macro } from "./macro";
import { predefinedMacros, type PreprocessOptions } from "./options";
import { outlineOf, outlineOfHeader, type Outline } from "./outline";

export interface KnownMacro {
  readonly name: string;
  /** Absent for a macro that is used without brackets. */
  readonly parameters: readonly string[] | undefined;
  /** Absent for a built-in or predefined macro. */
  readonly definition: Span | undefined;
  /** It has several definitions, or one under a condition, so one expansion does not tell all. */
  readonly varies: boolean;
  /** It has several definitions. */
  readonly hasRivals: boolean;
}

/** Both branches of every condition are followed, so include guards alone do not bound the work. */
const MOST_READINGS_OF_A_HEADER = 16;

/** The macros that may exist at some point of a file, whichever way its conditions go. */
export class MacroScope {
  /** A header was not on disk, so an unknown name may be one of its macros. */
  lacksHeader = false;
  readonly macros: Map<string, Macro>;
  private readonly varying = new Set<string>();
  private readonly redefined = new Set<string>();
  private readonly readings = new Map<string, number>();
  private readonly open: string[] = [];
  private openConditions = 0;
  private lastFile: SourceFile = { path: "", text: "" };

  constructor(readonly options: PreprocessOptions) {
    this.macros = predefinedMacros(options);
  }

  /** Takes in the directives in a range of `file`, following an `#include`. Faults are left to `preprocess`. */
  learn(file: SourceFile, directive: Range): void {
    this.lastFile = file;
    this.read(outlineOf(file, false, directive));
  }

  find(name: string): KnownMacro | undefined {
    const macro = this.macros.get(name);
    if (macro !== undefined) return known(macro, this.varying.has(name), this.redefined.has(name));
    if (!name.startsWith("__")) return undefined;
    const builtIn = builtInMacros().get(name);
    if (builtIn !== undefined) return known(builtIn, true, false);
    if (!SPECIAL_BUILD_MACROS.includes(name)) return undefined;
    return { name, parameters: undefined, definition: undefined, varies: true, hasRivals: false };
  }

  all(): KnownMacro[] {
    const names = new Set([...this.macros.keys(), ...builtInMacros().keys(), ...SPECIAL_BUILD_MACROS]);
    return [...names].flatMap((name) => this.find(name) ?? []);
  }

  /** Fully expands a use such as `GVAR(name)`, by the latest definitions. One that is refused stays as it is. */
  expand(use: string): string {
    try {
      return new Expander(this.macros, this.options, []).expandText(use, {
        file: this.lastFile,
        start: 0,
        end: 0,
      });
    } catch (error) {
      if (error instanceof Refusal) return use;
      throw error;
    }
  }

  private read({ stripped, parts }: Outline): void {
    this.open.push(stripped.file.path);
    for (const part of parts) {
      switch (part.kind) {
        case "define":
          this.define(part.macro);
          break;
        case "undef":
          if (this.openConditions > 0) this.varying.add(part.operand);
          else if (this.macros.delete(part.operand)) this.varying.delete(part.operand);
          break;
        case "include":
          this.include(part.operand, stripped.file);
          break;
        case "if":
        case "ifdef":
        case "ifndef":
          this.openConditions++;
          break;
        case "endif":
          if (this.openConditions > 0) this.openConditions--;
      }
    }
    this.open.pop();
  }

  private define(macro: Macro): void {
    const earlier = this.macros.get(macro.name) ?? macro;
    if (this.openConditions > 0 || earlier !== macro) this.varying.add(macro.name);
    if (earlier.body !== macro.body) this.redefined.add(macro.name);
    this.macros.set(macro.name, macro);
  }

  private include(path: string, from: SourceFile): void {
    const header = this.options.readInclude?.(path, from);
    if (header === undefined) this.lacksHeader = true;
    else if (!this.open.includes(header.path) && this.open.length <= LIMITS.includeDepth) {
      const readings = (this.readings.get(header.path) ?? 0) + 1;
      this.readings.set(header.path, readings);
      if (readings <= MOST_READINGS_OF_A_HEADER) this.read(outlineOfHeader(header));
    }
  }
}

function known({ name, parameters, definition }: Macro, varies: boolean, hasRivals: boolean): KnownMacro {
  return { name, parameters, definition, varies, hasRivals };
}
