mock("BIS_fnc_taskCreate");
mock("BIS_fnc_taskSetState");
mock("BIS_fnc_endMission");

DEPOT_operation = new Operation([0, 0, 0], [900, 0, 0]);
DEPOT_operation.enter(Phase.Briefing);

func test_onlyTheFirstReportStartsTheAttack() {
    const _client = addClient();
    for _i from 1 to 2 {
        runOn(_client, () => remoteExecCall("DEPOT_fnc_reportIn", 2));
    }
    assertEqual(runOn(_client, () => DEPOT_phase), Phase.Defence);
    assertEqual(mockCalls("BIS_fnc_taskSetState"), [["DEPOT_Briefing", "SUCCEEDED"]]);
}

func test_aLossFailsTheTaskAndEndsTheMissionLater() {
    DEPOT_operation.enter(Phase.Lost);
    assertEqual(mockCalls("BIS_fnc_taskSetState"), [["DEPOT_Briefing", "FAILED"]]);
    assertEqual(mockCalls("BIS_fnc_endMission"), []);
    sleep(10);
    assertEqual(mockCalls("BIS_fnc_endMission"), [["Overrun", false]]);
}
