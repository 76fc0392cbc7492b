import type { Edit } from "../../source/diagnostic";
import type { Assignment } from "../../sqf/syntax/tree";
import { functionsIn, keyOf, type Mention } from "./functions";
import type { Script } from "./script";

/** The game sets these, so a caller may have one without naming it. */
const GIVEN = /^_(x|y|foreachindex|exception|self|time|this\w*|fnc_script\w*)$/;

/**
 * Adds `private` to the assignments that make a new local anyway. Without it, an assignment sets a caller's
 * local of that name if there is one, and that is the only difference.
 * @param callerMayHold whether a function of another file, or an earlier call of this one, may have a local
 */
export function privateEdits(script: Script, callerMayHold: (key: string) => boolean): Edit[] {
  if (!script.isWhollyKnown || script.isMacro("private")) return [];
  const functions = functionsIn(script.tree);
  const users = new Map<string, number>();
  for (const { mentions } of functions)
    for (const key of mentions.keys()) users.set(key, (users.get(key) ?? 0) + 1);
  return functions.flatMap(({ entry, mentions }) =>
    [...mentions].flatMap(([key, uses]) => {
      const declarations = entry === "unknown" || GIVEN.test(key) ? [] : declarationsAmong(uses);
      if (declarations.length === 0 || (entry === "named" && (users.get(key)! > 1 || callerMayHold(key))))
        return [];
      return declarations.flatMap(({ target }) => {
        const span = script.plainPlaceOf(target);
        return span ? { span: { ...span, end: span.start }, text: "private " } : [];
      });
    }),
  );
}

/**
 * The assignments that start each life of a local. None if it is also used outside those lives, or is never
 * used in one: then it is likely meant for a caller, perhaps one outside the project.
 */
function declarationsAmong(uses: readonly Mention[]): Assignment[] {
  const declarations: Assignment[] = [];
  for (let index = 0; index < uses.length;) {
    const { plain } = uses[index++];
    if (plain === undefined || keyOf(plain.assignment.value) === "nil") return [];
    let isRead = false;
    for (; index < uses.length && uses[index].start < plain.block.end; index++) {
      if (uses[index].start < plain.assignment.end) return [];
      isRead ||= uses[index].plain === undefined;
    }
    if (!isRead) return [];
    declarations.push(plain.assignment);
  }
  return declarations;
}
