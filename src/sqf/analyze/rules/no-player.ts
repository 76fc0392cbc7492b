import { fileName } from "../../../source/file";
import { nodesIn } from "../../syntax/children";
import type { Expression } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import type { Rule } from "../rule";
import type { Premise } from "../scope";
import { isUnary, keyOf } from "../shapes";

const SERVER_SCRIPT = /^init(Player)?Server\.(sqf|asl)$/i;
/** The conditions that are looked at, from the innermost. A longer row is most likely a dispatch. */
const MOST_PREMISES = 16;

export const noPlayer: Rule = {
  code: "no-player",
  severity: "warning",
  advisory: true,
  summary: "`player` is used where a dedicated server runs the code",
  explanation:
    "A dedicated server has no player, so `player` is `objNull` there. That holds under `isDedicated`, and in " +
    "`initServer.sqf` and `initPlayerServer.sqf`, which work when you host the mission yourself and fail on a server. " +
    "A test of `hasInterface`, `isDedicated`, `isMultiplayer` or `isNull player` around the use silences it.",
  example: {
    language: "sqf",
    wrong: "if (isDedicated) then { player setDamage 0 };",
    right: "if (isDedicated) then { { _x setDamage 0 } forEach allPlayers };",
  },
  commands: ["player"],

  command(use, analysis) {
    const { file, variables } = analysis;
    const { scope } = variables;
    if (!scope.frame.runsWithFile && scope.premise === undefined) return;
    const script = fileName(file.path);
    const isServerScript = scope.frame.runsWithFile && SERVER_SCRIPT.test(script);
    if (!isServerScript && scope.premise === undefined) return;
    const isDedicated = machineAt(scope.premise);
    if (!(isDedicated ?? isServerScript) || isOnlyTested(use, analysis)) return;
    if (!isDedicated && asksForPlayer(scope.premise)) return;
    analysis.report(this, use, {
      message: `there is no \`player\` on a dedicated server, which runs ${isDedicated ? "this branch" : `\`${script}\``}`,
      help: /^initPlayer/i.test(script)
        ? "the player who joined is the script's first argument"
        : "go through `allPlayers`, or move this to `initPlayerLocal.sqf`",
    });
  },
};

function isOnlyTested({ start, end }: Expression, { file: { text } }: Analysis): boolean {
  return (
    /(isNull|[=!]=|EqualTo)[\s(]*$/i.test(text.slice(Math.max(0, start - 16), start)) ||
    /^\s*([=!]=|is(Not)?EqualTo)/i.test(text.slice(end, end + 16))
  );
}

/** Whether the conditions say that this is a dedicated server, or that it is none. */
function machineAt(last: Premise | undefined): boolean | undefined {
  let count = 0;
  for (let premise = last; premise !== undefined && count++ < MOST_PREMISES; premise = premise.earlier) {
    const known = new Map<string, boolean>();
    learn(premise.test, premise.holds, known, 0);
    if (
      known.get("isdedicated") === true ||
      (known.get("isserver") === true && known.get("hasinterface") === false)
    )
      return true;
    if (
      known.get("hasinterface") === true ||
      ["isdedicated", "isserver", "ismultiplayer"].some((key) => known.get(key) === false)
    )
      return false;
  }
  return undefined;
}

/** Notes the commands without operands whose values follow from `test` having given `holds`. */
function learn(test: Expression, holds: boolean, known: Map<string, boolean>, depth: number): void {
  if (depth > MOST_PREMISES) return;
  if (test.kind === "nular") known.set(test.command.key, holds);
  else if (isUnary(test, "!") || isUnary(test, "not")) learn(test.right, !holds, known, depth + 1);
  else if (test.kind === "code" && test.body.length === 1 && keyOf(test.body[0]) !== undefined)
    learn(test.body[0] as Expression, holds, known, depth + 1);
  else if (test.kind === "binary" && (holds ? ["&&", "and"] : ["||", "or"]).includes(test.command.key)) {
    learn(test.left, holds, known, depth + 1);
    learn(test.right, holds, known, depth + 1);
  }
}

function asksForPlayer(premise: Premise | undefined): boolean {
  for (let count = 0; premise !== undefined && count < MOST_PREMISES; count++, premise = premise.earlier) {
    if (
      nodesIn(premise.test).some((node) =>
        ["player", "hasinterface", "isdedicated"].includes(keyOf(node) ?? ""),
      )
    )
      return true;
  }
  return false;
}
