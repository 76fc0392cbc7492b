import * as sets from "../../../game/types/type-set";
import { lowerAscii } from "../values/bytes";
import { isEqual } from "../values/equality";
import { Handle, TEXT } from "../values/handles";
import { ANY, ARRAY, BOOL, NUMBER, STRING, typeOf, type Type, type Value } from "../values/value";
import type { Definitions } from "./definitions";

/** The command that gives each type's null, and how that prints. */
const NULLS: readonly (readonly [string, sets.TypeSet, string])[] = [
  ["objNull", sets.OBJECT, "<NULL-object>"],
  ["grpNull", sets.GROUP, "<NULL-group>"],
  ["scriptNull", sets.SCRIPT, "<NULL-script>"],
  ["configNull", sets.CONFIG, ""],
  ["displayNull", sets.DISPLAY, "No display"],
  ["controlNull", sets.CONTROL, "No control"],
  ["locationNull", sets.LOCATION, "No location"],
  ["taskNull", sets.TASK, "No task"],
  ["diaryRecordNull", sets.DIARY_RECORD, "No diary record"],
  ["teamMemberNull", sets.TEAM_MEMBER, "<NULL - team member>"],
];

const SIDES = {
  "west blufor": "WEST",
  "east opfor": "EAST",
  "independent resistance": "GUER",
  civilian: "CIV",
  sideLogic: "LOGIC",
  sideEnemy: "ENEMY",
  sideFriendly: "FRIENDLY",
  sideUnknown: "UNKNOWN",
  sideEmpty: "EMPTY",
  sideAmbientLife: "AMBIENT LIFE",
};

export function defineComparisons(define: Definitions): void {
  defineLogic(define);
  defineEquality(define);
  defineTypes(define);
}

function defineLogic({ nular, unary, binary }: Definitions): void {
  nular("true", () => true);
  nular("false", () => false);
  unary("! not", BOOL, (a) => !a);
  binary("&& and", BOOL, BOOL, (a, b) => a && b);
  binary("|| or", BOOL, BOOL, (a, b) => a || b);
  binary("<", NUMBER, NUMBER, (a, b) => a < b);
  binary("<=", NUMBER, NUMBER, (a, b) => a <= b);
  binary(">", NUMBER, NUMBER, (a, b) => a > b);
  binary(">=", NUMBER, NUMBER, (a, b) => a >= b);
}

function defineEquality({ binary, quick }: Definitions): void {
  function equality<T extends Value>(type: Type<T>, equal: (a: T, b: T) => boolean): void {
    binary("==", type, type, equal);
    binary("!=", type, type, (a, b) => !equal(a, b));
  }
  equality(NUMBER, (a, b) => a === b);
  equality(STRING, (a, b) => a === b || (a.length === b.length && lowerAscii(a) === lowerAscii(b)));
  equality(BOOL, (a, b) => a === b);
  equality(TEXT, (a, b) => a.plain === b.plain);
  for (const type of [sets.SIDE, sets.NAMESPACE, ...NULLS.map((each) => each[1])]) {
    if (type === sets.SCRIPT) continue;
    equality(type as Type<Handle>, (a, b) => a === b && (!a.isNull || type === sets.CONFIG));
  }
  quick.binary("isEqualTo", ANY, ANY, (a, b, script) => isEqual(a, b, script));
  quick.binary("isNotEqualTo", ANY, ANY, (a, b, script) => !isEqual(a, b, script));
  quick.binary("isEqualRef", ANY, ANY, (a, b) => a === b);
  quick.binary("isNotEqualRef", ANY, ANY, (a, b) => a !== b);
}

function defineTypes({ nular, binary, quick }: Definitions): void {
  for (const [command, type, name] of NULLS) {
    const handle = new Handle(type, name, true);
    nular(command, () => handle);
    quick.unary("isNull", type as Type<Handle>, ({ isNull }) => isNull);
  }
  for (const [commands, name] of Object.entries(SIDES)) {
    const side = new Handle(sets.SIDE, name);
    nular(commands, () => side);
  }
  quick.unary("typeName", ANY, typeName);
  quick.binary("isEqualType", ANY, ANY, isSameType);
  quick.binary("isEqualTypeAny", ANY, ARRAY, (value, examples) =>
    examples.some((each) => isSameType(value, each)),
  );
  binary("isEqualTypeAll", ANY, ANY, (items, example) => {
    return (
      Array.isArray(items) && items.length > 0 && items.findIndex((item) => !isSameType(item, example)) < 0
    );
  });
  binary("isEqualTypeArray", ANY, ARRAY, (items, examples) => {
    if (!Array.isArray(items) || items.length !== examples.length) return false;
    return examples.findIndex((example, index) => !isSameType(items[index], example)) < 0;
  });
  binary("isEqualTypeParams", ANY, ARRAY, (items, examples) => {
    if (!Array.isArray(items) || items.length < examples.length) return false;
    return examples.every((example, index) => example === undefined || isSameType(items[index], example));
  });
}

function isSameType(a: Value, b: Value): boolean {
  return typeOf(a) === typeOf(b);
}

function typeName(value: Value): string {
  if (typeof value === "number") return Number.isFinite(value) ? "SCALAR" : "NaN";
  return sets.typeNames(typeOf(value))[0].toUpperCase();
}
