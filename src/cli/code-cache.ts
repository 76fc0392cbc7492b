/** An event of `process`: the code that has run so far is about to be saved for later starts. */
export const BEFORE_CODE_CACHE = "asl-before-code-cache";
