import type { Range } from "../../source/file";

/** The ranges of this tree are in the parsed text. */
export interface Name extends Range {
  readonly name: string;
  /** In lower case, as the game compares it. */
  readonly key: string;
}

/** Its range is that of its name. The whole config is a class without one. */
export interface ConfigClass extends Name {
  readonly kind: "class";
  readonly parent: Name | undefined;
  /** Absent for `class Name;` and `import Name;`, which stand for a class that is defined elsewhere. */
  readonly entries: readonly Entry[] | undefined;
}

/** Its range is that of its name. */
export interface Property extends Name {
  readonly kind: "property";
  readonly value: Value;
  /** It is written with `[]`, whatever its value. */
  readonly isArray: boolean;
  /** It is written with `+=`. */
  readonly appends: boolean;
}

interface Deletion extends Name {
  readonly kind: "delete";
}

/** What could not be read, or a macro of a missing header. It may declare anything. */
interface Gap extends Range {
  readonly kind: "gap";
}

export type Entry = ConfigClass | Property | Deletion | Gap;

/** A number is a text too, as is all that the game takes without quotes. The range includes the quotes. */
export interface Text extends Range {
  readonly kind: "text";
  readonly text: string;
  readonly isQuoted: boolean;
}

export interface List extends Range {
  readonly kind: "list";
  readonly items: readonly Value[];
}

export type Value = Text | List;

export function classesIn(owner: ConfigClass | undefined): ConfigClass[] {
  return owner?.entries?.filter((entry) => entry.kind === "class") ?? [];
}

export function propertiesIn(owner: ConfigClass | undefined): Property[] {
  return owner?.entries?.filter((entry) => entry.kind === "property") ?? [];
}

/** A class of `owner`'s own, by its name in lower case. One with a body is preferred. */
export function classNamed(owner: ConfigClass | undefined, key: string): ConfigClass | undefined {
  const named = classesIn(owner).filter((each) => each.key === key);
  return named.find(({ entries }) => entries !== undefined) ?? named.at(0);
}

export function propertyNamed(owner: ConfigClass, key: string): Property | undefined {
  return owner.entries?.findLast(
    (entry): entry is Property => entry.kind === "property" && entry.key === key,
  );
}

export function textNamed(owner: ConfigClass, key: string): Text | undefined {
  const value = propertyNamed(owner, key)?.value;
  return value?.kind === "text" ? value : undefined;
}

/** The texts of a value, at any depth. */
export function textsIn(value: Value | undefined): Text[] {
  return value === undefined ? [] : value.kind === "text" ? [value] : value.items.flatMap(textsIn);
}

/** Visits `root` and each class in it. `path` has the classes from the outermost to the one that is visited. */
export function visitClasses(
  root: ConfigClass,
  visit: (owner: ConfigClass, path: readonly ConfigClass[]) => void,
  path: ConfigClass[] = [],
): void {
  visit(root, path);
  for (const entry of root.entries ?? []) {
    if (entry.kind !== "class") continue;
    path.push(entry);
    visitClasses(entry, visit, path);
    path.pop();
  }
}
