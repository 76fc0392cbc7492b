import { TRANSFER, type Routine } from "../engine/frame";
import type { Script } from "../engine/script";
import { commandFault } from "../faults/fault";
import { checkArraySize } from "../faults/limits";
import { CODE, type Code } from "../engine/code";
import { checkNotInside } from "../values/containers";
import { Handle } from "../values/handles";
import { HashMap, HASHMAP, KEY, spellKey } from "../values/hash-map";
import { ANY, ARRAY, BOOL, orNil, type Value } from "../values/value";
import { checkCount, each, optional, required } from "./arguments";
import { copyOf } from "./arrays";
import type { Definitions } from "./definitions";

const STEPS_PER_ENTRY = 8;

export function defineHashMaps({ nular, unary, binary, quick }: Definitions): void {
  nular("createHashMap", (script) => mapOf([], script));
  unary("createHashMapFromArray", ARRAY, mapOf);
  binary("createHashMapFromArray", ARRAY, ARRAY, (keys, values, script) => mapOf(zip(keys, values), script));
  quick.unary("+", HASHMAP, copyOf);

  quick.unary("count", HASHMAP, (map) => map.size);
  quick.binary("get", HASHMAP, KEY, (map, key) => map.get(key));
  quick.binary("in", KEY, HASHMAP, (key, map) => map.has(key));
  quick.binary("getOrDefault", HASHMAP, ARRAY, (map, args, script) => {
    checkCount(args, 1, 3);
    if (map.has(args[0])) return map.get(args[0]);
    if (optional(args, 2, BOOL, false)) put(map, args[0], args[1], script);
    return args[1];
  });
  quick.binary("getOrDefaultCall", HASHMAP, ARRAY, (map, args, script) => {
    checkCount(args, 1, 3);
    if (map.has(args[0]) || args[1] === undefined) return map.get(args[0]);
    return script.start(
      callDefault(map, args[0], required(args, 1, CODE), optional(args, 2, BOOL, false), script),
    );
  });
  unary("keys", HASHMAP, (map) => map.keys());
  unary("values", HASHMAP, (map) => map.values());
  unary("toArray", HASHMAP, (map) => [map.keys(), map.values()]);
  binary("toArray", HASHMAP, BOOL, (map, splits) => (splits ? [map.keys(), map.values()] : map.pairs()));
  unary("hashValue", ANY, hashValue);

  quick.binary("set", HASHMAP, ARRAY, (map, args, script) => {
    checkCount(args, 2, 3);
    if (args.length > 2 && optional(args, 2, BOOL, false) && map.has(args[0])) return false;
    return put(map, args[0], args[1], script);
  });
  quick.binary("deleteAt", HASHMAP, KEY, (map, key) => {
    checkChange(map, map.has(key));
    const value = map.get(key);
    map.delete(key);
    return value;
  });
  quick.binary("insert", HASHMAP, ARRAY, (map, args, script) => {
    if (typeof args[0] !== "boolean") return putAll(map, args, script);
    const data = required(args, 1, ARRAY);
    return putAll(map, args[0] ? zip(required(data, 0, ARRAY), required(data, 1, ARRAY)) : data, script);
  });
  quick.binary("merge", HASHMAP, HASHMAP, (map, other, script) => merge(map, other, false, script));
  quick.binary("merge", HASHMAP, ARRAY, (map, args, script) => {
    merge(map, required(args, 0, HASHMAP), optional(args, 1, BOOL, false), script);
  });
}

export function mapOf(pairs: Value[], script: Script): HashMap {
  const map = new HashMap();
  script.spend(STEPS_PER_ENTRY);
  putAll(map, pairs, script);
  return map;
}

function zip(keys: Value[], values: Value[]): Value[] {
  return Array.from(keys, (key, index) => [key, values[index]]);
}

function checkChange(map: HashMap, changesKeys: boolean): void {
  if (map.isFinal) throw commandFault("this hashmap is final, so it cannot be changed");
  if (changesKeys && map.flags?.includes("sealed")) {
    throw commandFault("this object is sealed, so keys cannot be added or removed");
  }
}

/** Gives whether the key was there before. */
function put(map: HashMap, key: Value, value: Value, script: Script): boolean {
  const { size } = map;
  if (map.isFinal || map.flags !== undefined) checkChange(map, !map.has(key));
  checkArraySize(size);
  checkNotInside(map, value, script);
  map.set(key, value);
  script.spend((map.size === size ? 2 : 4 * STEPS_PER_ENTRY) + (typeof key === "object" ? 60 : 0));
  return map.size === size;
}

function putAll(map: HashMap, pairs: Value[], script: Script): void {
  for (const pair of each(pairs, ARRAY)) {
    checkCount(pair, 2);
    put(map, pair[0], pair[1], script);
  }
}

function merge(map: HashMap, other: HashMap, overwrites: boolean, script: Script): void {
  script.spend(other.size * STEPS_PER_ENTRY);
  putAll(
    map,
    other.pairs().filter(([key]) => overwrites || !map.has(key)),
    script,
  );
}

function* callDefault(map: HashMap, key: Value, code: Code, keeps: boolean, script: Script): Routine {
  script.enter(code);
  const value = orNil(yield TRANSFER);
  if (keeps) put(map, key, value, script);
  return value;
}

const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** 64-bit FNV-1a in Base64, like the game's, though not of the same bytes. */
function hashValue(value: Value, script: Script): string {
  const spell = (part: Value): string => {
    script.spend(STEPS_PER_ENTRY);
    if (Array.isArray(part)) return `[${part.map(spell).join()}]`;
    return part instanceof Handle ? `<${part.id}>` : spellKey(part);
  };
  const spelled = spell(value);
  script.spend(100 + spelled.length * STEPS_PER_ENTRY);
  let hash = 0xcbf29ce484222325n;
  for (const byte of spelled) hash = BigInt.asUintN(64, (hash ^ BigInt(byte.charCodeAt(0))) * 0x100000001b3n);
  return Array.from(
    { length: 11 },
    (_, digit) => BASE64[Number(((hash << 2n) >> BigInt(60 - 6 * digit)) & 63n)],
  ).join("");
}
