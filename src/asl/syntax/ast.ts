import type { Range } from "../../source/file";

/*
 * Every node has the offsets of its text in the file. The checker gives names and calls a `meaning`
 * (see `model/meaning.ts`); nothing else in a tree ever changes.
 */

export interface Name extends Range {
  readonly kind: "name";
  readonly text: string;
}

/** `text` is as it was written. A path is a macro argument such as `data\icon.paa` or `default`. */
export interface Literal extends Range {
  readonly kind: "number" | "string" | "boolean" | "path";
  readonly text: string;
}

/** SQF in backticks. `text` is what stands between them. */
export interface InlineSqf extends Range {
  readonly kind: "sqf";
  readonly text: string;
}

/** A piece of source that stands for itself: a type's or a method's name, an attribute, a comment. */
export interface Text extends Range {
  readonly text: string;
}

/** `texts` are as written, and surround the `holes`: there is one more of them. */
export interface Template extends Range {
  readonly kind: "template";
  readonly texts: readonly Text[];
  readonly holes: readonly Expression[];
}

export interface Group extends Range {
  readonly kind: "group";
  readonly inner: Expression;
}

export interface ArrayLiteral extends Range {
  readonly kind: "array";
  readonly items: readonly Expression[];
}

export interface Entry extends Range {
  readonly key: Expression;
  readonly value: Expression;
}

export interface HashMapLiteral extends Range {
  readonly kind: "hashmap";
  readonly entries: readonly Entry[];
}

export interface Unary extends Range {
  readonly kind: "unary";
  readonly operator: string;
  readonly operand: Expression;
}

export interface Binary extends Range {
  readonly kind: "binary";
  readonly operator: string;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Conditional extends Range {
  readonly kind: "conditional";
  readonly condition: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

/** `value ?? otherwise` */
export interface Fallback extends Range {
  readonly kind: "fallback";
  readonly value: Expression;
  readonly otherwise: Expression;
}

/** `value is String` */
export interface TypeTest extends Range {
  readonly kind: "is";
  readonly value: Expression;
  readonly type: TypeNode;
}

/** A statement that stands as a value, which is that of the last statement that it runs. */
export interface Choice extends Range {
  readonly kind: "choice";
  readonly statement: If | Switch | Try | ExitWith;
}

/** The range includes the round brackets. */
export interface Arguments extends Range {
  readonly items: readonly Expression[];
}

/** `cmd(a)(b)` is a call whose callee is a call; only the outer one gets a meaning. */
export interface Call extends Range {
  readonly kind: "call";
  readonly callee: Expression;
  readonly args: Arguments;
}

export interface MethodCall extends Range {
  readonly kind: "method";
  readonly receiver: Expression;
  readonly method: Text;
  readonly args: Arguments;
}

/** `target.name`: a field, or a member of an enum. */
export interface Field extends Range {
  readonly kind: "field";
  readonly target: Expression;
  readonly name: Text;
  /** The enum that `target` names, which the checker finds. */
  enumeration: string | undefined;
}

export interface New extends Range {
  readonly kind: "new";
  readonly name: Text;
  readonly args: Arguments;
}

export interface Index extends Range {
  readonly kind: "index";
  readonly target: Expression;
  readonly index: Expression;
}

/** A declared name. */
export interface Binder extends Range {
  readonly name: Name;
  readonly type: TypeNode | undefined;
  /** The use of a macro that stands for the name, as in `GVAR(seen)`. `name` is then the macro's. */
  readonly macro?: Call;
}

/** A function's parameter, or a place in a pattern. */
export interface Parameter extends Binder {
  readonly fallback: Expression | undefined;
  /** The type follows `is`, so the game checks it too. */
  readonly isChecked: boolean;
}

/** Any way to write a function, the value of a `func` statement included. */
export interface FunctionValue extends Range {
  readonly kind: "function";
  /** `short` is an arrow without braces, whose body is one `return` or one assignment. `code` is `code { … }`. */
  readonly form: "func" | "arrow" | "short" | "code" | "quoted";
  readonly parameters: readonly Parameter[];
  readonly result: TypeNode | undefined;
  /** For `code("…")`, the statements in the string, with their offsets in the file. */
  body: Block;
  /** The string of `code("…")`. */
  readonly quoted: Literal | undefined;
}

export type Expression =
  | Name
  | Literal
  | InlineSqf
  | Template
  | Group
  | ArrayLiteral
  | HashMapLiteral
  | Unary
  | Binary
  | Conditional
  | Fallback
  | TypeTest
  | Choice
  | Call
  | MethodCall
  | Field
  | New
  | Index
  | FunctionValue;

export type TypeNode = Range &
  (
    | { readonly kind: "namedType"; readonly name: Text; readonly args: readonly TypeNode[] }
    | { readonly kind: "tupleType"; readonly elements: readonly TypeNode[] }
    | { readonly kind: "unionType"; readonly members: readonly TypeNode[] }
  );

/** The range includes the braces, where there are any. */
export interface Block extends Range {
  readonly statements: readonly Statement[];
}

export interface Declaration extends Range {
  readonly kind: "declaration";
  readonly constant: boolean;
  readonly binder: Binder;
  readonly value: Expression | undefined;
}

/** `var _a, _b;` */
export interface Variables extends Range {
  readonly kind: "variables";
  readonly binders: readonly Binder[];
}

export interface Unpacking extends Range {
  readonly kind: "unpacking";
  readonly constant: boolean;
  readonly binders: readonly Parameter[];
  readonly value: Expression;
}

interface MayLackSemicolon extends Range {
  /** Set on a statement without a `;`, to what it ends at. */
  readonly endsAt?: "brace" | "line";
}

export interface Assignment extends MayLackSemicolon {
  readonly kind: "assignment";
  readonly target: Expression;
  /** `=`, `??=`, `+=` and its kin, `++` or `--`. The last two have no value. */
  readonly operator: string;
  readonly value: Expression | undefined;
}

export interface Evaluation extends MayLackSemicolon {
  readonly kind: "evaluation";
  readonly expression: Expression;
}

/** As a statement its range includes the `;`. */
export type Action = Assignment | Evaluation;

export interface FunctionDeclaration extends Range {
  readonly kind: "func";
  /** With their `@`. */
  readonly attributes: readonly Text[];
  readonly name: Name;
  /** As in a `Binder`. */
  readonly macro: Call | undefined;
  readonly value: FunctionValue;
}

export interface FieldDeclaration extends Range {
  readonly role: "field";
  readonly name: Text;
  readonly type: TypeNode | undefined;
  readonly value: Expression | undefined;
}

/** A constructor's name is its `new`. */
export interface MethodDeclaration extends Range {
  readonly role: "method" | "constructor";
  readonly name: Text;
  readonly value: FunctionValue;
}

export type Member = FieldDeclaration | MethodDeclaration;

export interface ClassDeclaration extends Range {
  readonly kind: "class";
  readonly name: Text;
  readonly base: Text | undefined;
  readonly members: readonly Member[];
  /** The function that gives the members of a new instance. Its body has the class's braces, and no statements. */
  readonly value: FunctionValue;
}

export interface EnumDeclaration extends Range {
  readonly kind: "enum";
  readonly name: Text;
  readonly members: readonly Text[];
}

export interface Branch extends Range {
  readonly condition: Expression;
  readonly body: Block;
}

export interface If extends Range {
  readonly kind: "if";
  /** The `if` and each `else if`. */
  readonly branches: readonly Branch[];
  readonly otherwise: Block | undefined;
}

export interface While extends Range {
  readonly kind: "while";
  readonly condition: Expression;
  readonly body: Block;
}

export interface ForStart extends Range {
  readonly hasVar: boolean;
  readonly binder: Binder;
  readonly value: Expression;
}

export interface For extends Range {
  readonly kind: "for";
  readonly first: ForStart | undefined;
  readonly condition: Expression | undefined;
  readonly step: Action | undefined;
  readonly body: Block;
}

/** `for _i from first to last step size` */
export interface RangeLoop extends Range {
  readonly kind: "range";
  readonly counter: Binder;
  readonly first: Expression;
  readonly last: Expression;
  readonly step: Expression | undefined;
  readonly body: Block;
}

export interface Foreach extends Range {
  readonly kind: "foreach";
  /** The element, or the key when there is a `value`. Absent where a `pattern` unpacks the element. */
  readonly element: Binder | undefined;
  readonly pattern: readonly Parameter[] | undefined;
  readonly value: Binder | undefined;
  readonly collection: Expression;
  readonly body: Block;
}

export interface Case extends Range {
  /** Absent for `default`. */
  readonly values: readonly Expression[] | undefined;
  readonly body: Block;
}

export interface Switch extends Range {
  readonly kind: "switch";
  readonly subject: Expression;
  /** Those before the first case. */
  readonly directives: readonly Directive[];
  readonly cases: readonly Case[];
}

export interface Try extends Range {
  readonly kind: "try";
  readonly body: Block;
  readonly caught: Binder | undefined;
  readonly handler: Block;
}

export interface Return extends Range {
  readonly kind: "return";
  readonly value: Expression | undefined;
}

export interface Throw extends Range {
  readonly kind: "throw";
  readonly value: Expression;
}

export interface With extends Range {
  readonly kind: "with";
  readonly namespace: Expression;
  readonly body: Block;
}

export interface ExitWith extends Range {
  readonly kind: "exitwith";
  /** That of `if condition exitwith { … }`. */
  readonly condition: Expression | undefined;
  readonly body: Block;
}

/** The last statement is the condition. */
export interface WaitUntil extends Range {
  readonly kind: "waituntil";
  readonly body: Block;
  readonly hasBraces: boolean;
}

export interface Directive extends Range {
  readonly kind: "directive";
  readonly text: string;
}

/** `invalid` is text that was skipped after a syntax error. */
export interface BareStatement extends Range {
  readonly kind: "break" | "continue" | "empty" | "invalid";
}

export type Loop = While | For | RangeLoop | Foreach;

export type Statement =
  | Declaration
  | Variables
  | Unpacking
  | Action
  | FunctionDeclaration
  | ClassDeclaration
  | EnumDeclaration
  | If
  | Loop
  | Switch
  | Try
  | With
  | Return
  | Throw
  | ExitWith
  | WaitUntil
  | Directive
  | BareStatement;

export type Node = Statement | Expression;
