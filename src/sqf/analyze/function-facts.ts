import type { TypeSet } from "../../game/types/type-set";
import type { Span } from "../../source/file";

export interface ParameterFacts {
  /** Empty if it has none. */
  readonly name: string;
  readonly types: TypeSet;
  /** The command that needs those types, unless `params` states them. */
  readonly usedBy?: string;
  /** Only a branch needs those types, so a caller may pass a blank of any type. */
  readonly mayBeUnused?: boolean;
  readonly isRequired: boolean;
}

/** What a function takes. */
export interface Signature {
  readonly parameters: readonly ParameterFacts[];
  /** It may read more arguments than it has parameters. */
  readonly takesMore: boolean;
  readonly needsArray: boolean;
}

/** A place where code waits, or where it calls a global that may. */
export interface Delay {
  /** That of the command, or of the global. */
  readonly name: string;
  readonly isCall: boolean;
  /** Its callers may always keep it from waiting. */
  readonly isConditional: boolean;
  readonly span: Span;
}

export interface FunctionFacts {
  readonly signature: Signature | undefined;
  readonly delays: readonly Delay[];
}

export interface Argument {
  readonly types: TypeSet;
  /** Absent where the type is unknown. */
  readonly span: Span | undefined;
  /** `blank` is `""`, `[]`, 0 or a null. */
  readonly kind: "blank" | "literal" | "computed";
}

export interface CallFacts {
  /** The name of a global, or the path of a script. */
  readonly callee: string;
  readonly isScript: boolean;
  readonly span: Span;
  readonly args: readonly Argument[];
  /** `event` if the game makes the call, with as many arguments as it likes. */
  readonly form: "array" | "value" | "event";
}

/** The functions that one file holds and calls. Plain data. */
export interface CallingFacts {
  /** The file as a whole. */
  readonly script: FunctionFacts;
  /** The globals that it gives a block of code. */
  readonly defined: readonly (FunctionFacts & { readonly name: string })[];
  /** Its calls of what it does not define. */
  readonly calls: readonly CallFacts[];
  /** The calls of globals from code that cannot wait, each with what that code is. */
  readonly unscheduled: readonly (Delay & { readonly what: string })[];
}

export function mapCalling(facts: CallingFacts, map: (span: Span) => Span): CallingFacts {
  const moved = <Item extends { readonly span: Span | undefined }>(item: Item): Item =>
    item.span === undefined ? item : { ...item, span: map(item.span) };
  const movedIn = <Facts extends FunctionFacts>(each: Facts): Facts => ({
    ...each,
    delays: each.delays.map(moved),
  });
  return {
    script: movedIn(facts.script),
    defined: facts.defined.map(movedIn),
    calls: facts.calls.map((call) => ({ ...moved(call), args: call.args.map(moved) })),
    unscheduled: facts.unscheduled.map(moved),
  };
}
