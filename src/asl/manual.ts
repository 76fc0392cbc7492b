import type { CodeManual, Severity } from "../source/diagnostic";

function entry(
  severity: Severity,
  code: string,
  summary: string,
  explanation: string,
  example?: [wrong: string, right: string],
): CodeManual {
  return {
    code,
    severity,
    summary,
    explanation,
    example: example && { language: "asl", wrong: example[0], right: example[1] },
  };
}

/** The codes that only ASL has. It shares the others with SQF. */
export const ASL_MANUAL: readonly CodeManual[] = [
  entry(
    "error",
    "binary-command-call",
    "A command with a value on each side is called with one pair of brackets.",
    "ASL writes each side in its own brackets, left side first. Values that share a pair become one array.",
    ['addItem(player, "Map");', 'addItem(player)("Map");'],
  ),
  entry(
    "error",
    "ambiguous-call",
    "A called name is both a command and a local.",
    "A parameter may be named like a command, but then a call of that name could mean either.",
    [
      "func size2(count) {\n    return count(allUnits) + count;\n}",
      "func size2(_count) {\n    return count(allUnits) + _count;\n}",
    ],
  ),
  entry(
    "warning",
    "misspelt-name",
    "A name that nothing defines is nearly a command or another variable, or belongs to another language.",
    "An unknown name compiles, since it may be defined outside the code. If it is, list it under `globals` in `asl.json`.",
    ['hnit("Ready");', 'hint("Ready");'],
  ),
  entry(
    "error",
    "called-before-defined",
    "A function is called above its definition.",
    "A function exists only once its `func` statement has run. Calls from inside other functions may stand anywhere.",
    ['greet();\nfunc greet() { hint("Hello"); }', 'func greet() { hint("Hello"); }\ngreet();'],
  ),
  entry(
    "error",
    "local-name-case",
    "Two locals in sight of each other differ only in letter case.",
    "SQF ignores case, so the game would take them for one variable.",
    [
      "var _pos = 1;\nvar _Pos = 2;\ndiag_log(_Pos);",
      "var _pos = 1;\nvar _next = 2;\ndiag_log(_pos + _next);",
    ],
  ),
  entry(
    "warning",
    "name-case",
    "One variable is spelled in two letter cases.",
    "SQF ignores case, so both spellings are the same variable.",
    ["var kills = 0;\nvar Kills = 1;", "var kills = 0;\nkills = 1;"],
  ),
  entry(
    "warning",
    "global-in-function",
    "`var` declares a global inside a function.",
    "Only a name that starts with `_` is local. A global is shared by every call and every script.",
    [
      "func twice(_n) {\n    var result = _n * 2;\n    return result;\n}",
      "func twice(_n) {\n    var _result = _n * 2;\n    return _result;\n}",
    ],
  ),
  entry(
    "warning",
    "hidden-by-loop",
    "Inside `foreach`, `_x` or `_forEachIndex` is not the variable declared outside it.",
    "The loop sets both itself.",
    [
      "var _x = 5;\nforeach _n => [1, 2] { diag_log(_n + _x); }",
      "var _offset = 5;\nforeach _n => [1, 2] { diag_log(_n + _offset); }",
    ],
  ),
  entry(
    "error",
    "constant-assignment",
    "A constant is assigned again.",
    "A `const` keeps its first value, in every file of the build. The elements of an array or hashmap may still change.",
    ["const LIMIT = 5;\nLIMIT = 6;", "var TAG_limit = 5;\nTAG_limit = 6;"],
  ),
  entry(
    "error",
    "invalid-target",
    "Something is assigned that cannot be.",
    "Only a variable, a field, an element such as `_list[0]`, or a macro that expands to a name can stand before `=`.",
    ["damage(player) = 0;", "player.setDamage(0);"],
  ),
  entry(
    "error",
    "duplicate-parameter",
    "A function has two parameters of one name.",
    "The second would hide the first.",
    ["func add(_a, _a) { return _a; }", "func add(_a, _b) { return _a + _b; }"],
  ),
  entry(
    "error",
    "default-reads-later",
    "A default reads its own parameter or a later one.",
    "Defaults are worked out from left to right, so only earlier parameters have their values.",
    ["func area(_w = _h, _h = 1) { return _w * _h; }", "func area(_h = 1, _w = _h) { return _w * _h; }"],
  ),
  entry(
    "error",
    "misplaced-jump",
    "`break`, `continue` or `return` has nothing to leave.",
    "The first two act on the nearest loop of their own function, and `break` also on a `switch`. They cannot lead " +
      "out of a block that gives a value, nor `return` out of a parameter's default.",
    ["if isServer { break; }", "if isServer { return; }"],
  ),
  entry(
    "warning",
    "exitwith-in-if",
    "`exitwith` stands directly inside an `if`.",
    "It leaves only the block that holds it, so the statements after the `if` still run.",
    ['if isServer {\n    exitwith { }\n}\nhint("Client");', 'if isServer {\n    return;\n}\nhint("Client");'],
  ),
  entry("error", "duplicate-default", "A `switch` has two `default` cases.", "Only one of them could run.", [
    'switch worldName {\n    default: hint("a");\n    default: hint("b");\n}',
    'switch worldName {\n    case "Altis": hint("a");\n    default: hint("b");\n}',
  ]),
  entry(
    "error",
    "hashmap-key",
    "A hashmap's key is a bare name.",
    "It could mean the text or a variable's value. Put the text in quotes, or the variable in round brackets.",
    ["diag_log({ kills: 0 });", 'diag_log({ "kills": 0 });'],
  ),
  entry(
    "error",
    "misplaced-directive",
    "A directive is not on a line of its own, or its conditional crosses a brace.",
    "Directives pass through to the SQF, where the braces differ. A conditional holds whole statements or whole cases.",
    ["#ifdef DEBUG\nif isServer {\n#endif\n}", '#ifdef DEBUG\nif isServer { hint("Server"); }\n#endif'],
  ),
  entry(
    "error",
    "comma-in-macro",
    "A macro's argument has a comma in SQF.",
    "The game splits an argument at its commas or deletes them, even in an array or a string. The compiler moves such an " +
      "argument out when the macro only evaluates it; one that the macro quotes or runs later, or whose header is missing, cannot move.",
    ["#define SHOW(value) hint #value\nSHOW([1, 2]);", "#define SHOW(value) hint str value\nSHOW([1, 2]);"],
  ),
  entry(
    "error",
    "argument-count",
    "A function is called with too few or too many arguments.",
    "It is a warning for a function without annotations, which may test for missing ones, and silent for one that reads `_this`.",
    [
      "func twice(_n: Scalar) { return _n * 2; }\ntwice();",
      "func twice(_n: Scalar) { return _n * 2; }\ntwice(4);",
    ],
  ),
  entry(
    "error",
    "type-mismatch",
    "A value contradicts an annotation.",
    "It is reported only when none of the types that the value can have is allowed.",
    ['var TAG_count: Scalar = "5";', "var TAG_count: Scalar = 5;"],
  ),
  entry(
    "error",
    "missing-return",
    "A function with a declared result can reach its end without one.",
    "It would yield nil. Declare the result as, for example, `Scalar | Nil` if that is meant.",
    [
      "func sign(_n): Scalar {\n    if _n > 0 { return 1; }\n}",
      "func sign(_n): Scalar {\n    if _n > 0 { return 1; }\n    return 0;\n}",
    ],
  ),
  entry(
    "error",
    "unknown-type",
    "A name stands for no type, or a type stands where it cannot.",
    "Types are named as `typeName` names them, or as `class` and `enum` declare them, in any letter case.",
    ["var TAG_count: Int = 5;", "var TAG_count: Scalar = 5;"],
  ),
  entry(
    "error",
    "unknown-attribute",
    "A function has an attribute other than `@preInit` and `@postInit`.",
    "These two are the ones that CfgFunctions output sets.",
    ["@start\nfunc TAG_fnc_go() { }", "func TAG_fnc_go() { }"],
  ),
  entry(
    "warning",
    "ignored-attribute",
    "`@preInit` or `@postInit` stands on a function that is not registered.",
    "They take effect only under `--functions`, on a top-level function named like `TAG_fnc_name`.",
    ["@preInit\nfunc TAG_fnc_go() { }", "func TAG_fnc_go() { }"],
  ),
  entry(
    "warning",
    "function-name",
    "Under `--functions`, a top-level function's name does not fit `TAG_fnc_name`.",
    "CfgFunctions can register only such names, so the function stays in its file's script and exists once that has run.",
  ),
  entry(
    "error",
    "library-local",
    "Under `--functions`, a function uses a local of its file.",
    "The function gets a file of its own, where that local does not exist. Pass the value, or make it a global that a `@preInit` function sets.",
  ),
  entry(
    "warning",
    "unsure-operand",
    "It is not clear whether a value is an array or a hashmap, or an index or a function.",
    "SQF reads an array with `select` and a hashmap with `get`, and `select` takes an index or a function. The compiler " +
      "chooses by how the value is made and used. Where that points both ways, name the command or add an annotation.",
    [
      "func first(_all) { return _all[0]; }\nfirst([1]);\nfirst({ 0: 1 });",
      "func first(_all) { return _all[0]; }\nfirst([1]);",
    ],
  ),
  entry(
    "warning",
    "exposed-local",
    "A function value may find another local than the one that it means.",
    "SQF looks a local up among the callers. The compiler renames a local that a travelling function reads, but not " +
      "one that a string, a macro or a `code` block uses by its name.",
    [
      'var _n = 1;\nTAG_fnc_each(func() { return _n; });\ncall(compile("_n"));',
      "var _n = 1;\nTAG_fnc_each(func() { return _n; });",
    ],
  ),
  entry(
    "warning",
    "missing-default",
    "A `switch` that stands as a value has no `default`.",
    "When no case matches, the game's `switch` gives `true`.",
    [
      'hint(switch worldName { case "Altis": "hot"; });',
      'hint(switch worldName { case "Altis": "hot"; default: "mild"; });',
    ],
  ),
  entry(
    "error",
    "captured-assignment",
    "A local is assigned that a function has taken with it.",
    "A function given to `spawn`, an action, a mission event handler or a timer of CBA gets a copy of each outer local " +
      "that it uses. A change inside it, or outside it afterwards, would reach only one of the two. Keep a value that " +
      "changes in an array, a hashmap, a field or a global.",
    [
      "var _left = 3;\nspawn(() => diag_log(_left));\n_left = 2;",
      "var _left = 3;\n_left = 2;\nspawn(() => diag_log(_left));",
    ],
  ),
  entry(
    "error",
    "unknown-member",
    "A class has no such field or method, or an enum no such member.",
    "Letter case counts. Where the value's class is not known, it is a warning that no class has the name.",
    [
      "class Truck { load = 0; }\ndiag_log(new Truck().laod);",
      "class Truck { load = 0; }\ndiag_log(new Truck().load);",
    ],
  ),
  entry(
    "error",
    "unset-field",
    "A field has no first value, and `new` can end without setting it.",
    "It would be nil. If that is meant, say so in its type, as in `Object | Nil`.",
    [
      "class Truck { label: String; }",
      "class Truck {\n    label: String;\n    new(_label: String) { self.label = _label; }\n}",
    ],
  ),
  entry(
    "error",
    "missing-self",
    "In a class, a field or a method is named without `self`.",
    "The name alone is a global. ASL has no `this` or `super` either, and a field's first value cannot use `self`.",
    [
      "class Truck {\n    cargo = 0;\n    func empty() { cargo = 0; }\n}",
      "class Truck {\n    cargo = 0;\n    func empty() { self.cargo = 0; }\n}",
    ],
  ),
  entry(
    "warning",
    "unsure-method",
    "A name after a dot is both a command and a method, and the value's type is not known.",
    "It is compiled as the command. An annotation settles it either way.",
    [
      "class Bag { func count() { return 0; } }\nfunc TAG_fnc_size(_bag) { return _bag.count(); }",
      "class Bag { func count() { return 0; } }\nfunc TAG_fnc_size(_bag: Bag) { return _bag.count(); }",
    ],
  ),
  entry(
    "error",
    "invalid-override",
    "A class does not fit its base.",
    "A method must take the arguments of the one that it overrides, and a field must keep its type. The base's `new` runs " +
      "first and gets the same arguments, so the parameters of a `new` start with those of its base's.",
    [
      "class Truck { new(_label: String) { diag_log(_label); } }\nclass Tanker : Truck { new(_litres: Scalar) { diag_log(_litres); } }",
      "class Truck { new(_label: String) { diag_log(_label); } }\nclass Tanker : Truck { new(_: String, _litres: Scalar) { diag_log(_litres); } }",
    ],
  ),
  entry(
    "error",
    "duplicate-name",
    "Two types, or two members of one, have the same name.",
    "Letter case does not set them apart, and the names of ASL's own types are taken. Between two files it is a warning.",
    ["enum Phase { Briefing, Briefing }", "enum Phase { Briefing, Assault }"],
  ),
  entry(
    "error",
    "misplaced-type",
    "A class or an enum is declared inside braces.",
    "A type belongs to the whole build, so it stands at the top level of a file.",
    ["if isServer {\n    enum Phase { Briefing }\n}", "enum Phase { Briefing }"],
  ),
  entry(
    "error",
    "missing-case",
    "A `switch` over an enum has no `default`, and leaves out a member.",
    "So a new member shows every `switch` that has yet to deal with it.",
    [
      'enum Phase { Briefing, Assault }\nswitch TAG_phase { case Phase.Briefing: hint("Wait"); }',
      'enum Phase { Briefing, Assault }\nswitch TAG_phase { case Phase.Briefing: hint("Wait"); case Phase.Assault: hint("Go"); }',
    ],
  ),
  entry(
    "error",
    "compiler-fault",
    "asl has a fault.",
    "Every output is read back before it is written, and this one did not hold. Please report it with the source file.",
  ),
];
