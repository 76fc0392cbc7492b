import { compileAsl } from "../../src/asl/compile";
import { shippedCommands } from "../../src/game/commands/table";
import { sourceFile, textOf } from "../../src/source/file";
import { positionAt } from "../../src/source/lines";
import { runSqf } from "../../src/sqf/run/run";

export function compile(text, options = {}) {
  return compileAsl(sourceFile("main.asl", text), { commands: shippedCommands, ...options });
}

/** Errors and warnings. Hints are left out, since snippets are full of unused variables. */
export function problems(text, options = {}) {
  return compile(text, options).diagnostics.filter(({ severity }) => severity !== "hint");
}

/** Each problem as "code: marked text". */
export function marks(text, options = {}) {
  return problems(text, options).map(({ code, span }) => `${code}: ${textOf(span)}`);
}

/** Each problem as "line:column code". */
export function places(text, options = {}) {
  return problems(text, options).map(({ code, span }) => {
    const { line, column } = positionAt(span.file, span.start);
    return `${line}:${column} ${code}`;
  });
}

export function sqf(text, options = {}) {
  const { script, diagnostics } = compile(text, options);
  expect(diagnostics.filter(({ severity }) => severity === "error").map(({ message }) => message)).toEqual(
    [],
  );
  return script.text.trimEnd();
}

/** What the compiled program prints. */
export function logged(text, options = {}) {
  const { diagnostics, output } = runSqf(sqf(text, options));
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
  return output.map((line) => line.text);
}
