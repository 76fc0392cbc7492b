import type { Range, SourceFile } from "../../source/file";
import type { FunctionHead, Local } from "./outline";

/** A place where a name stands for a variable, a function or a macro. */
export interface Occurrence extends Range {
  /** An `undeclared` local is set by a plain assignment, by a caller or by the game. */
  readonly kind: "local" | "undeclared" | "global" | "macro";
  readonly name: string;
  readonly role: "declaration" | "assignment" | "use";
  readonly local?: Local;
  /** A macro makes the name, and the range is the macro's use. */
  readonly isComputed?: boolean;
  /** Set where it is given a function. */
  readonly head?: FunctionHead;
  /** Set where it is given a compiled file: that file's path, as the game sees it. */
  readonly script?: string;
}

export interface Located {
  readonly file: SourceFile;
  readonly occurrence: Occurrence;
}

/** For locals, both must be in one file. Only macros heed letter case. */
export function isSameName(a: Occurrence, b: Occurrence): boolean {
  if (a.kind !== b.kind || a.local !== b.local || a.name.length !== b.name.length) return false;
  return a.kind === "macro" ? a.name === b.name : a.name.toLowerCase() === b.name.toLowerCase();
}

/** The locals that the game sets. */
export const GIVEN_LOCALS = ["_this", "_x", "_y", "_forEachIndex", "_exception", "_thisScript", "_self"];
