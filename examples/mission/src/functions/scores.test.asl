func test_theBestPlayerComesFirst() {
    const _scores = new Scoreboard();
    _scores.award("Adams", 150);
    _scores.award("Kerry", 20);
    _scores.award("Kerry", 350);
    assertEqual(_scores.summary(), "Kerry: 40, Adams: 15");
}

func test_aKillReachesOnlyItsOwnScoreboard() {
    const [_scores, _other] = [new Scoreboard(), new Scoreboard()];
    foreach _command, _result => {
        "isPlayer": true,
        "group": fakeGroup(),
        "side": east,
        "name": "Kerry",
        "distance": 5
    } {
        mock(_command, _result);
    }
    DEPOT_fnc_countKills(_scores);
    fireMissionEvent("EntityKilled", [fakeObject(), fakeObject()]);
    assertEqual([_scores.summary(), _other.summary()], ["Kerry: 10", "Nobody has scored."]);
}
