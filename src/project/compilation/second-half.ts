/* What a worker thread needs of a unit. It is kept apart so that the worker need not load the ASL compiler. */
import { readBack, type ReadBack, type Unread } from "../../asl/read-back";
import type { CompileOptions } from "../../asl/translate";
import type { SourceFile } from "../../source/file";
import { TEST_FUNCTION_NAMES } from "../../sqf/run/engine/test-function-names";
import { isTestFile } from "../files/paths";
import { make, type Made } from "../index/results";

export function readUnitBack(unread: Unread, options: CompileOptions): Made<ReadBack> {
  return make(unread.file, optionsFor(unread.file, options), (_, noting) => readBack(unread, noting));
}

export function optionsFor({ path }: SourceFile, options: CompileOptions): CompileOptions {
  if (!isTestFile(path)) return options;
  // A test is never built, so its functions are no part of the library.
  return { ...options, functions: false, globals: [...(options.globals ?? []), ...TEST_FUNCTION_NAMES] };
}
