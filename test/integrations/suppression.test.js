import { expect, test } from "vitest";
import { parseSuppressions } from "../../src/engine/suppressions.ts";
import { suppressionOf } from "../../src/integrations/lsp/suppression.ts";

/** Written out, the directives below would be suppressions of this file. */
const spelt = (text) => text.replace("IGNORE", "espalier-ignore");

function suppressed(path, text, line) {
  const insertion = suppressionOf(path, text, "r", line);
  if (!insertion) return undefined;
  const { offset, before, after } = insertion;
  return text.slice(0, offset) + before + (after === undefined ? "" : `why${after}`) + text.slice(offset);
}

test.each([
  ["a.ts", "{\r\n\tf();\r\n}\r\n", 2, "{\r\n\t// IGNORE-next-line r -- why\r\n\tf();\r\n}\r\n"],
  ["a.tsx", "<p>\n  x\n</p>;\n", 2, "<p>\n  {/* IGNORE-next-line r -- why */}\n  x\n</p>;\n"],
  ["a.vue", "<script>\nf();\n</script>\n", 2, "<script>\n// IGNORE-next-line r -- why\nf();\n</script>\n"],
  [
    "a.vue",
    "<template>\n</template>\n",
    undefined,
    "<!-- IGNORE-file r -- why -->\n<template>\n</template>\n",
  ],
  ["a.css", "p {}\n", 1, "/* IGNORE-next-line r -- why */\np {}\n"],
  ["run.sh", "#!/bin/sh\nls\n", undefined, "#!/bin/sh\n# IGNORE-file r -- why\nls\n"],
  [
    "a.md",
    "---\ntitle: x\n---\nText\n",
    undefined,
    "---\ntitle: x\n---\n<!-- IGNORE-file r -- why -->\nText\n",
  ],
  ["a.ts", "// IGNORE-next-line q -- old\nf();\n", 2, "// IGNORE-next-line r, q -- old\nf();\n"],
])("a suppression in %s is a comment of that place: %j", (path, text, line, expected) => {
  expect(suppressed(path, spelt(text), line)).toBe(spelt(expected));
  expect(parseSuppressions(spelt(expected))[0]).toMatchObject({ id: "r", hasReason: true });
});

test.each([
  ["a.json", "{}\n", 1],
  ["a.ts", "`\nx\n`;\n", 2],
  ["run.sh", "#!/bin/sh\n", 1],
])("none is offered where no comment can stand: %s %j", (path, text, line) => {
  expect(suppressed(path, text, line)).toBeUndefined();
});
