import type { Range } from "../../source/file";

/** What it takes to word a finding about the SQF in the terms of the ASL. */
export interface Wording {
  /** The ASL name behind each made-up one, by its key. A temporary has none. */
  readonly aslNames: ReadonlyMap<string, string | undefined>;
  /** The bodies in which a named element is read as `_x`. */
  readonly elements: readonly (Range & { readonly name: string })[];
  /** No directive, macro or backticks have touched the output, so a syntax error in it is our own. */
  readonly isAllOurs: boolean;
}
