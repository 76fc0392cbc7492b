#include "..\macros.hpp"

@preInit
func fieldaid_fnc_setUp() {
    GVAR(strength) = 0.25;
}

// Each treatment helps half as much as the one before.
func fieldaid_fnc_relief(_treatments: Scalar): Scalar {
    return GVAR(strength) / 2 ^ _treatments;
}

func fieldaid_fnc_treat(_patient: Object) {
    const _treatments = _patient.getVariable(QGVAR(treatments), 0);
    _patient.setDamage(CLAMP(damage(_patient) - FUNC(relief)(_treatments), 0, 1));
    _patient.setVariable(QGVAR(treatments), _treatments + 1, true);
    LOG($"treated {name(_patient)}, time {_treatments + 1}");
}
