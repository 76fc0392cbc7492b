import { dirname, resolve } from "node:path";
import type { Diagnostic } from "../../source/diagnostic";
import type { Block } from "../../sqf/run/engine/block";
import { causesOf } from "../../sqf/run/faults/fault";
import { ProjectGlobals } from "../../sqf/run/testing/globals";
import { Suite, type TestResult } from "../../sqf/run/testing/suite";
import type { WorldOptions } from "../../sqf/run/engine/world";
import { UserFault } from "../files/fault";
import { handWritten } from "../compilation/project-files";
import { findFiles, namesFolder } from "../files/find";
import { displayPath, isAsl, isTestFile, isWithin } from "../files/paths";
import type { Settings } from "../settings/settings";
import { homeOfTests } from "./extent";
import { openProject, type Project } from "./project";

interface TestOptions extends Pick<WorldOptions, "seed" | "maxSteps"> {
  /** Runs only the tests whose name holds this text, in any letter case. */
  readonly filter?: string;
  settingsFor(start: string): Settings;
  onFile(file: TestedFile): void;
}

export interface TimedResult extends TestResult {
  readonly seconds: number;
}

export interface TestedFile {
  readonly path: string;
  /** Why its tests could not be run. */
  readonly errors: readonly Diagnostic[];
  readonly results: readonly TimedResult[];
}

export interface TestRun {
  readonly files: readonly TestedFile[];
  /** Errors in the ASL of the projects, whose functions the tests therefore lacked. */
  readonly projectErrors: readonly Diagnostic[];
}

interface Loaded {
  readonly project: Project;
  readonly globals: ProjectGlobals;
}

const DEFINES_FUNCTION = /\b[a-z]\w*\s*=\s*(compileFinal\s*)?\{/i;

/** Runs the tests in `operands`, each with the project that it lies in. Throws a `UserFault` for a bad path. */
export function runTests(operands: readonly string[], options: TestOptions): TestRun {
  const projects = new Map<string, Loaded>();
  const files = new Map<string, TestedFile>();
  for (const operand of operands.map((each) => resolve(each))) {
    const folder = namesFolder(operand) ? operand : dirname(operand);
    for (const path of testFilesIn(operand, options.settingsFor(operand))) {
      if (files.has(path)) continue;
      const home = homeOfTests(dirname(path), folder);
      if (!projects.has(home)) {
        const project = openProject(dirname(path), options.settingsFor(path), home);
        projects.set(home, { project, globals: globalsOf(project, folder) });
      }
      const tested = testFile(path, projects.get(home)!, options);
      files.set(path, tested);
      options.onFile(tested);
    }
  }
  const projectErrors = [...projects.values()].flatMap(({ project }) => project.asl.errors());
  return { files: [...files.values()], projectErrors };
}

function testFilesIn(operand: string, { exclude }: Settings): string[] {
  const paths = findFiles([operand], { extensions: [".test.asl", ".test.sqf"], exclude });
  const other = paths.find((path) => !isTestFile(path));
  if (other === undefined) return paths;
  throw new UserFault(`${displayPath(other)} is not a test: its name must end in .test.asl or .test.sqf`);
}

/** Of two definitions of one name, ASL wins over SQF, and then the one in the folder that was asked for. */
function globalsOf(project: Project, asked: string): ProjectGlobals {
  const globals = new ProjectGlobals();
  const askedFirst = (paths: readonly string[]): string[] =>
    paths.toSorted((a, b) => Number(isWithin(asked, b)) - Number(isWithin(asked, a)));
  for (const path of [...askedFirst(project.asl.paths), ...askedFirst(handWritten(project.extent.sources))]) {
    if (!isAsl(path) && !DEFINES_FUNCTION.test(project.scriptAt(path).file.text)) continue;
    const file = load(path, project);
    if (!("node" in file)) continue;
    globals.addFunctions(file);
    if (isAsl(path)) globals.addValues(file);
  }
  return globals;
}

function load(path: string, project: Project): Block | readonly Diagnostic[] {
  try {
    return project.program.load(project.scriptAt(path));
  } catch (thrown) {
    return causesOf(thrown);
  }
}

function testFile(
  path: string,
  { project, globals }: Loaded,
  { filter = "", seed, maxSteps }: TestOptions,
): TestedFile {
  const file = load(path, project);
  if (!("node" in file)) return { path, errors: file, results: [] };
  const suite = new Suite(file, project.program, globals);
  const names = suite.names().filter((name) => name.toLowerCase().includes(filter.toLowerCase()));
  const results = names.map((name) => {
    const start = performance.now();
    const result = suite.run(name, { ...project.worldOptions(), seed, maxSteps });
    return { ...result, seconds: (performance.now() - start) / 1000 };
  });
  return { path, errors: [], results };
}
