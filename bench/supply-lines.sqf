// The interpreter's workload. It keeps to what SQF-VM can run too, and logs [48620,3245,150000,64,400000].

// Calls: the routes through a grid of 9 by 9 blocks, three times over.
bench_fnc_routes = {
    params ["_east", "_north"];
    if (_east == 0 || {_north == 0}) exitWith {1};
    ([_east - 1, _north] call bench_fnc_routes) + ([_east, _north - 1] call bench_fnc_routes)
};
private _routes = 0;
for "_round" from 1 to 3 do {_routes = [9, 9] call bench_fnc_routes};

// Loops: the primes below 30,000, by trial division.
private _primes = 0;
for "_number" from 2 to 29999 do {
    private _isPrime = true;
    for "_divisor" from 2 to (floor sqrt _number) do {
        if (_number mod _divisor == 0) exitWith {_isPrime = false};
    };
    if (_isPrime) then {_primes = _primes + 1};
};

// Arrays: convoys that are heavy but not too heavy.
private _convoys = [];
for "_id" from 1 to 1000 do {_convoys pushBack [_id, _id mod 10]};
private _heavy = 0;
for "_round" from 1 to 300 do {
    private _loads = _convoys apply {(_x select 1) * 100};
    _heavy = _heavy + count (_loads select {_x >= 300 && {_x < 800}});
};

// Strings and hashmaps: deliveries to the depots of a map grid.
private _stock = createHashMap;
for "_delivery" from 0 to 399999 do {
    private _depot = format ["depot_%1_%2", _delivery mod 8, floor (_delivery / 8) mod 8];
    _stock set [_depot, if (_depot in _stock) then {(_stock get _depot) + 1} else {1}];
};
private _delivered = 0;
{_delivered = _delivered + (_stock get _x)} forEach keys _stock;

diag_log [_routes, _primes, _heavy, count _stock, _delivered];
