import { compileAsl, type CompileOptions } from "../asl/compile";
import type { Style } from "../format/layout/piece";
import { blockingError, errorsAmong, stopsBuild, type Diagnostic } from "../source/diagnostic";
import type { SourceFile } from "../source/file";
import { checkSqf } from "../sqf/check";
import { Conversion } from "./conversion";
import { settle } from "./settle";

interface Converted {
  /** Absent if the file has an error. */
  readonly asl: string | undefined;
  /** Why it is absent. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Converts one SQF text that belongs to no project. */
export function convertSource(file: SourceFile, options: CompileOptions, style?: Style): Converted {
  const findings = checkSqf(file, options).diagnostics;
  if (stopsBuild(findings)) return { asl: undefined, diagnostics: errorsAmong(findings) };
  const conversion = new Conversion(file, options, style);
  const asl = settle([{ conversion, findings }], (drafts) =>
    drafts.map((draft) => {
      const { script, diagnostics } = compileAsl(draft, options);
      return { script: script?.text, diagnostics };
    }),
  ).get(conversion);
  return { asl, diagnostics: asl === undefined ? [notConverted(file)] : [] };
}

export function notConverted(file: SourceFile): Diagnostic {
  return blockingError(
    "not-converted",
    { file, start: 0, end: 0 },
    "no ASL was found that builds back to this program",
    {
      help: "keep it as SQF, which works beside ASL; please report it with this file",
    },
  );
}
