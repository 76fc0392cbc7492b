const NOT_ASCII = /[\u0080-\uffff]/;

function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

/** Text as the game holds it: one character for each byte of its UTF-8. */
export function toBytes(text: string): string {
  if (isAscii(text)) return text;
  let bytes = "";
  for (const byte of new TextEncoder().encode(text)) bytes += String.fromCharCode(byte);
  return bytes;
}

export function fromBytes(bytes: string): string {
  if (isAscii(bytes)) return bytes;
  const buffer = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) buffer[at] = bytes.charCodeAt(at);
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(buffer);
}

/** Leaves the bytes of other letters alone, as the game does when it ignores case. */
export function lowerAscii(bytes: string): string {
  return isAscii(bytes) ? bytes.toLowerCase() : bytes.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}

/** The bytes of each Unicode character. */
export function splitCharacters(bytes: string): string[] {
  return bytes.match(/[^][\x80-\xbf]*/g) ?? [];
}
