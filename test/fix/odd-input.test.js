import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { shellQuoted } from "../../src/support/shell.ts";
import { makeTree, runCli } from "../helpers.js";
import { expectFollows, lines, move, refusal } from "./moving.js";

describe("odd names", () => {
  test("a space is written as each file needs it", async () => {
    const files = {
      ".gitattributes": "art/*.psd filter=lfs\n",
      ".gitignore": "/art/out\n",
      CODEOWNERS: "/art/ @design\n",
      "art/a.psd": "",
    };
    expect(await move(files, "art", "brand art")).toEqual({
      notices: [],
      tree: {
        ".gitattributes": `"brand art/*.psd" filter=lfs\n`,
        ".gitignore": "/brand art/out\n",
        CODEOWNERS: "/brand\\ art/ @design\n",
        "brand art/a.psd": "",
      },
    });
  });

  test("each spelling of a space in .gitattributes is read", async () => {
    const before = lines(
      `"é b/*.psd" -text`,
      String.raw`"\303\251 b/*.ai" -text`,
      "é[[:space:]]b/*.mov -text",
    );
    const { tree } = await move({ ".gitattributes": before, "é b/a.psd": "" }, "é b", "art");
    expect(tree[".gitattributes"]).toBe(lines(`"art/*.psd" -text`, `"art/*.ai" -text`, "art/*.mov -text"));
  });

  test("a name that a setting would take for a pattern is listed", () =>
    expectFollows("item [id]", { "package.json": `{ "files": ["item"] }`, "«item→[id]»/a.js": "" }, [
      "package.json:1 not updated: `item` has moved to [id]",
    ]));

  test("a link to a name that starts with `#` does not become a link to a heading", () =>
    expectFollows("notes #notes", { "README.md": "[a](«→%23»notes/a.md)", "«→#»notes/a.md": "" }));

  test("an import of a name with `#` gets a notice, and a `require` needs none", () =>
    expectFollows(
      "ui C#",
      { "a.mjs": `import "./«ui→C#»/b.js";`, "a.cjs": `require("./«ui→C#»/b.js");`, "«ui→C#»/b.js": "" },
      [
        "a.mjs:1 `./C#/b.js` will not load in Node's ES modules or in a browser, because `#` has a special meaning in a URL",
      ],
    ));

  test("a backslash in a name is shown as it is", async () => {
    const root = makeTree({ "s/b\\s.ts": "" });
    expect((await runCli(root, "mv", "s", "t")).stdout).toContain("s/b\\s.ts -> t/b\\s.ts");
  });

  test("a command spells a control character so that a shell reads it", () =>
    expect(shellQuoted("a\n'b\u202e.ts")).toBe(String.raw`$'a\012\'b\342\200\256.ts'`));
});

describe("a file that is not valid UTF-8", () => {
  const latin1 = (text) => Buffer.from(text, "latin1");

  test("gets escapes where its syntax has them, and is listed where it has none", async () => {
    const root = makeTree({
      "a.mjs": latin1(`// café\nimport "./ui/b.mjs";`),
      "a.md": latin1("café [b](ui/b.mjs)"),
      ".gitignore": latin1("# café\n/ui/out"),
      "ui/b.mjs": "",
    });
    expect((await move(root, "ui", "é木")).notices).toEqual([
      ".gitignore:2 not updated: `ui/out` must become `é木/out`, but this file is not UTF-8",
    ]);
    const read = (file) => readFileSync(join(root, file), "latin1");
    expect(["a.mjs", "a.md", ".gitignore"].map(read)).toEqual([
      `// café\nimport "./\\u00e9\\u6728/b.mjs";`,
      "café [b](%C3%A9%E6%9C%A8/b.mjs)",
      "# café\n/ui/out",
    ]);
  });

  test("does not get an import that is not ASCII when a declaration moves", async () => {
    const files = {
      "a.ts": latin1(`// café\nimport { b } from "./b";\nb();`),
      "b.ts": "export function b() {}",
    };
    expect(await refusal(files, "b.ts#b", "é.ts")).toContain("a.ts is not UTF-8, so it cannot import `./é`");
  });

  test("stops the move if it loads the file, and has no escapes", async () => {
    const files = { "a.ts": latin1(`/// <reference path="ui/b.ts" />\n// café`), "ui/b.ts": "" };
    expect(await refusal(files, "ui", "é")).toBe(
      "`ui/b.ts` in a.ts:1 must become `é/b.ts`, but this file is not UTF-8",
    );
  });
});

test.each([
  ["a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16 and CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
])("the baseline keeps %s", async (_, stored) => {
  const baseline = (path) => stored(lines(`{"espalier_baseline":1}`, `{"path":"${path}","rule":"r"}`));
  const root = makeTree({ "espalier.yml": "version: 1", "espalier.baseline": baseline("a.ts"), "a.ts": "" });
  await move(root, "a.ts", "b.ts");
  expect(readFileSync(join(root, "espalier.baseline"))).toEqual(baseline("b.ts"));
});

describe("data that nests too deep", () => {
  const list = "[".repeat(20_000) + "]".repeat(20_000);

  test.each([
    ["package.json", `{ "dependencies": { "left-pad": "1" }, "exports": ${list} }`],
    ["tsconfig.json", `{ /* aliases */ "compilerOptions": { "paths": { "*": ${list} } } }`],
    ["package.yaml", "exports: &all { a: *all }"],
    ["wrangler.toml", `main = ${list}`],
  ])("in %s gives a notice, and moves and fixes go on", async (file, text) => {
    const rules =
      "rules: [{ kind: no_unresolved_imports }, { kind: no_orphans }, { kind: no_unused_dependencies }]";
    const root = makeTree({ [file]: text, "espalier.yml": rules, "a.ts": `import "b";`, "c.ts": "" });
    const { code, stderr } = await runCli(root, "fix", "--unsafe", "--dry-run");
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining(`notice: ${file}`) });
    expect((await move(root, "c.ts", "d.ts")).tree[file]).toBe(text);
  });
});

test("a map may be saved by a spreadsheet", () =>
  expectFollows("--map moves.csv", {
    "moves.csv": 'From,To,\r\na.ts,b.ts,\r\n,,\r\n"c.ts","d.ts",,\r\n',
    "«a→b».ts": "",
    "«c→d».ts": "",
  }));
