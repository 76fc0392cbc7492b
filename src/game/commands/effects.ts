import { NOTHING } from "../types/type-set";
import type { Arity, Command } from "./command";

/** The verbs with which the game names a command that acts, first in its name or after a family's prefix. */
const ACTING_VERB =
  /^(set|add|create|delete|remove|call|spawn|exec|push|play|do|command|enable|disable|open|close|save|load|start|force|show|clear|make|move|draw|remote|cut|run|register|unregister|export|import|preload|send|edit|insert|on)([A-Z\d]|$)|^(diag|buldozer)_|^leaderboard|[a-z](Set|Add|Create|Delete|Remove|Insert|Clear|Sort|Commit|Activate)([A-Z]|$)/;

/** The other commands that give a value and also act, or steer the script. */
const ACTING = `assert assignascargoindex breakout breakwith calculatepath case catch compilescript configclasses
  configproperties connectterminaltouav continuewith default detachchild drop evalobjectargument exitwith
  fireattarget for foreach foreachreversed freeextension getordefaultcall halt landat lockidentity lognetwork
  markasfinishedonsteam menuaction params preprocessfile preprocessfilelinenumbers reload reverse ropecreate say3d
  screenshot selectdiarysubject selecteditorobject selectthrowable selectweapon servercommand
  steamgamerecordingevent switch try unlockachievement useaisteeringcomponent waituntil while with`;

let acting: ReadonlySet<string> | undefined;

/** Whether the command only works out a value. One that is known from a user's dump alone may do anything. */
export function onlyGivesValue(command: Command, arity: Arity): boolean {
  if (command.key === "nil") return true;
  acting ??= new Set(ACTING.split(/\s+/));
  if (command.since === undefined && command.group === undefined) return false;
  if (acting.has(command.key) || ACTING_VERB.test(command.name)) return false;
  return command[arity].every(({ result }) => result !== NOTHING);
}
