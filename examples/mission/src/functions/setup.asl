// The game calls this on every machine, before the mission's objects exist.
@preInit
func DEPOT_fnc_setUp() {
    DEPOT_WAVES = 5;
    DEPOT_scores = {};
}

@postInit
func DEPOT_fnc_countKills() {
    if !isServer {
        return;
    }
    addMissionEventHandler("EntityKilled", func(_victim, _killer) {
        if isPlayer(_killer) && side(group(_victim)) === east {
            DEPOT_fnc_award(DEPOT_scores, name(_killer), _killer.distance(_victim));
        }
    });
}

func DEPOT_fnc_announce(_message: String) {
    _message.remoteExec("systemChat", 0);
}
