import type { Project } from "../../model/project/project.ts";
import { detectEncoding } from "../../support/encoding.ts";
import type { Fix } from "../../kind/finding.ts";
import { defineKind } from "../../kind/kind.ts";
import { markedEncoding } from "../../kind/contents.ts";

export default defineKind({
  summary: "No file starts with a byte-order mark.",
  why: "Some editors add an invisible byte-order mark when they save a file. The mark breaks `#!` lines, many JSON parsers, and the first column name of a CSV file.",
  description:
    "The fix removes only a UTF-8 byte-order mark. UTF-16 and UTF-32 files need their mark to be read correctly.",
  paths: "optional",
  options: {},
  fixes: { file_strip_bom: {} },
  examples: [{ rule: { paths: "**" }, good: { "data.csv": "a,b\n" }, bad: { "data.csv": "\ufeffa,b\n" } }],
  checkFile({ bytes, path }, { rule, project }) {
    const encoding = markedEncoding(bytes);
    if (encoding === undefined) return undefined;
    return {
      line: 1,
      column: 1,
      message: `the file starts with a ${encoding} byte-order mark`,
      help: "Save the file as UTF-8 without a byte-order mark.",
      fix: rule.fix && (() => stripMark(project, path)),
    };
  },
});

function stripMark(project: Project, path: string): Fix {
  let content = project.bytes(path);
  if (!content) return { declined: "the file could not be read" };
  if (detectEncoding(content).name !== "utf8") return { declined: "the file is not UTF-8 text" };
  while (markedEncoding(content) === "UTF-8") content = content.subarray(3);
  return { description: "Remove the byte-order mark", changes: [{ type: "write", path, content }] };
}
