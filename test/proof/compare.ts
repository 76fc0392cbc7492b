import { compileAsl } from "../../src/asl/compile";
import { walk } from "../../src/asl/syntax/children";
import { parseAsl } from "../../src/asl/syntax/parse";
import { shippedCommands as commands } from "../../src/game/commands/table";
import { preprocess } from "../../src/preprocess/preprocess";
import { Program } from "../../src/sqf/run/engine/program";
import { LIBRARY } from "../../src/sqf/run/library/library";
import { runSqf } from "../../src/sqf/run/run";
import { Code } from "../../src/sqf/run/engine/code";
import { parseSqf } from "../../src/sqf/parse/parser";

const OBSERVED = ["trace", "total", "count_", "row", "grid", "table", "demo_n"];

/** With these warnings the compiler says that the output may not do what is meant. */
export const ADMISSIONS = ["unsure-operand", "exposed-local", "lost-local"];

const lineAt = (text, offset) => text.slice(0, offset).split("\n").length;
const describe = ({ code, message, span }) =>
  `${code} on line ${lineAt(span.file.text, span.start)}: ${message}`;
const written = (value) =>
  JSON.stringify(value ?? null, (_, part) => (part instanceof Map ? [...part] : part));

export function compile({ file, functions, isOld }, pretty) {
  return compileAsl(file, { commands, functions, pretty, gameVersion: isOld ? "1.98" : undefined });
}

export function run({ script, functions }, isScheduled) {
  const program = new Program({ commands }, LIBRARY);
  const load = ({ text, sourceOf }) => ({ file: { path: "program.sqf", text }, sourceOf });
  const findFunction = (key) => {
    const found = functions.find(({ tag, name }) => `${tag}_fnc_${name}`.toLowerCase() === key);
    return found && new Code(program.load(load(found)));
  };
  return runSqf(load(script), { program, findFunction, unscheduled: !isScheduled, maxSteps: 5_000_000 });
}

/** Every way in which the compiled program differs from its meaning, or breaks a promise about the output. */
export function faultsOf(program, pretty) {
  const compiled = compile(program, pretty);
  const errors = compiled.diagnostics.filter(({ severity }) => severity === "error");
  const isAdmitted = compiled.diagnostics.some(({ code }) => ADMISSIONS.includes(code));
  if (errors.length > 0) return isAdmitted ? [] : errors.map(describe);
  const outputs = [compiled.script, ...compiled.functions].map(({ text }) => text);
  return [
    ...(isAdmitted ? [] : wrongResults(program, compiled)),
    ...outputs.flatMap((text) => unconfirmedJumps(text, program.isOld)),
    ...(pretty ? [] : misplacedStatements(program.file, outputs)),
  ];
}

function wrongResults({ meaning, isScheduled }, compiled) {
  const outcome = run(compiled, isScheduled);
  if (outcome.diagnostics.length > 0) return outcome.diagnostics.map(describe);
  return [
    ...differences("the result", outcome.result(), meaning.result),
    // Scripts start in no fixed order.
    ...differences(
      "late",
      outcome.variable("late").map(written).sort(),
      meaning.globals.get("late").map(written).sort(),
    ),
    ...OBSERVED.flatMap((name) => differences(name, outcome.variable(name), meaning.globals.get(name))),
  ];
}

function differences(what, actual, expected) {
  const [found, wanted] = [written(actual), written(expected)];
  return found === wanted ? [] : [`${what} differs: it is ${found} but should be ${wanted}`];
}

/** What the line of each kind of statement must hold. */
const SIGNS = {
  while: /while/,
  try: /try/,
  throw: /throw/,
  waituntil: /waitUntil/,
  if: /if/,
  for: /for|while/,
};

function misplacedStatements(file, outputs) {
  const lines = outputs.map((text) => text.split("\n"));
  const faults = [];
  const mayMerge = new Set();
  walk(parseAsl(file).program.statements, (node) => {
    // These are values, and move with the expression that they are in.
    if (node.kind === "choice" || node.form === "code" || node.form === "short") return false;
    const mark =
      node.kind === "evaluation" &&
      /^trace.pushBack\(\[\W+(line \d+)/.exec(file.text.slice(node.start, node.end));
    // An `if` that is all of another's block may become the right side of its `&&`.
    const { statements = [] } = node.branches?.at(-1).body ?? {};
    if (statements.length === 1 && statements[0].kind === "if") mayMerge.add(statements[0]);
    if (mayMerge.has(node)) return true;
    const sign = mark ? new RegExp(`"${mark[1]}"`) : SIGNS[node.kind];
    const line = sign && lineAt(file.text, node.start);
    if (sign && !lines.some((each) => sign.test(each[line - 1] ?? "")))
      faults.push(`${node.kind} of line ${line} has moved`);
  });
  return faults;
}

/** The game's `break` and `continue` are known to work only through `then` blocks, and not in a three-part `for`. */
function unconfirmedJumps(text, isOld) {
  const faults = [];
  const nameOf = (node) => node.command?.name.toLowerCase();
  function visit(node, mayJump) {
    const name = nameOf(node);
    if ((name === "break" || name === "continue") && (isOld || !mayJump)) faults.push(`unconfirmed ${name}`);
    for (const item of node.body ?? []) visit(item, mayJump);
    for (const item of node.items ?? (node.kind === "assignment" ? [node.value] : [])) visit(item, false);
    const isLoop = name === "do" && ["while", "to", "step"].includes(nameOf(node.left));
    if (node.left) visit(node.left, name === "foreach" || (name === "else" && mayJump));
    if (node.right) visit(node.right, isLoop || ((name === "then" || name === "else") && mayJump));
  }
  visit(parseSqf(preprocess({ path: "program.sqf", text }).output, commands).tree, false);
  return faults;
}
