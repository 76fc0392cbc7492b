import { handlerContext, type CodeContext } from "../game/library/callbacks";
import { propertyNamed, type ConfigClass, type Property } from "./syntax/tree";

const HANDLER_CLASS = /^(?:cba_extended_)?eventhandlers$|^extended_\w+_eventhandlers$/;
/** A name or a number, or a template that is filled in before it is compiled. */
const IS_NO_CODE = /^[\w.$-]*$|%s\b|^%\d/;

/** How the game or CBA runs a property, if it is SQF. `path` ends with the class that has it. */
export function contextOfProperty(
  { name, key, value }: Property,
  path: readonly ConfigClass[],
): CodeContext | undefined {
  if (value.kind !== "text" || !value.isQuoted || path.length === 0) return undefined;
  const handler = key.startsWith("on") ? handlerContext(["user_interface"], key.slice(2)) : undefined;
  if ((handler?.event === undefined && !holdsCode(key, path)) || IS_NO_CODE.test(value.text.trim()))
    return undefined;
  return handler?.event ? handler : { what: `\`${name}\``, way: "inline", isCondition: key === "condition" };
}

/** Sounds, particles and displays of vehicles have conditions and expressions in a language of their own. */
function holdsCode(key: string, path: readonly ConfigClass[]): boolean {
  const has = (other: string): boolean => propertyNamed(path[path.length - 1], other) !== undefined;
  switch (key) {
    case "statement":
    case "conditionshow":
      return true;
    case "condition":
      return has("statement");
    case "expression":
      return has("control") || path[0].key === "cfgcommunicationmenu";
    case "action":
      return ["idc", "text", "x"].some(has);
    default:
      return path.some((each) => HANDLER_CLASS.test(each.key)) && !/^(exclude|scope|displayname)$/.test(key);
  }
}

/** The same for a property of `mission.sqm`. Waypoints, and all that the old 2D editor saved, use the short names. */
export function contextOfField(key: string): CodeContext | undefined {
  switch (key) {
    case "init":
      return { what: "an init field", way: "handler", isUnscheduled: true };
    case "condition":
    case "presencecondition":
    case "expcond":
      return { what: "a condition", way: "handler", isUnscheduled: true, isCondition: true };
    case "onactivation":
    case "ondeactivation":
    case "expactiv":
    case "expdesactiv":
      return { what: "the code of a trigger or waypoint", way: "handler", isUnscheduled: true };
    default:
      return undefined;
  }
}
