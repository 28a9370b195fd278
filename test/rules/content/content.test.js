import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findings, makeTree, report } from "../../helpers.js";
import { offeredFixes } from "../fixes.js";

const latin1 = (text) => Buffer.from(text, "latin1");
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const PNG = latin1("\x89PNG\r\n\x1a\n\0 \r\nTODO ");
const NOT_UTF8 = { declined: "the file is not UTF-8 text" };

const check = (kind, options, tree) => findings(tree, { kind, paths: "**", ...options });
const fix = (kind, operation, options, tree) =>
  offeredFixes(tree, {
    kind,
    paths: "*",
    ...options,
    fix: typeof operation === "string" ? { [operation]: {} } : operation,
  });

describe("patterns", () => {
  test("file_content_matches searches text in any encoding, and rejects a binary", async () => {
    const tree = { a: "x\ncafé\n", b: utf16("café"), c: latin1("café"), d: "tea\n", e: PNG };
    expect(await check("content_matches", { pattern: "café" }, tree)).toEqual([
      "d nothing in the file matches `café`",
      "e the file is binary, so it cannot contain the required text",
    ]);
  });

  test("file_content_forbidden is not fooled by a stray or zero byte", async () => {
    const tree = {
      clean: "fine\n",
      image: PNG,
      stray: Buffer.concat([latin1("\xff\n"), Buffer.from("naïve")]),
      twice: "a\nTODO\nTODO\n",
      zero: "\0\nTODO",
    };
    expect(
      await check("content_forbidden", { pattern: "TODO|naïve", message: "{{ctx.match}}" }, tree),
    ).toEqual(["stray:2 naïve", "twice:2 TODO", "zero:2 TODO"]);
  });

  test("file_content_forbidden points past a line break that the pattern takes in", async () => {
    const { results } = await report(
      { a: "one\nlog(1)\n" },
      { kind: "content_forbidden", paths: "a", pattern: "\\slog" },
    );
    expect(results[0].violations).toMatchObject([{ line: 2, column: 1, end_line: 2, end_column: 4 }]);
  });

  test("a pattern that is only slow on a large file ends with an error that names the rule", async () => {
    const rule = { id: "slow", pattern: "(?s).*needle" };
    await expect(check("content_forbidden", rule, { a: "x".repeat(400_000) })).rejects.toThrow(
      "rule `slow`: the regular expression `(?s).*needle` takes too long",
    );
  });

  test("file_header and file_footer look only at their lines", async () => {
    const tree = {
      first: "\ufeffmark\n2\n3\n",
      last: "1\r\n2\r\nmark\r\n",
      middle: "1\nmark\n3",
      short: "mark",
    };
    expect(await check("header", { pattern: "^mark", lines: 1 }, tree)).toEqual([
      "last:1 nothing in the first 1 line matches `^mark`",
      "middle:1 nothing in the first 1 line matches `^mark`",
    ]);
    expect(await check("footer", { pattern: "mark", lines: 2 }, tree)).toEqual([
      "first nothing in the last 2 lines matches `mark`",
    ]);
  });

  test.each(["content_matches", "header", "footer"])("%s says when only CRLF is in the way", async (kind) => {
    const { results } = await report(
      { a: "mark\r\n", b: "other\r\n" },
      { kind, paths: "*", pattern: "(?m)^mark$" },
    );
    expect(results[0].violations.map(({ help }) => help.includes("LF line endings"))).toEqual([true, false]);
  });

  test("file_shebang sees the line as the system does", async () => {
    const tree = { bom: "\ufeff#!/bin/sh\n", crlf: "#!/bin/sh\r\n", empty: "", good: "#!/bin/sh\nls\n" };
    expect(await check("shebang", { shebang: "^#!/bin/sh$", message: "no" }, tree)).toEqual([
      "bom:1 no",
      "crlf:1 no",
      "empty:1 no",
    ]);
  });
});

describe("bytes", () => {
  test("file_starts_with and file_ends_with", async () => {
    const tree = { empty: "", good: "<é>", short: "é" };
    expect(await check("file_starts_with", { prefix: "<é" }, tree)).toEqual([
      'empty:1 the file does not start with "<é"',
      'short:1 the file does not start with "<é"',
    ]);
    expect(await check("file_ends_with", { suffix: "é>" }, tree)).toEqual([
      'empty the file does not end with "é>"',
      'short the file does not end with "é>"',
    ]);
  });

  test("file_hash takes a prefix and either case", async () => {
    const sha256 = "sha256:E3B0C44298FC1C149AFBF4C8996FB92427AE41E4649B934CA495991B7852B855";
    expect(await check("file_hash", { sha256, message: "differs" }, { a: "", b: "x" })).toEqual([
      "b differs",
    ]);
    await expect(check("file_hash", { sha256: "abc" }, {})).rejects.toThrow("64 hexadecimal digits");
  });

  test("file_is_text", async () => {
    const tree = { late: `${"a".repeat(1024)}\0`, png: PNG, wide: utf16("hi"), zero: "a\0" };
    expect(await check("is_text", {}, tree)).toEqual(["png the file is binary", "zero the file is binary"]);
  });

  test("file_is_ascii", async () => {
    expect(await check("file_is_ascii", {}, { a: "ok", b: "ok\n😀", c: "\ufeffok", d: PNG })).toEqual([
      "b:2 U+1F600 is not ASCII",
      "c:1 the file starts with a UTF-8 byte-order mark, which is not ASCII",
      "d the file is binary, not ASCII",
    ]);
  });

  test("no_bom reports every mark, and removes only those of UTF-8", async () => {
    const tree = { a: "\ufeff\ufeffx", b: utf16("x"), c: latin1("\xff\xfe\0\0x\0\0\0"), d: "x\ufeff" };
    expect(await check("no_bom", {}, tree)).toEqual([
      "a:1 the file starts with a UTF-8 byte-order mark",
      "b:1 the file starts with a UTF-16 byte-order mark",
      "c:1 the file starts with a UTF-32 byte-order mark",
    ]);
    expect(await fix("no_bom", "file_strip_bom", {}, tree)).toEqual({ a: "x", b: NOT_UTF8, c: NOT_UTF8 });
  });
});

describe("lines", () => {
  test("file_max_lines and file_min_lines count an unterminated last line", async () => {
    const tree = { none: "", one: "a\n", three: "a\r\n\r\nc", two: utf16("a\nb\n") };
    expect(await check("max_lines", { max_lines: 2 }, tree)).toEqual([
      "three the file has 3 lines; the limit is 2",
    ]);
    expect(await check("min_lines", { min_lines: 2 }, tree)).toEqual([
      "none the file has 0 lines; the minimum is 2",
      "one the file has 1 line; the minimum is 2",
    ]);
  });

  test("no_trailing_whitespace", async () => {
    const tree = { a: "\ufeffa\r\nb \t\r\nc ", clean: "a b\n", image: PNG, last: "a\t", wide: utf16("a \n") };
    expect(await check("no_trailing_whitespace", { message: "x" }, tree)).toEqual([
      "a:2 x",
      "last:1 x",
      "wide:1 x",
    ]);
    expect(await fix("no_trailing_whitespace", "file_trim_trailing_whitespace", {}, tree)).toEqual({
      a: "\ufeffa\r\nb\r\nc",
      last: "a",
      wide: NOT_UTF8,
    });
  });

  test("final_newline follows the file's line ending", async () => {
    const tree = {
      bom: "\ufeff",
      crlf: "a\r\nb",
      empty: "",
      image: PNG,
      lf: "a",
      old: latin1("é"),
      wide: utf16("a\n"),
    };
    expect(await check("final_newline", { message: "x" }, tree)).toEqual(["crlf:2 x", "lf:1 x", "old:1 x"]);
    expect(await fix("final_newline", "file_append_final_newline", {}, tree)).toEqual({
      crlf: "a\r\nb\r\n",
      lf: "a\n",
      old: NOT_UTF8,
    });
  });

  test("line_endings", async () => {
    const tree = { image: PNG, lone: "a\rb", mixed: "a\nb\r\nc\n" };
    expect(await check("line_endings", { target: "lf" }, tree)).toEqual([
      "mixed:2 the line ends in CRLF, not LF",
    ]);
    expect(await check("line_endings", { target: "crlf" }, tree)).toEqual([
      "mixed:1 the line ends in LF, not CRLF",
    ]);
    const normalized = (target) => fix("line_endings", "file_normalize_line_endings", { target }, tree);
    expect(await normalized("lf")).toEqual({ mixed: "a\nb\nc\n" });
    expect(await normalized("crlf")).toEqual({ mixed: "a\r\nb\r\nc\r\n" });
  });

  test("line_max_width counts code points", async () => {
    expect(
      await check("line_max_width", { max_width: 3 }, { a: "😀😀😀\r\n", b: "ok\n\tabc\nlonger" }),
    ).toEqual(["b:2 the line is 4 characters wide; the limit is 3"]);
  });

  test("indent_style", async () => {
    const tree = { blank: " \t \n", odd: "a\n   b\n", spaces: "a\n  b\tc\n", tabs: "a\n\tb c\n" };
    expect(await check("indent_style", { style: "spaces", width: 2 }, tree)).toEqual([
      "odd:2 the line is indented with 3 spaces, not a multiple of 2",
      "tabs:2 the line is indented with tabs, not spaces",
    ]);
    expect(await check("indent_style", { style: "tabs", message: "x" }, tree)).toEqual([
      "odd:2 x",
      "spaces:2 x",
    ]);
  });

  test("max_consecutive_blank_lines", async () => {
    const tree = { crlf: "a\r\n \r\n\r\n\r\nb\r\n\r\n ", fine: "\na\n\nb\n\n", top: "\n\na\n" };
    expect(await check("max_consecutive_blank_lines", { max: 1, message: "x" }, tree)).toEqual([
      "crlf:3 x",
      "top:2 x",
    ]);
    const collapsed = (max) => fix("max_consecutive_blank_lines", "file_collapse_blank_lines", { max }, tree);
    expect(await collapsed(1)).toEqual({ crlf: "a\r\n \r\nb\r\n\r\n", top: "\na\n" });
    expect(await collapsed(0)).toEqual({ crlf: "a\r\nb\r\n", fine: "a\nb\n", top: "a\n" });
  });
});

describe("markers and invisible characters", () => {
  test("no_merge_conflict_markers", async () => {
    const tree = {
      heading: "Summary\n=======\n",
      inline: "a <<<<<<< b",
      left: "a\n>>>>>>> main\n",
      old: latin1("é\n<<<<<<< a"),
    };
    expect(await check("no_merge_conflict_markers", { message: "x" }, tree)).toEqual(["left:2 x", "old:2 x"]);
  });

  test("no_bidi_controls", async () => {
    const tree = {
      a: "—\n\u2066x\u2069",
      arabic: "مرحبا",
      stray: Buffer.concat([latin1("\xff"), Buffer.from("\u202e")]),
      wide: utf16("\u202e"),
    };
    expect(await check("no_bidi_controls", { message: "x" }, tree)).toEqual([
      "a:2 x",
      "stray:1 x",
      "wide:1 x",
    ]);
    expect(await fix("no_bidi_controls", "file_strip_bidi", {}, tree)).toEqual({
      a: "—\nx",
      stray: NOT_UTF8,
      wide: NOT_UTF8,
    });
  });

  test("no_zero_width_chars keeps a leading mark, and is wary of emoji", async () => {
    const tree = { a: "\ufeffa\u200bb\ufeff", bom: "\ufeffa", emoji: "👩\u200d🚀" };
    expect(await check("no_zero_width_chars", {}, tree)).toEqual([
      "a:1 the line contains the invisible character U+200B",
      "emoji:1 the line contains the invisible character U+200D",
    ]);
    expect(await fix("no_zero_width_chars", "file_strip_zero_width", {}, tree)).toEqual({
      a: "\ufeffab",
      emoji: { unsafe: "👩🚀" },
    });
  });

  test("commented_out_code", async () => {
    const code = (marker) => `x\n${`${marker} f(a[0]);\n`.repeat(3)}`;
    const tree = {
      "a.py": code("#"),
      "a.ts": `${code("//")}y\n/* f();\n * g();\n */\n/** f();\n * g();\n */\n/* f();\ng();\nh();`,
      "doc.rs": code("///"),
      "leading.ts": code("//").slice(2),
      "other.txt": code("//"),
      "ruler.go": "x\n// ==========\n// A title\n// ==========\n",
    };
    expect(await check("commented_out_code", { skip_leading_lines: 1 }, tree)).toEqual(
      ["a.py:2", "a.ts:2", "a.ts:6"].map((place) => `${place} these 3 comment lines look like code`),
    );
  });
});

describe("inserting content", () => {
  const prepend = (source, tree) =>
    fix("header", { file_prepend: source }, { pattern: "Owner", paths: "*.*" }, tree);

  test("goes below a shebang and a byte-order mark, in the file's line ending", async () => {
    const tree = {
      "a.sh": "#!/bin/sh\nls\n",
      "b.sh": "#!/bin/sh",
      "c.cs": "\ufeffx\r\n",
      "d.rs": "#![no_std]\n",
      "e.txt": utf16("x"),
    };
    expect(await prepend({ content: "# Owner\n" }, tree)).toEqual({
      "a.sh": "#!/bin/sh\n# Owner\nls\n",
      "b.sh": "#!/bin/sh\n# Owner\n",
      "c.cs": "\ufeff# Owner\r\nx\r\n",
      "d.rs": "# Owner\n#![no_std]\n",
      "e.txt": NOT_UTF8,
    });
  });

  test("starts a new line at the end", async () => {
    const append = { file_append: { content: "end\n" } };
    expect(await fix("footer", append, { pattern: "end" }, { a: "x", b: "x\n", c: "" })).toEqual({
      a: "x\nend\n",
      b: "x\nend\n",
      c: "end\n",
    });
  });

  test("is declined when it would not help", async () => {
    expect(await prepend({ content: "other\n" }, { "a.sh": "" })).toEqual({
      "a.sh": { declined: "the fix's content would not satisfy the rule's pattern" },
    });
  });

  test("takes content_from only from inside the root", async () => {
    const root = makeTree({ "a.sh": "", header: "Owner\n" });
    symlinkSync(join(makeTree({ private: "Owner\n" }), "private"), join(root, "link"));
    expect(await prepend({ content_from: "./header" }, root)).toEqual({ "a.sh": "Owner\n" });
    expect(await prepend({ content_from: "link" }, root)).toEqual({
      "a.sh": { declined: "link cannot be used: it is a symlink to a file outside the project" },
    });
    await expect(prepend({ content_from: "a/../../x" }, root)).rejects.toThrow("inside the project");
    await expect(prepend({}, root)).rejects.toThrow("give either `content` or `content_from`");
  });

  test("no fix is offered unless the rule names one", async () => {
    expect(await offeredFixes({ a: "x" }, { kind: "final_newline", paths: "a" })).toEqual({});
  });
});
