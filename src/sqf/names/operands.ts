import type { ReferenceKind } from "../analyze/name-facts";

/** What a string stands for in some place. `creation` is the name of a new marker. */
export interface Meaning {
  readonly kind: ReferenceKind | "creation";
  readonly scope?: string;
  /** Other commands take a text or code in the same place, so a path must look like one. */
  readonly takesOnlyFiles?: boolean;
}

/** The place of a string among the operands of a command, or the arguments of a function. */
export interface NamingOperand extends Meaning {
  readonly side: "left" | "right";
  /** Its position in an array. At 0 it may also stand alone. */
  readonly index: number;
}

/** Each row: the kind or the class that holds what is named, the side and position, and the commands. */
const ROWS: readonly (readonly [string, "left" | "right", number, string])[] = [
  ["file", "right", 0, "execVM execFSM exec preprocessFile preprocessFileLineNumbers compileScript loadFile"],
  ["path", "right", 0, "getMissionPath setFlagTexture forceFlagTexture htmlLoad getTextureInfo"],
  ["path", "right", 1, "addAction setObjectTexture setObjectTextureGlobal setObjectMaterial lbSetPicture"],
  ["path", "right", 0, "ctrlSetText image"],
  ["text", "right", 0, "localize"],
  [
    "marker",
    "right",
    0,
    "getMarkerPos getMarkerColor getMarkerSize getMarkerType deleteMarker deleteMarkerLocal",
  ],
  ["marker", "right", 0, "markerPos markerColor markerSize markerType markerText markerDir markerAlpha"],
  [
    "marker",
    "right",
    0,
    "markerShape markerBrush markerPolyline markerShadow markerChannel inArea inAreaArray",
  ],
  ["creation", "right", 0, "createMarker createMarkerLocal"],
  ["remote", "right", 0, "remoteExec remoteExecCall"],
  ["published", "right", 0, "publicVariable publicVariableServer publicVariableClient"],
  ["global", "right", 0, "isNil"],
  ["global", "left", 0, "addPublicVariableEventHandler"],
  ["get", "right", 0, "getVariable"],
  ["set", "right", 0, "setVariable"],
  ["/CfgSounds", "right", 0, "playSound playSoundUI say say2D say3D"],
  ["/CfgMusic", "right", 0, "playMusic setMusicEffect"],
  ["/CfgRadio", "right", 0, "sideRadio globalRadio groupRadio vehicleRadio commandRadio directSay"],
  ["/CfgIdentities", "right", 0, "setIdentity"],
  ["/RscTitles", "right", 0, "cutRsc titleRsc"],
  ["/CfgDebriefing", "right", 0, "endMission failMission"],
  ["/", "right", 0, "createDialog createDisplay"],
  ["/CfgNotifications", "left", 0, "BIS_fnc_showNotification"],
  ["/CfgDebriefing", "left", 0, "BIS_fnc_endMission BIS_fnc_endMissionServer"],
  ["/Params", "left", 0, "BIS_fnc_getParamValue"],
  ["/CfgCommunicationMenu", "left", 1, "BIS_fnc_addCommMenuItem"],
  ["/CfgUnitInsignia", "left", 1, "BIS_fnc_setUnitInsignia"],
  ["/CfgRespawnInventory", "left", 1, "BIS_fnc_addRespawnInventory"],
  ["file", "left", 1, "BIS_fnc_execVM"],
  ["marker", "left", 0, "BIS_fnc_blinkMarker BIS_fnc_hideMarker BIS_fnc_showMarker BIS_fnc_moveMarker"],
  ["marker", "left", 0, "BIS_fnc_inTrigger BIS_fnc_randomPosTrigger"],
  ["marker", "left", 1, "BIS_fnc_addRespawnPosition"],
];

const OF_A_MARKER_SETTER: NamingOperand = { kind: "marker", side: "left", index: 0 };

let known: Map<string, NamingOperand> | undefined;

/** For a command or a function of the game, in lower case. A function takes its arguments on the left. */
export function namingOperandOf(key: string): NamingOperand | undefined {
  known ??= new Map(
    ROWS.flatMap(([what, side, index, names]) => {
      const operand = { ...meaningOf(what), side, index };
      return names.split(" ").map((name) => [name.toLowerCase(), operand] as const);
    }),
  );
  return known.get(key) ?? (key.startsWith("setmarker") ? OF_A_MARKER_SETTER : undefined);
}

function meaningOf(what: string): Meaning {
  if (what.startsWith("/")) return { kind: "class", scope: what.slice(1) };
  return what === "file" ? { kind: "path", takesOnlyFiles: true } : { kind: what as Meaning["kind"] };
}
