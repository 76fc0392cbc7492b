// Long shots are worth more.
func DEPOT_fnc_award(_scores: HashMap, _shooter: String, _metres: Scalar) {
    var _points = 10;
    if _metres >= 300 {
        _points += 20;
    } else if _metres >= 100 {
        _points += 5;
    }
    _scores[_shooter] = _scores.getOrDefault(_shooter, 0) + _points;
}

// One line that names the players, best first.
func DEPOT_fnc_scoreboard(_scores: HashMap): String {
    const _rows: Array<Scalar, String> = [];
    foreach _shooter, _points => _scores {
        _rows.pushBack([_points, _shooter]);
    }
    if _rows === [] {
        return "Nobody has scored.";
    }
    _rows.sort(false);

    const _parts = _rows.apply(func(_row) {
        const [_points, _shooter] = _row;
        return $"{_shooter}: {_points}";
    });
    return _parts.joinString(", ");
}
