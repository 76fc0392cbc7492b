import { hasErrors, type Diagnostic } from "../../../source/diagnostic";
import type { Span } from "../../../source/file";
import type { Block } from "../engine/block";
import { TRANSFER } from "../engine/frame";
import type { Program } from "../engine/program";
import { Duty } from "../engine/script";
import { functionNamed } from "../library/functions";
import { toBytes } from "../values/bytes";
import { Code } from "../engine/code";
import type { Machine } from "../engine/machine";
import { World, type PrintedLine, type WorldOptions } from "../engine/world";
import { assertions } from "./assertions";
import { firing } from "./firing";
import { assignedGlobals, definedFunction, ProjectGlobals, type Assigned } from "./globals";
import { machineControls } from "./machines";
import type { TestFunctionName } from "../engine/test-function-names";
import { checked, immediate, type TestFunction } from "./signature";
import { standIns } from "./stand-ins";

export interface TestResult {
  readonly name: string;
  readonly passed: boolean;
  readonly diagnostics: readonly Diagnostic[];
  readonly output: readonly PrintedLine[];
}

/** The tests of one file. */
export class Suite {
  private readonly tests = new Map<string, Assigned[]>();
  private readonly ownGlobals = new ProjectGlobals();

  constructor(
    private readonly file: Block,
    private readonly program: Program,
    private readonly globals: ProjectGlobals,
  ) {
    this.ownGlobals.addFunctions(file);
    for (const assigned of assignedGlobals(file)) {
      const { key } = assigned.node.target.word;
      if (!key.startsWith("test_") || definedFunction(assigned) === undefined) continue;
      this.tests.set(key, [...(this.tests.get(key) ?? []), assigned]);
    }
  }

  names(): string[] {
    return [...this.tests.values()].map(([{ node }]) => node.target.word.name);
  }

  /** Runs the file's top level and then one test, in a world of their own. */
  run(name: string, options: WorldOptions): TestResult {
    const [test, twin] = this.tests.get(name.toLowerCase())!;
    const output: PrintedLine[] = [];
    const diagnostics = twin
      ? [this.errorAt(twin, `there are two tests named \`${name}\`, so the first would never run`)]
      : this.runInNewWorld(test, output, options);
    return { name, passed: !hasErrors(diagnostics), diagnostics, output };
  }

  private runInNewWorld(test: Assigned, output: PrintedLine[], options: WorldOptions): readonly Diagnostic[] {
    const { file, globals } = this;
    const prepare = (machine: Machine): void => {
      for (const code of globals.assignments()) world.runNow(machine, code, { duty: Duty.Tentative });
    };
    const provided = testFunctions(output, prepare);
    const world: World = new World(this.program, {
      ...options,
      stopsAtError: true,
      findFunction: (key) =>
        options.findFunction?.(key) ??
        this.ownGlobals.functions.get(key) ??
        globals.functions.get(key) ??
        provided.get(key),
      onPrint: (line) => output.push(line),
    });
    prepare(world.server);
    const driver = new Code(function* (_, script) {
      script.enter(new Code(file));
      script.frame.shareParentScope();
      yield TRANSFER;
      return yield script.call(functionNamed(test.node.target.word.name), []);
    });
    const main = world.start(world.server, driver, { scheduled: true, locals: { _this: [] } });
    world.run(main);
    const { diagnostics } = world.findings;
    return main.hasResult || hasErrors(diagnostics)
      ? diagnostics
      : [...diagnostics, this.errorAt(test, "the test did not reach its end")];
  }

  private errorAt({ node }: Assigned, message: string): Diagnostic {
    const span: Span = this.file.source.originOf(node.target);
    return { code: "script-error", severity: "error", message, span };
  }
}

function testFunctions(
  output: readonly PrintedLine[],
  prepare: (machine: Machine) => void,
): Map<string, Code> {
  const functions: Record<TestFunctionName, TestFunction> = {
    ...assertions(),
    ...standIns(),
    ...firing(),
    ...machineControls(prepare),
    printedLines: immediate([], (_, script) => {
      script.spend(output.length * 4);
      return output.map(({ text }) => toBytes(text));
    }),
  };
  return new Map(
    Object.entries(functions).map(([name, each]) => [name.toLowerCase(), new Code(checked(name, each))]),
  );
}
