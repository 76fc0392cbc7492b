import fc from "fast-check";
import { decodeSource, encodeText } from "../../src/source/decode";
import { LIMITS } from "../../src/source/limits";
import { positionAt } from "../../src/source/lines";

const TEXT = 'hint("Grüße 😀");\nx = 1;\n';
const utf16be = (text) => Buffer.from(text, "utf16le").swap16();

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-16LE", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["UTF-16BE", utf16be(`\uFEFF${TEXT}`)],
  ["UTF-16LE without a mark", Buffer.from(TEXT, "utf16le")],
  ["UTF-16BE without a mark", utf16be(TEXT)],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
])("reads %s, and writes it back the same", (_name, bytes) => {
  const { file, format, diagnostics } = decodeSource("a.asl", bytes);
  expect(file.text).toBe(TEXT);
  expect(diagnostics).toEqual([]);
  expect(Buffer.from(encodeText(file.text, format))).toEqual(bytes);
});

test("reads other bytes as Windows-1252, and points at the first of them", () => {
  const { file, diagnostics } = decodeSource("a.asl", Buffer.from('a;\r\nhint("\x80 f\xFCr");', "latin1"));
  expect(file.text).toBe('a;\nhint("€ für");');
  expect(diagnostics).toMatchObject([{ code: "legacy-encoding", severity: "warning" }]);
  expect(positionAt(file, diagnostics[0].span.start)).toEqual({ line: 2, column: 7 });
});

test("any bytes without a line end survive being read and written", () => {
  const byte = fc.integer({ min: 14, max: 253 });
  const roundTrip = (numbers) => {
    const { file, format } = decodeSource("a", Uint8Array.from(numbers));
    expect([...encodeText(file.text, format)]).toEqual(numbers);
  };
  fc.assert(fc.property(fc.array(byte), roundTrip), { seed: 1 });
});

test.each([
  ["not-text", Uint8Array.of(0, 0x72, 0x61, 0x50, 0, 0, 0, 0)],
  ["not-text", Uint8Array.of(0xff, 0xfe, 0x61, 0, 0x62)],
  ["file-too-large", new Uint8Array(LIMITS.fileBytes + 1)],
])("refuses with %s", (code, bytes) => {
  expect(decodeSource("a", bytes).diagnostics).toMatchObject([{ code, severity: "error", blocking: true }]);
});
