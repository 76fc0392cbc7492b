/** The global functions that `asl test` gives to tests. */
export const TEST_FUNCTION_NAMES = [
  "assertEqual",
  "assertNotEqual",
  "assertNear",
  "assertTrue",
  "assertFalse",
  "assertNil",
  "assertThrows",
  "fail",
  "mock",
  "mockCalls",
  "fakeObject",
  "fakeGroup",
  "fireAction",
  "fireEvent",
  "fireMissionEvent",
  "printedLines",
  "addClient",
  "runOn",
  "useDedicatedServer",
] as const;

export type TestFunctionName = (typeof TEST_FUNCTION_NAMES)[number];
