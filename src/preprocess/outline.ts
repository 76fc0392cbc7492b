import type { Diagnostic } from "../source/diagnostic";
import type { Range, SourceFile, Span } from "../source/file";
import { brokenContinuation, emptyDefine, malformedDirective, unknownDirective } from "./faults";
import type { Macro } from "./macro";
import { Stripped } from "./strip";

/** Offsets are into the stripped text. */
export interface Text extends Range {
  readonly kind: "text";
  readonly isBlank: boolean;
}

export interface Directive {
  readonly kind: "undef" | "include" | "if" | "ifdef" | "ifndef" | "else" | "endif";
  /** The macro's name, the path or the condition. */
  readonly operand: string;
  readonly span: Span;
}

export type Part =
  | Text
  | Directive
  | { readonly kind: "define"; readonly macro: Macro; readonly continuedLines: number }
  | { readonly kind: "fault"; readonly diagnostic: Diagnostic };

/** A file cut into text and parsed directives. It depends on no macro, so a header needs only one. */
export interface Outline {
  readonly stripped: Stripped;
  readonly parts: readonly Part[];
}

const KEYWORD = /^#[ \t]*(\w+)[ \t]*/;
const NAME = /^[A-Za-z_]\w*/;
const PATH = /^(?:"[^"\n]*"|<[^>\n]*>|'[^'\n]*')/;
const PARAMETERS = /^\(([^)]*)\)/;
const BROKEN_CONTINUATION = /\\[ \t]+$/;
const NOT_BLANK = /\S/g;

const headerOutlines = new WeakMap<SourceFile, Outline>();

export function outlineOfHeader(file: SourceFile): Outline {
  let outline = headerOutlines.get(file);
  if (outline === undefined) headerOutlines.set(file, (outline = outlineOf(file)));
  return outline;
}

export function outlineOf(
  file: SourceFile,
  dropsIndentation = false,
  range: Range = { start: 0, end: file.text.length },
): Outline {
  const stripped = new Stripped(file, range, dropsIndentation);
  const parts: Part[] = [];
  let at = 0;
  for (const directive of stripped.directives) {
    addText(parts, stripped, at, directive.start);
    at = addDirective(parts, stripped, directive);
  }
  addText(parts, stripped, at, stripped.text.length);
  return { stripped, parts };
}

function addText(parts: Part[], { text }: Stripped, start: number, end: number): void {
  if (start === end) return;
  NOT_BLANK.lastIndex = start;
  parts.push({ kind: "text", start, end, isBlank: !NOT_BLANK.test(text) || NOT_BLANK.lastIndex > end });
}

/** Returns where ordinary text goes on: the game keeps what follows a complete directive on its line. */
function addDirective(parts: Part[], stripped: Stripped, { start, end }: Range): number {
  const line = stripped.text.slice(start, end);
  const [head, kind] = KEYWORD.exec(line)!;
  const rest = line.slice(head.length);
  const span = stripped.spanInFile(start, start + line.trimEnd().length);
  const fail = (diagnostic: Diagnostic): number => {
    parts.push({ kind: "fault", diagnostic });
    return end;
  };
  switch (kind) {
    case "define": {
      if (rest.trim() === "") return fail(emptyDefine(span));
      const macro = parseMacro(rest.replaceAll("\\\n", ""), span);
      if (typeof macro === "string") return fail(malformedDirective(span, kind, macro));
      parts.push({ kind, macro, continuedLines: line.split("\n").length - 1 });
      const broken = BROKEN_CONTINUATION.exec(line);
      return broken ? fail(brokenContinuation(stripped.spanInFile(start + broken.index, end))) : end;
    }
    case "include": {
      const path = PATH.exec(rest)?.[0];
      if (path === undefined) return fail(malformedDirective(span, kind, "a path in quotes"));
      const pathStart = start + head.length;
      const pathEnd = pathStart + path.length;
      parts.push({ kind, operand: path.slice(1, -1), span: stripped.spanInFile(pathStart, pathEnd) });
      return pathEnd;
    }
    case "undef":
    case "ifdef":
    case "ifndef": {
      const operand = NAME.exec(rest)?.[0] ?? "";
      const next = operand
        ? start + head.length + operand.length
        : fail(malformedDirective(span, kind, "a name"));
      parts.push({ kind, operand, span });
      return next;
    }
    case "if":
      parts.push({ kind, operand: rest.replaceAll("\\\n", "").trim(), span });
      return end;
    case "else":
    case "endif":
      parts.push({ kind, operand: "", span });
      return start + head.length;
    case "line":
      // It is meant for the compiler, which reads it from the output.
      return start;
    case "pragma":
      return end;
    default:
      return fail(unknownDirective(stripped.spanInFile(start, start + head.trimEnd().length), kind));
  }
}

/** Returns the macro, or what its definition lacks. */
function parseMacro(text: string, definition: Span): Macro | string {
  const name = NAME.exec(text)?.[0];
  if (name === undefined) return "a name";
  let body = text.slice(name.length);
  let parameters: string[] | undefined;
  if (body.startsWith("(")) {
    const list = PARAMETERS.exec(body);
    if (list === null) return "a `)` after its parameters";
    parameters = list[1].trim() === "" ? [] : list[1].split(",").map((parameter) => parameter.trim());
    if (!parameters.every((parameter) => /^\w+$/.test(parameter))) return "a plain name for each parameter";
    body = body.slice(list[0].length);
  }
  return { name, parameters, body: body.replace(/^ +/, ""), definition };
}
