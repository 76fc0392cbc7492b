const VALUE = String.raw`"[^"]*"|-?[\w.]+`;
const CONDITION = new RegExp(String.raw`^(?:(${VALUE})\s*)?(?:(==|!=|<=|>=|<|>)\s*(${VALUE})?)?$`);

/** Judges the condition of an `#if`, after its macros were expanded. Nothing means that it is malformed. */
export function evaluateCondition(expanded: string): boolean | undefined {
  const match = CONDITION.exec(expanded.replace(/[()]/g, " ").trim());
  if (match === null) return undefined;
  const [, first, operator, second] = match;
  const left = valueOf(first);
  const right = valueOf(second);
  switch (operator) {
    case "==":
      return left === right;
    case "<":
      return left < right;
    case ">":
      return left > right;
    case "<=":
      return left <= right;
    case ">=":
      return left >= right;
    default:
      // A lone value is compared with the 0 that the absent side counts as.
      return left !== right;
  }
}

/** A name that is left after expansion is undefined, and counts as 0. So does an empty macro. */
function valueOf(text = ""): number | string {
  return text.startsWith('"') ? text : Number(text) || Number.parseFloat(text) || 0;
}
