import { runSqf } from "../../../src/sqf/run/run";

export const messagesOf = (outcome) => outcome.diagnostics.map(({ message }) => message);

/** Each row is SQF and its result as `str` writes it. None may raise a diagnostic. */
export function testResults(rows, options = {}) {
  test.each(rows)("%s", (sqf, expected) => {
    const outcome = runSqf(sqf, options);
    expect(messagesOf(outcome)).toEqual([]);
    expect(outcome.resultText()).toBe(expected);
  });
}

/** Each row is SQF, a part of its first error's message, and whether the script goes on after that. */
export function testErrors(rows, options = {}) {
  test.each(rows)("%s", (sqf, message, goesOn) => {
    const outcome = runSqf(`${sqf}; wentOn = true`, options);
    expect(outcome.diagnostics[0]).toMatchObject({
      severity: "error",
      message: expect.stringContaining(message),
    });
    expect(outcome.variable("wentOn") ?? false).toBe(goesOn);
  });
}

export const lines = (...texts) => `${texts.join("\n")}\n`;
