import type { FunctionSignature } from "../../game/globals";
import type { Span } from "../../source/file";
import { mapCalling, type CallingFacts } from "./function-facts";
import { mapNames, type NameFacts } from "./name-facts";

export interface NameUse {
  readonly name: string;
  readonly span: Span;
}

/** A finding about a name that another file may explain. */
export interface Doubt extends NameUse {
  readonly code: string;
  /** It is in a function value, which may travel far from its file. */
  readonly isInFunction: boolean;
}

/** A global that is given code. */
export interface FunctionDefinition {
  readonly name: string;
  /** Absent in compiled ASL, which declares its functions itself. */
  readonly span?: Span;
  readonly signature?: FunctionSignature;
  /** The script that it is compiled from, as written. */
  readonly script?: string;
}

/** What checks across a project need from one file. Plain data. */
export interface FileFacts {
  readonly path: string;
  /** The globals that it assigns, or names in a string and so may define. */
  readonly assigned: readonly string[];
  /** How the names of functions that it defines by computing them start, in lower case. */
  readonly computedPrefixes: readonly string[];
  /** Its calls of globals that it does not define. */
  readonly calls: readonly NameUse[];
  readonly functions: readonly FunctionDefinition[];
  /** Set when the file as a whole is a function whose `params` give expected types. */
  readonly signature: FunctionSignature | undefined;
  /** The file names, without folder and in lower case, of the scripts that it may call. */
  readonly scripts: readonly string[];
  /** The locals and scope names that the code which it calls can see, in lower case. */
  readonly lent: readonly string[];
  /** Those of them that it lends to computed code, which may be any file. */
  readonly lentToAnyone: readonly string[];
  /** It declares locals whose names are computed, so it may lend any name. */
  readonly hasComputedLocals: boolean;
  /** The locals that it uses without declaring them, in lower case. */
  readonly borrowed: readonly string[];
  readonly doubts: readonly Doubt[];
  /** The paths of the files that it includes, directly or not. */
  readonly includes: readonly string[];
  readonly names: NameFacts;
  readonly calling: CallingFacts;
}

/** The same facts about the file at `path`, with each span moved: from generated SQF to its ASL, say. */
export function mapFacts(facts: FileFacts, path: string, map: (span: Span) => Span): FileFacts {
  const moved = <Use extends NameUse>(use: Use): Use => ({ ...use, span: map(use.span) });
  return {
    ...facts,
    path,
    calls: facts.calls.map(moved),
    functions: facts.functions.map((each) => (each.span ? { ...each, span: map(each.span) } : each)),
    doubts: facts.doubts.map(moved),
    calling: mapCalling(facts.calling, map),
    names: mapNames(facts.names, map),
  };
}
