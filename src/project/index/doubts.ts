import { addTo } from "../../source/groups";
import type { Doubt } from "../../sqf/analyze/facts";
import { misspeltCommand } from "../../sqf/analyze/rules/misspelt-command";
import { unusedLocal } from "../../sqf/analyze/rules/unused-local";
import type { FileFacts } from "../../sqf/check";
import { CallGraph } from "./call-graph";
import type { ConfigFacts } from "./configs";

/** Makes the test of whether the other files explain a finding. `defined` has every global, in lower case. */
export function doubtJudge(
  files: readonly FileFacts[],
  defined: ReadonlySet<string>,
  configs: ConfigFacts,
): (doubt: Doubt, file: FileFacts) => boolean {
  const doubters = new Map<string, FileFacts[]>();
  const lenders = new Map<string, FileFacts[]>();
  for (const file of files) {
    for (const { code, name } of file.doubts) if (code === misspeltCommand.code) addTo(doubters, name, file);
    for (const name of file.lentToAnyone) addTo(lenders, name, file);
  }
  let graph: CallGraph | undefined;
  let borrowed: Set<string> | undefined;
  return ({ code, name, isInFunction }, file) => {
    // The same slip is seldom made in two files, so that name is defined in a way that cannot be seen.
    if (code === misspeltCommand.code) return defined.has(name) || doubters.get(name)?.length !== 1;
    if (code === unusedLocal.code && !file.lent.includes(name)) return false;
    graph ??= new CallGraph(files, configs);
    if (code === unusedLocal.code) {
      borrowed ??= new Set(files.flatMap((each) => each.borrowed));
      if (!borrowed.has(name)) return false;
      return (
        file.lentToAnyone.includes(name) || graph.someCallee(file, (callee) => callee.borrowed.includes(name))
      );
    }
    const mayRunAnywhere = isInFunction || !graph.named.has(file);
    if (mayRunAnywhere && lenders.get(name)?.some((lender) => lender !== file)) return true;
    return graph.someCaller(file, ({ lent, hasComputedLocals }) => hasComputedLocals || lent.includes(name));
  };
}
