/** Bounds far above any real project, past which input is refused instead of exhausting stack or memory. */
export const LIMITS = {
  fileBytes: 16 * 1024 * 1024,
  /** Brackets, blocks and unary operators inside one another, in ASL. */
  aslNesting: 256,
  /** The same in SQF. Higher, because one level of ASL can become several, and each `else if` is one. */
  sqfNesting: 1000,
  /** Operators, calls or indexes in one row, as in a long sum. */
  chainLength: 2500,
  includeDepth: 64,
  /** Characters that macros and includes may add to one file. */
  expansionLength: 16 * 1024 * 1024,
  /** After this many, the rest of a file is not worth reading. */
  syntaxErrors: 50,
} as const;
