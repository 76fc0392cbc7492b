import fc from "fast-check";
import { asl, read, tempProject } from "../support/cli";

function fixed(files, ...args) {
  const folder = tempProject({ "description.ext": "", ...files });
  return { ...asl(folder, ["check", "--fix", ...args]), text: (path) => read(folder, path, "latin1") };
}

test("every use of a command is respelled, and all other bytes stay", () => {
  const text = (word) => `// f\xFCr\r\nplayer ${word} 0;\nhint "setdamage";\r\n\r\nplayer ${word} 1;`;
  const wide = (word) => Buffer.from(`\uFEFF"😀";\r\nplayer ${word} 0;`, "utf16le");
  const result = fixed({ "a.sqf": Buffer.from(text("setdamage"), "latin1"), "b.sqf": wide("SetDamage") });
  expect(result.text("a.sqf")).toBe(text("setDamage"));
  expect(result.text("b.sqf")).toBe(wide("setDamage").toString("latin1"));
  expect(result.stdout).toMatch(
    /fixed a.sqf: command-spelling \(2\)\n.*\nFixed 2 files: command-spelling \(3\)\nChecked/,
  );
});

test.each([
  ["a guess", "player setDamge 0;"],
  ["a file with a syntax error", "player setdamage 0\nhint 'a';"],
  ["a macro's argument", "#define SHOW(a) hint (#a + str (a))\nSHOW(getpos player);"],
  ["a spelling that is a macro's name", "#define setDamage setFuel\nplayer setdamage 0;"],
  ["what a comment silences", "player setdamage 0; // asl-ignore command-spelling"],
  ["a local that is read first", "_sum = _sum + 1; hint str _sum;"],
  ["a local that is never read", "_result = 1;"],
  ["a local that is read after its block", "if (alive player) then {_n = 1; hint str _n}; hint str _n;"],
  ["code that is handed over", "[{_n = 1; hint str _n}] call CBA_fnc_directCall;"],
  [
    "a local of a branch that is left out",
    "#ifdef X\nprivate _n = 0;\n#endif\nif (true) then {_n = 1; hint str _n};",
  ],
  ["a local of another function in the file", "f = {_n = 1; hint str _n}; g = {private _n = 0; call f; _n};"],
])("%s is left alone", (_, text) => {
  expect(fixed({ "a.sqf": text }).text("a.sqf")).toBe(text);
});

describe("`private`", () => {
  const CALLEE = "_n = 1;\nhint str _n;\n";
  const isAdded = (files) =>
    fixed({ "fn_go.sqf": CALLEE, ...files }).text("fn_go.sqf") === `private ${CALLEE}`;
  const holder = (call) => `private _n = 0;\n${call};\nhint str _n;`;

  test.each([
    ["nobody calls it", { "b.sqf": holder("[] call BIS_fnc_log") }],
    ["its caller has other locals", { "b.sqf": "private _m = 0; [_m] call TAG_fnc_go;" }],
    ["it is spawned", { "b.sqf": holder("[] spawn TAG_fnc_go") }],
    ["it is started by execVM", { "b.sqf": holder('execVM "fn_go.sqf"') }],
  ])("is added when %s", (_, files) => {
    expect(isAdded(files)).toBe(true);
  });

  test.each([
    ["its caller", { "b.sqf": holder("call TAG_fnc_go") }],
    ["a caller by path", { "b.sqf": holder('call compile preprocessFile "fn_go.sqf"') }],
    [
      "a caller by another name",
      { "b.sqf": holder("call go"), "c.sqf": 'go = compileScript ["fn_go.sqf"];' },
    ],
    [
      "a caller three calls away",
      {
        "b.sqf": holder("call T_fnc_c"),
        "fn_c.sqf": "call T_fnc_d",
        "fn_d.sqf": "call T_fnc_e",
        "fn_e.sqf": "call T_fnc_go",
      },
    ],
    ["a caller of computed code", { "b.sqf": holder("call (missionNamespace getVariable _this)") }],
    [
      "code that it is handed to",
      { "b.sqf": holder("[1] select _this"), "c.sqf": "TAG_fnc_go call TAG_fnc_b" },
    ],
    [
      "the sender of an event",
      {
        "b.sqf": holder('"e" call CBA_fnc_localEvent'),
        "c.sqf": '["e", {call T_fnc_go}] call CBA_fnc_addEventHandler',
      },
    ],
    ["a caller in a config", { "description.ext": 'onLoad = "_n = 0; call TAG_fnc_go; hint str _n";' }],
    ["a caller in ASL", { "b.asl": "func f(n) { TAG_fnc_go(); hint(str(n)); }" }],
  ])("is not added when %s has the local", (_, files) => {
    expect(isAdded(files)).toBe(false);
  });

  test("is not added to a function that calls itself", () => {
    const text = "_n = _this; if (_n > 0) then {_n - 1 call TAG_fnc_go}; _n";
    expect(fixed({ "fn_go.sqf": text }).text("fn_go.sqf")).toBe(text);
  });

  test("is added once for each life of a local in spawned code, whoever has the name", () => {
    const text = (word) => `0 spawn {if (a) then {${word}_n = 1; _n = _n + 1}; ${word}_n = 2; hint str _n};`;
    expect(fixed({ "a.sqf": text(""), "b.sqf": holder("call _this") }).text("a.sqf")).toBe(text("private "));
  });

  test("is not added when its finding is disabled, or outside the named files", () => {
    expect(fixed({ "a.sqf": CALLEE }, "--disable", "not-private").text("a.sqf")).toBe(CALLEE);
    expect(fixed({ "a.sqf": CALLEE, "b.sqf": CALLEE }, "b.sqf").text("a.sqf")).toBe(CALLEE);
  });
});

test("random functions that share locals print the same after --fix", () => {
  const CALLS = [
    (name) => `call T_fnc_${name}`,
    (name) => `call compile preprocessFileLineNumbers "fn_${name}.sqf"`,
    (name) => `{call T_fnc_${name}} forEach [1]`,
    (name) => `if (true) then T_fnc_${name}`,
    (name) => `[1] apply T_fnc_${name}`,
    (name) => `0 spawn T_fnc_${name}`,
    (name) => `call compile "call T_fnc_${name}"`,
  ];
  const step = fc.record({ local: fc.nat(2), isPrivate: fc.boolean(), call: fc.nat(CALLS.length - 1) });
  const chains = fc.sample(fc.array(step, { minLength: 2, maxLength: 4 }), { numRuns: 80, seed: 14 });
  const files = {};
  chains.forEach((chain, number) =>
    chain.forEach(({ local, isPrivate, call }, depth) => {
      const name = `_v${number}_${local}`;
      const next = depth + 1 < chain.length ? CALLS[call](`f${number}_${depth + 1}`) : "";
      files[`fn_f${number}_${depth}.sqf`] =
        `${isPrivate ? "private " : ""}${name} = ${depth};\n${next};\nhint str [${number}, ${name}];`;
    }),
  );
  const classes = Object.keys(files).map((path) => `class ${path.slice(3, -4)} { file = "${path}"; };`);
  const folder = tempProject({
    ...files,
    "description.ext": `class CfgFunctions { class T { class all {\n${classes.join("\n")}\n}; }; };`,
    "init.sqf": chains.map((_, number) => `call T_fnc_f${number}_0;`).join("\n"),
  });
  const before = asl(folder, ["run", "init.sqf"]);
  expect(before).toMatchObject({ status: 0, stdout: expect.stringContaining("[79,") });
  expect(asl(folder, ["check", "--fix"]).stdout).toMatch(/Fixed \d\d+ files: not-private/);
  expect(asl(folder, ["run", "init.sqf"])).toEqual(before);
});
