import { resolve } from "node:path";
import { createIncludeReader } from "../../project/includes/reader";
import { readSource, readStandardInput } from "../../project/files/read";
import { hasErrors } from "../../source/diagnostic";
import { applyPolicy } from "../../source/policy";
import { preprocess } from "../../preprocess/preprocess";
import type { Flags } from "../flags";
import { report } from "../report/report";
import { settingsFor } from "../settings";

/** Prints what the game would compile, unless there is an error. */
export async function printPreprocessed(path: string, flags: Flags): Promise<number> {
  const settings = settingsFor(path === "-" ? "." : path, flags);
  const { defines, gameVersion, encoding, severities } = settings;
  const source = path === "-" ? readStandardInput(encoding) : readSource(resolve(path), encoding);
  const readInclude = createIncludeReader(settings);
  const { output, diagnostics } = preprocess(source.file, {
    defines,
    gameVersion,
    readInclude,
    exactWhiteSpace: true,
  });
  const found = [
    ...settings.diagnostics,
    ...applyPolicy([...source.diagnostics, ...diagnostics], severities),
  ];
  if (!hasErrors(found)) process.stdout.write(output.text);
  return (await report(found, "text", settings.denyWarnings)).status;
}
