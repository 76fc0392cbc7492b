import { compileAsl, type CompiledAsl, type CompileOptions, type GeneratedSqf } from "../../asl/compile";
import { functionName, isFunctionName } from "../../game/globals";
import { asInBuild, errorsAmong, type Diagnostic } from "../../source/diagnostic";
import type { ScriptText } from "../../sqf/run/engine/program";
import type { LibraryEntry } from "../../sqf/run/function-library";
import { Compilation, type CompiledProject } from "../compilation/compilation";
import { compileUnit, type Source, type Unit } from "../compilation/unit";
import { readSource } from "../files/read";

/** Compiles a project's ASL in memory, as a build would, once something needs it. */
export class AslSources {
  private readonly compilation: Compilation;
  private compiled: CompiledProject | undefined;
  private units: Map<string, Unit> | undefined;

  /** @param paths the files that a build would compile together */
  constructor(
    readonly paths: readonly string[],
    private readonly options: CompileOptions,
    private readonly codePage?: string,
  ) {
    this.compilation = new Compilation(options);
  }

  errors(): Diagnostic[] {
    return errorsAmong(this.project().diagnostics);
  }

  /** The script of any ASL text, in the project or not. */
  scriptOf(source: Source): ScriptText {
    const { path, text } = source.file;
    this.units ??= new Map(this.project().units.map((unit) => [unit.file.path, unit]));
    const built = this.units.get(path);
    const isBuilt = built?.file.text === text;
    const options = isBuilt ? this.options : { ...this.options, functions: false };
    const unit = isBuilt ? built : compileUnit(source, options, this.compilation.lookupFor(path));
    const errors = errorsAmong(asInBuild(unit.diagnostics));
    return { ...this.mapped(unit, unit.script ?? "", options, ({ script }) => script), errors };
  }

  /** The functions that get files of their own. One whose source does not compile fails when it is called. */
  library(): LibraryEntry[] {
    if (!this.options.functions) return [];
    return this.project().units.flatMap((unit): LibraryEntry[] => {
      const errors = errorsAmong(asInBuild(unit.diagnostics));
      if (errors.length > 0) {
        const script = (): ScriptText => ({ file: unit.file, errors });
        const declared = unit.declarations.filter(
          ({ name, signature }) => signature && isFunctionName(name.toLowerCase()),
        );
        return declared.map(({ name }) => ({ name, preInit: false, postInit: false, script }));
      }
      return unit.functions.map(({ tag, name, preInit, postInit, text }, index) => {
        const script = this.mapped(unit, text, this.options, ({ functions }) => functions[index]);
        return { name: functionName({ tag, name }), preInit, postInit, script: () => script };
      });
    });
  }

  /** A unit keeps no trees, so its file is compiled again if an error has to be traced back to the ASL. */
  private mapped(
    { file }: Unit,
    text: string,
    options: CompileOptions,
    pick: (compiled: CompiledAsl) => GeneratedSqf | undefined,
  ): ScriptText {
    let generated: GeneratedSqf | undefined;
    return {
      file: { path: file.path, text },
      sourceOf: (range) => {
        generated ??= pick(
          compileAsl(file, { ...options, lookupGlobal: this.compilation.lookupFor(file.path) }),
        );
        return generated?.sourceOf(range) ?? { file, start: 0, end: 0 };
      },
    };
  }

  private project(): CompiledProject {
    return (this.compiled ??= this.compilation.update({
      asl: this.paths.map((path) => readSource(path, this.codePage)),
      sqf: [],
      configs: [],
      partial: true,
    }));
  }
}
