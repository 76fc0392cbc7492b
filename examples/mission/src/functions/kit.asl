// Gives a unit the items of a role, as far as they fit.
func DEPOT_fnc_equip(_unit: Object, _role: String = "rifleman") {
    const _kits = {
        "rifleman": ["FirstAidKit", "HandGrenade"],
        "medic": ["FirstAidKit", "FirstAidKit", "SmokeShell"],
    };

    foreach _item => _kits[_role] {
        if !_unit.canAdd(_item) {
            const _section = isClass(configFile >> "CfgMagazines" >> _item) ? "CfgMagazines" : "CfgWeapons";
            systemChat($"No room for {getText(configFile >> _section >> _item >> "displayName")}.");
            break;
        }
        addItem(_unit)(_item);
    }
}
