import type { Source } from "../messages";

/** By title. The page starts with the first. */
export const EXAMPLES: Readonly<Record<string, Source>> = {
  "Roll call": {
    language: "asl",
    text: `// Change anything, and the SQF follows. Run shows the hints.
func MY_fnc_state(_damage: Scalar): String {
    if _damage >= 1 { return "down"; }
    return _damage > 0.25 ? "hurt" : "fit";
}

var _squad = { "Adams": 0, "Kerry": 0.5, "Miller": 1 };
foreach _name, _damage => _squad {
    hint($"{_name} is {MY_fnc_state(_damage)}");
}
`,
  },
  Countdown: {
    language: "asl",
    text: `// Game time passes at once here, so nobody waits for the sleep.
for _minutes from 3 to 1 step -1 {
    systemChat($"Extraction in {_minutes} min");
    sleep(60);
}
systemChat($"The helicopter lands after {round(time)} seconds");
`,
  },
  "Three mistakes": {
    language: "asl",
    text: `// The game would tell you of these one restart at a time.
func MY_fnc_heal(_unit: Object) {
    _unit.setDamage("none");
    hint($"{name(_unti)} is fit");
}

MY_fnc_heal([player]);
`,
  },
  "Convert SQF": {
    language: "sqf",
    text: `// Paste your own SQF here, and the ASL follows.
private _prices = [["Rifle", 400], ["Medikit", 90], ["Map", 5]];
private _cheap = _prices select {_x select 1 < 100};
{
    _x params ["_item", "_price"];
    systemChat format ["%1 costs only %2", _item, _price];
} forEach _cheap;
`,
  },
};
