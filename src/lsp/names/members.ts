/* Where a file names a class, an enum or a member of one. Which member is meant depends on types, and so on other files. */
import type { CheckedAsl } from "../../asl/check/check";
import type { DeclaredType } from "../../asl/model/declared-types";
import { bindingOf } from "../../asl/model/meaning";
import type { Block, Expression, Text, TypeNode } from "../../asl/syntax/ast";
import { walk } from "../../asl/syntax/children";
import { classesOf } from "../../asl/types/classes";
import { isUnknown } from "../../game/types/type-relations";

export interface MemberName extends Text {
  /** The type that it names, or the one that has the member. */
  readonly owner: string;
  /** `self` stands for its class, and cannot be renamed. */
  readonly kind: "type" | "member" | "self";
  /** The same for a member and all that override it. */
  readonly identity: string;
  readonly isDeclaration: boolean;
  /** The value's class is not known, but only one family of classes has such a member. */
  readonly isGuess?: boolean;
}

export function memberNames({ context, types }: CheckedAsl, program: Block): MemberName[] {
  const { declaredTypes } = context;
  const found: MemberName[] = [];
  const addType = (
    at: Text | undefined,
    isDeclaration = false,
    kind: MemberName["kind"] = "type",
    name = at?.text,
  ): void => {
    const owner = name && declaredTypes.find(name)?.name;
    if (at && owner)
      found.push({
        start: at.start,
        end: at.end,
        text: at.text,
        owner,
        kind,
        identity: owner,
        isDeclaration,
      });
  };
  const declaring = (type: string, member: string): DeclaredType[] => {
    const own = declaredTypes.find(type);
    return (own?.kind === "enum" ? [own] : declaredTypes.lineageOf(type)).filter(({ members }) =>
      members.includes(member),
    );
  };
  const addMember = (
    at: Text,
    candidates: readonly string[],
    isDeclaration: boolean,
    isGuess?: boolean,
  ): void => {
    const lineages = candidates.map((each) => declaring(each, at.text)).filter(({ length }) => length > 0);
    const [root, rival] = new Set(lineages.map((each) => each[each.length - 1].name));
    if (root === undefined || rival !== undefined) return;
    const owner = lineages.length === 1 ? lineages[0][0].name : root;
    found.push({ ...at, owner, kind: "member", identity: `${root}.${at.text}`, isDeclaration, isGuess });
  };
  const addUse = (at: Text, value: Expression): void => {
    const type = types.of(value);
    if (!isUnknown(type)) return addMember(at, classesOf(type), false);
    addMember(
      at,
      declaredTypes.withMember(at.text).flatMap(({ kind, name }) => (kind === "class" ? name : [])),
      false,
      true,
    );
  };
  const addAnnotation = (node: TypeNode): void => {
    if (node.kind === "namedType") addType(node.name);
    (node.kind === "namedType"
      ? node.args
      : node.kind === "tupleType"
        ? node.elements
        : node.members
    ).forEach(addAnnotation);
  };

  context.annotations.forEach(addAnnotation);
  walk(program.statements, (node) => {
    switch (node.kind) {
      case "class":
        addType(node.name, true);
        addType(node.base);
        return node.members.forEach(({ name }) => addMember(name, [node.name.text], true));
      case "enum":
        addType(node.name, true);
        return node.members.forEach((name) => addMember(name, [node.name.text], true));
      case "new":
        return addType(node.name);
      case "field":
        if (node.enumeration === undefined) return addUse(node.name, node.target);
        addType({ ...node.target, text: node.enumeration });
        return addMember(node.name, [node.enumeration], false);
      case "method":
        return node.meaning?.kind === "method" ? addUse(node.method, node.receiver) : undefined;
      case "name": {
        const binding = bindingOf(node);
        return binding?.isSelf
          ? addType(node, false, "self", context.selves.get(binding)?.name.text)
          : undefined;
      }
    }
  });
  return found.sort((a, b) => a.start - b.start);
}
