/* Rules for statements. Each statement starts a line. */
import { boolean, call, element, expression, list, number, operand, string } from "./expressions";
import { COMPOUND_FORMS, FORMS } from "./forms";
import { LOOPS } from "./loops";
import { braces, declare, hideLoopNames, inside } from "./writer";

function valueType(w, place) {
  const maps = place.hasMaps ? ["map", "lookup"] : [];
  return w.pick(["number", "number", "number", "number", "boolean", "string", "list", ...maps]);
}

export function statement(w, place) {
  const [simple, compound] = w.chance(22) ? [FORMS, COMPOUND_FORMS] : [SIMPLE, COMPOUND];
  if (!place.isAllFlow) return w.choose(place.depth > 0 && w.chance(50) ? compound : simple, place);
  return place.depth > 0 && w.chance(55) ? w.choose(FLOW, place) : log(w, place);
}

export function statements(w, place, jumpPercent) {
  const lines = w.times(w.chance(8) ? 0 : 1, 3, () => statement(w, place));
  return w.chance(jumpPercent) ? [...lines, w.choose(JUMPS, place)] : lines;
}

export const block = (w, place, jumpPercent = 35) => braces(statements(w, place, jumpPercent));

/** A place from which every jump must leave with the function's result. */
export const nested = (place, changes) => inside(place, { mayExit: true, ...changes });

/** Statements that give the function's result on every path. */
function ending(w, place) {
  const branch = () => {
    const inner = inside(place, { mayExit: false });
    return [...w.times(0, 1, () => statement(w, inner)), ending(w, inner)];
  };
  const [inner, form] = [{ ...place, size: 1 }, place.depth > 0 ? w.below(10) : 9];
  if (form === 0) return `if ${boolean(w, inner)} ${braces(branch())} else ${braces(branch())}`;
  if (form === 1) return `try ${braces(branch())} catch _thrown ${braces(branch())}`;
  if (form === 2 && !place.inLoop) {
    return `switch ${number(w, inner)} ${braces(["case 1, 2:", ...branch(), "default:", ...branch()])}`;
  }
  const last = form === 3 && place === place.outermost && call(w, place, place.result);
  return last ? `${last};` : `return ${expression(w, place, place.result)};`;
}

/** Last statements that return on some paths only, and leave a value in SQF on the others. */
const UNFINISHED_ENDINGS = [
  (choice) => `switch ${choice} { case 1: return 1; }`,
  (choice) => `if ${choice} == 1 { return 1; } else { bump(); }`,
  (choice) => `try { if ${choice} == 1 { return 1; } throw 2; } catch _thrown {}`,
];

const TESTED = {
  number: "Scalar",
  boolean: "Bool",
  string: "String | Scalar",
  list: "Array",
  map: "HashMap",
  lookup: "HashMap",
  function: "Code",
};

/** Declares the parameters, and gives the text from their opening bracket to the end of the body. */
export function functionText(w, outer, { name, parameters, result }, arrow = "") {
  const place = hideLoopNames(inside(outer, { result, inLoop: false, inSwitch: false, inTry: false }));
  Object.assign(place, { mayExit: result === "optional", outermost: place, mayReturn: true });
  // A `code` block finds an outer local wherever it runs, and so does a function in it.
  for (const each of place.outsideCode ?? [])
    if (place.names.get(each.name) === each && !/^(total|count_|row|handler|table|slots)$/.test(each.name))
      place.names.delete(each.name);
  // A parameter that is called cannot be named like a command.
  const names = parameters.map(({ type }) => w.newName(place, type !== "function"));
  // A default that reads a name which a later parameter hides has no agreed meaning.
  for (const each of names) place.names.delete(each);
  const heads = parameters.map(({ type, isOptional, isCountdown }, at) => {
    const fallback = isOptional ? ` = ${expression(w, { ...place, size: 1, mayReturn: false }, type)}` : "";
    declare(place, names[at], type, { isFixed: isCountdown || type === "function" });
    return names[at] + (w.chance(12) ? ` is ${TESTED[type]}` : w.annotation(type)) + fallback;
  });
  if (arrow && w.chance(60)) {
    const head = /^\w+$/.test(heads.join()) && w.chance(60) ? heads[0] : `(${heads.join(", ")})`;
    return `${head} => ${expression(w, place, result)}`;
  }
  const lines = [];
  if (parameters[0]?.isCountdown && !names.includes(name) && names[0] !== "_x") {
    lines.push(`if ${names[0]} <= 0 ${braces([`return ${expression(w, place, result)};`])}`);
    const again = `${name}(${names[0]} - 1)`;
    declare(place, again, result, { isFixed: true });
    place.reserved = [...place.reserved, name, names[0]];
  }
  lines.push(...w.times(0, place.depth > 0 ? 3 : 1, () => statement(w, place)));
  if (result !== "optional" || w.chance(40)) lines.push(ending(w, place));
  else if (w.below(5) < 2) lines.push(w.pick(UNFINISHED_ENDINGS)(`floor(${number(w, place)}) % 2`));
  return `(${heads.join(", ")})${arrow || w.annotation(result)} ${braces(lines)}`;
}

export function signature(w, place, name) {
  const result = w.chance(30) ? "optional" : valueType(w, place);
  if (w.chance(25)) return { name, result, parameters: [{ type: "number", isCountdown: true }] };
  const required = w.below(3);
  const parameters = w.times(required, 3, (at) => ({
    type: w.chance(25) ? "function" : valueType(w, place),
    isOptional: at >= required,
  }));
  return { name, result, parameters };
}

export function functionValue(w, place, result) {
  if (place.depth <= 0) return undefined;
  const outer = { ...place, size: 1, depth: Math.min(place.depth, 2) };
  const shape = { result, parameters: [{ type: "number" }] };
  return w.chance(40) ? functionText(w, outer, shape, " =>") : `func${functionText(w, outer, shape)}`;
}

export function inlineCode(w, outer) {
  if (outer.depth <= 0) return undefined;
  const place = inside(outer, {
    result: "number",
    size: 1,
    hasMacros: false,
    mayExit: false,
    mayReturn: true,
  });
  Object.assign(hideLoopNames(place), { inLoop: false, inSwitch: false, inTry: false });
  const lines = w.times(0, 2, () => statement(w, place));
  const text = [...lines, w.chance(50) ? `(${number(w, place)})` : ending(w, place)].join("\n");
  return w.chance(50) ? `code('${text.replaceAll("'", "''")}')` : `code("${text.replace(/["\\]/g, "\\$&")}")`;
}

function update(w, place, target) {
  const operator = w.pick(["=", "=", "+=", "+=", "-=", "*=", "/=", "%=", "++", "--"]);
  if (operator === "++" || operator === "--") return `${target}${operator};`;
  return `${target} ${operator} ${/[/%]/.test(operator) ? w.pick(["2", "1 + 2"]) : number(w, place)};`;
}

function log(w, place) {
  const type = w.pick(["number", "number", "boolean", "string", "list", "optional"]);
  const value = type === "list" ? `+${operand(w, place, type)}` : expression(w, place, type);
  return `trace.pushBack(["line ${++w.marks}", ${value}]);`;
}

const SIMPLE = {
  log: [10, log],
  declaration: [
    7,
    (w, place) => {
      const type = valueType(w, place);
      const [value, name, isFixed] = [expression(w, place, type), w.newName(place), w.chance(15)];
      declare(place, name, type, { isFixed });
      return `${isFixed ? "const" : "var"} ${name}${w.annotation(type)} = ${value};`;
    },
  ],
  "declaration without a value": [
    1,
    (w, place) => {
      const name = w.newName(place);
      place.names.delete(name);
      const text = `var ${name};\nif ${boolean(w, place)} {\n${name} = 1;\n} else {\n${name} = ${number(w, place)};\n}`;
      declare(place, name, "number");
      return text;
    },
  ],
  unpacking: [
    2,
    (w, place) => {
      const [value, isFixed] = [list(w, place), w.chance(20)];
      const names = w.times(1, 3, () => w.newName(place));
      for (const name of names) declare(place, name, "number", { isFixed });
      return `${isFixed ? "const" : "var"} [${names.join(", ")}] = ${value};`;
    },
  ],
  "number assignment": [6, (w, place) => update(w, place, w.variable(place, "number", true) ?? "count_")],
  "element assignment": [3, (w, place) => update(w, place, element(w, place))],
  "macro assignment": [1, (w, place) => place.hasMacros && update(w, place, "GVAR(n)")],
  assignment: [
    2,
    (w, place) => {
      const type = valueType(w, place);
      const name = w.variable(place, type, true);
      return (
        name && `${name} ${type === "string" ? w.pick(["=", "+="]) : "="} ${expression(w, place, type)};`
      );
    },
  ],
  growth: [1, (w, place) => `${operand(w, place, "list")}.pushBack(${number(w, place)});`],
  "growth in a function": [1, (w, place) => `grow(${w.variable(place, "list")});`],
  "call statement": [3, (w, place) => call(w, place, w.pick(["number", "optional"]))?.concat(";")],
  waituntil: [
    1,
    (w, place) => {
      const name = place.isScheduled && w.variable(place, "number", true);
      return name && `waituntil(${name} = abs(${name}) % 9 + 1; ${name} > 3 || ${boolean(w, place)});`;
    },
  ],
};

const JUMPS = {
  return: [4, (w, place) => `return ${expression(w, place, place.result)};`],
  "bare return": [3, (w, place) => place.result === "optional" && "return;"],
  break: [6, (w, place) => (place.inLoop || place.inSwitch) && "break;"],
  continue: [6, (w, place) => place.inLoop && "continue;"],
  throw: [
    4,
    (w, place) =>
      (place.inTry || w.chance(place.isAllFlow ? 50 : 10)) &&
      `throw ${w.pick(["", "1 + "])}note(${number(w, place)});`,
  ],
  exitwith: [
    1,
    (w, place) => {
      const inner = inside(place, { mayExit: false });
      const last = () => (w.chance(50) ? "count_++;" : w.chance(50) ? "bump();" : w.choose(JUMPS, inner));
      return place.mayExit && `exitwith ${braces([...statements(w, inner, 0), last()])}`;
    },
  ],
};

function caseBody(w, place) {
  return w.chance(25) ? [] : statements(w, nested(place, { inSwitch: true }), 40);
}

const conditionalHead = (w) => `#${w.pick(["ifdef", "ifndef"])} ${w.pick(["THREE", "ABSENT"])}`;

const COMPOUND = {
  if: [
    12,
    (w, place) => {
      const isChain = w.chance(4);
      const inner = () => nested(place, isChain ? { depth: 0, size: 0 } : {});
      const branches = w.times(isChain ? 5 : 1, isChain ? 14 : 2, (at) => {
        return `if ${isChain ? `note(${at}) == count_ % 12` : boolean(w, place)} ${block(w, inner(), 50)}`;
      });
      return [...branches, ...w.times(0, 1, () => block(w, inner()))].join(" else ");
    },
  ],
  ...LOOPS,
  switch: [
    5,
    (w, place) => {
      const isText = w.chance(25);
      const labels = isText ? ['"a"', '"A"', '"b"', '""', '"c"', '"d"'] : ["0", "1", "2", "-1", "3", "1 + 3"];
      const label = () => {
        const [value] = labels.splice(w.below(labels.length), 1);
        return w.chance(20) ? `note(${value})` : value;
      };
      const heads = w.times(0, 3, () => `case ${w.times(1, 2, label).join(", ")}:`);
      if (w.chance(65)) heads.splice(w.below(heads.length + 1), 0, "default:");
      const subject = isText ? string(w, place) : `floor(${number(w, place)}) % 4`;
      return `switch ${subject} ${braces(heads.flatMap((head) => [head, ...caseBody(w, place)]))}`;
    },
  ],
  try: [
    4,
    (w, place) => {
      const [body, handler] = [block(w, nested(place, { inTry: true }), 50), nested(place)];
      const name = w.chance(70) ? w.newName(handler, true) : "";
      if (name) declare(handler, name, "number");
      else handler.names.delete("_exception");
      return `try ${body} catch ${name} ${block(w, handler)}`;
    },
  ],
  "local function": [
    3,
    (w, place) => {
      const name = w.newName(place);
      place.names.delete(name);
      const declared = signature(w, place, name);
      const text = functionText(w, place, declared);
      declare(place, name, "declared", declared);
      return `func ${name}${text}`;
    },
  ],
  "function whose local is hidden": [
    3,
    (w, place) => {
      const value = number(w, place);
      const [local, name] = [w.newName(place), w.newName(place)];
      declare(place, local, "number");
      declare(place, name, "function", { isFixed: true });
      const text = `(_v) { ${local} += _v; return ${local}; }`;
      const uses = [
        `twice(1, ${name})`,
        `[1, 2].apply(${name})`,
        `twice(3, func(${local}) { return ${name}(${local}); })`,
      ];
      return [
        `var ${local} = ${value};`,
        w.chance(50) ? `func ${name}${text}` : `var ${name} = func${text};`,
        `trace.pushBack([${w.pick(uses)}, ${local}]);`,
      ].join("\n");
    },
  ],
  "function in a variable": [
    2,
    (w, place) => {
      const name = w.newName(place);
      place.names.delete(name);
      const text = `var ${name}${w.annotation("function")} = ${functionValue(w, place, "number")};`;
      declare(place, name, "function", { isFixed: true });
      return text;
    },
  ],
  "conditional declaration": [
    1,
    (w, place) => {
      if (!place.hasMacros) return undefined;
      const name = w.newName(place);
      place.names.delete(name);
      const [first, second] = w.times(2, 2, () => `var ${name} = ${number(w, place)};`);
      declare(place, name, "number");
      return [conditionalHead(w), first, "#else", second, "#endif"].join("\n");
    },
  ],
  conditional: [
    2,
    (w, place) => {
      if (!place.hasMacros) return undefined;
      // What one branch declares would be missing from the other.
      const part = () =>
        w.chance(30) ? w.choose(JUMPS, place) : w.chance(50) ? log(w, place) : COMPOUND.if[1](w, place);
      return [conditionalHead(w), part(), ...(w.chance(50) ? ["#else", part()] : []), "#endif"].join("\n");
    },
  ],
};

/** For programs that are all loops and jumps, so that a jump has much to pass through. */
const FLOW = {
  ...Object.fromEntries(
    ["while", "for", "range", "foreach", "switch", "try"].map((name) => [name, [3, COMPOUND[name][1]]]),
  ),
  "loop with continue and exitwith": [
    1,
    (w, place) => {
      const inner = nested(place, { inLoop: true });
      declare(inner, "_x", "number", { isImplied: true });
      const skip = w.pick([
        `switch _e ${braces(["case 1:", "continue;"])}`,
        "try {\nif _e == 1 {\ncontinue;\n}\n} catch {}",
      ]);
      return `foreach _e => [1, 2, 3] ${braces([skip, JUMPS.exitwith[1](w, hideLoopNames(inner))])}`;
    },
  ],
  "flow through with": [1, (w, place) => COMPOUND_FORMS.with[1](w, place)],
  if: [4, (w, place) => `if count(trace) % ${2 + w.below(2)} != 1 ${block(w, nested(place), 80)}`],
};

export const statementRules = () =>
  Object.keys({ ...SIMPLE, ...JUMPS, ...COMPOUND, ...FLOW, ...FORMS, ...COMPOUND_FORMS });
