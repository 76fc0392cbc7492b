// The server sends the waves, and ends the mission.

#define DEBUG

waituntil(sleep(1); count(allPlayers) > 0);

const _difficulty = BIS_fnc_getParamValue("Difficulty", 1);
const _depot = getMarkerPos("depot");

for var _wave = 1; _wave <= DEPOT_WAVES; _wave++ {
    DEPOT_fnc_announce($"Wave {_wave} of {DEPOT_WAVES} is on its way.");
    const _attackers = DEPOT_fnc_spawnWave(_depot, DEPOT_fnc_waveSize(_wave, _difficulty));
#ifdef DEBUG
    diag_log($"{__FILE__}:{__LINE__} sent {count(_attackers)} attackers");
#endif

    while _attackers.findIf(func(_unit) { return alive(_unit); }) != -1 {
        if !alive(supplyCrate) {
            remoteExec("Loser", false)("BIS_fnc_endMission", 0, true);
            return;
        }
        sleep(5);
    }
    DEPOT_fnc_announce(DEPOT_fnc_scoreboard(DEPOT_scores));
}

remoteExec("End1", true)("BIS_fnc_endMission", 0, true);
