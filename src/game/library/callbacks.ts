import { parseSlots, type Slot } from "../types/notation";
import { EVENT_TAKERS, eventsNamed, type EventFamily, type GameEvent } from "./events";

/** How the game runs code that it is handed. */
export interface CodeContext {
  /** For messages, such as "an event handler". */
  readonly what: string;
  /** `inline` code runs at once, among the locals of whoever hands it over. The rest runs when those are gone. */
  readonly way: "spawn" | "handler" | "action" | "remote" | "library" | "inline";
  /** It must finish within the frame, and so cannot wait. */
  readonly isUnscheduled?: boolean;
  /** Its value must be a Boolean. */
  readonly isCondition?: boolean;
  /** The elements of `_this`. */
  readonly parameters?: readonly Slot[];
  /** The other locals that are set for it, in lower case. */
  readonly given?: readonly string[];
  readonly event?: GameEvent;
}

/** Where a command or a library function takes code. */
export interface Callback {
  /** Its place in the array of arguments, or nothing for a whole operand. */
  readonly place?: number;
  readonly takes: "code" | "string" | "either";
  readonly context: CodeContext;
}

const HANDLER: CodeContext = { what: "an event handler", way: "handler", isUnscheduled: true };
const CONNECTION = ["_id", "_uid", "_name", "_jip", "_owner", "_idstr"];
const ACTION_LOCALS = ["_target", "_originaltarget", "_actionid"];
const HOLD_LOCALS = [...ACTION_LOCALS, "_caller", "_arguments"];

/** These take the code itself, and give it the listed locals. */
const HANDLER_SETTERS: Readonly<Partial<Record<string, readonly string[]>>> = {
  oncommandmodechanged: ["_ishighcommand"],
  oneachframe: [],
  ongroupiconclick: [],
  ongroupiconoverenter: [],
  ongroupiconoverleave: [],
  onhcgroupselectionchanged: ["_group", "_isselected"],
  onmapsingleclick: ["_pos", "_units", "_shift", "_alt"],
  onplayerconnected: CONNECTION,
  onplayerdisconnected: CONNECTION,
  onpreloadfinished: [],
  onpreloadstarted: [],
  onteamswitch: ["_from", "_to"],
};

export function handlerContext(families: readonly EventFamily[], name: string | undefined): CodeContext {
  const events =
    name === undefined ? [] : eventsNamed(name).filter(({ family }) => families.includes(family));
  if (events.length === 0) return HANDLER;
  // `Local`, `Deleted` and `HitPart` differ with what they are added to.
  const parameters =
    events.length === 1 && events[0].parameters.length > 0 ? events[0].parameters : undefined;
  return { ...HANDLER, what: `the \`${events[0].name}\` handler`, event: events[0], parameters };
}

/** By a command's name in lower case. The handler of a command in `EVENT_TAKERS` depends on its event. */
export function callbacksOfCommand(key: string): Callback[] {
  const inString = (what: string, place?: number, isCondition?: boolean): Callback => ({
    place,
    takes: "string",
    context: { ...HANDLER, what, isCondition },
  });
  const taker = EVENT_TAKERS.get(key);
  if (taker !== undefined) {
    const takes = key.includes("add") ? "either" : "string";
    return key.includes("remove") ? [] : [{ place: taker.place + 1, takes, context: HANDLER }];
  }
  const given = HANDLER_SETTERS[key];
  if (given !== undefined) {
    return [undefined, 1].map((place) => ({ place, takes: "either", context: { ...HANDLER, given } }));
  }
  switch (key) {
    case "spawn":
      return [{ takes: "code", context: { what: "the code that `spawn` starts", way: "spawn" } }];
    case "addaction": {
      const parameters = parseSlots("target: OBJECT; caller: OBJECT; actionId: SCALAR; arguments: ANY");
      const condition = inString("an action's condition", 7, true);
      return [
        { place: 1, takes: "either", context: { what: "an action", way: "action", parameters } },
        { ...condition, context: { ...condition.context, way: "action", given: ACTION_LOCALS } },
      ];
    }
    case "addpublicvariableeventhandler":
      return [undefined, 1].map((place) => ({ place, takes: "code", context: HANDLER }));
    case "settriggerstatements":
      return [inString("a trigger's condition", 0, true), inString("a trigger", 1), inString("a trigger", 2)];
    case "setwaypointstatements":
      return [inString("a waypoint's condition", 0, true), inString("a waypoint's statement", 1)];
    case "ingameuiseteventhandler":
      return [inString(HANDLER.what, 1)];
    case "buttonsetaction":
      return [undefined, 1].map((place) => ({
        place,
        takes: "string",
        context: { what: "a button's action", way: "action" },
      }));
    case "compile":
    case "compilefinal":
      return [{ takes: "string", context: { what: "compiled text", way: "inline" } }];
    case "configproperties":
      return [{ place: 1, takes: "string", context: CONFIG_FILTER }];
    default:
      return [];
  }
}

/** The left operand of `configClasses`, too. */
export const CONFIG_FILTER: CodeContext = { what: "a filter of configs", way: "inline", given: ["_x"] };

/** By a function's name in lower case. */
export function callbacksOfFunction(key: string): Callback[] {
  const ofCba = (...places: number[]): Callback[] =>
    places.map((place) => ({
      place,
      takes: "code",
      context: { what: "a callback of CBA", way: "library", isUnscheduled: true },
    }));
  switch (key) {
    case "bis_fnc_addscriptedeventhandler":
      return [{ place: 2, takes: "either", context: { what: HANDLER.what, way: "library" } }];
    case "bis_fnc_addstackedeventhandler":
      return [
        {
          place: 2,
          takes: "code",
          context: { ...HANDLER, way: "library", given: [...CONNECTION, "_pos", "_units", "_shift", "_alt"] },
        },
      ];
    case "bis_fnc_holdactionadd": {
      const condition: CodeContext = {
        what: "an action's condition",
        way: "library",
        isCondition: true,
        given: HOLD_LOCALS,
      };
      const parameters = parseSlots("target: OBJECT; caller: OBJECT; actionId: SCALAR");
      const context: CodeContext = { what: "an action", way: "library", parameters };
      return [
        ...[4, 5].map((place): Callback => ({ place, takes: "string", context: condition })),
        ...[6, 7, 8, 9].map((place): Callback => ({ place, takes: "code", context })),
      ];
    }
    case "cba_fnc_addbiseventhandler":
    case "cba_fnc_addclasseventhandler":
      return ofCba(2);
    case "cba_fnc_addeventhandler":
    case "cba_fnc_addeventhandlerargs":
    case "cba_fnc_addplayereventhandler":
      return ofCba(1);
    case "cba_fnc_addperframehandler":
    case "cba_fnc_execnextframe":
    case "cba_fnc_execafternframes":
    case "cba_fnc_waitandexecute":
      return ofCba(0);
    case "cba_fnc_waituntilandexecute":
      return ofCba(0, 1, 4);
    case "cba_fnc_directcall":
      return [
        {
          place: 0,
          takes: "code",
          context: { what: "`CBA_fnc_directCall`", way: "inline", isUnscheduled: true },
        },
      ];
    default:
      return [];
  }
}
