import { eventsNamed } from "../game/library/events";
import { propertyNamed, type ConfigClass, type Property, type Text } from "./syntax/tree";

const HANDLER_CLASS = /^(?:cba_extended_)?eventhandlers$|^extended_\w+_eventhandlers$/;
/** A name or a number, or a template that is filled in before it is compiled. */
const IS_NO_CODE = /^[\w.$-]*$|%s\b|^%\d/;

/** The value of a property, if the game or CBA runs it as SQF. `path` ends with the class that has it. */
export function codeOf({ key, value }: Property, path: readonly ConfigClass[]): Text | undefined {
  if (value.kind !== "text" || !value.isQuoted || !holdsCode(key, path)) return undefined;
  return IS_NO_CODE.test(value.text.trim()) ? undefined : value;
}

function holdsCode(key: string, path: readonly ConfigClass[]): boolean {
  const owner = path.at(-1);
  if (owner === undefined) return false;
  if (key.startsWith("on") && eventsNamed(key.slice(2)).some(({ family }) => family === "user_interface"))
    return true;
  // Sounds, particles and displays of vehicles have conditions and expressions in a language of their own.
  switch (key) {
    case "statement":
    case "conditionshow":
      return true;
    case "condition":
      return propertyNamed(owner, "statement") !== undefined;
    case "expression":
      return propertyNamed(owner, "control") !== undefined || path[0].key === "cfgcommunicationmenu";
    case "action":
      return ["idc", "text", "x"].some((each) => propertyNamed(owner, each));
    default:
      return path.some((each) => HANDLER_CLASS.test(each.key)) && !/^(exclude|scope|displayname)$/.test(key);
  }
}
