import type { Diagnostic } from "../../../source/diagnostic";

/** A place where more follows a complete expression: what is wrong there, and how to read on. */
export interface Junction {
  readonly diagnostic?: Diagnostic;
  /** The current token starts the next statement or element. */
  readonly endsHere?: boolean;
  /** The expression before it is surely what the author meant. */
  readonly isSound?: boolean;
  readonly skipsToken?: boolean;
}
