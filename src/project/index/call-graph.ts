import { addTo } from "../../source/groups";
import type { FileFacts } from "../../sqf/check";
import { asSqfPath, fileNameKey, isSource } from "../files/paths";
import type { ConfigFacts } from "./configs";

/** How many calls apart two files may be and still be taken to share a local. Any further, and every name is shared. */
const REACH = 2;

/** Which files may call which. It goes by names alone, so it errs towards too many calls. */
export class CallGraph {
  private readonly callees = new Map<FileFacts, Set<FileFacts>>();
  private readonly callers = new Map<FileFacts, Set<FileFacts>>();
  /** The files that are called by the name of a function. */
  readonly named = new Set<FileFacts>();

  constructor(files: readonly FileFacts[], configs: ConfigFacts) {
    const byFileName = new Map<string, FileFacts[]>();
    const byFunction = new Map<string, FileFacts[]>();
    for (const file of files) {
      addTo(byFileName, asSqfPath(fileNameKey(file.path)), file);
      for (const name of file.assigned) addTo(byFunction, name.toLowerCase(), file);
      this.callees.set(file, new Set());
      this.callers.set(file, new Set());
    }
    for (const { name, script } of [...configs.functions, ...files.flatMap((file) => file.functions)]) {
      for (const file of byFileName.get(fileNameKey(script ?? "")) ?? [])
        addTo(byFunction, name.toLowerCase(), file);
    }
    for (const caller of files) {
      const keys = [...new Set(caller.calls.map(({ name }) => name.toLowerCase()))];
      const scripts = [...caller.scripts, ...keys.map(preparedScript)];
      const targets = [
        ...keys.map((key) => byFunction.get(key)),
        ...scripts.map((name) => byFileName.get(name)),
      ];
      // Code in a config is run by some script, with that script's locals in sight.
      for (const key of isSource(caller.path) ? keys : []) {
        for (const callee of [...(byFunction.get(key) ?? []), ...(byFileName.get(preparedScript(key)) ?? [])])
          this.named.add(callee);
      }
      for (const callee of targets.flatMap((group) => group ?? [])) {
        this.callees.get(caller)?.add(callee);
        this.callers.get(callee)?.add(caller);
      }
    }
  }

  someCaller(file: FileFacts, holds: (caller: FileFacts) => boolean): boolean {
    return reaches(this.callers, file, holds, REACH);
  }

  someCallee(file: FileFacts, holds: (callee: FileFacts) => boolean): boolean {
    return reaches(this.callees, file, holds, REACH);
  }
}

/** CBA's `PREP(name)` compiles `fnc_name.sqf`. */
function preparedScript(key: string): string {
  return `${key.replace(/.*_fnc_/, "fnc_")}.sqf`;
}

function reaches(
  edges: ReadonlyMap<FileFacts, ReadonlySet<FileFacts>>,
  from: FileFacts,
  holds: (file: FileFacts) => boolean,
  steps: number,
): boolean {
  for (const next of edges.get(from) ?? []) {
    if (next !== from && (holds(next) || (steps > 1 && reaches(edges, next, holds, steps - 1)))) return true;
  }
  return false;
}
