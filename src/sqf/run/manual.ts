import type { CodeManual } from "../../source/diagnostic";
import type { FaultCode } from "./faults/fault";

export const RUN_MANUAL: readonly (CodeManual & { readonly code: FaultCode })[] = [
  {
    code: "script-error",
    severity: "error",
    summary: "A running script did something that is an error in the game",
    explanation:
      "As in the game, operands of the wrong types end the script, while after a fault inside a command, such " +
      "as a bad index or an undefined variable, it goes on with nil. So look at the first error first: later " +
      "ones may only follow from it. The notes list the calls that led there, innermost first.",
  },
  {
    code: "needs-game",
    severity: "error",
    summary: "A running script used a command that only the game can answer",
    explanation:
      "`asl run` and `asl test` have no units, terrain, configs or displays, and never make up an answer. In " +
      'a test, say what the command gives with `mock("getPos", [0, 0, 0])`. In a `preInit` or `postInit` ' +
      "function this is a warning, and ends only that function.",
  },
  {
    code: "step-limit",
    severity: "error",
    summary: "A run took too many steps",
    explanation:
      "The limit ends endless loops, also those that sleep or wait, since game time passes at no cost. If the " +
      "script just has much to do, raise it with `--max-steps`. If it is meant to run for the whole mission, " +
      "end the run at a game time with `asl run --duration SECONDS`.",
  },
  {
    code: "recursion-limit",
    severity: "error",
    summary: "A function kept calling itself",
    explanation:
      "Tens of thousands of calls inside one another work, so the recursion most likely has no end. Give the " +
      "function a case in which it returns without calling itself, and see that each call gets nearer to it.",
  },
  {
    code: "memory-limit",
    severity: "error",
    summary: "A value, or all values together, grew too large",
    explanation:
      "The game's arrays hold up to 9,999,999 elements, and its strings about as many bytes. A run also ends " +
      "before it uses up the memory. The usual cause is a loop that adds to a value and never ends.",
  },
  {
    code: "while-cap",
    severity: "warning",
    summary: "An unscheduled `while` stopped after 10,000 rounds",
    explanation:
      "In unscheduled code, such as an event handler, the game ends a `while` after 10,000 rounds whatever its " +
      "condition says, and tells nobody. Use `for`, or start the code with `spawn`.",
  },
  {
    code: "final-overwrite",
    severity: "warning",
    summary: "A script assigned a variable that is final",
    explanation:
      "A function from `CfgFunctions` or `compileFinal` keeps its value, so the assignment does nothing. To " +
      "replace such a function in a test, use `mock`.",
  },
  {
    code: "assertion-failed",
    severity: "error",
    summary: "A test found another value than it expected",
    explanation:
      "An assertion takes the actual value first and the expected one second. Values are compared as by " +
      "`isEqualTo`, so letter case counts. Compare computed fractions with `assertNear`.",
  },
];
