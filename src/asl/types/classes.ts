/* What the classes of the build have, with all that they inherit. */
import type { ClassShape, FunctionSignature } from "../../game/globals";
import { alternativesOf } from "../../game/types/type-relations";
import { HASHMAP, NOTHING } from "../../game/types/type-set";
import type { ValueType } from "../../game/types/value-type";
import type { CheckContext, Verdict } from "../model/context";
import type { DeclaredType } from "../model/declared-types";
import type { ClassDeclaration, Member } from "../syntax/ast";
import { classShape } from "./shapes";
import { codeType, writtenSignature } from "./signature";

export interface FoundMember {
  /** The class that declares it. */
  readonly owner: DeclaredType;
  readonly name: string;
  readonly type: ValueType;
  /** For a method or a constructor. */
  readonly signature: FunctionSignature | undefined;
  /** Where it is of this file. */
  readonly node: Member | undefined;
}

/** The classes that a value may be an instance of. */
export function classesOf(type: ValueType): string[] {
  if (type.detail === undefined) return [];
  return alternativesOf(type).flatMap(({ detail }) => (detail?.kind === "instance" ? detail.name : []));
}

export class Classes {
  private readonly shapes = new Map<DeclaredType, ClassShape>();

  constructor(private readonly context: CheckContext) {}

  shapeOf(type: DeclaredType): ClassShape {
    let shape = (type.shape as ClassShape | undefined) ?? this.shapes.get(type);
    if (shape === undefined)
      this.shapes.set(
        type,
        (shape = classShape(type.node as ClassDeclaration, (each) => writtenSignature(this.context, each))),
      );
    return shape;
  }

  /** The nearest declaration of a field or a method. */
  member(className: string, name: string): FoundMember | undefined {
    const { declaredTypes } = this.context;
    const owner = declaredTypes.lineageOf(className).find(({ members }) => members.includes(name));
    if (owner === undefined) return undefined;
    const { fields, methods, base } = this.shapeOf(owner);
    const field = fields.find((each) => each.name === name);
    if (field === undefined)
      return this.callable(owner, name, methods.find((each) => each.name === name)?.signature);
    // A field that only gets another first value keeps the type that its base gave it.
    const first = declaredTypes.lineageOf(base ?? "").findLast(({ members }) => members.includes(name));
    const inherited =
      first && !field.isAnnotated ? this.shapeOf(first).fields.find((each) => each.name === name) : undefined;
    return {
      owner,
      name,
      type: declaredTypes.resolved((inherited ?? field).type),
      signature: undefined,
      node: nodeOf(owner, name),
    };
  }

  /** The member in each class that the value may have. */
  membersOf(type: ValueType, name: string): FoundMember[] {
    return classesOf(type).flatMap((each) => this.member(each, name) ?? []);
  }

  /** Nearest first. The game runs them from last to first. */
  constructorsOf(className: string): FoundMember[] {
    return this.context.declaredTypes
      .lineageOf(className)
      .flatMap((owner) => this.callable(owner, "new", this.shapeOf(owner).construction) ?? []);
  }

  verdictOn(receiver: ValueType, name: string): Verdict {
    const alternatives = alternativesOf(receiver);
    const having = this.membersOf(receiver, name).filter(({ signature }) => signature).length;
    if (having > 0) return having === alternatives.length ? "method" : "unsure";
    const isOpen = ({ types, detail }: ValueType): boolean =>
      (types & HASHMAP) !== 0 && (types & ~NOTHING) !== HASHMAP && detail?.kind !== "instance";
    return alternatives.some(isOpen) ? "unsure" : "command";
  }

  private callable(
    owner: DeclaredType,
    name: string,
    written: FunctionSignature | undefined,
  ): FoundMember | undefined {
    const signature = written && this.context.declaredTypes.resolvedSignature(written);
    return (
      signature && {
        owner,
        name,
        type: codeType(signature, signature.result),
        signature,
        node: nodeOf(owner, name),
      }
    );
  }
}

function nodeOf({ node }: DeclaredType, name: string): Member | undefined {
  return node?.kind === "class" ? node.members.find((each) => each.name.text === name) : undefined;
}
