// espalier accepts several spellings of some options, but prints and documents only one.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseAllDocuments } from "yaml";
import { describeKinds } from "../../src/config/reference.ts";
import { inPrintedSpelling } from "../../src/config/spelling.ts";
import { makeTree, runCli } from "../helpers.js";
import { readPage, repository } from "./pages.js";

const kinds = await describeKinds();
const filesIn = (folder, ending) =>
  readdirSync(join(repository, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

/** Every map with a `kind`, at any depth. */
function rulesIn(data) {
  if (typeof data !== "object" || data === null) return [];
  return typeof data.kind === "string" ? [data] : Object.values(data).flatMap(rulesIn);
}

const rulesInYaml = (text) =>
  parseAllDocuments(text).flatMap((document) => (document.errors.length > 0 ? [] : rulesIn(document.toJS())));

function rulesInMarkdown(text) {
  const snippets = text.matchAll(/```ya?ml\n(.*?)```|`(\{ (?:id|kind): [^`\n]*\})`/gs);
  return [...snippets].flatMap(([, block, inline]) => rulesInYaml(block ?? inline));
}

async function expectPrintedSpelling(rules) {
  expect(rules).not.toEqual([]);
  expect(rules).toEqual(await Promise.all(rules.map(inPrintedSpelling)));
}

test("every other spelling becomes the printed one, in nested rules too", async () => {
  const rule = {
    kind: "for_each_dir",
    require: [
      { kind: "max_lines", max_lines: 3 },
      { kind: "no_cycles", between: "src/*", type_imports: "deny" },
      { kind: "private_folders", from: "src/**", shared: "common", siblings: "deny" },
    ],
  };
  expect((await inPrintedSpelling(rule)).require).toEqual([
    { kind: "file_max_lines", max: 3 },
    { kind: "no_cycles", modules: "src/*", type_imports: "count" },
    { kind: "private_folders", paths: "src/**", shared_folder: "common", siblings: "deny" },
  ]);
});

describe("one spelling is used by", () => {
  test("the examples of the kinds", () =>
    expectPrintedSpelling(
      kinds.flatMap(({ name, examples }) => examples.map(({ rule }) => ({ kind: name, ...rule }))),
    ));

  test("the presets", () =>
    expectPrintedSpelling(filesIn("presets", ".yml").map(readPage).flatMap(rulesInYaml)));

  test("the README and the docs", () =>
    expectPrintedSpelling(["README.md", ...filesIn("docs", ".md")].map(readPage).flatMap(rulesInMarkdown)));

  test("the descriptions of the kinds", () => {
    const slips = kinds.flatMap(({ name, peer, why, description, options, printed_names }) => {
      const text = [why, description, ...options.map((option) => option.description)].join("\n");
      // `from` is also a key inside some options, and `entries` is also a value of `tests`.
      const others = Object.keys(printed_names).filter((other) => !["from", "entries"].includes(other));
      return others.filter((other) => !peer && text.includes(`\`${other}\``)).map((other) => [name, other]);
    });
    expect(slips).toEqual([]);
  });

  test.each([
    ["migrate", { "domainlint.json": "{}" }],
    ["init", { "package.json": "{}", "src/main.ts": 'import "./features/cart";' }],
  ])("`%s`", async (command, files) => {
    const root = makeTree({ ...files, "src/features/cart/index.ts": "" });
    expect(await runCli(root, command)).toMatchObject({ code: 0 });
    await expectPrintedSpelling(rulesInYaml(readFileSync(join(root, "espalier.yml"), "utf8")));
  });

  test("`explain` for a rule that was written in another spelling", async () => {
    const root = makeTree({
      "espalier.yml": "rules: [{ id: a, kind: no_cycles, between: src/*, type_imports: deny }]",
    });
    expect((await runCli(root, "explain", "a")).stdout).toContain(
      "  modules: src/*\n  type_imports: count\n",
    );
  });

  test.each([
    ["kind: file_max_lines, paths: a", "`max` is missing"],
    ["kind: file_max_lines, paths: a, max_line: 3", "Did you mean `max`?"],
    ["kind: no_cycles, module: a", "Did you mean `modules`?"],
    ["kind: no_cycles, type_imports: 3", "expected `ignore` or `count`, found 3"],
  ])("the error for { %s }", async (fields, words) => {
    const { stderr } = await runCli(makeTree({ "espalier.yml": `rules: [{ ${fields} }]` }), "check");
    expect(stderr).toContain(words);
  });
});

describe("`explain KIND`", () => {
  const explain = async (...args) => (await runCli(makeTree({}), "explain", ...args)).stdout;

  test("starts with the reason and an example", async () => {
    const headings = (await explain("no_cycles")).match(/^[A-Z][a-z]+$/gm);
    expect(headings.slice(0, 6)).toEqual(["Why", "Example", "Fails", "Passes", "Details", "Options"]);
  });

  test("shows what exists only for compatibility only with --all", async () => {
    const [usual, all] = [await explain("no_cycles"), await explain("no_cycles", "--all")];
    for (const words of [
      "  graph: ",
      "made for dependency-cruiser",
      "`between` means `modules`",
      "type_imports: deny",
    ]) {
      expect(usual).not.toContain(words);
      expect(all).toContain(words);
    }
    expect(usual).toContain("`espalier explain no_cycles --all` also shows 5 options");
  });
});
