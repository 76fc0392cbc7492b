import type { CodeContext } from "../../../game/library/callbacks";
import type { Severity } from "../../../source/diagnostic";
import type { Expression, Statement } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import { laterCodeFinder } from "../later-code";
import type { Rule } from "../rule";
import type { Frame, Local } from "../scope";
import { isUnary, rightItems, resultsOf } from "../shapes";

type Way = Exclude<CodeContext["way"], "inline"> | "returned" | "stored";

const WHEN: Readonly<Record<Way, string>> = {
  spawn: "in the code that `spawn` starts",
  handler: "when the event handler runs",
  action: "when the action runs",
  remote: "in the code that `remoteExec` runs",
  library: "when this code runs later",
  returned: "once this function value is returned",
  stored: "when this function is called from elsewhere",
};

export const lostLocal: Rule = {
  code: "lost-local",
  severity: "error",
  summary: "Code reads an outer local that will be gone when it runs",
  explanation:
    "SQF has no closures: code sees the locals of whoever runs it, not those around the place where it is " +
    "written. Code that `spawn`, an event handler or an action runs sees none, which is an error. Code that is " +
    "returned, stored in a global or given to a function such as `CBA_fnc_waitAndExecute` gets a warning.",
  example: {
    language: "sqf",
    wrong: "private _name = name player;\n[] spawn { sleep 5; hint _name };",
    right: 'private _name = name player;\n[_name] spawn { params ["_name"]; sleep 5; hint _name };',
  },
  isAbout: (key) => key === "setvariable" || key === "breakout" || laterCodeFinder(key) !== undefined,

  command(use, analysis) {
    const { key } = use.command;
    if (key === "setvariable") return reportStored(rightItems(use)?.[1], analysis);
    if (key === "breakout") {
      const { frame } = analysis.variables.scope;
      if (use.kind === "binary" && analysis.generated)
        reportReturned(use.left, analysis, (local) => local.scope.frame === frame);
      return;
    }
    for (const { operand, takes, context } of analysis.laterCode.get(use) ?? []) {
      const { way, given = [] } = context;
      const frame = analysis.functionOf(operand);
      if (frame === undefined || way === "inline") continue;
      if (takes === "string" && analysis.valueOf(operand).kind !== "string") continue;
      const isSure = way !== "library";
      frame.given = given;
      if (isSure) frame.detach();
      report(
        frame,
        way,
        isSure ? "error" : "warning",
        analysis,
        () => true,
        takes === "string" ? `when ${context.what} runs` : undefined,
      );
    }
  },

  assignment({ target, value }, analysis) {
    if (!target.word.isLocal) reportStored(value, analysis);
  },

  capturedBlockEnded(code, analysis) {
    const { scope } = analysis.variables;
    for (const result of resultsOf(code)) reportReturned(result, analysis, (local) => local.scope === scope);
  },
};

/** Hand-written SQF often calls such a function while the local still exists, and means to. */
function reportStored(value: Expression | undefined, analysis: Analysis): void {
  if (value === undefined || analysis.generated === undefined) return;
  for (const frame of functionsIn(value, analysis)) report(frame, "stored", "warning", analysis, () => true);
}

function reportReturned(value: Statement, analysis: Analysis, ends: (local: Local) => boolean): void {
  for (const frame of functionsIn(value, analysis)) report(frame, "returned", "warning", analysis, ends);
}

/** The functions that a value is, or holds as an array or a hashmap. */
function functionsIn(node: Statement, analysis: Analysis): Frame[] {
  if (node.kind === "array") return node.items.flatMap((item) => functionsIn(item, analysis));
  if (isUnary(node, "createhashmapfromarray") || isUnary(node, "compilefinal"))
    return functionsIn(node.right, analysis);
  const frame = node.kind === "code" || node.kind === "variable" ? analysis.functionOf(node) : undefined;
  return frame?.outerReads ? [frame] : [];
}

function report(
  frame: Frame,
  way: Way,
  severity: Severity,
  analysis: Analysis,
  ends: (local: Local) => boolean,
  when = WHEN[way],
): void {
  for (const [key, read] of frame.outerReads ?? []) {
    const { node, local } = read;
    const name = analysis.shown(node.word);
    if (
      local === undefined ||
      name === undefined ||
      read.isReported ||
      frame.given.includes(key) ||
      !ends(local)
    )
      continue;
    // An inner function may be run by code that defines the name for it.
    const isDirect = read.frame === frame;
    if (!isDirect && analysis.generated === undefined) continue;
    read.isReported = true;
    analysis.report(lostLocal, node, {
      severity: isDirect ? severity : "warning",
      message: `\`${name}\` will not exist ${when}, because SQF has no closures`,
      related:
        local.binding === "given"
          ? undefined
          : [analysis.label(local.declaration, "it is declared out here")],
      help: helpFor(way, name, analysis),
    });
  }
}

function helpFor(way: Way, name: string, analysis: Analysis): string {
  switch (way) {
    case "spawn":
      return `pass it as an argument: \`${analysis.inLanguage(
        `[${name}] spawn { params ["${name}"]; … }`,
        `spawn([${name}])(func(${name}) { … })`,
      )}\``;
    case "action":
      return `pass it as the action's arguments: \`${analysis.inLanguage(
        `[title, { private ${name} = _this select 3; … }, ${name}]`,
        `addAction(object)(title, func(_target, _caller, _id, ${name}) { … }, ${name})`,
      )}\``;
    case "handler":
      return `keep it in a global, or pass it on an object: \`${analysis.inLanguage(
        `object setVariable ["TAG_value", ${name}]`,
        `setVariable(object)("TAG_value", ${name})`,
      )}\`, and \`getVariable\` in the handler`;
    case "remote":
    case "library":
      return `pass it among the arguments that go with the code, and read it with \`${analysis.inLanguage(
        `params ["${name}"]`,
        `func(${name}) { … }`,
      )}\``;
    default:
      return `make it a parameter and pass it at each call (\`${analysis.inLanguage(
        `{ params ["${name}"]; … }`,
        `func(${name}) { … }`,
      )}\`), or keep it in a global`;
  }
}
