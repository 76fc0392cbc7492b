import { eitherOf } from "../../source/wording";

/** The types that a value may have, a bit each. 0 is no type at all: nothing fits. */
export type TypeSet = number;

export const NOTHING = 1 << 0;
export const SCALAR = 1 << 1;
export const BOOL = 1 << 2;
export const STRING = 1 << 3;
export const ARRAY = 1 << 4;
export const CODE = 1 << 5;
export const HASHMAP = 1 << 6;
export const OBJECT = 1 << 7;
export const GROUP = 1 << 8;
export const SIDE = 1 << 9;
export const TEXT = 1 << 10;
export const SCRIPT = 1 << 11;
export const CONFIG = 1 << 12;
export const DISPLAY = 1 << 13;
export const CONTROL = 1 << 14;
export const LOCATION = 1 << 15;
export const TASK = 1 << 16;
export const DIARY_RECORD = 1 << 17;
export const TEAM_MEMBER = 1 << 18;
const NET_OBJECT = 1 << 19;
export const NAMESPACE = 1 << 20;
export const IF = 1 << 21;
export const WHILE = 1 << 22;
export const FOR = 1 << 23;
export const SWITCH = 1 << 24;
export const EXCEPTION = 1 << 25;
export const WITH = 1 << 26;
export const ANY = (1 << 27) - 1;

/** Each type's bit, its name in `supportInfo` and its name in messages. */
const NAMES: readonly (readonly [TypeSet, string, string])[] = [
  [SCALAR, "SCALAR", "Scalar"],
  [BOOL, "BOOL", "Bool"],
  [STRING, "STRING", "String"],
  [ARRAY, "ARRAY", "Array"],
  [CODE, "CODE", "Code"],
  [HASHMAP, "HASHMAP", "HashMap"],
  [OBJECT, "OBJECT", "Object"],
  [GROUP, "GROUP", "Group"],
  [SIDE, "SIDE", "Side"],
  [TEXT, "TEXT", "Text"],
  [SCRIPT, "SCRIPT", "Script"],
  [CONFIG, "CONFIG", "Config"],
  [DISPLAY, "DISPLAY", "Display"],
  [CONTROL, "CONTROL", "Control"],
  [LOCATION, "LOCATION", "Location"],
  [TASK, "TASK", "Task"],
  [DIARY_RECORD, "DIARY_RECORD", "Diary_Record"],
  [TEAM_MEMBER, "TEAM_MEMBER", "Team_Member"],
  [NET_OBJECT, "NETOBJECT", "NetObject"],
  [NAMESPACE, "NAMESPACE", "Namespace"],
  [IF, "IF", "If"],
  [WHILE, "WHILE", "While"],
  [FOR, "FOR", "For"],
  [SWITCH, "SWITCH", "Switch"],
  [EXCEPTION, "EXCEPTION", "Exception"],
  [WITH, "WITH", "With"],
  [NOTHING, "NOTHING", "Nil"],
];

const BY_NAME = new Map<string, TypeSet>([
  ...NAMES.map(([type, name]) => [name, type] as const),
  ["NAN", SCALAR],
  ["ANY", ANY],
]);

/** Looks up one of `supportInfo`'s type names, in any letter case. */
export function typeNamed(name: string): TypeSet | undefined {
  return BY_NAME.get(name.toUpperCase());
}

/** Reads a list such as `SCALAR,NaN`. A type that is unknown here fits everything, so it raises no alarm. */
export function parseTypeSet(list: string): TypeSet {
  return list === "" ? 0 : list.split(",").reduce((set, name) => set | (typeNamed(name) ?? ANY), 0);
}

export function typeNames(types: TypeSet): string[] {
  if ((types | NOTHING) === ANY) return ["Any"];
  return NAMES.filter(([type]) => (types & type) !== 0).map(([, , name]) => name);
}

/** "Scalar", "String or Text". */
export function describeTypes(types: TypeSet): string {
  return eitherOf(typeNames(types));
}
