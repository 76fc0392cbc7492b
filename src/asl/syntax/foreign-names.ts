const NO_VALUE =
  'no value is `nil`, tested with `isNil("name")`; no object is `objNull`, tested with `isNull(value)`';
const NUMBER = "read a number from text with `parseNumber(text)`";
const LATER = "write `spawn(func() { sleep(seconds); … })`";

/** Globals of JavaScript and C. `console` alone is not among them: it is a likely name for an object in the editor. */
const GLOBALS = new Map([
  ["null", NO_VALUE],
  ["NULL", NO_VALUE],
  ["undefined", NO_VALUE],
  ["console.log", "print with `diag_log(value)` or `systemChat(text)`"],
  ["Math", "use the commands themselves: `floor(a)`, `random(1)`, `a.max(b)`, `pi`"],
  ["JSON", "use `toJSON(value)` and `fromJSON(text)`"],
  ["parseInt", NUMBER],
  ["parseFloat", NUMBER],
  ["setTimeout", LATER],
  ["setInterval", LATER],
]);

/** JavaScript's methods that no command is named like, each with what does the same. */
const METHODS = new Map([
  ["length", "count(value)"],
  ["push", "list.pushBack(value)"],
  ["pop", "list.deleteAt(count(list) - 1)"],
  ["shift", "list.deleteAt(0)"],
  ["unshift", "list.insert(0, [value])"],
  ["splice", "list.deleteRange(start, length)"],
  ["slice", "list.select(start, length)"],
  ["concat", "list + other"],
  ["map", "list.apply(func(_item) { … })"],
  ["filter", "list.select(func(_item) { … })"],
  ["findIndex", "list.findIf(func(_item) { … })"],
  ["some", "list.findIf(func(_item) { … }) >= 0"],
  ["indexOf", "list.find(value)"],
  ["includes", "value.in(list)"],
  ["contains", "value.in(list)"],
  ["has", "key.in(map)"],
  ["delete", "map.deleteAt(key)"],
  ["split", "text.splitString(separators)"],
  ["substring", "text.select(start, length)"],
  ["startsWith", "text.find(start) == 0"],
  ["replace", "text.regexReplace(pattern, replacement)"],
  ["toUpperCase", "toUpper(text)"],
  ["toLowerCase", "toLower(text)"],
]);

/** What to write in place of another language's global, if this is one. */
export function foreignAdvice(name: string): string | undefined {
  return GLOBALS.get(name);
}

export function methodAdvice(name: string): string | undefined {
  const same = METHODS.get(name);
  return same && `write \`${same}\``;
}

/** For the `new` of a class that JavaScript has. */
export function classAdvice(name: string): string | undefined {
  if (/^(Array|Set|Map|HashMap|Object)$/.test(name)) return "write an array as `[]` and a hashmap as `{}`";
  return /(Error|Exception)$/.test(name) ? '`throw` takes any value, as in `throw "no ammo";`' : undefined;
}
