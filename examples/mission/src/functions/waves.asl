#define DEBUG
#define WAVES 3

// How many attackers a wave has. Each wave is a third larger than the last.
func DEPOT_fnc_waveSize(_wave: Scalar, _difficulty: Scalar = 1): Scalar {
    var _size = 4 * (4 / 3) ^ (_wave - 1);
    switch _difficulty {
        case 0:
            _size /= 2;
        case 2, 3:
            _size *= _difficulty - 0.5;
    }
    return ceil(_size).min(30);
}

// A spot on land at the given distance from a position or a marker. Throws if there is only water.
func DEPOT_fnc_findApproach(_place: Pos3 | String, _range: Scalar = 200 + random(100)): Pos3 {
    const _centre = _place is String ? getMarkerPos(_place) : _place;
    const _first = random(360);
    for var _turn = 0; _turn < 360; _turn += 30 {
        const _spot = _centre.getPos(_range, (_first + _turn) % 360);
        if surfaceIsWater(_spot) {
            continue;
        }
        return _spot;
    }
    throw $"no land {round(_range)} m from {_place}";
}

func DEPOT_fnc_spawnWave(_target: Pos3, _size: Scalar): Array<Object> {
    var _start, _group;
    try {
        _start = DEPOT_fnc_findApproach(_target);
        _group = createGroup(east, true);
    } catch _problem {
        diag_log(_problem);
        return [];
    }
    for _i from 1 to _size {
        _group.createUnit(_i % 4 == 0 ? "O_Soldier_AR_F" : "O_Soldier_F", _start, [], 10, "FORM");
    }
    _group.addWaypoint(_target, 0).setWaypointType("SAD");
    return units(_group);
}

// Waits for each wave to be beaten. Gives whether the crate is still whole.
func DEPOT_fnc_sendWaves(_depot: Pos3, _difficulty: Scalar, _scores: Scoreboard): Bool {
    for _wave from 1 to WAVES {
        DEPOT_fnc_announce(format(localize("STR_DEPOT_wave"), _wave, WAVES));
        const _attackers = DEPOT_fnc_spawnWave(_depot, DEPOT_fnc_waveSize(_wave, _difficulty));
#ifdef DEBUG
        diag_log($"Wave {_wave} has {count(_attackers)} attackers");
#endif
        while `_attackers findIf {alive _x}` >= 0 {
            if !alive(supplyCrate) {
                return false;
            }
            sleep(5);
        }
        DEPOT_fnc_announce(_scores.summary());
    }
    return true;
}

// A last group waits half-way along the road.
func DEPOT_fnc_spawnAmbush(_from: Pos3, _to: Pos3, _difficulty: Scalar) {
    DEPOT_fnc_spawnWave(_from.vectorAdd(_to).vectorMultiply(0.5), DEPOT_fnc_waveSize(1, _difficulty));
}
