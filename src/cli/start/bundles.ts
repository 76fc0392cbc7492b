/** The subcommands that only the larger bundle holds. Even code that never runs costs a build time to load. */
export const LARGE_SUBCOMMANDS = ["run", "test", "fmt", "convert", "log", "lsp"];

/** The others but `build`. Each has a code cache of its own. */
export const SMALL_SUBCOMMANDS = ["check", "init", "explain", "preprocess", "help"];
