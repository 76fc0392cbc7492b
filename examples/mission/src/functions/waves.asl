// How many attackers a wave has. Each wave is a third larger than the last.
func DEPOT_fnc_waveSize(_wave: Scalar, _difficulty: Scalar = 1): Scalar {
    var _size = 4 * (4 / 3) ^ (_wave - 1);
    switch _difficulty {
        case 0:
            _size /= 2;
        case 2, 3:
            _size *= _difficulty - 0.5;
        default:
            break;
    }
    return ceil(_size).min(30);
}

// A spot on land at the given distance. Throws if there is only water.
func DEPOT_fnc_findApproach(_centre: Pos3, _range: Scalar = 200 + random(100)): Pos3 {
    const _first = random(360);
    for var _turn = 0; _turn < 360; _turn += 30 {
        const _spot = _centre.getPos(_range, (_first + _turn) % 360);
        if surfaceIsWater(_spot) {
            continue;
        }
        return _spot;
    }
    throw $"no land {round(_range)} m from the depot";
}

func DEPOT_fnc_spawnWave(_target: Pos3, _size: Scalar): Array<Object> {
    var _start;
    try {
        _start = DEPOT_fnc_findApproach(_target);
    } catch _problem {
        diag_log(_problem);
        return [];
    }

    const _group = createGroup(east, true);
    for var _i = 0; _i < _size; _i++ {
        const _class = _i % 4 == 3 ? "O_Soldier_AR_F" : "O_Soldier_F";
        _group.createUnit(_class, _start, [], 10, "FORM");
    }
    _group.addWaypoint(_target, 0).setWaypointType("SAD");
    return units(_group);
}
