import { EVENT_FACTS } from "../commands/data.generated";
import { rowsNamed } from "../commands/sorted-lines";
import { parseSlots, type Slot } from "../types/notation";

export type EventFamily =
  | "standard"
  | "group"
  | "projectile"
  | "multiplayer"
  | "mission"
  | "music"
  | "eden"
  | "user_action"
  | "user_interface";

export interface GameEvent {
  readonly name: string;
  readonly family: EventFamily;
  readonly since: string | undefined;
  readonly parameters: readonly Slot[];
}

/** How a command or a library function takes the name of an event. */
export interface EventTaker {
  readonly families: readonly EventFamily[];
  /** The name's place in the array. A handler, if it takes one, comes next. */
  readonly place: number;
}

const OF_ENTITY: readonly EventFamily[] = ["standard", "group", "projectile"];

/** The first of each row adds a handler. */
const TAKERS: readonly (readonly [string, readonly EventFamily[], number])[] = [
  ["addEventHandler removeEventHandler removeAllEventHandlers", OF_ENTITY, 0],
  ["addMPEventHandler removeMPEventHandler removeAllMPEventHandlers", ["multiplayer"], 0],
  ["addMissionEventHandler removeMissionEventHandler removeAllMissionEventHandlers", ["mission"], 0],
  [
    "addMusicEventHandler setMusicEventHandler removeMusicEventHandler removeAllMusicEventHandlers",
    ["music"],
    0,
  ],
  ["add3DENEventHandler remove3DENEventHandler removeAll3DENEventHandlers", ["eden"], 0],
  [
    "addUserActionEventHandler removeUserActionEventHandler removeAllUserActionEventHandlers",
    ["user_action"],
    1,
  ],
  [
    "ctrlAddEventHandler ctrlSetEventHandler ctrlRemoveEventHandler ctrlRemoveAllEventHandlers",
    ["user_interface"],
    0,
  ],
  [
    "displayAddEventHandler displaySetEventHandler displayRemoveEventHandler displayRemoveAllEventHandlers",
    ["user_interface"],
    0,
  ],
];

/** By a command's name in lower case. */
export const EVENT_TAKERS: ReadonlyMap<string, EventTaker> = new Map(
  TAKERS.flatMap(([names, families, place]) =>
    names.split(" ").map((name) => [name.toLowerCase(), { families, place }] as const),
  ),
);

/** CBA's functions whose second argument names an event of the game. */
export const EVENT_FUNCTIONS = ["cba_fnc_addbiseventhandler", "cba_fnc_addclasseventhandler"];

/** Whether an event of the interface can happen to a display, or to a control. Many that the wiki gives to one reach both. */
export function happensTo({ name }: GameEvent, target: "display" | "control"): boolean {
  return !(
    target === "display"
      ? /^(Button|LB|Tree|Slider|Check|ToolBox|Edit|HTML|Menu)/
      : /^(Unload|ChildDestroyed)$/
  ).test(name);
}

/** The commands that add a handler for such an event. */
export function addersOf({ family }: GameEvent): string[] {
  return TAKERS.filter(([, families]) => families.includes(family)).map(([names]) => names.split(" ")[0]);
}

/** The events of any family that have this name, in any letter case. */
export function eventsNamed(name: string): GameEvent[] {
  return rowsNamed(EVENT_FACTS, name.toLowerCase()).map(eventOf);
}

export function eventsOf(families: readonly EventFamily[]): GameEvent[] {
  const rows = EVENT_FACTS.split("\n").map((row) => row.split("\t"));
  return rows.filter((row) => families.includes(row[1] as EventFamily)).map(eventOf);
}

function eventOf([name, family, since, parameters = ""]: readonly string[]): GameEvent {
  return {
    name,
    family: family as EventFamily,
    since: since || undefined,
    parameters: parseSlots(parameters),
  };
}

/** Whether the handler's value overrides what the game would do. */
export function takesResult({ name, family }: GameEvent): boolean {
  return family === "user_interface"
    ? name === "KeyDown"
    : /^(Handle(Damage|Heal|Rating|Score|ChatMessage|Disconnect|AccTime)|InventoryOpened)$/.test(name);
}
