#define ARRIVAL_RADIUS 60

// Trucks that drive together.
class Convoy {
    label: String;
    crews: Group;
    trucks: Array<Object> = [];
    goal: Pos3 | Nil;

    new(_label: String, _crews: Group) {
        self.label = _label;
        self.crews = _crews;
    }

    func enlist(_truck: Object) {
        self.trucks.pushBack(_truck);
        self.crews.addVehicle(_truck);
    }

    func survivors(): Array<Object> { return self.trucks.select(_truck => alive(_truck) && canMove(_truck)); }

    func isWipedOut(): Bool { return self.survivors() === []; }

    func hasArrived(): Bool {
        if isNil(self.goal) {
            return false;
        }
        return self.survivors().findIf(_truck => _truck.distance2D(self.goal) < ARRIVAL_RADIUS) >= 0;
    }

    // How the drivers take a fight.
    func conduct(): String { return "CARELESS"; }

    func driveTo(_goal: Pos3) {
        self.goal = _goal;
        self.crews.setFormation("COLUMN");
        self.crews.setBehaviour(self.conduct());
        self.crews.addWaypoint(_goal, 0).setWaypointSpeed("LIMITED");
        self.watch();
    }

    // Tells the players of each loss.
    func watch() {
        addMissionEventHandler("EntityKilled", _killed => {
            if _killed.in(self.trucks) {
                DEPOT_fnc_announce(format(
                    localize("STR_DEPOT_truckLost"),
                    self.label,
                    count(self.survivors())
                ));
            }
        });
    }
}

// A convoy with a gun truck, which does not count as cargo.
class GuardedConvoy : Convoy {
    new(_: String, _crews: Group, _guard: Object) { _crews.addVehicle(_guard); }

    func conduct(): String { return "AWARE"; }
}

func DEPOT_fnc_addTruck(_class: String, _spot: Pos3, _crews: Group): Object {
    const _truck = createVehicle(_class, _spot, [], 0, "NONE");
    _truck.setDir(90);
    units(createVehicleCrew(_truck)).joinSilent(_crews);
    return _truck;
}

// Recruits and regulars get a gun truck.
func DEPOT_fnc_formConvoy(_start: Pos3, _difficulty: Scalar): Convoy {
    const _crews = createGroup(west, true);
    const _label = localize("STR_DEPOT_supplies");
    const _convoy: Convoy = if _difficulty < 2 {
        new GuardedConvoy(
            _label,
            _crews,
            DEPOT_fnc_addTruck("B_MRAP_01_hmg_F", _start.getPos(90, 90), _crews)
        )
    } else {
        new Convoy(_label, _crews)
    };
    for _place from 3 to 1 step -1 {
        const _truck = DEPOT_fnc_addTruck("B_Truck_01_box_F", _start.getPos(10 + 20 * _place, 90), _crews);
        _convoy.enlist(_truck);
        [_truck, $"truck {_place}"].remoteExec("DEPOT_fnc_offerRepair", 0, _truck);
    }
    return _convoy;
}

// Each client adds this to each truck.
func DEPOT_fnc_offerRepair(_truck is Object = objNull, _callsign is String = "") {
    const _icon = "\a3\ui_f\data\IGUI\Cfg\HoldActions\holdAction_connect_ca.paa";
    const _isNeeded = "alive _target && damage _target > 0.2 && _this distance _target < 7";
    BIS_fnc_holdActionAdd(
        _truck,
        format(localize("STR_DEPOT_repair"), _callsign),
        _icon,
        _icon,
        _isNeeded,
        "true",
        code {},
        code {},
        (_, _mechanic) => {
            _truck.setDamage(0.2);
            DEPOT_fnc_announce(format(localize("STR_DEPOT_repaired"), name(_mechanic), _callsign));
        },
        code {},
        [],
        12,
        1,
        false,
    );
}
