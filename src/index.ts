export { check, compile } from "./project/api/compile";
export type {
  CheckOptions,
  CompiledFunction,
  CompileOptions,
  CompileResult,
  Diagnostic,
  Severity,
  SourceOptions,
} from "./project/api/types";
