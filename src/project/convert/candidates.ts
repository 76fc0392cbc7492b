import { resolve } from "node:path";
import { scan } from "../../convert/read/scan";
import { errorsAmong, hasErrors, stopsBuild, type Diagnostic } from "../../source/diagnostic";
import type { DecodedSource } from "../../source/decode";
import type { SourceFile } from "../../source/file";
import { findFiles } from "../files/find";
import { displayPath, isTestFile } from "../files/paths";
import { isFile } from "../files/read";
import { mirrored, type Layout } from "../outputs/layout";
import { recordFinder } from "../outputs/record";
import type { Settings } from "../settings/settings";

export interface Request extends Layout {
  /** The input folder, or one file in it. */
  readonly part: string;
  readonly recursive: boolean;
  readonly force: boolean;
}

/** A file that stays SQF. */
export interface Left {
  readonly path: string;
  /** Goes on after the file's name. */
  readonly reason: string;
  readonly errors?: readonly Diagnostic[];
}

/** The scripts that were asked for, without those that a build wrote. */
export function findScripts({ part, recursive, input, output }: Request, { exclude }: Settings): string[] {
  const entriesOf = recordFinder();
  return findFiles([part], { extensions: [".sqf"], recursive, exclude }).filter(
    (path) => mirrored({ input, output }, path) !== undefined && entriesOf(path).length === 0,
  );
}

export function aslPathOf(layout: Layout, script: string): string {
  return resolve(`${mirrored(layout, script)?.replace(/\.sqf$/i, "")}.asl`);
}

/** Why a file is not converted, as far as the disk tells. */
export function reasonOnDisk(request: Request, { file, diagnostics }: DecodedSource): Left | undefined {
  const { path } = file;
  const target = aslPathOf(request, path);
  if (!request.force && isFile(target))
    return { path, reason: `${displayPath(target)} exists; --force replaces it` };
  if (hasErrors(diagnostics)) return { path, reason: diagnostics[0].message, errors: diagnostics };
  if (isTestFile(path)) return { path, reason: "it is a test, which no build writes" };
  // A wrong guess would change the text that players read.
  const isGuessed = diagnostics.some(({ code }) => code === "legacy-encoding");
  if (isGuessed && hasLettersBeyondAscii(file))
    return { path, reason: "its strings are not UTF-8; name their code page with --encoding" };
  return undefined;
}

function hasLettersBeyondAscii(file: SourceFile): boolean {
  const { code, directives } = scan(file);
  return [code, ...directives.map(({ text }) => text)].some((text) => /[\u0080-\uffff]/.test(text));
}

export function reasonInFindings(path: string, findings: readonly Diagnostic[]): Left | undefined {
  return stopsBuild(findings)
    ? { path, reason: "it has an error", errors: errorsAmong(findings) }
    : undefined;
}
