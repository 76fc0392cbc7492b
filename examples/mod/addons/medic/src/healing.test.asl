#include "..\macros.hpp"

func test_aSecondTreatmentHelpsLess() {
    FUNC(setUp)();
    mock("damage", 0.5);
    mock("name", "Kerry");
    mock("setDamage", nil);
    const _patient = fakeObject("patient");
    FUNC(treat)(_patient);
    FUNC(treat)(_patient);
    assertEqual(mockCalls("setDamage"), [[_patient, 0.25], [_patient, 0.375]]);
}
