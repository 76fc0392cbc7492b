import { ANY, NOTHING, typeNames } from "./type-set";
import { UNKNOWN, type ValueType } from "./value-type";

/** What each of a called function's generics, such as `T`, stands for in one call. */
export type Generics = Map<string, ValueType>;

/** A union with more members than this keeps only its set of types. */
const MOST_MEMBERS = 8;

/** Writes a type as an annotation would. */
export function describeType({ types, detail, alias }: ValueType): string {
  const list = (members: readonly ValueType[]): string => members.map(describeType).join(", ");
  if (alias !== undefined) return alias;
  switch (detail?.kind) {
    case undefined:
      return typeNames(types).join(" | ");
    case "list":
      return `Array<${describeType(detail.element)}>`;
    case "tuple":
      if (detail.elements.length > 1 && detail.elements.length <= MOST_MEMBERS)
        return `<${list(detail.elements)}>`;
      return detail.elements.length === 0 ? "Array" : `Array<${describeType(unionOf(detail.elements))}>`;
    case "code":
      return `Code<${list([...detail.parameters, detail.result])}>`;
    case "words":
      return detail.words.map((word) => `"${word}"`).join(" | ");
    case "instance":
    case "enum":
    case "named":
    case "generic":
      return detail.name;
    case "union":
      return detail.members.map(describeType).join(" | ");
  }
}

export function isUnknown(type: ValueType): boolean {
  return type.types === ANY && type.detail === undefined;
}

export function unionOf(members: readonly ValueType[]): ValueType {
  if (members.length === 1) return members[0];
  if (members.length === 0 || members.some(isUnknown)) return UNKNOWN;
  const types = members.reduce((all, member) => all | member.types, 0);
  if (members.every((member) => member.detail === undefined)) return { types };
  const distinct = new Map<string, ValueType>();
  for (const member of members.flatMap((each) =>
    each.detail?.kind === "union" ? each.detail.members : each,
  )) {
    if (distinct.set(describeType(member), member).size > MOST_MEMBERS) return { types };
  }
  const kept = [...distinct.values()];
  return kept.length === 1 ? kept[0] : { types, detail: { kind: "union", members: kept } };
}

/** The type of an array's element, at a position if that is known. */
export function elementOf({ detail }: ValueType, position?: number): ValueType {
  if (detail?.kind === "list") return detail.element;
  if (detail?.kind !== "tuple") return UNKNOWN;
  return position === undefined ? unionOf(detail.elements) : (detail.elements.at(position) ?? UNKNOWN);
}

/**
 * Whether a `found` value can be what is `expected`; what is unknown can. With `generics`, those of `expected`
 * are being worked out for a call. Without, they are the enclosing function's own, which only they can fill.
 */
export function accepts(expected: ValueType, found: ValueType, generics?: Generics): boolean {
  const wanted = expected.detail;
  const given = found.detail;
  if (wanted?.kind === "generic") return acceptsAsGeneric(wanted.name, found, generics);
  if (given?.kind === "union") return given.members.some((member) => accepts(expected, member, generics));
  if (wanted?.kind === "union") return wanted.members.some((member) => accepts(member, found, generics));
  if ((expected.types & found.types) === 0) return false;
  if (wanted === undefined || given === undefined || given.kind === "generic") return true;
  if (wanted.kind === "named" || given.kind === "named") return true;
  if (wanted.kind === "enum") return given.kind !== "enum" || given.name === wanted.name;
  if (wanted.kind === "instance")
    return given.kind !== "instance" || given.name === wanted.name || given.bases.includes(wanted.name);
  if (wanted.kind === "words")
    return given.kind !== "words" || given.words.some((word) => isAmong(word, wanted.words));
  if (wanted.kind === "code" && given.kind === "code") {
    // The value is called with the expected parameters, so it must not need more of them.
    const takesThem = wanted.parameters.every((parameter, index) =>
      accepts(parameter, given.parameters.at(index) ?? UNKNOWN, generics),
    );
    return (
      given.required <= wanted.parameters.length &&
      takesThem &&
      accepts(wanted.result, given.result, generics)
    );
  }
  if (wanted.kind === "tuple") {
    if (given.kind === "tuple" && given.elements.length !== wanted.elements.length) return false;
    return wanted.elements.every((element, index) => accepts(element, elementOf(found, index), generics));
  }
  const element = elementOf(expected);
  const isOpen = element.detail?.kind === "generic" && generics?.has(element.detail.name) === false;
  if (given.kind !== "tuple" || isOpen) return accepts(element, elementOf(found), generics);
  return given.elements.every((each) => accepts(element, each, generics));
}

function isAmong(word: string, words: readonly string[]): boolean {
  const key = word.toLowerCase();
  return words.some((each) => each.toLowerCase() === key);
}

function acceptsAsGeneric(name: string, found: ValueType, generics: Generics | undefined): boolean {
  if (isUnknown(found)) return true;
  if (generics === undefined) {
    const members = found.detail?.kind === "union" ? found.detail.members : [found];
    return members.some(({ detail }) => detail?.kind === "generic" && detail.name === name);
  }
  const bound = generics.get(name);
  if (bound === undefined) generics.set(name, found);
  return bound === undefined || (bound.types & found.types) !== 0;
}

/** The type with each generic replaced by what it stands for, or by `Any`. */
export function withGenerics(type: ValueType, generics: Generics): ValueType {
  return withLeaves(type, (leaf) =>
    leaf.detail?.kind === "generic" ? (generics.get(leaf.detail.name) ?? UNKNOWN) : leaf,
  );
}

/** The type with a replacement for each part of it that holds no other types. */
export function withLeaves(type: ValueType, replace: (leaf: ValueType) => ValueType): ValueType {
  const { types, detail } = type;
  const fill = (inner: ValueType): ValueType => withLeaves(inner, replace);
  if (type.alias !== undefined) return type;
  switch (detail?.kind) {
    case "union":
      return unionOf(detail.members.map(fill));
    case "list":
      return { types, detail: { kind: "list", element: fill(detail.element) } };
    case "tuple":
      return { types, detail: { kind: "tuple", elements: detail.elements.map(fill) } };
    case "code":
      return {
        types,
        detail: { ...detail, parameters: detail.parameters.map(fill), result: fill(detail.result) },
      };
    default:
      return replace(type);
  }
}

/** The members of a union, or the type itself, without nil. */
export function alternativesOf(type: ValueType): ValueType[] {
  const members = type.detail?.kind === "union" ? type.detail.members : [type];
  return members.flatMap((each) =>
    each.types === NOTHING ? [] : each.types === ANY ? each : { ...each, types: each.types & ~NOTHING },
  );
}
