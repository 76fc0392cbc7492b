import type { CompileOptions } from "../../asl/compile";
import { CommandTable, shippedCommands } from "../../game/commands/table";
import type { IncludeReader } from "../../preprocess/options";
import { excuseMissing } from "../includes/excuses";
import type { Settings } from "./settings";

/** What the compiler, the checker and the preprocessor take. Make it once: the command table caches. */
export function compileOptions(settings: Settings, readInclude?: IncludeReader): CompileOptions {
  const { types, pretty, functions, gameVersion, defines, severities, globals } = settings;
  const commands = types === undefined ? shippedCommands : new CommandTable(types.entries);
  return {
    commands,
    pretty,
    functions,
    gameVersion,
    defines,
    severities,
    globals,
    readInclude,
    excuseMissing,
  };
}
