// The game calls this on every machine, before the mission's objects exist.
@preInit
func DEPOT_fnc_setUp() {
    // A late joiner may already have the server's value.
    DEPOT_phase ??= Phase.Briefing;
}

// Shows a line to every player.
func DEPOT_fnc_announce(_message: String) {
    _message.remoteExec("systemChat", 0);
}
