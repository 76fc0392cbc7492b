// Each player's points.
class Scoreboard {
    points = {};

    // Long shots are worth more.
    func award(_shooter: String, _metres: Scalar) {
        const _bonus = if _metres >= 300 { 20 } else if _metres >= 100 { 5 } else { 0 };
        self.points[_shooter] ??= 0;
        self.points[_shooter] += 10 + _bonus;
    }

    // One line that names the players, best first.
    func summary(): String {
        const _rows: Array<Scalar, String> = [];
        foreach _shooter, _points => self.points {
            _rows.pushBack([_points, _shooter]);
        }
        if _rows === [] {
            return localize("STR_DEPOT_noScores");
        }
        _rows.sort(false);
        return _rows.apply(_row => $"{_row[1]}: {_row[0]}").joinString(", ");
    }
}

func DEPOT_fnc_countKills(_scores: Scoreboard) {
    addMissionEventHandler("EntityKilled", (_victim, _killer) => {
        if isPlayer(_killer) && side(group(_victim)) === east {
            _scores.award(name(_killer), _killer.distance(_victim));
        }
    });
}
