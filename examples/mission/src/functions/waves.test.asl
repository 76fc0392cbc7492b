func test_wavesGrow() {
    assertEqual([1, 2, 3].apply(_wave => DEPOT_fnc_waveSize(_wave)), [4, 6, 8]);
}

func test_recruitsFaceHalfAsMany() {
    assertEqual(DEPOT_fnc_waveSize(1, 0), 2);
}

func test_noWaveComesFromTheSea() {
    mock("getPos", [0, 0, 0]);
    mock("surfaceIsWater", true);
    assertEqual(DEPOT_fnc_spawnWave([100, 100, 0], 4), []);
    assertEqual(count(mockCalls("surfaceIsWater")), 12);
}
