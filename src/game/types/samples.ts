import * as type from "./type-set";

/** The game names a type by a value that has it. These are the commands that give such a value. */
export const SAMPLE_COMMANDS: readonly (readonly [type.TypeSet, string])[] = [
  [type.BOOL, "false"],
  [type.OBJECT, "objNull"],
  [type.GROUP, "grpNull"],
  [type.SIDE, "west"],
  [type.HASHMAP, "createHashMap"],
  [type.CONFIG, "configNull"],
  [type.CONTROL, "controlNull"],
  [type.DISPLAY, "displayNull"],
  [type.LOCATION, "locationNull"],
  [type.SCRIPT, "scriptNull"],
  [type.TASK, "taskNull"],
  [type.NAMESPACE, "missionNamespace"],
  [type.TEAM_MEMBER, "teamMemberNull"],
  [type.DIARY_RECORD, "diaryRecordNull"],
  [type.TEXT, "lineBreak"],
];

/** The types that `isEqualType` and `params` can test for. The first four have literals. */
export const TESTABLE: type.TypeSet = SAMPLE_COMMANDS.reduce(
  (all, [each]) => all | each,
  type.SCALAR | type.STRING | type.ARRAY | type.CODE,
);
