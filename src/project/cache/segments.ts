/*
 * A cache file is a row of segments: a length, a digest, and a value in V8's own serialization. A run appends
 * what it has learnt, so an edit does not cost writing the whole. Reading stops at a segment that is not intact.
 */
import { sha1 } from "./digests";

const LENGTH_BYTES = 4;
const HEAD_BYTES = LENGTH_BYTES + 20;

export function encodeSegment(value: unknown): Buffer[] {
  const body = process.getBuiltinModule("node:v8").serialize(value);
  const head = Buffer.alloc(HEAD_BYTES);
  head.writeUInt32LE(body.length);
  sha1(body).copy(head, LENGTH_BYTES);
  return [head, body];
}

/** Ends with `undefined` if the bytes are cut short or damaged. */
export function* decodeSegments(bytes: Buffer): Generator<unknown> {
  for (let at = 0; at < bytes.length;) {
    const start = at + HEAD_BYTES;
    const end = start <= bytes.length ? start + bytes.readUInt32LE(at) : Infinity;
    const body = bytes.subarray(start, end);
    if (end > bytes.length || !sha1(body).equals(bytes.subarray(at + LENGTH_BYTES, start)))
      return yield undefined;
    yield process.getBuiltinModule("node:v8").deserialize(body);
    at = end;
  }
}
