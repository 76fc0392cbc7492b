import type { SourceFile } from "../source/file";

const CONDITION_OR_CLASS = /\/\/.*|\/\*[^]*?(?:\*\/|$)|#(if|endif)|(?:\bclass\s+|[A-Z]\()(\w+)/g;

/** Many configs include the same headers. */
const known = new WeakMap<SourceFile, readonly string[]>();

/** In lower case: the classes, and the first arguments of macros, that stand between an `#if` and its `#endif`. */
export function conditionalClassesOf(file: SourceFile): readonly string[] {
  if (!known.has(file)) known.set(file, file.text.includes("#if") ? conditionalClassesIn(file.text) : []);
  return known.get(file)!;
}

function conditionalClassesIn(text: string): string[] {
  let depth = 0;
  return [...text.matchAll(CONDITION_OR_CLASS)].flatMap(({ 1: directive, 2: name }) => {
    if (directive !== undefined) depth += directive === "if" ? 1 : -1;
    return depth > 0 && name !== undefined ? name.toLowerCase() : [];
  });
}
