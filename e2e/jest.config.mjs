import base from "../jest.config.mjs";

export default {
  ...base,
  rootDir: "..",
  roots: ["<rootDir>/e2e"],
  modulePathIgnorePatterns: ["<rootDir>/e2e/(\\.node|vscode)/"],
  transformIgnorePatterns: ["node_modules"],
  // These tests wait for what they expect, so the limit matters only when one fails.
  testTimeout: 240_000,
};
