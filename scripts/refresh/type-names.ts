// The sources' names for types, in the notation of src/game/types/notation.ts.
const NOTATIONS: readonly (readonly [RegExp, string])[] = [
  [/^(number|scalar)$/, "SCALAR"],
  [/^bool(ean)?$/, "BOOL"],
  [/^(position|vector|color|arraycolor)/, "SCALAR[]"],
  [/^(array|waypoint)/, "ARRAY"],
  [/^hashmap/, "HASHMAP"],
  [/^structuredtext$/, "TEXT"],
  [/^script(handle)?$/, "SCRIPT"],
  [/^teammember$/, "TEAM_MEMBER"],
  [/^diaryrecord$/, "DIARY_RECORD"],
];
const SAME = /^(string|object|group|side|code|config|control|display|location|task|namespace)$/;

export function typeNotation(name: string): string {
  const key = name.toLowerCase().replace(/[\s_]/g, "");
  return SAME.test(key)
    ? key.toUpperCase()
    : (NOTATIONS.find(([pattern]) => pattern.test(key))?.[1] ?? "ANY");
}

export function unionNotation(types: readonly string[]): string {
  const members = new Set(types.flatMap((type) => type.split(",")));
  if (members.size === 0 || members.has("ANY")) return "ANY";
  return [...members].filter((member) => !member.endsWith("[]") || !members.has("ARRAY")).join(",");
}

export function slotNotation(name: string, type: string, optional = false, since = ""): string {
  return `${/\w+/.exec(name)?.[0] ?? "value"}${optional ? "?" : ""}: ${type}${since && ` @${since}`}`;
}
