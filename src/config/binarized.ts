import { decodeSource, type DecodedSource } from "../source/decode";
import { stringLiteral } from "../source/string-literal";

const SIGNATURE = [0, 0x72, 0x61, 0x50];
/** After the signature come two constants and the offset of the enums. */
const HEADER_LENGTH = 16;
const DEEPEST = 64;

const enum EntryType {
  Class,
  Value,
  Array,
  External,
  Delete,
  Append,
}

const enum ValueType {
  Text,
  Float,
  Integer,
  Array,
  Expression,
  LongInteger = 6,
}

export function isBinarized(bytes: Uint8Array): boolean {
  return SIGNATURE.every((byte, index) => bytes[index] === byte);
}

/** The text that a binarized config stands for, laid out as the game's editor would have saved it. */
export function decodeBinarized(path: string, bytes: Uint8Array): DecodedSource {
  const empty = decodeSource(path, new Uint8Array());
  const reader = new Reader(bytes);
  try {
    reader.body(HEADER_LENGTH, "", undefined);
    return { ...empty, file: { path, text: reader.lines.join("\n") } };
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    const message = `this binarized file is damaged: ${error.what} at byte ${reader.at}`;
    const span = { file: empty.file, start: 0, end: 0 };
    const help = "restore it from a backup, or save it again from the game's editor";
    return { ...empty, diagnostics: [{ code: "damaged-config", severity: "error", message, span, help }] };
  }
}

class Damage {
  constructor(readonly what: string) {}
}

class Reader {
  at = 0;
  readonly lines: string[] = [];
  private readonly view: DataView;
  private readonly decoder = new TextDecoder();
  /** A sound file is read once through, so classes whose offsets lead to each other run out of this. */
  private unread: number;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.unread = bytes.length;
  }

  /** @param name absent for the whole file */
  body(offset: number, indent: string, name: string | undefined): void {
    this.at = offset;
    const parent = this.text();
    const inner = name === undefined ? "" : `${indent}\t`;
    this.checkDepth(inner.length);
    if (name !== undefined) this.lines.push(`${indent}class ${name}${parent && `: ${parent}`}`, `${indent}{`);
    for (let left = this.count(); left > 0; left--) this.entry(inner);
    this.lines.push(name === undefined ? "" : `${indent}};`);
  }

  private entry(indent: string): void {
    const type = this.byte();
    const valueType = type === EntryType.Value ? this.byte() : ValueType.Array;
    if (type === EntryType.Append) this.advance(4);
    const name = this.text();
    if (!/^\w+$/.test(name)) throw new Damage("an entry has no proper name");
    switch (type) {
      case EntryType.Class: {
        const offset = this.view.getUint32(this.advance(4), true);
        const next = this.at;
        this.body(offset, indent, name);
        this.at = next;
        return;
      }
      case EntryType.External:
      case EntryType.Delete:
        return void this.lines.push(`${indent}${type === EntryType.Delete ? "delete" : "class"} ${name};`);
      case EntryType.Value:
      case EntryType.Array:
      case EntryType.Append: {
        const sign = type === EntryType.Value ? "=" : type === EntryType.Array ? "[]=" : "[]+=";
        return void this.lines.push(`${indent}${name}${sign}${this.value(valueType, 0)};`);
      }
      default:
        throw new Damage("an entry is of an unknown kind");
    }
  }

  private value(type: number, depth: number): string {
    switch (type) {
      case ValueType.Text:
      case ValueType.Expression:
        return this.text()
          .split(/\r\n?|\n/)
          .map(stringLiteral)
          .join(" \\n ");
      case ValueType.Float:
        return String(Number(this.view.getFloat32(this.advance(4), true).toPrecision(8)));
      case ValueType.Integer:
        return String(this.view.getInt32(this.advance(4), true));
      case ValueType.LongInteger:
        return String(this.view.getBigInt64(this.advance(8), true));
      case ValueType.Array: {
        this.checkDepth(depth);
        const items: string[] = [];
        for (let left = this.count(); left > 0; left--) items.push(this.value(this.byte(), depth + 1));
        return `{${items.join(",")}}`;
      }
      default:
        throw new Damage("a value is of an unknown kind");
    }
  }

  /** Seven bits to a byte, the lowest first. */
  private count(): number {
    let count = 0;
    for (let weight = 1; weight < 2 ** 32; weight *= 128) {
      const byte = this.byte();
      count += (byte & 127) * weight;
      if (byte < 128) return count;
    }
    throw new Damage("a count is too large");
  }

  private text(): string {
    const end = this.bytes.indexOf(0, this.at);
    const start = this.advance(end < 0 ? Infinity : end + 1 - this.at);
    return this.decoder.decode(this.bytes.subarray(start, end));
  }

  private byte(): number {
    return this.bytes[this.advance(1)];
  }

  /** Gives the position before the step. */
  private advance(length: number): number {
    if (this.at + length > this.bytes.length) throw new Damage("it ends too early");
    if ((this.unread -= length) < 0) throw new Damage("its classes overlap");
    return (this.at += length) - length;
  }

  private checkDepth(depth: number): void {
    // The indentation of deeper classes could make the text many times the size of the file.
    if (depth > DEEPEST) throw new Damage("it is nested too deeply");
  }
}
