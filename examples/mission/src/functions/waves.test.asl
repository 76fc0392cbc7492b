func test_wavesGrow() {
    assertEqual([DEPOT_fnc_waveSize(1), DEPOT_fnc_waveSize(2), DEPOT_fnc_waveSize(3)], [4, 6, 8]);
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
