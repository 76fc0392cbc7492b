enum Role { Rifleman, Medic, Engineer }

func DEPOT_fnc_itemsOf(_role: Role): Array<String> {
    return switch _role {
        case Role.Rifleman:
            ["FirstAidKit", "HandGrenade"];
        case Role.Medic:
            ["Medikit", "SmokeShell"];
        case Role.Engineer:
            ["FirstAidKit", "ToolKit"];
    };
}

// Gives a unit the items of a role, as far as they fit.
func DEPOT_fnc_equip(_unit: Object, _role: Role = Role.Rifleman) {
    _unit.setVariable("DEPOT_role", _role);
    foreach _item => DEPOT_fnc_itemsOf(_role) {
        if !_unit.canAdd(_item) {
            const _section = isClass(configFile >> "CfgMagazines" >> _item) ? "CfgMagazines" : "CfgWeapons";
            systemChat(format(
                localize("STR_DEPOT_noRoom"),
                getText(configFile >> _section >> _item >> "displayName")
            ));
            break;
        }
        addItem(_unit)(_item);
    }
}

// One action for each role. Each takes its own `_role` with it.
func DEPOT_fnc_offerKits(_crate: Object) {
    const _kits = [
        [Role.Rifleman, localize("STR_DEPOT_rifleman")],
        [Role.Medic, localize("STR_DEPOT_medic")],
        [Role.Engineer, localize("STR_DEPOT_engineer")],
    ];
    foreach [_role, _label] => _kits {
        _crate.addAction(
            format(localize("STR_DEPOT_takeKit"), _label),
            (_, _caller) => DEPOT_fnc_equip(_caller, _role)
        );
    }
}
