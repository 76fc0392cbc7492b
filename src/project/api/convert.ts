import { convertSource } from "../../convert/convert";
import { commonLineEnd } from "../../source/decode";
import { inputOf } from "./input";
import type { ConvertResult, SourceOptions } from "./types";

/** Converts the text of one SQF file to ASL that builds back to the same program. */
export function convert(source: string, options: SourceOptions = {}): ConvertResult {
  const { file, options: core, publish } = inputOf(source, options, "sqf");
  const { asl, diagnostics } = convertSource(file, core);
  return { asl: asl?.replaceAll("\n", commonLineEnd(source)), diagnostics: publish(diagnostics) };
}
