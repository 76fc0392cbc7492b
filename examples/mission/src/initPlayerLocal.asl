// Each player gets a kit, can change it at the crate, and starts the attack on the radio.

var [_player] = _this;

if !hasInterface {
    return;
}

DEPOT_fnc_equip(_player);
DEPOT_fnc_offerKits(supplyCrate);

// An object's handler has no channel for captured values, so the role is kept on the unit.
_player.addEventHandler(
    "Respawn",
    _unit => DEPOT_fnc_equip(_unit, _unit.getVariable("DEPOT_role") ?? Role.Rifleman)
);

depotRadio.addAction(
    localize("STR_DEPOT_report"),
    () => remoteExecCall("DEPOT_fnc_reportIn", 2),
    nil,
    6,
    true,
    true,
    "",
    $"DEPOT_phase == {str(Phase.Briefing)}",
    4,
);

with uiNamespace {
    DEPOT_timesPlayed = (DEPOT_timesPlayed ?? 0) + 1;
    if DEPOT_timesPlayed == 1 {
        hint(localize("STR_DEPOT_summary"));
    }
}
