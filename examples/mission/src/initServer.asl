// The server leads the mission through its phases. Clients only follow.

// Placed in the editor.
var supplyCrate: Object;
var depotRadio: Object;
// The phase, as every machine knows it.
var DEPOT_phase: Phase;

const _difficulty = BIS_fnc_getParamValue("Difficulty", 1);
const _depot = getMarkerPos("depot");
const _harbour = getMarkerPos("harbour");

const _scores = new Scoreboard();
DEPOT_fnc_countKills(_scores);

var DEPOT_operation: Operation = new Operation(_depot, _harbour);
DEPOT_operation.enter(Phase.Briefing);
waituntil {
    sleep(1);
    DEPOT_operation.phase != Phase.Briefing
}

const _isHeld = DEPOT_fnc_sendWaves(_depot, _difficulty, _scores);
if !_isHeld exitwith {
    DEPOT_operation.enter(Phase.Lost);
}

DEPOT_operation.enter(Phase.Escort);
const _convoy = DEPOT_fnc_formConvoy(_depot, _difficulty);
_convoy.driveTo(_harbour);
DEPOT_fnc_spawnAmbush(_depot, _harbour, _difficulty);
waituntil(sleep(5); _convoy.isWipedOut() || _convoy.hasArrived());

DEPOT_fnc_announce(_scores.summary());
DEPOT_operation.enter(_convoy.hasArrived() ? Phase.Won : Phase.Lost);
