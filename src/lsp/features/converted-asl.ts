import { convertSource } from "../../convert/convert";
import { hasExtension, isTestFile } from "../../project/files/paths";
import { forgetStyles, styleFor } from "../../project/format/format-file";
import { recordFinder } from "../../project/outputs/record";
import { errorsAmong, type Diagnostic } from "../../source/diagnostic";
import { fileName } from "../../source/file";
import type { OpenFile } from "../workspace/buffers";
import type { Snapshot } from "../workspace/snapshot";
import { placeOf } from "./describe";

type Converted = { readonly asl: string } | { readonly refusal: string };

/** The ASL for an open SQF file, with that file's line ends, or why it must stay SQF. */
export async function convertedAsl(
  { path, source, document }: OpenFile,
  project: Snapshot,
): Promise<Converted> {
  const refusal = reasonToStay(path, project) ?? errorsAmong(source.diagnostics).map(describe).at(0);
  if (refusal !== undefined) return notConverted(refusal);
  const aslPath = path.replace(/\.sqf$/i, ".asl");
  const lookupGlobal = project.parts.compilation.lookupFor(aslPath);
  await forgetStyles();
  const options = { ...project.options, pretty: false, lookupGlobal };
  const { asl, diagnostics } = convertSource(source.file, options, await styleFor(aslPath));
  if (asl === undefined) return notConverted(describe(diagnostics[0]));
  return { asl: document.getText().includes("\r\n") ? asl.replaceAll("\n", "\r\n") : asl };
}

function reasonToStay(path: string, project: Snapshot): string | undefined {
  if (!hasExtension(path, ".sqf")) return "it is not an .sqf file";
  if (isTestFile(path)) return "it is a test, which no build writes";
  const [source] = recordFinder()(path).flatMap(({ sources }) => sources);
  if (source !== undefined) return `it was built from ${fileName(source)}`;
  const includer = project.includerOf(path);
  return includer && `${fileName(includer.path)} includes it`;
}

function describe({ span, message }: Diagnostic): string {
  return `${placeOf(span)}: ${message}`;
}

function notConverted(reason: string): Converted {
  return { refusal: `Not converted: ${reason}` };
}
