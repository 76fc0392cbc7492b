import type { Diagnostic, Severity } from "../../../source/diagnostic";
import type { Script } from "./script";
import { callStack, currentCall, describeCall, spanOfCall } from "./trace";
import type { Fault } from "../faults/fault";

const NOWHERE = { file: { path: "<interpreter>", text: "" }, start: 0, end: 0 };
const MOST_FINDINGS = 100;

/** The errors and warnings of a run. A fault that repeats at one place is kept once. */
export class Findings {
  readonly diagnostics: Diagnostic[] = [];
  private readonly seen = new WeakMap<object, Set<string>>();

  addFault(script: Script, { code, reach, message, advice }: Fault, severity: Severity): void {
    const call = currentCall(script);
    if (!this.isNew(call?.node ?? NOWHERE, code + reach)) return;
    const isFirstError = severity === "error" && this.diagnostics.every((each) => each.severity !== "error");
    if (this.diagnostics.length >= MOST_FINDINGS && reach !== "run" && !isFirstError) return;
    const machine = script.world.nameOf(script.machine);
    const notes = [...(advice.notes ?? []), ...callStack(script), ...(machine ? [`on ${machine}`] : [])];
    if (advice.causes === undefined) {
      return this.add({
        code,
        severity,
        message,
        span: call ? spanOfCall(call) : NOWHERE,
        help: advice.help,
        notes,
      });
    }
    if (call) notes.unshift(describeCall(call, "needed", script));
    for (const cause of advice.causes) {
      if (this.isNew(cause, "")) this.add({ ...cause, notes: [...(cause.notes ?? []), ...notes] });
    }
  }

  private isNew(place: object, kind: string): boolean {
    const kinds = this.seen.get(place) ?? new Set();
    if (kinds.has(kind)) return false;
    this.seen.set(place, kinds.add(kind));
    return true;
  }

  add(diagnostic: Diagnostic): void {
    // No setting can make a script that has failed count as a success.
    this.diagnostics.push({ ...diagnostic, blocking: diagnostic.severity === "error" });
  }
}
