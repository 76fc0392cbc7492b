import { eventsOf, type EventFamily } from "../../game/library/events";
import type { ConfigClass } from "../syntax/tree";
import type { ConfigKind } from "./rule";

// The names come from the Community Wiki's pages on Description.ext, the functions library and GUI controls.
// One with `[]` must be an array, if it is a property.
const MISSION =
  "author onLoadName onLoadMission onLoadIntro onLoadIntroTime onLoadMissionTime briefingName loadScreen " +
  "overviewText overviewTextLocked overviewPicture overviewPictureLocked briefing debriefing saving " +
  "respawn respawnDelay respawnVehicleDelay respawnDialog respawnButton respawnOnStart respawnTemplates[] " +
  "respawnTemplatesWest[] respawnTemplatesEast[] respawnTemplatesGuer[] respawnTemplatesCiv[] respawnTemplatesVirtual[] " +
  "respawnWeapons respawnMagazines reviveMode reviveUnconsciousStateMode reviveRequiredTrait " +
  "reviveRequiredItems reviveRequiredItemsFakConsumed reviveDelay reviveMedicSpeedMultiplier " +
  "reviveForceRespawnDelay reviveBleedOutDelay disabledAI aiKills joinUnassigned skipLobby disableChannels[] " +
  "disableRandomization enableDebugConsole enableTargetDebug enableItemsDropping allowFunctionsLog " +
  "allowFunctionsRecompile allowProfileGlasses forceRotorLibSimulation showCompass showGPS showGroupIndicator " +
  "showHUD showMap showPad showSquadRadar showUAVFeed showWatch scriptsPath taskManagement_markers2D " +
  "taskManagement_markers3D taskManagement_propagate taskManagement_drawDist corpseManagerMode corpseLimit " +
  "corpseRemovalMinTime corpseRemovalMaxTime wreckManagerMode wreckLimit wreckRemovalMinTime " +
  "wreckRemovalMaxTime minPlayerDistance minScore avgScore maxScore keysLimit doneKeys[] missionGroup " +
  "hostDoesLogin unsafeCVL zeusCompositionScriptLevel titleParam1 valuesParam1 textsParam1 defValueParam1 " +
  "Header Params RscTitles CfgFunctions CfgSounds CfgMusic CfgRadio CfgSFX CfgIdentities CfgDebriefing " +
  "CfgDebriefingSections CfgNotifications CfgRemoteExec CfgRespawnInventory CfgRespawnTemplates CfgRoles " +
  "CfgCommunicationMenu CfgTaskDescriptions CfgTaskTypes CfgTaskEnhancements CfgHints CfgSentences " +
  "CfgUnitInsignia CfgLeaflets CfgLoadingTexts CfgCameraEffects CfgCommands CfgDisabledCommands CfgVehicles";

/** Near one of the names above, but so widely copied from the game's own configs that they are no slips. */
export const CUSTOMARY = ["rsctitle", "tooltips", "colordisable", "movingenabled"];

const ADDON =
  "CfgPatches CfgFunctions CfgVehicles CfgWeapons CfgMagazines CfgMagazineWells CfgSounds CfgMusic " +
  "CfgGroups CfgMarkers CfgFactionClasses CfgEditorCategories CfgEditorSubcategories CfgRemoteExec RscTitles";

/** By the path of a class, in lower case, with `*` for any name. */
const BY_PATH: Readonly<Record<string, string>> = {
  header: "gameType minPlayers maxPlayers playerCountMultipleOf",
  "params/*": "title values[] texts[] default function file isGlobal code",
  "cfgpatches/*":
    "units[] weapons[] requiredVersion requiredAddons[] author authors[] skipWhenMissingDependencies",
  "cfgfunctions/*": "file requiredAddons",
  "cfgfunctions/*/*": "file requiredAddons",
  "cfgfunctions/*/*/*": "file preInit postInit preStart recompile headerType description",
  "cfgsounds/*": "name sound[] titles[] forceTitles titlesFont titlesSize titlesStructured duration",
  "cfgmusic/*": "name sound[] duration theme musicClass",
  "cfgradio/*": "name sound[] title",
  "cfgidentities/*": "name nameSound face glasses speaker pitch",
  "cfgdebriefing/*": "title subtitle description picture pictureBackground pictureColor",
  "cfgnotifications/*":
    "title description iconPicture iconText color colorIconPicture colorIconText duration priority " +
    "difficulty sound soundClose soundRadio iconSize",
  "cfgtaskdescriptions/*": "title description marker",
  "cfgcommunicationmenu/*": "text submenu expression icon cursor enable removeAfterExpressionCall",
  "cfgrespawninventory/*":
    "displayName icon role show vehicle weapons[] magazines[] items[] linkedItems[] uniformClass backpack",
  "cfgunitinsignia/*": "displayName author texture material textureVehicle",
  cfgremoteexec: "Functions Commands",
  "cfgremoteexec/*/*": "allowedTargets",
};

const DISPLAY =
  "controls[] controlsBackground[] objects[] movingEnable enableSimulation duration fadeIn fadeOut onLoad onUnload";

const CONTROL =
  "style text tooltip font sizeEx shadow action colorText colorBackground colorDisabled colorActive " +
  "colorFocused colorSelect colorShadow colorBorder colorBackgroundActive colorBackgroundDisabled " +
  "colorSelectBackground rowHeight lineSpacing soundClick soundEnter soundPush soundEscape";

interface KnownEntry {
  readonly name: string;
  readonly isArray: boolean;
}

/** By their names in lower case. */
type KnownEntries = ReadonlyMap<string, KnownEntry>;

const tables = new Map<string, KnownEntries>();

/** The entries that the game looks for in the last class of `path`, where those are known. */
export function knownEntries(path: readonly ConfigClass[], kind: ConfigKind): KnownEntries | undefined {
  const owner = path.at(-1);
  if (owner === undefined)
    return kind === "fragment" ? undefined : tableOf(kind === "mission" ? MISSION : ADDON);
  const place = path[0].key + "/*".repeat(path.length - 1);
  if (Object.hasOwn(BY_PATH, place)) return tableOf(BY_PATH[place]);
  if (place === "cfgvehicles/*/*" && owner.key === "eventhandlers")
    return tableOf("init postInit", "standard");
  const has = (key: string): boolean =>
    owner.entries?.some((entry) => entry.kind === "property" && entry.key === key) ?? false;
  return has("idd") || has("idc") ? tableOf(has("idd") ? DISPLAY : CONTROL, "user_interface") : undefined;
}

function tableOf(names: string, family?: EventFamily): KnownEntries {
  let table = tables.get(names);
  if (table === undefined) {
    const lead = family === "user_interface" ? "on" : "";
    const handlers = family ? eventsOf([family]).map(({ name }) => lead + name) : [];
    const entries = [...names.split(" "), ...handlers].map((written) => {
      const name = written.replace("[]", "");
      return [name.toLowerCase(), { name, isArray: name !== written }] as const;
    });
    tables.set(names, (table = new Map(entries)));
  }
  return table;
}
