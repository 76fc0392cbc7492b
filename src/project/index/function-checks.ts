import type { Diagnostic } from "../../source/diagnostic";
import { fileName } from "../../source/file";
import type { CallFacts, Delay } from "../../sqf/analyze/function-facts";
import { argumentFault, beyondCompiler, librarySignature } from "../../sqf/analyze/rules/call-arguments";
import { HOW_TO_WAIT, unscheduledWait, waitIn } from "../../sqf/analyze/rules/unscheduled-wait";
import type { FileFacts } from "../../sqf/check";
import { isAsl } from "../files/paths";
import type { FunctionTable } from "./function-table";

/** CBA runs these scripts unscheduled. */
const EXTENDED_HANDLER = /^XEH_(preStart|preInit|postInit)(Client|Server)?\.(sqf|asl)$/i;
/** How many calls deep a wait is looked for. */
const DEEPEST = 6;

/** A wait, and the functions that lead to it. */
interface Trail {
  readonly wait: Delay;
  readonly names: readonly string[];
}

/** Checks the calls of functions that other files define: their arguments, and whether they may wait. */
export class FunctionChecks {
  private readonly trails = new Map<string, Trail | undefined>();

  constructor(private readonly table: FunctionTable) {}

  /** @param known what the file's own check has found, which is not said again */
  findingsIn(file: FileFacts, known: readonly Diagnostic[]): Diagnostic[] {
    const isSaid = ({ span }: Diagnostic): boolean =>
      known.some(
        (each) =>
          ["type-mismatch", "argument-count"].includes(each.code) &&
          each.span.start < span.end &&
          span.start < each.span.end,
      );
    const { calls, unscheduled, script } = file.calling;
    const name = fileName(file.path);
    const what = this.table.preInit.has(file)
      ? "a `preInit` function"
      : EXTENDED_HANDLER.test(name) && `\`${name}\``;
    return [
      ...calls.flatMap((call) => this.argumentsOf(call, file) ?? []).filter((each) => !isSaid(each)),
      ...unscheduled.flatMap((call) => this.waitBehind(call.what, call) ?? []),
      ...(what
        ? script.delays.flatMap(
            (delay) => (delay.isCall ? this.waitBehind(what, delay) : waitIn(what, delay)) ?? [],
          )
        : []),
    ];
  }

  private argumentsOf(call: CallFacts, caller: FileFacts): Diagnostic | undefined {
    const { table } = this;
    const { callee, isScript } = call;
    const own = isScript ? table.script(callee) : table.named(callee);
    const signature =
      own?.signature ?? (table.isDefined(callee) ? undefined : librarySignature(callee.toLowerCase()));
    const isAllAsl = own !== undefined && !isScript && isAsl(own.path) && isAsl(caller.path);
    return signature && argumentFault(call, isAllAsl ? beyondCompiler(signature) : signature);
  }

  private waitBehind(what: string, call: Delay): Diagnostic | undefined {
    const trail = this.trailFrom(call.name, 0);
    if (trail === undefined) return undefined;
    const { wait, names } = trail;
    const through = names.length > 1 ? ` (in \`${names.at(-1)}\`)` : "";
    return {
      code: unscheduledWait.code,
      severity: "warning",
      advisory: true,
      span: call.span,
      message: `\`${call.name}\` waits with \`${wait.name}\`${through}, but ${what} runs unscheduled`,
      related: [{ span: wait.span, text: "it waits here" }],
      help: HOW_TO_WAIT,
    };
  }

  private trailFrom(name: string, depth: number): Trail | undefined {
    const key = name.toLowerCase();
    if (this.trails.has(key) || depth > DEEPEST) return this.trails.get(key);
    // A function that calls itself finds this.
    this.trails.set(key, undefined);
    for (const delay of this.table.named(key)?.delays ?? []) {
      if (delay.isConditional) continue;
      const rest = delay.isCall ? this.trailFrom(delay.name, depth + 1) : { wait: delay, names: [] };
      if (rest === undefined) continue;
      this.trails.set(key, { wait: rest.wait, names: [name, ...rest.names] });
      break;
    }
    return this.trails.get(key);
  }
}
