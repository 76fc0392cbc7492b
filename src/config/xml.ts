import { parseXml, XmlError, type XmlElement } from "@rgrove/parse-xml";
import type { Diagnostic } from "../source/diagnostic";
import { spanOf, type Range, type SourceFile } from "../source/file";
import { isSlip } from "../source/slips";

interface Xml {
  /** Absent after a fault that could not be read past. */
  readonly root: XmlElement | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

interface Fault {
  readonly range: Range;
  readonly message: string;
  readonly help?: string;
  /** For a fault that leaves the other tags whole: what to leave out in order to read on. */
  readonly blank?: Range;
  /** The start tag of an end tag that is left out. */
  readonly opener?: Range;
}

/** Each one costs another reading of the file. */
const MOST_FAULTS = 8;

/** Reads XML with offsets. Entities that a DTD declares are left as they are written. */
export function readXml(file: SourceFile): Xml {
  const diagnostics: Diagnostic[] = [];
  for (let { text } = file; diagnostics.length < MOST_FAULTS;) {
    try {
      const { root } = parseXml(text, { includeOffsets: true, ignoreUndefinedEntities: true });
      return { root: root ?? undefined, diagnostics };
    } catch (error) {
      if (!(error instanceof XmlError || error instanceof RangeError)) throw error;
      const { range, message, help, blank, opener } = faultOf(error, text);
      const severity = blank === undefined ? "error" : "warning";
      diagnostics.push({ code: "malformed-xml", severity, message, span: spanOf(file, range), help });
      if (blank === undefined) break;
      for (const { start, end } of opener ? [opener, blank] : [blank])
        text = text.slice(0, start) + " ".repeat(end - start) + text.slice(end);
    }
  }
  return { root: undefined, diagnostics };
}

function faultOf(error: XmlError | RangeError, text: string): Fault {
  if (error instanceof RangeError)
    return { range: { start: 0, end: 0 }, message: "its tags nest too deeply" };
  // The library counts whole characters.
  let at = 0;
  for (let left = error.pos; left > 0; left--) at += (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
  const cause = error.message.split(" (line ")[0];
  const one = (start: number): Range => ({ start, end: Math.min(start + 1, text.length) });
  const unclosed = /^Missing end tag for element (\w+)$/.exec(cause)?.[1];
  if (unclosed !== undefined && text[at] === "<" && !/[/\w]/.test(text[at + 1] ?? "/"))
    return { range: one(at), message: "this `<` starts no tag", help: "write `&lt;`", blank: one(at) };
  if (unclosed !== undefined) return lostEndTag(unclosed, at, text);
  if (cause.includes("reference") && text.lastIndexOf("&", at - 1) >= 0) {
    const range = one(text.lastIndexOf("&", at - 1));
    return { range, message: "this `&` starts no entity", help: "write `&amp;`", blank: range };
  }
  const firstEnd = text.lastIndexOf("</", at);
  const secondRoot = /^<\/(\w+)\s*>\s*<\1(?=[\s>])[^<>]*>/.exec(text.slice(firstEnd, at + 500));
  if (cause.startsWith("Extra content") && secondRoot !== null) {
    const [joint, name] = secondRoot;
    return {
      range: { start: at + 1, end: at + 1 + name.length },
      message: `this is a second \`<${name}>\`, and XML allows only one`,
      help: "move its contents into the first",
      blank: { start: firstEnd, end: firstEnd + joint.length },
    };
  }
  const message = `this is not well-formed XML: ${cause[0].toLowerCase()}${cause.slice(1)}`;
  if (cause.includes("`--`")) return { range: one(at), message, blank: one(at) };
  const declarationEnd = text.startsWith("<?", at) ? text.indexOf("?>", at) : -1;
  return {
    range: one(at),
    message,
    blank: declarationEnd < 0 ? undefined : { start: at, end: declarationEnd + 2 },
  };
}

/** The library notices a lost end tag only where another one stands, which may be far below. */
function lostEndTag(name: string, noticedAt: number, text: string): Fault {
  const before = text.slice(0, noticedAt);
  const start = lastOpen(name, before) ?? noticedAt;
  const range = { start: start + 1, end: start + 1 + name.length };
  const help = `end it with \`</${name}>\``;
  const [whole, other] = /^<\w+>[^<\n]*<\/(\w+)>/.exec(text.slice(start, noticedAt + 100)) ?? [];
  const closer = /^<\/(\w+)\s*>/.exec(text.slice(noticedAt, noticedAt + 100));
  const opener = { start, end: text.indexOf(">", start) + 1 };
  // It only groups keys, so none of them is lost.
  if (/^container$/i.test(name) && /^(package|project)$/i.test(closer?.[1] ?? ""))
    return { range, message: `\`<${name}>\` is never closed`, help, blank: opener };
  if (whole === undefined && closer !== null) {
    const [tag, closed] = closer;
    const tagRange = { start: noticedAt, end: noticedAt + tag.length };
    if (isSlip(name.toLowerCase(), closed.toLowerCase())) {
      const message = `\`<${name}>\` is closed by \`</${closed}>\``;
      return { range, message, help: "spell both tags alike", blank: tagRange, opener };
    }
    if (lastOpen(closed, before) === undefined) return strayEndTag(closed, tagRange, text);
  }
  if (whole === undefined || /^(key|container|package|project)$/i.test(other))
    return { range, message: `\`<${name}>\` is never closed`, help };
  return {
    range,
    message: `\`<${name}>\` is closed by \`</${other}>\``,
    help,
    blank: { start, end: start + whole.length },
  };
}

function strayEndTag(name: string, range: Range, text: string): Fault {
  const message = `this \`</${name}>\` closes nothing`;
  const isRepeated = text.slice(0, range.start).trimEnd().endsWith(`</${name}>`);
  return isRepeated
    ? { range, message, help: "remove it", blank: range }
    : { range, message, help: `remove it, or add the \`<${name}>\` that is missing above` };
}

/** Where the last element of that name starts that `text` leaves open. */
function lastOpen(name: string, text: string): number | undefined {
  const open: number[] = [];
  for (const tag of text.matchAll(new RegExp(`<(/?)${name}(?=[\\s>])[^<>]*(?<!/)>`, "g"))) {
    if (tag[1] === "") open.push(tag.index);
    else open.pop();
  }
  return open.at(-1);
}
