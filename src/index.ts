export { check, compile } from "./project/api/compile";
export { format } from "./editor/prettier/api";
export type {
  CheckOptions,
  CompiledFunction,
  CompileOptions,
  CompileResult,
  Diagnostic,
  FormatOptions,
  FormatResult,
  Severity,
  SourceOptions,
} from "./project/api/types";
