import { asl, findings, tempProject } from "../support/cli";
import { logged, marks, problems, sqf } from "./support";

const M = 'var _m = "m"; ';
const afterM = (text, options) => sqf(M + text, options).replace('private _m = "m"; ', "");

test.each([
  ["spawn(() => hint(_m));", '[_m] spawn {params ["_m"]; hint _m};'],
  ["[1].spawn(_n => f(_n, _m));", '[_m, 1] spawn {params ["_m", "_n"]; [_n, _m] call f};'],
  [
    'player.addAction("Read", () => hint(_m));',
    'player addAction ["Read", {_this select 3 params ["_m"]; hint _m}, [_m]];',
  ],
  [
    'addMissionEventHandler("Ended", () => hint(_m));',
    'addMissionEventHandler ["Ended", {_thisArgs params ["_m"]; hint _m}, [_m]];',
  ],
  [
    "CBA_fnc_waitAndExecute(() => hint(_m), [], 5);",
    '[{params ["_m"]; hint _m}, [_m], 5] call CBA_fnc_waitAndExecute;',
  ],
  [
    "CBA_fnc_addPerFrameHandler(() => hint(_m));",
    '[{_this select 0 params ["_m"]; hint _m}, 0, [_m]] call CBA_fnc_addPerFrameHandler;',
  ],
  // Code that captures nothing stays as it was.
  ["[_m].spawn(func(_m) { hint(_m); });", '[_m] spawn {params ["_m"]; hint _m;};'],
  ['spawn(func() { hint("a"); });', 'spawn {hint "a";};'],
  ['spawn(() => hint("a"));', '[] spawn {hint "a"};'],
  ["CBA_fnc_execNextFrame(code { hint(_m) });", "[{hint _m}] call CBA_fnc_execNextFrame;"],
  ["call(code { CBA_fnc_execNextFrame(() => hint(_m)) });", "call {[{hint _m}] call CBA_fnc_execNextFrame};"],
])("%s becomes %s", (text, expected) => expect(afterM(text)).toBe(expected));

/** These call their code as CBA does. */
const CBA = `CBA_fnc_waitAndExecute = code { \`(_this param [1, []]) spawn (_this select 0)\` };
CBA_fnc_execNextFrame = CBA_fnc_waitAndExecute;
CBA_fnc_addPerFrameHandler = code { \`[_this param [2, []], 7] spawn (_this select 0)\` };
CBA_fnc_waitUntilAndExecute = code { \`_this spawn { private _args = param [2, []]; _args call (_this select ([4, 1] select (_args call (_this select 0)))) }\` };
`;

test.each([
  ["spawn(5)((_a, _b = _m) => diag_log([_a, _b]));", '[5,"m"]'],
  ["spawn(1, 2)(() => diag_log([_this, _m]));", '[[1,2],"m"]'],
  ["spawn(() => diag_log([_this, _m]));", '[[],"m"]'],
  ["[1].spawn(() => diag_log([0].apply(_e => _this[_e] + count(_m))));", "[2]"],
  ["for var _i = 0; _i < 2; _i++ { spawn(() => diag_log(_i)); }", "0 1"],
  ["foreach _e => [5, 6] { spawn(() => diag_log([_e, _x, _forEachIndex])); }", "[5,5,0] [6,6,1]"],
  ["spawn(() => { const _n = 1; spawn(() => diag_log([_m, _n])); });", '["m",1]'],
  ["func _show() { diag_log(_m); } spawn(() => { var _m = 2; _show(); diag_log(_m); });", "m 2"],
  ["func f(who) { spawn(() => diag_log(who ?? 3)); } f(nil); f(1);", "3 1"],
  ["const _seen = []; spawn(() => _seen.pushBack(1)); sleep(1); diag_log(_seen);", "[1]"],
  ['if true { _m = "n"; } spawn(() => diag_log(_m));', "n"],
  ["class A { n = 4; func go() { spawn(() => diag_log(self.n)); } } new A().go();", "4"],
  ["CBA_fnc_waitAndExecute(_a => diag_log([_a, _m]), [1], 5);", '[1,"m"]'],
  ["[() => diag_log([_this, _m]), 2].call(CBA_fnc_execNextFrame);", '[2,"m"]'],
  ["CBA_fnc_addPerFrameHandler((_args, _id) => diag_log([_args, _id, _m]), 0, [1]);", '[[1],7,"m"]'],
  ["CBA_fnc_addPerFrameHandler(() => diag_log([_this, _m]));", '[[[],7],"m"]'],
  ["var _n = 2; CBA_fnc_waitUntilAndExecute(_a => _a < _n, _a => diag_log([_a, _m]), [1]);", '[1,"m"]'],
  [
    'var _late = () => diag_log(_this); CBA_fnc_waitUntilAndExecute(() => _m == "", () => {}, [1], 5, _late);',
    "[1]",
  ],
])("%s logs %s", (text, expected) => {
  const program = `${CBA}${M}diag_log(_m); ${text}`;
  expect(logged(program).slice(1).join(" ")).toBe(expected);
  expect(marks(program)).toEqual([]);
});

test("a test can fire actions and handlers, which get their own arguments as well", () => {
  const folder = tempProject({
    "a.test.asl": `func test_all() {
      const [_box, _me, _seen] = [fakeObject("box"), fakeObject("me"), []];
      _box.addAction("Plain", () => _seen.pushBack(0));
      _box.addAction("Own", (_target, _caller, _id, _own) => _seen.pushBack([_target, _caller, _id, _own]), "own");
      fireAction(_box, "Plain");
      fireAction(_box, "Own", _me);
      assertEqual(_seen, [0, [_box, _me, 1, "own"]]);

      _seen.resize(0);
      BIS_fnc_holdActionAdd(_box, "Hold", "", "", "true", "true", code { TAG_start = _this[3]; },
        (_, _, _, _, _step, _all) => { if _step == _all { _seen.pushBack(_step); } },
        () => _seen.pushBack(_this[3]), () => {}, [9], 2);
      fireAction(_box, "Hold");
      assertEqual([TAG_start, _seen, actionIDs(_box)], [[9], [24, [9]], [0, 1]]);

      addMissionEventHandler("Ended", _type => {
        removeMissionEventHandler(_thisEvent, _thisEventHandler);
        return [_type, _thisArgs, _me];
      }, [1]);
      assertEqual(fireMissionEvent("Ended", "End1"), ["End1", [1], _me]);
      assertNil(fireMissionEvent("Ended", "End1"));

      _box.addEventHandler("Hit", () => [_this, canSuspend]);
      assertEqual(fireEvent(_box, "hit"), [[_box], false]);
    }
    func test_missing() { const _box = fakeObject("box"); _box.addAction("Open", "1"); fireAction(_box, "Shut"); }`,
  });
  const { stdout, stderr } = asl(folder, ["test"]);
  expect(stdout).toContain("ok    test_all");
  expect(stdout + stderr).toMatch(/box has no action "Shut"[^]*it has "Open"/);
});

test.each([
  ["spawn(() => { _m += 'a'; });", "has its own copy"],
  ["spawn(() => hint(_m)); _m = 'a';", "would not see"],
  ["while a { _m += 'a'; spawn(() => hint(_m)); }", "would not see"],
  ["func _reset() { _m = 'a'; } spawn(() => hint(_m)); _reset();", "would not see"],
  ["for var _i = 0; _i < 9; _i++ { spawn(() => f(_i)); _i++; }", "would not see"],
])("%s is an error", (text, words) => {
  expect(problems(M + text)).toMatchObject([
    { code: "captured-assignment", severity: "error", message: expect.stringContaining(words) },
  ]);
});

test("what the release built is still built", () => {
  const folder = tempProject({ "a.asl": `${M}CBA_fnc_execNextFrame(func() { hint(_m); }); _m = "n";` });
  expect(findings(folder, ["a.asl", "out"])).toEqual({ status: 0, found: ["a.asl:1 captured-assignment"] });
});

test("with no channel the local is lost", () => {
  const [{ code, help }] = problems(`${M}player.addEventHandler("Hit", () => hint(_m));`);
  expect([code, help]).toEqual(["lost-local", expect.stringContaining("setVariable")]);
});

test("an older game gets the `spawn` that it has, and refuses a handler's arguments", () => {
  const options = { gameVersion: "2.02" };
  expect(afterM("spawn(func() { f(); });", options)).toBe("[] spawn {[] call f;};");
  expect(marks(`${M}addMissionEventHandler("Ended", () => hint(_m));`, options)).toEqual([
    "newer-command: () => ",
  ]);
});
