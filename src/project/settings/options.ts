import type { CompileOptions } from "../../asl/compile";
import { readDump } from "../../game/commands/dump";
import { CommandTable, shippedCommands } from "../../game/commands/table";
import type { IncludeReader } from "../../preprocess/options";
import { excuseMissing } from "../includes/excuses";
import type { Settings } from "./settings";

/** What the compiler, the checker and the preprocessor take. Make it once: the command table caches. */
export function compileOptions(settings: Settings, readInclude?: IncludeReader): CompileOptions {
  const { pretty, functions, gameVersion, defines, severities, globals } = settings;
  return {
    commands: commandsOf(settings),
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

function commandsOf({ types, commands }: Settings): CommandTable {
  if (commands.length === 0) return types === undefined ? shippedCommands : new CommandTable(types.entries);
  // Both parts have been found valid, so there is no fault to tell of.
  return new CommandTable(
    readDump({ path: "", text: (types ?? shippedCommands).entries + commands.join("\n") }) as string,
  );
}
