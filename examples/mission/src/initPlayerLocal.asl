// Each player gets a kit, and can fetch another at the crate.

if !hasInterface {
    return;
}

DEPOT_fnc_equip(player);

supplyCrate.addAction("Take a kit", func(_crate, _caller) {
    DEPOT_fnc_equip(_caller, "medic");
});

player.addEventHandler("Respawn", code("DEPOT_fnc_equip(_this[0]);"));

exitwith {
    hint("Hold the depot.");
}
