import { tmpdir } from "node:os";
import { join } from "node:path";

// Keeps the tests' many small projects out of the developer's own cache.
process.env.ASL_CACHE_DIR = join(tmpdir(), "asl-test-cache");

export default {
  roots: ["<rootDir>/test", "<rootDir>/src"],
  testMatch: ["**/*.test.ts"],
  transform: {
    "\\.(ts|mjs)$|\\.generated\\.js$|string-width|-ansi|ansi-|east-asian":
      "<rootDir>/test/support/transform.mjs",
  },
  transformIgnorePatterns: [],
  testTimeout: 60_000,
};
