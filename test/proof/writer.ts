/* The state that the generator's rules share: the dice, and what is in sight at a place in the program. */

/** Few, so that they often hide each other, and among them those that the compiler makes up or SQF binds. */
const LOCALS = ["_a", "_b", "_i", "_n", "_x", "_y", "_exception", "_a_in_main", "_a2", "_result"];
LOCALS.push("_index", "_array", "_callee", "_subject", "_shared", "_items");

/** `total` is also a global, and `time` a command. */
const BARE_NAMES = ["a", "b", "i", "x", "y", "result", "total", "time", "this"];

const ANNOTATIONS = {
  number: ["Scalar", "Number", "Any", "scalar | String"],
  boolean: ["Bool", "Boolean"],
  string: ["String"],
  list: ["Array", "Array<Scalar>"],
  map: ["HashMap"],
  lookup: ["HashMap"],
  function: ["Code", "Code<Scalar, Scalar>"],
  optional: ["Scalar | Nil", "Any"],
};

export class Writer {
  /** The names of the rules that were used. */
  used = new Set();
  marks = 0;

  constructor(seed) {
    this.state = Math.imul(seed, 0x9e3779b1) ^ 0x5bd1e995;
  }

  /** A whole number below `limit`. */
  below(limit) {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % limit;
  }

  chance(percent) {
    return this.below(100) < percent;
  }

  pick(items) {
    return items.length > 0 ? items[this.below(items.length)] : undefined;
  }

  times(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, at) => make(at));
  }

  /** Rules are `{ name: [weight, write] }`. One that does not fit the place writes nothing, and another is tried. */
  choose(rules, place) {
    const entries = Object.entries(rules);
    const total = entries.reduce((sum, [, [weight]]) => sum + weight, 0);
    for (;;) {
      let left = this.below(total);
      const [name, [, write]] = entries.find(([, [weight]]) => (left -= weight) < 0);
      const text = write(this, place);
      if (!text) continue;
      this.used.add(name);
      return text;
    }
  }

  annotation(type) {
    return this.chance(20) ? `: ${this.pick(ANNOTATIONS[type])}` : "";
  }

  /** A name that the block has not declared yet. Those bound by parameters and loops need no underscore. */
  newName(place, mayBeBare) {
    for (;;) {
      const pool = mayBeBare && this.chance(30) ? BARE_NAMES : this.chance(60) ? LOCALS.slice(0, 5) : LOCALS;
      const name = place.own.size > 8 ? `_v${place.own.size}` : this.pick(pool);
      if (place.own.has(name) || place.reserved.includes(name)) continue;
      place.own.add(name);
      return name;
    }
  }

  variable(place, type, isAssigned) {
    const fits = (each) => each.type === type && !(isAssigned && each.isFixed);
    const all = [...place.names.values()].filter(fits);
    return this.pick(this.chance(60) ? all.slice(-3) : all)?.name;
  }
}

export function declare(place, name, type, more = {}) {
  place.names.delete(name);
  place.names.set(name, { name, type, ...more });
}

/** The place inside a block. */
export function inside(place, changes = {}) {
  return { ...place, names: new Map(place.names), own: new Set(), depth: place.depth - 1, ...changes };
}

/** Takes `_x` and `_forEachIndex` out of sight, unless the program declared them itself. */
export function hideLoopNames(place) {
  for (const { name, isImplied } of place.names.values()) if (isImplied) place.names.delete(name);
  return place;
}

export function shallower(place) {
  return { ...place, size: place.size - 1 };
}

export const braces = (lines) => `{\n${lines.map((line) => `${line}\n`).join("")}}`;
