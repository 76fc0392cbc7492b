/** The comments before a file's first code. */
const HEAD = /^(?:\s*(?:\/\/[^\n]*|\/\*[^]*?\*\/))*/;
const INSERTED = "// @format\n\n";

function headHas(text: string, pragma: RegExp): boolean {
  return pragma.test(HEAD.exec(text)![0]);
}

/** Whether a file asks to be formatted, for Prettier's `--require-pragma`. */
export function hasPragma(text: string): boolean {
  return headHas(text, /(?<![\w@])@(?:format|prettier)(?![\w-])/);
}

/** Whether it asks not to be, for `--check-ignore-pragma`. */
export function hasIgnorePragma(text: string): boolean {
  return headHas(text, /(?<![\w@])@no(?:format|prettier)(?![\w-])/);
}

export function insertPragma(text: string): string {
  const marked = text === "" ? `${INSERTED.trimEnd()}\n` : INSERTED + text;
  return text.includes("\r\n") ? marked.replace(/\r?\n/g, "\r\n") : marked;
}

/** The text as it was before `insertPragma`. */
export function withoutPragma(text: string): string {
  return `${text}\n`.startsWith(INSERTED) ? text.slice(INSERTED.length) : text;
}
