import { additionsPrelude, classes } from "./additions";
import { evaluate } from "./evaluate";
import { expression } from "./expressions";
import { Meaningless } from "./primitives";
import { functionText, signature, statement } from "./statements";
import { declare, inside, Writer } from "./writer";

const MACROS = `#define THREE 3
#define SUM 1 + \\
  2
#define TWICE(v) ((v) * 2)
#define GVAR(v) demo_##v
#define FUNC(v) demo_fnc_##v
#define KEY "a"
#define SLOTS slots
#define ADD(v,n) v = v + n
GVAR(n) = 2;`;

/** `bump` changes what a loop's bound or a callee may read. */
const PRELUDE = `var trace = [];
var total = 2;
var count_ = 0;
var row = [3, 1, 2];
var grid = [[1, 2, 3], [4, 5, 6], [7, 8, 9]];
func note(_v) { trace.pushBack(_v); return _v; }
func grow(_items) { if count(_items) < 6 { _items.pushBack(1); } }
func twice(_a, _f, _n = 2) { var _b = 0; foreach _i => [_n, _a] { _b += _f(_i); } return _b; }
func once(_f) { var [_a, _b, _i, _n] = [1, 2, 3, 4]; return _f(_a + _b + _i + _n); }
func same(_f) { return _f; }
func first(_items: Array<T>): T { return _items[0]; }
var handlers = [func(_a) { return _a + 1; }, func(_b) { return note(_b) * 2; }, func(_i) { return -_i; }];
var handler = handlers[0];
func bump() { total = (abs(total) + 1) % 5; handler = handlers[floor(total) % 3]; row[0] = total; return total; }`;

/** The first program from this seed that ends and has a meaning, with its meaning and the options to compile it with. */
export function generate(seed) {
  const w = new Writer(seed);
  for (let drafts = 1; ; drafts++) {
    w.used.clear();
    const setting = {
      functions: w.chance(20),
      isOld: w.chance(20),
      isScheduled: w.chance(60),
      hasMacros: w.chance(30),
    };
    const file = { path: "program.asl", text: draft(w, setting) };
    try {
      return { file, ...setting, drafts, used: w.used, meaning: evaluate(file) };
    } catch (error) {
      if (!(error instanceof Meaningless)) throw error;
    }
  }
}

function draft(w, { isOld, isScheduled, hasMacros }) {
  const top = { names: new Map(), own: new Set(), reserved: [], result: "optional", size: 2, depth: 4 };
  Object.assign(top, { isScheduled, hasMacros, hasMaps: !isOld });
  if (w.chance(35)) Object.assign(top, { isAllFlow: true, size: 0 });
  const lines = [...(hasMacros ? [MACROS] : []), PRELUDE, ...additionsPrelude(top.hasMaps)];
  const globals = { total: "number", count_: "number", row: "list", handler: "function" };
  for (const [name, type] of Object.entries(globals)) declare(top, name, type);
  if (top.hasMaps) {
    lines.push('var table = { "a": 1, "b": 2 };');
    lines.push("var slots = { 0: 1, 1: 2, 2: 3 };");
    if (hasMacros) lines.push(`${w.pick(["", "var "])}GVAR(m) = { 0: 4, 1: 5, 2: 6 };`);
    declare(top, "table", "map");
    declare(top, "slots", "lookup");
  }
  if (top.hasMaps && w.chance(35)) lines.push(...classes(w, top));
  w.times(0, 3, (at) => {
    const declared = signature(w, top, `demo_fnc_f${at}`);
    const name = hasMacros && w.chance(40) ? `FUNC(f${at})` : declared.name;
    lines.push(`func ${name}${functionText(w, { ...top, depth: 2 + w.below(3) }, declared)}`);
    declare(top, declared.name, "declared", declared);
  });
  const main = inside(top, { size: top.size && 1 + w.below(2) });
  for (const { name, result, parameters } of top.names.values()) {
    if (!parameters) continue;
    const args = parameters.map(({ type, isCountdown }) => (isCountdown ? 2 : expression(w, main, type)));
    lines.push(
      `try {\ntrace.pushBack([${name}(${args.join(", ")})${{ map: '["a"]', lookup: "[0]" }[result] ?? ""}]);\n} catch {}`,
    );
  }
  lines.push(...w.times(1, 4, () => statement(w, main)), `return ${expression(w, main, "optional")};`);
  return `${lines.join("\n")}\n`;
}
