func test_longShotsAreWorthMore() {
    const _scores = {};
    DEPOT_fnc_award(_scores, "Kerry", 20);
    DEPOT_fnc_award(_scores, "Kerry", 350);
    assertEqual(_scores["Kerry"], 40);
}

func test_theBestPlayerComesFirst() {
    assertEqual(DEPOT_fnc_scoreboard({ "Adams": 10, "Kerry": 25 }), "Kerry: 25, Adams: 10");
}

func test_anEmptyScoreboardSaysSo() {
    assertEqual(DEPOT_fnc_scoreboard({}), "Nobody has scored.");
}
