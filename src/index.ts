export { check, compile } from "./project/api/compile";
export { convert } from "./project/api/convert";
export { run } from "./project/api/run";
export { format } from "./project/api/format";
export type {
  CheckOptions,
  CompiledFunction,
  CompileOptions,
  CompileResult,
  ConvertResult,
  Diagnostic,
  FormatOptions,
  FormatResult,
  RunOptions,
  RunResult,
  Severity,
  SourceOptions,
  SqfValue,
} from "./project/api/types";
