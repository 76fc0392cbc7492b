import { dirname, resolve } from "node:path";
import type { Source } from "../../project/compilation/unit";
import { UserFault } from "../../project/files/fault";
import { refuseOtherFormat } from "../../project/files/find";
import { readSource, readStandardInput } from "../../project/files/read";
import { openProject } from "../../project/run/project";
import { sourceFile } from "../../source/file";
import { applyPolicy } from "../../source/policy";
import { runSqf } from "../../sqf/run/run";
import { lineOf } from "../../sqf/run/engine/world";
import type { Flags } from "../flags";
import { reportInOrder } from "../report/report";
import { ScriptOutput } from "../script-output";
import { settingsFor } from "../settings";

interface RunFlags extends Flags {
  readonly eval?: string;
  readonly print?: boolean;
  readonly unscheduled?: boolean;
  readonly clients?: number;
  readonly joinAt?: readonly number[];
  readonly duration?: number;
  readonly init: boolean;
  readonly seed?: number;
  readonly maxSteps?: number;
}

/** Runs one script, and all that it starts, without the game. */
export async function run(path: string | undefined, flags: RunFlags): Promise<number> {
  const folder = dirname(resolve(path ?? "-"));
  const settings = settingsFor(folder, flags);
  const source = sourceOf(path, flags.eval, settings.encoding);
  const project = openProject(folder, settings, settings.functions ? folder : undefined);
  const output = new ScriptOutput(flags.format);
  const { unscheduled, clients, joinAt: joinTimes, duration, seed, maxSteps } = flags;
  const outcome = runSqf(project.scriptOf(source), {
    ...project.worldOptions(),
    ...{ program: project.program, unscheduled, clients, joinTimes, duration, seed, maxSteps },
    preInit: flags.init ? project.functions.namesWith("preInit") : [],
    postInit: flags.init ? project.functions.namesWith("postInit") : [],
    onPrint: (line) => output.print(lineOf(line)),
  });
  if (flags.print && outcome.hasResult) output.print(outcome.resultText());
  output.flush();
  const diagnostics = [...settings.diagnostics, ...applyPolicy(outcome.diagnostics, settings.severities)];
  return (await reportInOrder(diagnostics, flags.format, settings.denyWarnings)).status;
}

function sourceOf(path: string | undefined, text: string | undefined, codePage?: string): Source {
  if (path !== undefined && text !== undefined) throw new UserFault("give a file or `-e`, not both");
  if (text !== undefined) return { file: sourceFile("<eval>", text), diagnostics: [] };
  if (path === undefined) throw new UserFault('nothing to run: write `asl run FILE` or `asl run -e "SQF"`');
  refuseOtherFormat("run", path);
  return path === "-" ? readStandardInput(codePage) : readSource(resolve(path), codePage);
}
