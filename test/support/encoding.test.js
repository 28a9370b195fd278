import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, detectEncoding, encode } from "../../src/support/encoding.ts";

test.each([
  ["utf8", false],
  ["utf8", true],
  ["utf16le", true],
  ["utf16le", false],
  ["utf16be", true],
  ["utf16be", false],
  ["latin1", false],
])("recognises %s (mark: %s)", (name, bom) => {
  const bytes = encode("const café = 1;\n", { name, bom });
  expect(detectEncoding(bytes)).toEqual({ name, bom });
  expect(decode(bytes)).toBe("const café = 1;\n");
});

test("any bytes survive decoding and encoding", () => {
  const marks = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]);
  fc.assert(
    fc.property(marks, fc.uint8Array(), (mark, rest) => {
      const bytes = Buffer.from([...mark, ...rest]);
      return encode(decode(bytes), detectEncoding(bytes)).equals(bytes);
    }),
    { seed: 3, numRuns: 500 },
  );
});

test("Latin-1 refuses text that it cannot hold", () => {
  expect(encode("木", { name: "latin1", bom: false })).toBeUndefined();
});
