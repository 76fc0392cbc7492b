#define QUOTE(text) #text
#define GVAR(name) fieldaid_##name
#define QGVAR(name) QUOTE(GVAR(name))
#define FUNC(name) fieldaid_fnc_##name
#define CLAMP(value,low,high) ((value) max (low) min (high))
#define LOG(message) diag_log text ("[Field Aid] " + (message))
