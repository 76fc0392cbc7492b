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
