import { expect, test } from "vitest";
import { parseSuppressions } from "../../src/engine/suppressions.ts";
import { suppressionOf } from "../../src/integrations/lsp/suppression.ts";

function suppressed(path, text, line) {
  const insertion = suppressionOf(path, text, "r", line);
  if (!insertion) return undefined;
  const { offset, before, after } = insertion;
  return text.slice(0, offset) + before + (after === undefined ? "" : `why${after}`) + text.slice(offset);
}

test.each([
  ["a.ts", "{\r\n\tf();\r\n}\r\n", 2, "{\r\n\t// espalier-ignore-next-line r -- why\r\n\tf();\r\n}\r\n"],
  ["a.tsx", "<p>\n  x\n</p>;\n", 2, "<p>\n  {/* espalier-ignore-next-line r -- why */}\n  x\n</p>;\n"],
  [
    "a.vue",
    "<script>\nf();\n</script>\n",
    2,
    "<script>\n// espalier-ignore-next-line r -- why\nf();\n</script>\n",
  ],
  [
    "a.vue",
    "<template>\n</template>\n",
    undefined,
    "<!-- espalier-ignore-file r -- why -->\n<template>\n</template>\n",
  ],
  ["a.css", "p {}\n", 1, "/* espalier-ignore-next-line r -- why */\np {}\n"],
  ["run.sh", "#!/bin/sh\nls\n", undefined, "#!/bin/sh\n# espalier-ignore-file r -- why\nls\n"],
  [
    "a.md",
    "---\ntitle: x\n---\nText\n",
    undefined,
    "---\ntitle: x\n---\n<!-- espalier-ignore-file r -- why -->\nText\n",
  ],
  [
    "a.ts",
    "// espalier-ignore-next-line q -- old\nf();\n",
    2,
    "// espalier-ignore-next-line r, q -- old\nf();\n",
  ],
])("a suppression in %s is a comment of that place: %j", (path, text, line, expected) => {
  expect(suppressed(path, text, line)).toBe(expected);
  expect(parseSuppressions(expected)[0]).toMatchObject({ id: "r", hasReason: true });
});

test.each([
  ["a.json", "{}\n", 1],
  ["a.ts", "`\nx\n`;\n", 2],
  ["run.sh", "#!/bin/sh\n", 1],
])("none is offered where no comment can stand: %s %j", (path, text, line) => {
  expect(suppressed(path, text, line)).toBeUndefined();
});
