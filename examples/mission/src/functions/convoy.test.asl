mock("alive", _truck => !_truck.getVariable("isWrecked", false));
mock("canMove", true);
mock("distance2D", _truck => _truck.getVariable("metresLeft", 1000));
foreach _command => ["addVehicle", "setFormation", "setBehaviour", "setWaypointSpeed", "setDamage"] {
    mock(_command);
}
mock("addWaypoint", []);

func convoyOf(_trucks: Array<Object>): Convoy {
    const _convoy = new Convoy("Alpha", fakeGroup());
    _trucks.forEach(_truck => _convoy.enlist(_truck));
    _convoy.driveTo([1000, 0, 0]);
    return _convoy;
}

func test_aWreckDoesNotArrive() {
    const [_first, _second] = [fakeObject(), fakeObject()];
    const _convoy = convoyOf([_first, _second]);
    _first.setVariable("metresLeft", 10);
    assertTrue(_convoy.hasArrived());
    _first.setVariable("isWrecked", true);
    assertEqual([_convoy.hasArrived(), _convoy.isWipedOut()], [false, false]);
}

func test_aLossIsAnnounced() {
    const _truck = fakeObject();
    convoyOf([_truck, fakeObject()]);
    _truck.setVariable("isWrecked", true);
    fireMissionEvent("EntityKilled", [fakeObject("someone else")]);
    fireMissionEvent("EntityKilled", [_truck]);
    sleep(1);
    assertEqual(printedLines(), ["Alpha has lost a truck, and has 1 left."]);
}

func test_aGuardedConvoyFightsBack() {
    const _crews = fakeGroup();
    new GuardedConvoy("Bravo", _crews, fakeObject()).driveTo([1000, 0, 0]);
    assertEqual(mockCalls("setBehaviour"), [[_crews, "AWARE"]]);
}

func test_aTruckCanBePatchedUp() {
    const _truck = fakeObject();
    mock("name", "Kerry");
    DEPOT_fnc_offerRepair(_truck, "truck 2");
    fireAction(_truck, "Patch up truck 2", fakeObject());
    sleep(1);
    assertEqual(mockCalls("setDamage"), [[_truck, 0.2]]);
    assertEqual(printedLines(), ["Kerry: truck 2 can roll."]);
}
