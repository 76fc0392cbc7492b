import type { CommandUse, Expression } from "../syntax/tree";
import { rightItems } from "./shapes";

/** Code that a command keeps, to run it when the locals around it are gone. */
export interface LaterCode {
  readonly operands: readonly (Expression | undefined)[];
  readonly way: "spawn" | "handler" | "action" | "remote" | "library";
  /** The locals that the game sets for it, in lower case. */
  readonly given?: readonly string[];
}

/** These take `[event, code]`. */
const HANDLER_ADDERS = [
  "add3deneventhandler",
  "addeventhandler",
  "addmissioneventhandler",
  "addmpeventhandler",

  "addmusiceventhandler",
  "ctrladdeventhandler",
  "displayaddeventhandler",
  "addpublicvariableeventhandler",
];

const CONNECTION = ["_id", "_uid", "_name", "_jip", "_owner", "_idstr"];

/** These take the code itself, and give it the listed locals. */
const HANDLER_SETTERS: Readonly<Record<string, readonly string[]>> = {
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

/** Well-known functions that keep code, with the places of that code among their arguments. */
const LIBRARY_FUNCTIONS: ReadonlyMap<string, readonly number[]> = new Map([
  ["bis_fnc_addscriptedeventhandler", [2]],
  ["bis_fnc_holdactionadd", [6, 7, 8, 9]],
  ["cba_fnc_addbiseventhandler", [2]],
  ["cba_fnc_addeventhandler", [1]],
  ["cba_fnc_addeventhandlerargs", [1]],
  ["cba_fnc_addperframehandler", [0]],
  ["cba_fnc_execnextframe", [0]],
  ["cba_fnc_waitandexecute", [0]],
  ["cba_fnc_waituntilandexecute", [0, 1, 4]],
]);

export const KEEPERS_OF_CODE = [
  ...["spawn", "call", "addaction", "adduseractioneventhandler", "remoteexec", "remoteexeccall"],
  ...HANDLER_ADDERS,
  ...Object.keys(HANDLER_SETTERS),
];

export function laterCodeOf(use: CommandUse): LaterCode | undefined {
  if (use.kind === "nular") return undefined;
  const { key } = use.command;
  const items = rightItems(use);
  const args = use.kind === "binary" && use.left.kind === "array" ? use.left.items : [];
  switch (key) {
    case "call": {
      const places = use.right.kind === "variable" ? LIBRARY_FUNCTIONS.get(use.right.word.key) : undefined;
      return places && { operands: places.map((place) => args[place]), way: "library" };
    }
    case "spawn":
      return { operands: [use.right], way: "spawn" };
    case "addaction":
      return { operands: [items?.[1]], way: "action" };
    case "adduseractioneventhandler":
      return { operands: [items?.[2]], way: "handler" };
    case "remoteexec":
    case "remoteexeccall": {
      const target = items?.[0];
      const runsCode = target?.kind === "string" && /^(bis_fnc_)?(call|spawn)$/i.test(target.value);
      return runsCode ? { operands: [args.at(-1)], way: "remote" } : undefined;
    }
    default:
      return { operands: [items ? items[1] : use.right], way: "handler", given: HANDLER_SETTERS[key] };
  }
}
