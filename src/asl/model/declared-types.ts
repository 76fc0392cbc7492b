/* Finds the classes and enums of the build. Other files tell of theirs under names that no variable can have. */
import type {
  ClassShape,
  EnumShape,
  FunctionSignature,
  GlobalDeclaration,
  GlobalLookup,
  Place,
} from "../../game/globals";
import { withLeaves } from "../../game/types/type-relations";
import { HASHMAP, STRING } from "../../game/types/type-set";
import { UNKNOWN, type ValueType } from "../../game/types/value-type";
import { addTo } from "../../source/groups";
import type { ClassDeclaration, EnumDeclaration, Member } from "../syntax/ast";

/** Every type is listed under this name, under its own, and under that of each member. */
export const ALL_TYPES = "all types";
export const typeEntry = (name: string): string => `type ${name}`;
export const memberEntry = (name: string): string => `.${name}`;

/** The global function that gives a class's definition, as `createHashMapObject` takes it. */
export const definitionName = (className: string): string => `${className}_fnc_definition`;

export interface DeclaredType {
  readonly kind: "class" | "enum";
  readonly name: string;
  readonly base: string | undefined;
  /** Those of an enum, or the fields and methods that a class declares itself. */
  readonly members: readonly string[];
  readonly methods: readonly string[];
  /** For one of this file. */
  readonly node?: ClassDeclaration | EnumDeclaration;
  /** For one of another file. */
  readonly shape?: ClassShape | EnumShape;
  readonly place?: Place;
}

export class DeclaredTypes {
  /** The file declares one, or has met one of another file. */
  areUsed = false;
  private readonly own = new Map<string, DeclaredType>();
  private readonly ownByMember = new Map<string, DeclaredType[]>();
  private readonly lineages = new Map<string, readonly DeclaredType[]>();
  private readonly listed = new Map<string, readonly DeclaredType[]>();

  constructor(private readonly lookup: GlobalLookup | undefined) {}

  /** Gives the type that had the name before, if one did. */
  add(node: ClassDeclaration | EnumDeclaration): DeclaredType | undefined {
    const key = node.name.text.toLowerCase();
    const first = this.own.get(key);
    if (first === undefined) {
      const type = ofNode(node);
      this.own.set(key, type);
      this.lineages.clear();
      for (const member of type.members) addTo(this.ownByMember, member, type);
    }
    this.areUsed = true;
    return first ?? this.elsewhere(typeEntry(key)).at(0);
  }

  /** In any letter case, as every type's name is. */
  find(name: string): DeclaredType | undefined {
    const found = this.own.get(name.toLowerCase()) ?? this.elsewhere(typeEntry(name)).at(0);
    this.areUsed ||= found !== undefined;
    return found;
  }

  ofThisFile(): (ClassDeclaration | EnumDeclaration)[] {
    return [...this.own.values()].flatMap(({ node }) => node ?? []);
  }

  all(): DeclaredType[] {
    return [...this.own.values(), ...this.elsewhere(ALL_TYPES)];
  }

  withMember(name: string): DeclaredType[] {
    const others = this.elsewhere(memberEntry(name)).filter(({ members }) => members.includes(name));
    return (this.ownByMember.get(name) ?? []).concat(others);
  }

  /** A class and its bases, nearest first. It ends before one that is unknown, or that it already holds. */
  lineageOf(name: string): readonly DeclaredType[] {
    const known = this.lineages.get(name);
    if (known !== undefined) return known;
    const lineage: DeclaredType[] = [];
    let next = this.find(name);
    while (next?.kind === "class" && !lineage.includes(next)) {
      lineage.push(next);
      next = next.base === undefined ? undefined : this.find(next.base);
    }
    this.lineages.set(name, lineage);
    return lineage;
  }

  typeOf(name: string): ValueType {
    const found = this.find(name);
    if (found === undefined) return UNKNOWN;
    if (found.kind === "enum") return { types: STRING, detail: { kind: "enum", name: found.name } };
    const bases = this.lineageOf(name)
      .slice(1)
      .map((each) => each.name);
    return { types: HASHMAP, detail: { kind: "instance", name: found.name, bases } };
  }

  /** Puts the class or the enum in place of each name that stands for one. */
  resolved(type: ValueType): ValueType {
    if (type.detail === undefined) return type;
    return withLeaves(type, (leaf) => {
      if (leaf.detail?.kind !== "named") return leaf;
      const { name, isMember } = leaf.detail;
      return isMember && this.enumNamed(name) === undefined ? UNKNOWN : this.typeOf(name);
    });
  }

  resolvedSignature(signature: FunctionSignature): FunctionSignature {
    const parameters = signature.parameters.map((each) => ({ ...each, type: this.resolved(each.type) }));
    return { ...signature, parameters, result: this.resolved(signature.result) };
  }

  resolvedDeclaration(declaration: GlobalDeclaration): GlobalDeclaration {
    const { type, signature } = declaration;
    return {
      ...declaration,
      type: this.resolved(type),
      signature: signature && this.resolvedSignature(signature),
    };
  }

  /** Before a dot the spelling must be exact, so that a variable `phase` can hold a `Phase`. */
  enumNamed(name: string): DeclaredType | undefined {
    const found = this.find(name);
    return found?.kind === "enum" && found.name === name ? found : undefined;
  }

  private elsewhere(entry: string): readonly DeclaredType[] {
    const key = entry.toLowerCase();
    let found = this.listed.get(key);
    if (found === undefined)
      this.listed.set(key, (found = (this.lookup?.(key) ?? []).flatMap(ofDeclaration)));
    return found;
  }
}

function ofNode(node: ClassDeclaration | EnumDeclaration): DeclaredType {
  const common = { kind: node.kind, name: node.name.text, node };
  if (node.kind === "enum")
    return { ...common, base: undefined, members: node.members.map(({ text }) => text), methods: [] };
  const named = (wanted: Member["role"]): string[] =>
    node.members.filter(({ role }) => role === wanted).map(({ name }) => name.text);
  return {
    ...common,
    base: node.base?.text,
    members: [...named("field"), ...named("method")],
    methods: named("method"),
  };
}

function ofDeclaration({ shape, place }: GlobalDeclaration): DeclaredType[] {
  if (shape === undefined) return [];
  const common = { kind: shape.kind, name: shape.name, shape, place };
  if (shape.kind === "enum") return [{ ...common, base: undefined, members: shape.members, methods: [] }];
  const methods = shape.methods.map(({ name }) => name);
  return [
    { ...common, base: shape.base, members: [...shape.fields.map(({ name }) => name), ...methods], methods },
  ];
}
