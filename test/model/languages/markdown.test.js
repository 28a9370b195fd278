import { parser } from "@lezer/markdown";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMarkdown } from "../../../src/model/languages/markdown/document.ts";
import { frontMatterOf } from "../../../src/model/languages/markdown/front-matter.ts";
import { blocksInMdx } from "../../../src/model/languages/markdown/mdx.ts";
import { report } from "../../helpers.js";

test.each(["\n", "\r\n", "\r"])("links, with lines that end in %j", (lineBreak) => {
  const text = [
    "[www.a.test](a.md) ![b](<b c.png> 'B') [![c](c.png)](c\\(1\\).md)",
    "",
    "    [code](no.md)",
    "",
    "<!-- [comment](no.md) -->",
    "",
    "[d]: ./d.md#top",
    "",
    "[^1]: note.md",
  ].join(lineBreak);
  const { links } = parseMarkdown("a.md", text);
  expect(links.map(({ sort, url, start, end }) => [sort, url, text.slice(start, end)])).toEqual([
    ["link", "a.md", "a.md"],
    ["image", "b c.png", "b c.png"],
    ["image", "c.png", "c.png"],
    ["link", "c(1).md", "c\\(1\\).md"],
    ["definition", "./d.md#top", "./d.md#top"],
  ]);
});

test("in MDX, Markdown goes on inside elements", () => {
  const text =
    "<Tabs>\n    <Tab>\n\n    ```\n    [c](c.md)\n    ```\n\n    [a](a.md)\n\n    </Tab>\n</Tabs>\n\n{/* [b](b.md) */}\n";
  expect(parseMarkdown("a.mdx", text).links.map(({ url }) => url)).toEqual(["a.md"]);
});

test.each([
  ["---\na: 1\n---\nText", { format: "yaml", text: "a: 1\n", after: 13 }],
  ["+++\r\na = 1\r\n+++", { format: "toml", text: "a = 1\r\n", after: 15 }],
  ["---\n---\nText\n---\n", { format: "yaml", text: "", after: 8 }],
])("the front matter of %j", (text, expected) => {
  expect(frontMatterOf(text)).toMatchObject(expected);
});

test.each([
  [
    'import {\n  a,\n\n  b,\n} from "a";\nimport "b";\n\nText',
    ['import {\n  a,\n\n  b,\n} from "a";\nimport "b";'],
  ],
  ['- item\n\n  ```js\nimport "a";\n  ```\n\nimport "b";', ['import "b";']],
  ['{/*\n\nimport "a";\n\n*/}\n\nimportant', []],
  [
    '```mdx-code-block\nimport "a";\n```\n\nimport "b";\n\n```\nimport "c";\n```',
    ['import "a";', 'import "b";'],
  ],
])("the statements of %j", (text, expected) => {
  const statements = blocksInMdx(text).filter(({ isStatement }) => isStatement);
  expect(statements.map(({ start, end }) => text.slice(start, end).trim())).toEqual(expected);
});

test("a statement starts where the parser sees a paragraph start with its keyword", () => {
  const pieces = ['import "a";\n', "", "Text", "# Title", "```", "````js", "~~~", "a `b` ```c```", "* item"];
  let statements = 0;
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), (lines) => {
      const text = lines.join("\n");
      const paragraphs = parser.parse(text).topNode.getChildren("Paragraph");
      const expected = paragraphs.map(({ from }) => from).filter((from) => text.startsWith("import", from));
      statements += expected.length;
      expect(blocksInMdx(text).flatMap(({ isStatement, start }) => (isStatement ? start : []))).toEqual(
        expected,
      );
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(statements).toBeGreaterThan(100);
});

test("every link of a very long paragraph is found", () => {
  expect(parseMarkdown("a.md", "| [a](a.ts) | `x` |\n".repeat(3000)).links).toHaveLength(3000);
});

test("a very long table stays a table, so a stray backtick hides no link of another row", () => {
  const rows = "| [a](a.ts) | ` |\n".repeat(3000);
  expect(parseMarkdown("a.md", `| a | b |\n| - | - |\n${rows}`).links).toHaveLength(3000);
});

test("a line with thousands of brackets gets a notice, and the other lines are checked", async () => {
  const files = { "a.md": `[a](gone.md)\n\n${"[a](b ".repeat(6000)}\n` };
  const { results, notices } = await report(files, { kind: "markdown_links_resolve", paths: "*.md" });
  expect(results[0].violations.map(({ line }) => line)).toEqual([1]);
  expect(notices).toEqual([{ path: "a.md", line: 3, message: expect.stringContaining("5000 brackets") }]);
});
