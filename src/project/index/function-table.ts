import { functionName } from "../../game/globals";
import { addTo } from "../../source/groups";
import type { FunctionFacts } from "../../sqf/analyze/function-facts";
import type { FileFacts } from "../../sqf/check";
import { asSqfPath, fileNameKey } from "../files/paths";
import type { ConfigFacts } from "./configs";
import { scriptAt } from "./declarations";

/** One source. The last of an ASL file's facts are those of its library functions. */
export interface FunctionSource {
  readonly facts: readonly FileFacts[];
  readonly functions?: readonly { readonly tag: string; readonly name: string; readonly preInit?: boolean }[];
}

export interface KnownFunction extends FunctionFacts {
  readonly path: string;
}

/** Finds the code behind a function's name or a script's path, where only one can be meant. */
export class FunctionTable {
  /** The files of the functions that run at `preInit`. */
  readonly preInit = new Set<FileFacts>();
  private readonly byFileName = new Map<string, FileFacts[]>();
  /** A definition is a function, the path of its script, or unknown code. */
  private readonly definitions = new Map<string, (KnownFunction | string | undefined)[]>();
  private readonly found = new Map<string, KnownFunction | undefined>();

  constructor(sources: readonly FunctionSource[], configs: Pick<ConfigFacts, "functions">) {
    for (const { facts, functions = [] } of sources) {
      const first = facts.length - functions.length;
      facts.forEach((file, index) => {
        const entry = functions[index - first];
        if (entry === undefined) addTo(this.byFileName, asSqfPath(fileNameKey(file.path)), file);
        else this.define(functionName(entry), wholeOf(file));
        if (entry?.preInit) this.preInit.add(file);
        this.defineAllIn(file);
      });
    }
    for (const { name, script, preInit } of configs.functions) {
      this.define(name, script);
      const file = preInit ? this.fileAt(script) : undefined;
      if (file !== undefined) this.preInit.add(file);
    }
  }

  named(name: string): KnownFunction | undefined {
    const key = name.toLowerCase();
    if (!this.found.has(key)) this.found.set(key, this.find(key));
    return this.found.get(key);
  }

  isDefined(name: string): boolean {
    return this.definitions.has(name.toLowerCase());
  }

  script(path: string): KnownFunction | undefined {
    const file = this.fileAt(path);
    return file && wholeOf(file);
  }

  private defineAllIn({ calling, functions, path }: FileFacts): void {
    const blocks = new Set(calling.defined.map(({ name }) => name));
    for (const { name, signature, delays } of calling.defined) this.define(name, { signature, delays, path });
    for (const { name, script } of functions)
      if (script !== undefined || !blocks.has(name)) this.define(name, script);
  }

  private define(name: string, definition: KnownFunction | string | undefined): void {
    addTo(this.definitions, name.toLowerCase(), definition);
  }

  private find(key: string): KnownFunction | undefined {
    const definitions = new Set(this.definitions.get(key));
    if (definitions.size === 0) return this.prepared(key);
    const [only] = definitions;
    return definitions.size > 1 ? undefined : typeof only === "string" ? this.script(only) : only;
  }

  /** CBA's `PREP(name)` makes `PREFIX_COMPONENT_fnc_name` of `fnc_name.sqf` in that component's folder. */
  private prepared(key: string): KnownFunction | undefined {
    const [tag, name] = key.split("_fnc_");
    const files = (this.byFileName.get(`fnc_${name}.sqf`) ?? []).filter(({ path }) => {
      const component = /[\\/]addons[\\/]([^\\/]+)[\\/](?!.*[\\/]addons[\\/])/i.exec(path)?.[1].toLowerCase();
      return tag.endsWith(`_${component}`);
    });
    return files.length === 1 ? wholeOf(files[0]) : undefined;
  }

  private fileAt(script: string): FileFacts | undefined {
    const candidates = this.byFileName.get(fileNameKey(script)) ?? [];
    const file = scriptAt(
      script,
      candidates.map((facts) => ({ path: asSqfPath(facts.path), facts })),
    );
    // A script of the game or of another mod may have the name of one here, but not its folder too.
    const steps = script
      .toLowerCase()
      .split(/[\\/]+/)
      .slice(-2)
      .join("/");
    return file?.path.toLowerCase().replaceAll("\\", "/").endsWith(steps) ? file.facts : undefined;
  }
}

function wholeOf({ calling, path }: FileFacts): KnownFunction {
  return { ...calling.script, path };
}
