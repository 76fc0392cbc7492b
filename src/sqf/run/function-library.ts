import type { Program, ScriptText } from "./engine/program";
import { Fault, needsGame, scriptFault } from "./faults/fault";
import { isGameFile } from "./library/files";
import { UNMETERED } from "./faults/limits";
import { Code } from "./engine/code";

/** An entry of `CfgFunctions`, or a function that a build would make one. */
export interface LibraryEntry {
  /** `TAG_fnc_name`. */
  readonly name: string;
  /** As `CfgFunctions` has it. */
  readonly path?: string;
  readonly preInit: boolean;
  readonly postInit: boolean;
  /** Nothing if its file is missing. */
  script(): ScriptText | undefined;
}

/** Compiles each function when it is first used, so a fault in one that is never called stops nothing. */
export class FunctionLibrary {
  private readonly entries = new Map<string, LibraryEntry>();
  private readonly compiled = new Map<string, Code>();

  /** Of two entries with one name, the first counts. */
  constructor(
    entries: readonly LibraryEntry[],
    private readonly program: Program,
  ) {
    for (const entry of entries) {
      if (!this.entries.has(entry.name.toLowerCase())) this.entries.set(entry.name.toLowerCase(), entry);
    }
  }

  namesWith(attribute: "preInit" | "postInit"): string[] {
    return [...this.entries.values()].filter((entry) => entry[attribute]).map(({ name }) => name);
  }

  find(key: string): Code | undefined {
    const entry = this.entries.get(key);
    if (entry === undefined) return undefined;
    if (!this.compiled.has(key)) this.compiled.set(key, this.compile(entry));
    return this.compiled.get(key);
  }

  private compile({ name, path = "", script }: LibraryEntry): Code {
    try {
      if (/\.fsm$/i.test(path) || isGameFile(path)) throw needsGame(name);
      const text = script();
      if (text === undefined)
        throw scriptFault(`CfgFunctions has \`${name}\` in \`${path}\`, which is not in the project`);
      const block = this.program.load(text);
      if (!/_fnc_scriptName/i.test(block.text())) return new Code(block, true);
      return new Code(block.after(this.program.compileString(headerOf(name), UNMETERED)), true);
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      return new Code(() => {
        throw thrown;
      }, true);
    }
  }
}

/** The locals that the game gives to every function of the library. */
function headerOf(name: string): string {
  return `private _fnc_scriptNameParent = if (isNil "_fnc_scriptName") then {"${name}"} else {_fnc_scriptName};
    private _fnc_scriptName = "${name}"; nil`;
}
