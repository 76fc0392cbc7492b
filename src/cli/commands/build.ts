import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { compileAsl } from "../../asl/compile";
import { findFiles } from "../../project/find";
import { pathBelow } from "../../project/paths";
import { readSource } from "../../project/read";
import { compileOptions } from "../../project/settings/options";
import type { Flags } from "../flags";
import { report } from "../report/report";
import { settingsFor } from "../settings";

export async function build(input: string, output: string, flags: Flags): Promise<number> {
  const settings = settingsFor(input, flags);
  const options = compileOptions(settings);
  const found = findFiles([input], { ...settings, extensions: [".asl"] }).flatMap((path) => {
    const { script, diagnostics } = compileAsl(readSource(path).file, options);
    const target = join(output, (pathBelow(resolve(input), path) || basename(path)).replace(/asl$/i, "sqf"));
    mkdirSync(dirname(target), { recursive: true });
    if (script) writeFileSync(target, script.text);
    return diagnostics;
  });
  return (await report(found, flags.format, settings.denyWarnings)).status;
}
