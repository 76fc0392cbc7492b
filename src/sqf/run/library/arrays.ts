import { counted } from "../../../source/wording";
import type { Script } from "../engine/script";
import { commandFault, type Fault } from "../faults/fault";
import { checkArraySize } from "../faults/limits";
import { lowerAscii } from "../values/bytes";
import { checkNotInside, deepCopy } from "../values/containers";
import { indexOf, ValueSet } from "../values/equality";
import { toIndex } from "../../../game/array-index";
import { ANY, ARRAY, BOOL, describeType, NUMBER, typeOf, type Value } from "../values/value";
import { checkCount, each, optional, required } from "./arguments";
import type { Definitions } from "./definitions";

/** Moving elements in bulk is far quicker than a step each. */
const MOVED_PER_STEP = 16;

export function defineArrays(define: Definitions): void {
  defineReading(define);
  defineDeriving(define);
  defineChanging(define);
}

function spendOnMoving(elements: number, script: Script): void {
  script.spend(Math.floor(elements / MOVED_PER_STEP));
}

function defineReading({ unary, binary, quick }: Definitions): void {
  quick.unary("count", ARRAY, (items) => items.length);
  quick.binary("select #", ARRAY, NUMBER, elementAt);
  quick.binary("select", ARRAY, BOOL, (items, second) => elementAt(items, second ? 1 : 0));
  quick.binary("find", ARRAY, ANY, indexOf);
  quick.binary("in", ANY, ARRAY, (value, items, script) => indexOf(items, value, script) >= 0);
  binary("findAny", ARRAY, ARRAY, (items, others, script) => {
    const wanted = new ValueSet(others, script);
    return items.findIndex((item) => wanted.has(item));
  });
  unary("selectMax", ARRAY, (items) => extreme(items, 1));
  unary("selectMin", ARRAY, (items) => extreme(items, -1));
}

/** The index just past the end gives nil without an error. */
function elementAt(items: Value[], position: number): Value {
  const index = toIndex(position);
  if (index > items.length || index < -items.length) throw outOfRange(items, index);
  return items[index < 0 ? index + items.length : index];
}

function outOfRange(items: Value[], index: number): Fault {
  const expected = index < 0 ? -index : index + 1;
  return commandFault(
    `index ${index} is out of range: ${counted(items.length, "element")} provided, ${expected} expected`,
  );
}

function extreme(items: Value[], sign: number): Value {
  const rank = (item: Value): number => sign * (typeof item === "number" || item === true ? Number(item) : 0);
  let best = items[0];
  for (const item of items) if (rank(item) > rank(best)) best = item;
  return best;
}

function defineDeriving({ binary, quick }: Definitions): void {
  quick.binary("select", ARRAY, ARRAY, (items, range, script) => {
    checkCount(range, 1, 2);
    const start = toIndex(required(range, 0, NUMBER));
    const count = toIndex(optional(range, 1, NUMBER, items.length));
    const part = start < 0 || count < 0 ? [] : items.slice(start, start + count);
    spendOnMoving(part.length, script);
    return part;
  });
  quick.unary("+", ARRAY, copyOf);
  quick.binary("+", ARRAY, ARRAY, (a, b, script) => {
    checkArraySize(a.length + b.length);
    spendOnMoving(a.length + b.length, script);
    return a.concat(b);
  });
  binary("-", ARRAY, ARRAY, (items, others, script) => {
    const unwanted = new ValueSet(others, script);
    return Array.from(items).filter((item) => !unwanted.has(item));
  });
  binary("arrayIntersect", ARRAY, ARRAY, (items, others, script) => {
    const wanted = new ValueSet(others, script);
    return withoutRepeats(
      items.filter((item) => wanted.has(item)),
      [],
      script,
    );
  });
  quick.unary("flatten", ARRAY, (items, script) => flattenInto([], items, script));
}

/** Unary `+`, which also tells hashmap objects that they were copied. */
export function copyOf(value: Value, script: Script): Value {
  return deepCopy(value, script, (map) => {
    if (map.flags?.includes("nocopy"))
      throw commandFault('this object has the flag "noCopy", so it cannot be copied');
    script.callMethodNow(map, "#clone");
    script.world.destructors.watch(map, script);
  });
}

function withoutRepeats(items: Value[], present: Value[], script: Script): Value[] {
  const seen = new ValueSet(present, script);
  return items.filter((item) => {
    if (seen.has(item)) return false;
    seen.add(item);
    return true;
  });
}

function flattenInto(flat: Value[], items: Value[], script: Script): Value[] {
  script.spend(items.length + 2);
  for (const item of items) {
    if (Array.isArray(item)) flattenInto(flat, item, script);
    else checkArraySize(flat.push(item));
  }
  return flat;
}

function defineChanging({ unary, binary, quick }: Definitions): void {
  quick.binary("set", ARRAY, ARRAY, (items, args, script) => {
    checkCount(args, 2);
    const index = toIndex(required(args, 0, NUMBER));
    if (index < -items.length) throw outOfRange(items, index);
    checkNotInside(items, args[1], script);
    if (index >= items.length) resize(items, index + 1, script);
    items[index < 0 ? index + items.length : index] = args[1];
  });
  quick.binary("pushBack", ARRAY, ANY, pushBack);
  quick.binary("pushBackUnique", ARRAY, ANY, (items, value, script) => {
    return indexOf(items, value, script) < 0 ? pushBack(items, value, script) : -1;
  });
  quick.binary("append", ARRAY, ARRAY, (items, added, script) => insert(items, items.length, added, script));
  quick.binary("insert", ARRAY, ARRAY, (items, args, script) => {
    const added = required(args, 1, ARRAY);
    const index = insertionIndex(required(args, 0, NUMBER), items.length);
    insert(
      items,
      index,
      optional(args, 2, BOOL, false) ? withoutRepeats(added, items, script) : added,
      script,
    );
  });
  quick.binary("resize", ARRAY, NUMBER, (items, size, script) => resize(items, toIndex(size), script));
  binary("resize", ARRAY, ARRAY, (items, args, script) => {
    checkCount(args, 2);
    const { length } = items;
    const fill = deepCopy(args[1], script);
    resize(items, toIndex(required(args, 0, NUMBER)), script);
    for (let index = length; index < items.length; index++) items[index] = deepCopy(fill, script);
  });
  quick.binary(
    "deleteAt",
    ARRAY,
    NUMBER,
    (items, index, script) => remove(items, toIndex(index), 1, script)[0],
  );
  binary("deleteAt", ARRAY, ARRAY, deleteSeveral);
  quick.binary("deleteRange", ARRAY, ARRAY, (items, range, script) => {
    checkCount(range, 2);
    const [start, count] = each(range, NUMBER).map(toIndex);
    remove(items, start, count, script);
  });
  unary("reverse", ARRAY, (items) => void items.reverse());
  binary("sort", ARRAY, BOOL, (items, ascending, script) => {
    const odd = items.findIndex((item) => typeOf(item) !== typeOf(items[0]));
    if (odd >= 0)
      throw commandFault(`\`sort\` cannot order ${describeType(items[0])} and ${describeType(items[odd])}`);
    items.sort((a, b) => (ascending ? 1 : -1) * compare(a, b, script));
  });
}

function pushBack(items: Value[], value: Value, script: Script): number {
  checkArraySize(items.length + 1);
  checkNotInside(items, value, script);
  return items.push(value) - 1;
}

/** -1 is the end, -2 the place before the last element, and so on. */
export function insertionIndex(position: number, length: number): number {
  const index = toIndex(position);
  return index < 0 ? Math.max(length + 1 + index, 0) : Math.min(index, length);
}

function insert(items: Value[], index: number, added: Value[], script: Script): void {
  checkArraySize(items.length + added.length);
  const copy = added.slice();
  checkNotInside(items, copy, script);
  const moved = copy.concat(items.splice(index));
  script.spend(moved.length >> 1);
  for (let at = 0; at < moved.length; at++) items.push(moved[at]);
}

function resize(items: Value[], size: number, script: Script): void {
  if (size < 0) throw commandFault(`an array cannot have ${size} elements`);
  checkArraySize(size);
  script.spend(Math.max(size - items.length, 0) >> 1);
  items.length = size;
}

function remove(items: Value[], start: number, count: number, script: Script): Value[] {
  if (start < 0 || start >= items.length) return [];
  spendOnMoving((items.length - start) / 4, script);
  return items.splice(start, count);
}

function deleteSeveral(items: Value[], positions: Value[], script: Script): Value[] {
  const indexes = each(positions, NUMBER)
    .map(toIndex)
    .map((index) => (index < 0 ? index + items.length : index))
    .filter((index) => index >= 0 && index < items.length);
  const unique = [...new Set(indexes)];
  const deleted = unique.map((index) => items[index]);
  for (const index of unique.sort((a, b) => b - a)) remove(items, index, 1, script);
  return deleted;
}

/** Orders numbers, strings and arrays of them. Other values tie, as the game ignores them. */
export function compare(a: Value, b: Value, script: Script): number {
  script.spend(2);
  if (typeof a === "number" && typeof b === "number") return a - b;
  if (typeof a === "string" && typeof b === "string") {
    script.spend(6 + ((a.length + b.length) >> 4));
    const [first, second] = [lowerAscii(a), lowerAscii(b)];
    return first === second ? 0 : first < second ? -1 : 1;
  }
  if (!Array.isArray(a) || !Array.isArray(b)) return 0;
  for (let index = 0; index < a.length && index < b.length; index++) {
    const order = compare(a[index], b[index], script);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}
