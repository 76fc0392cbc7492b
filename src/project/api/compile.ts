import { functionName } from "../../game/globals";
import { inSourceOrder } from "../../source/diagnostic";
import type { SourceFile } from "../../source/file";
import { checkSqf } from "../../sqf/check";
import { checkAcrossFiles } from "../index/across-files";
import { readConfigs } from "../index/configs";
import { Compilation, type CompiledProject } from "../compilation/compilation";
import { inputOf, languageOf } from "./input";
import type { CheckOptions, CompileOptions, CompileResult, Diagnostic } from "./types";

/** Compiles the text of one ASL file. A fault in it comes back as a diagnostic, and is never thrown. */
export function compile(source: string, options: CompileOptions = {}): CompileResult {
  const { file, options: core, publish } = inputOf(source, options, "asl");
  const { units, diagnostics, failed } = compileAlone(file, core);
  if (failed.size > 0) return { sqf: undefined, functions: [], diagnostics: publish(diagnostics) };
  const functions = units[0].functions.map(({ tag, name, text, preInit, postInit }) => {
    return { name: functionName({ tag, name }), sqf: text, preInit, postInit };
  });
  return { sqf: units[0].script ?? "", functions, diagnostics: publish(diagnostics) };
}

/** What `asl check` says of the text of one file that belongs to no project. */
export function check(source: string, options: CheckOptions = {}): Diagnostic[] {
  const language = languageOf(options);
  const { file, options: core, publish } = inputOf(source, options, language);
  if (language === "asl") return publish(inSourceOrder(compileAlone(file, core).byFile.get(file.path) ?? []));
  const { diagnostics, facts } = checkSqf(file, core);
  const files = [{ path: file.path, diagnostics, facts: [facts] }];
  const settled = checkAcrossFiles({
    ...core,
    files,
    configs: readConfigs([], core),
    isComplete: () => false,
  });
  return publish(inSourceOrder(settled.get(file.path) ?? []));
}

function compileAlone(file: SourceFile, options: Compilation["options"]): CompiledProject {
  return new Compilation(options).update({
    asl: [{ file, diagnostics: [] }],
    sqf: [],
    configs: [],
    partial: true,
  });
}
