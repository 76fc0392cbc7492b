import type { SourceFile } from "../../source/file";
import { checkSqf, type CheckOptions } from "../../sqf/check";
import type { CheckedFile } from "./across-files";

export function checkScript(file: SourceFile, options: CheckOptions): CheckedFile {
  const { diagnostics, facts } = checkSqf(file, options);
  return { path: file.path, diagnostics, facts: [facts] };
}
