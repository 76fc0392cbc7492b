import * as sets from "../../../game/types/type-set";
import { Role, TRANSFER, type Frame, type Routine, type Transfer } from "../engine/frame";
import type { Cell } from "../engine/locals";
import type { Script } from "../engine/script";
import { Fault, scriptFault } from "../faults/fault";
import { CODE, type Code } from "../engine/code";
import { HASHMAP, type HashMap } from "../values/hash-map";
import { ANY, ARRAY, asCondition, describeType, is, NUMBER, orNil, STRING } from "../values/value";
import type { Boxed, Type, Value } from "../values/value";
import { checkCount, each } from "./arguments";

import type { Definitions } from "./definitions";
import { comparedIn, refuseIfEndless, STEPS_BEFORE_DOUBT } from "./endless";

interface While extends Boxed {
  readonly condition: Code;
}

interface For extends Boxed {
  /** The counter, or the three blocks of the other form. */
  readonly head: Cell | Code[];
  readonly from: number;
  readonly to: number;
  readonly step: number;
}

const WHILE = sets.WHILE as Type<While>;
const FOR = sets.FOR as Type<For>;
const COLLECTION = (ARRAY | HASHMAP) as Type<Value[] | HashMap>;
const UNSCHEDULED_ROUNDS = 10_000;

export function defineLoops({ quick: { nular, unary, binary } }: Definitions): void {
  function loop<L extends Value, R extends Value>(
    name: string,
    left: Type<L>,
    right: Type<R>,
    routine: (left: L, right: R, script: Script) => Routine,
  ): void {
    binary(name, left, right, (a, b, script) =>
      script.start(routine(a, b, script), Role.Loop, is(a, COLLECTION) ? a : b),
    );
  }
  const newFor = (head: For["head"], from = 0, to = 0, step = 1): For => ({
    type: FOR,
    head,
    from,
    to,
    step,
  });

  unary("while", CODE, (condition) => ({ type: WHILE, condition }));
  unary("for", STRING, (name, script) => newFor(script.cells.named(name)));
  unary("for", ARRAY, (blocks) => {
    checkCount(blocks, 3);
    return newFor(each(blocks, CODE));
  });
  binary("from", FOR, NUMBER, ({ head, to, step }, from) => newFor(head, from, to, step));
  binary("to", FOR, NUMBER, ({ head, from, step }, to) => newFor(head, from, to, step));
  binary("step", FOR, NUMBER, ({ head, from, to }, step) => newFor(head, from, to, step));
  loop("do", FOR, CODE, (range, body, script) =>
    Array.isArray(range.head)
      ? threePartFor(range.head, body, script)
      : countingFor(range.head, range, body, script),
  );
  loop("do", WHILE, CODE, whileLoop);
  loop("forEach", CODE, ARRAY, forEach);
  loop("forEach", CODE, HASHMAP, forEachPair);
  loop("forEachReversed", CODE, ARRAY, forEachReversed);
  loop("apply", ARRAY, CODE, apply);
  loop("apply", HASHMAP, CODE, applyToPairs);
  loop("select", ARRAY, CODE, filter);
  loop("count", CODE, ARRAY, count);
  loop("findIf", ARRAY, CODE, findIf);

  nular("break", (script) => script.finish(nearestLoop(script), undefined));
  unary("breakWith", ANY, (value, script) => script.finish(nearestLoop(script), value));
  nular("continue", (script) => nextRound(undefined, script));
  unary("continueWith", ANY, nextRound);
}

function nearestLoop(script: Script): Frame {
  const frame = script.nearest(({ role }) => role === Role.Loop);
  if (frame === undefined) throw scriptFault("there is no loop here to leave or to continue");
  return frame;
}

function nextRound(value: Value, script: Script): Transfer {
  script.unwindTo(nearestLoop(script));
  return script.deliver(value);
}

function* whileLoop({ condition }: While, body: Code, script: Script): Routine {
  const rounds = script.frame.canSuspend ? Infinity : UNSCHEDULED_ROUNDS;
  let last: Value;
  let doubtAt = rounds === Infinity ? script.world.steps + STEPS_BEFORE_DOUBT : Infinity;
  for (let round = 0; round < rounds; round++) {
    if (!asCondition(yield script.enter(condition))) return last;
    if (script.world.steps > doubtAt) {
      doubtAt = Infinity;
      refuseIfEndless(comparedIn(condition), [body], script);
    }
    last = yield script.enter(body);
  }
  const message = "`while` stopped after 10,000 rounds, as it does in unscheduled code";
  const help = "use `for`, or start this code with `spawn`";
  script.world.report(script, new Fault("while-cap", "command", message, { help }), "warning");
  return last;
}

/** The counter lives in the loop's own scope, so that assigning it in the body moves the loop. */
function* countingFor(counter: Cell, { from, to, step }: For, body: Code, script: Script): Routine {
  let last: Value;
  // A step that is lost in rounding never takes the counter past its end.
  let doubtAt = Math.fround(to + step) === to ? script.world.steps + STEPS_BEFORE_DOUBT : Infinity;
  for (let at = from; step < 0 ? at >= to : at <= to;) {
    if (script.world.steps > doubtAt) {
      doubtAt = Infinity;
      refuseIfEndless([counter.key], [body], script);
    }
    script.bind(counter, at);
    last = yield script.enter(body);
    const { value } = counter;
    if (typeof value !== "number") throw scriptFault(`the loop's counter became ${describeType(value)}`);
    at = Math.fround(value + step);
  }
  return last;
}

function* threePartFor([first, condition, step]: Code[], body: Code, script: Script): Routine {
  script.enter(first);
  script.frame.shareParentScope();
  yield TRANSFER;
  let last: Value;
  let doubtAt = script.world.steps + STEPS_BEFORE_DOUBT;
  while (asCondition(yield script.enter(condition))) {
    if (script.world.steps > doubtAt) {
      doubtAt = Infinity;
      refuseIfEndless(comparedIn(condition), [body, step], script);
    }
    last = yield script.enter(body);
    yield script.enter(step);
  }
  return last;
}

/** Starts `body` with an element in `_x`. */
export function visit(body: Code, element: Value, script: Script): Transfer {
  script.enter(body);
  return script.bind(script.cells.x, element);
}

function* forEach(body: Code, items: Value[], script: Script): Routine {
  let last: Value;
  for (let index = 0; index < items.length; index++) {
    visit(body, items[index], script);
    last = yield script.bind(script.cells.forEachIndex, index);
  }
  return last;
}

function* forEachReversed(body: Code, items: Value[], script: Script): Routine {
  let last: Value;
  for (let index = items.length - 1; index >= 0; index = Math.min(index, items.length) - 1) {
    visit(body, items[index], script);
    last = yield script.bind(script.cells.forEachIndex, index);
  }
  return last;
}

function* forEachPair(body: Code, map: HashMap, script: Script): Routine {
  script.spend(map.size);
  let last: Value;
  let index = 0;
  for (const key of map.keys()) {
    if (!map.has(key)) continue;
    visit(body, key, script);
    script.bind(script.cells.y, map.get(key));
    last = yield script.bind(script.cells.forEachIndex, index++);
  }
  return last;
}

/** An array for a loop to gather into, whose objects count as in use meanwhile. */
function resultsOf({ frame }: Script): Value[] {
  const results: Value[] = [];
  frame.subject = [frame.subject, results];
  return results;
}

function* apply(items: Value[], body: Code, script: Script): Routine {
  const results = resultsOf(script);
  for (let index = 0; index < items.length; index++)
    results.push(orNil(yield visit(body, items[index], script)));
  return results;
}

function* applyToPairs(map: HashMap, body: Code, script: Script): Routine {
  script.spend(map.size);
  const results = resultsOf(script);
  for (const [key, value] of map.pairs()) {
    visit(body, key, script);
    results.push(orNil(yield script.bind(script.cells.y, value)));
  }
  return results;
}

function* filter(items: Value[], condition: Code, script: Script): Routine {
  const kept: Value[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (asCondition(yield visit(condition, item, script))) kept.push(item);
  }
  return kept;
}

function* count(condition: Code, items: Value[], script: Script): Routine {
  let matches = 0;
  for (let index = 0; index < items.length; index++) {
    if (asCondition(yield visit(condition, items[index], script))) matches++;
  }
  return matches;
}

function* findIf(items: Value[], condition: Code, script: Script): Routine {
  for (let index = 0; index < items.length; index++) {
    if (asCondition(yield visit(condition, items[index], script))) return index;
  }
  return -1;
}
