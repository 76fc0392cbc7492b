import { unionOf } from "../../game/types/type-relations";
import {
  ANY,
  ARRAY,
  BOOL,
  CODE,
  DIARY_RECORD,
  NOTHING,
  SCALAR,
  STRING,
  TEAM_MEMBER,
  typeNamed,
  typeNames,
} from "../../game/types/type-set";
import { listOf, tupleOf, UNKNOWN, type ValueType } from "../../game/types/value-type";
import { didYouMean, nearNames } from "../../source/wording";
import type { CheckContext } from "../model/context";
import type { Text, TypeNode } from "../syntax/ast";

const ALIASES = new Map([
  ["number", SCALAR],
  ["boolean", BOOL],
  ["nil", NOTHING],
  ["diaryrecord", DIARY_RECORD],
  ["teammember", TEAM_MEMBER],
]);

const OTHER_NAMES = "Any Number Boolean Pos2 Pos3 Vec2 Vec3 KeyPair Map UnitLoadout".split(" ");
const FOREIGN_NAMES: Readonly<Record<string, string>> = {
  int: "Scalar",
  float: "Scalar",
  void: "Nil",
  str: "String",
  function: "Code",
  unit: "Object",
  list: "Array",
};

/** The type that an annotation stands for, with the classes and enums that the build has. */
export function resolvedType(context: CheckContext, node: TypeNode): ValueType {
  return context.declaredTypes.resolved(annotatedType(node));
}

export function isBuiltInType(name: string): boolean {
  const key = name.toLowerCase();
  return (containerType(key, []) ?? simpleType(key)) !== undefined;
}

/** The same as its own file shows it: a class or an enum is just a name. Faults are reported if a context is given. */
export function annotatedType(node: TypeNode, context?: CheckContext): ValueType {
  const all = (nodes: readonly TypeNode[]): ValueType[] => nodes.map((each) => annotatedType(each, context));
  if (node.kind === "unionType") return unionOf(all(node.members));
  if (node.kind === "tupleType") return grouped(all(node.elements));
  const { name } = node;
  const args = all(node.args);
  const container = containerType(name.text.toLowerCase(), args);
  if (container !== undefined) return container;
  const simple = simpleType(name.text.toLowerCase());
  if (simple === undefined && !context?.declaredTypes.find(name.text)) reportUnknownType(name, context);
  else if (args.length > 0) {
    context?.error("unknown-type", node, `the type \`${name.text}\` takes no types in angle brackets`, {
      help: "only `Array`, `Code`, `KeyPair` and `Map` do",
    });
  }
  return simple ?? namedType(name.text);
}

export function namedType(name: string, isMember?: boolean): ValueType {
  return { types: ANY, detail: { kind: "named", name, isMember } };
}

/** In the notation, `<A, B>` is a tuple and `<A>` is just `A`. */
function grouped(elements: readonly ValueType[]): ValueType {
  return elements.length === 1 ? elements[0] : tupleOf(elements);
}

function containerType(key: string, args: readonly ValueType[]): ValueType | undefined {
  const inner = args.length === 0 ? UNKNOWN : grouped(args);
  const pair = tupleOf([{ types: STRING }, inner]);
  if (key === "keypair") return pair;
  if (key === "map") return listOf(pair);
  if (args.length === 0) return undefined;
  if (key === "array") return listOf(inner);
  if (key !== "code") return undefined;
  const parameters = args.slice(0, -1);
  return {
    types: CODE,
    detail: { kind: "code", parameters, required: parameters.length, result: args[args.length - 1] },
  };
}

function simpleType(key: string): ValueType | undefined {
  if (/^t\d*$/.test(key)) return { types: ANY, detail: { kind: "generic", name: key.toUpperCase() } };
  if (key === "unitloadout") return { types: ARRAY, alias: "UnitLoadout" };
  const size = /^(?:pos|vec)([1-9])$/.exec(key)?.[1];
  if (size !== undefined) {
    const scalars = Array.from({ length: Number(size) }, () => ({ types: SCALAR }));
    return { ...tupleOf(scalars), alias: key[0].toUpperCase() + key.slice(1) };
  }
  const types = ALIASES.get(key) ?? typeNamed(key);
  return types === undefined ? undefined : { types };
}

/** Every name that an annotation can use, generics aside. */
export function annotationNames(): string[] {
  return [...typeNames(ANY & ~SCALAR), "Scalar", ...OTHER_NAMES];
}

function reportUnknownType(name: Text, context: CheckContext | undefined): void {
  if (context === undefined) return;
  const key = name.text.toLowerCase();
  const near = Object.hasOwn(FOREIGN_NAMES, key)
    ? [FOREIGN_NAMES[key]]
    : nearNames(name.text, [...annotationNames(), ...context.declaredTypes.all().map((each) => each.name)]);
  const message = `there is no type \`${name.text}\`${near.length > 0 ? `; ${didYouMean(near)}` : ""}`;
  context.error("unknown-type", name, message, {
    help:
      near.length === 1
        ? `write \`${near[0]}\``
        : "types are named as `typeName` names them, such as `Scalar`, `String` and `Object`, or declared with `class` or `enum`",
    edits: near.length === 1 ? context.replace(name, near[0]) : undefined,
  });
}
