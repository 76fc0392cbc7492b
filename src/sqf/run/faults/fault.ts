import type { Diagnostic } from "../../../source/diagnostic";

export type FaultCode =
  | "script-error"
  | "needs-game"
  | "step-limit"
  | "recursion-limit"
  | "memory-limit"
  | "while-cap"
  | "final-overwrite"
  | "assertion-failed";

/** What a fault ends. After a "command" fault the script goes on with nil, as it does in the game. */
type Reach = "command" | "script" | "run";

interface Advice {
  readonly help?: string;
  readonly notes?: readonly string[];
  /** Why some text does not compile. These are reported in place of the fault. */
  readonly causes?: readonly Diagnostic[];
}

/** Thrown by a command. It is no `Error`, as a JavaScript stack would cost time and tell nothing. */
export class Fault {
  constructor(
    readonly code: FaultCode,
    readonly reach: Reach,
    readonly message: string,
    readonly advice: Advice = {},
  ) {}
}

export function commandFault(message: string, help?: string): Fault {
  return new Fault("script-error", "command", message, { help });
}

export function scriptFault(message: string, help?: string): Fault {
  return new Fault("script-error", "script", message, { help });
}

export function compileFault(causes: readonly Diagnostic[]): Fault {
  return new Fault("script-error", "script", "this does not compile", { causes });
}

/** The diagnostics of a `compileFault`. Anything else is thrown on. */
export function causesOf(thrown: unknown): readonly Diagnostic[] {
  if (thrown instanceof Fault && thrown.advice.causes) return thrown.advice.causes;
  throw thrown;
}

/** @param subject what was asked for, when that is more than the command or function `name` */
export function needsGame(name: string, subject = `\`${name}\``): Fault {
  return new Fault("needs-game", "run", `${subject} needs the game, which is not running`, {
    help: `in a test (\`asl test\`), mock \`${name}\` first, with the value that it should return`,
    notes: [`in ASL: mock("${name}", value);`, `in SQF: ["${name}", value] call mock;`],
  });
}
