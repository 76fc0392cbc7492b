func test_eachActionGivesItsOwnKit() {
    const [_crate, _unit] = [fakeObject("crate"), fakeObject("unit")];
    mock("canAdd", true);
    mock("addItem");
    DEPOT_fnc_offerKits(_crate);
    fireAction(_crate, "Take the kit of a medic", _unit);
    assertEqual(mockCalls("addItem"), [[_unit, "Medikit"], [_unit, "SmokeShell"]]);
    assertEqual(_unit.getVariable("DEPOT_role"), Role.Medic);
}
