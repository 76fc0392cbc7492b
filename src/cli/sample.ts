import { compileAsl } from "../asl/compile";
import { shippedCommands } from "../game/commands/table";

const SAMPLE = `
func TAG_fnc_sample(_unit, _limit = 5) {
    var _found = [];
    if alive(_unit) && damage(_unit) < 0.5 { _unit.setVariable("seen", true); } else { return 0; }
    for var _i = 0; _i < _limit; _i = _i + 1 { _found.pushBack([_i, -_i * 2]); }
    foreach _other => allUnits { hint(format("%1 %2", name(_other), getPosATL(_other)[2])); }
    while count(_found) > _limit { _found.deleteAt(0); }
    switch typeOf(_unit) { case "a": sleep(1); default: TAG_fnc_other(_found); }
    return count(_found);
}`;

/** V8's code cache holds only what has run on this thread. A build may have left a stage to a worker, or to its cache. */
export function compileSample(): void {
  compileAsl({ path: "sample.asl", text: SAMPLE }, { commands: shippedCommands });
}
