import { symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { memfs } from "memfs";
import { describe, expect, test } from "vitest";
import {
  generateTree,
  InvalidSchema,
  InvalidTree,
  RegexNotSupported,
  validateTree,
} from "../../src/scaffold/library.ts";
import { makeTree, readTree } from "../helpers.js";

const file = (rest) => ({ type: "file", ...rest });
const folder = (children, rest) => ({ type: "directory", children, ...rest });

async function failuresOf(promise) {
  const error = await promise.then(
    () => new InvalidTree([]),
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InvalidTree);
  return error.errors.map(({ name, message }) => `${name} ${message}`);
}

const failures = (files, schema, options) =>
  failuresOf(validateTree("/app", schema, { fs: memfs(files, "/app").fs, ...options }));

describe("validateTree", () => {
  test("returns what matched, and allows the rest", async () => {
    const { fs } = memfs({ "src/a.ts": "", "src/b.md": "", extra: "" }, "/app");
    expect(await validateTree("/app", { src: folder({ "*.ts": file() }) }, { fs })).toEqual({
      cwd: "/app",
      paths: {
        src: {
          type: "directory",
          name: "src",
          path: join("/app/src"),
          children: { "a.ts": { type: "file", name: "a.ts", path: join("/app/src/a.ts") } },
        },
      },
    });
  });

  test("reports every failure, each with its type and place", async () => {
    const files = {
      "package.json": "{}",
      docs: "",
      "libs/a/index.ts": "",
      "libs/b/other.ts": "",
      "a.txt": "x",
      "b.txt": "xx",
    };
    const schema = {
      "package.json": file({ validate: async (content) => JSON.parse(content).name }),
      "*.txt": file({ validate: (_, { bytes }) => bytes.length > 1 }),
      docs: folder(),
      libs: folder({ "*": folder({ "index.ts": file() }) }),
      "/^jest\\.config/": file(),
      tools: folder({ "build.sh": file() }, { required: false }),
    };
    expect(await failures(files, schema)).toEqual([
      "InvalidStructure .: nothing matches `/^jest\\.config/`, but at least 1 must",
      "InvalidContent a.txt: the `validate` function rejected the file",
      "InvalidStructure docs: this must be a folder",
      "InvalidStructure libs/b: `index.ts` is missing",
      "InvalidContent package.json: the `validate` function rejected the file",
    ]);
  });

  test("a plain name goes before a pattern, and only `*` is special in it", async () => {
    const files = { "index.ts": "", "a.ts": "", "{x}": "", $id: "" };
    const schema = { "/\\.ts$/": file(), "index.ts": file(), "{x}": file(), $id: file(), "a.tsx?": file() };
    expect(await failures(files, schema)).toEqual(["InvalidStructure .: `a.tsx?` is missing"]);
  });

  test("one catch-all forbids the other type, and two allow both", async () => {
    const files = { "a.ts": "", "sub/b.ts": "" };
    expect(await failures(files, { "*": file() })).toEqual(["InvalidStructure sub: this must be a file"]);
    expect(await failures(files, { "*": file(), "**": folder() })).toEqual([]);
  });

  test("an ignored entry is present but not looked into", async () => {
    const schema = { dist: folder({ "a.js": file() }), cache: folder(), logs: folder() };
    expect(
      await failures({ "dist/b": "", cache: "" }, schema, { ignore: ["dist", "cache", "logs"] }),
    ).toEqual(["InvalidStructure .: `logs/` is missing"]);
  });

  test("a schema may contain itself", async () => {
    const schema = { "index.ts": file() };
    schema["part-*"] = folder(schema, { required: false });
    expect(await failures({ "index.ts": "", "part-a/index.ts": "", "part-a/part-b/x": "" }, schema)).toEqual([
      "InvalidStructure part-a/part-b: `index.ts` is missing",
    ]);
  });

  test("takes a backend of five functions, and reads only what has a check", async () => {
    const fs = {
      exists: () => true,
      getAllItems: () => ["a", "b"].map((name) => ({ name, type: "file" })),
      readFile(path) {
        throw new Error(`${path.at(-1)} is offline`);
      },
    };
    expect(
      await failuresOf(validateTree("store", { a: file(), b: file({ validate: () => true }) }, { fs })),
    ).toEqual(["InvalidContent b: the file could not be read: b is offline"]);
  });

  test("uses the disk by default, where a symlink is a file", async () => {
    const root = makeTree({ "real/a": "" });
    symlinkSync("real", join(root, "link"), "dir");
    expect(await failuresOf(validateTree(root, { real: folder(), link: folder() }))).toEqual([
      "InvalidStructure link: this must be a folder",
    ]);
    expect(await failuresOf(validateTree(join(root, "gone"), {}))).toEqual([
      `InvalidStructure .: ${join(root, "gone")} does not exist`,
    ]);
  });

  test.each([
    [{ a: { type: "folder" } }, "a.type"],
    [{ a: folder({ "/(/": file() }) }, "a.children./(/: `/(/` is not a valid regular expression"],
    [{ "../a": file() }, "a key must be the name of one file or folder"],
  ])("refuses the schema %j", async (schema, message) => {
    const error = await validateTree("/", schema, { fs: memfs().fs }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InvalidSchema);
    expect(error.message).toContain(message);
  });
});

describe("generateTree", () => {
  const schema = {
    "a.txt": file({ content: "{{parent}}" }),
    src: folder({
      "index.ts": file({ content: async ({ path }) => `// ${path}` }),
      empty: folder(),
      "raw.bin": file({ content: Uint8Array.of(65) }),
    }),
  };
  const made = {
    "a.txt": "{{parent}}",
    "src/index.ts": "// src/index.ts",
    "src/empty": null,
    "src/raw.bin": "A",
  };
  const contents = (vol) => vol.toJSON(resolve("/app"), {}, true);

  test("makes a tree that validates against the same schema", async () => {
    const { fs, vol } = memfs();
    const result = await generateTree("/app", schema, { fs });
    expect(contents(vol)).toEqual(made);
    expect(await validateTree("/app", schema, { fs })).toEqual(result);
  });

  test("overwrites only when told", async () => {
    const { fs, vol } = memfs({ "src/index.ts": "mine", other: "kept" }, "/app");
    await generateTree("/app", schema, { fs });
    expect(contents(vol)).toEqual({ ...made, "src/index.ts": "mine", other: "kept" });
    await generateTree("/app", schema, { fs, overwrite: true });
    expect(contents(vol)).toEqual({ ...made, other: "kept" });
  });

  test("makes missing parents only when told", async () => {
    const root = makeTree();
    expect(await failuresOf(generateTree(join(root, "x/y"), { a: file() }))).toEqual([
      `InvalidStructure .: ${join(root, "x")} does not exist; set \`recursive\` to create it`,
    ]);
    await generateTree(join(root, "x/y"), { a: file() }, { recursive: true });
    expect(readTree(root)).toEqual({ "x/y/a": "" });
  });

  test.each(["*.ts", "/a/"])("writes nothing when it meets the pattern %s", async (key) => {
    const { fs, vol } = memfs();
    await expect(
      generateTree("/app", { first: file(), b: folder({ [key]: file() }) }, { fs }),
    ).rejects.toThrow(RegexNotSupported);
    expect(vol.toJSON()).toEqual({});
  });

  test("writes nothing when a file is in a folder's way, or through a symlink", async () => {
    const root = makeTree({ src: "a file", target: "kept" });
    expect(await failuresOf(generateTree(root, schema))).toEqual([
      "InvalidStructure src: this must be a folder",
    ]);
    symlinkSync("target", join(root, "link"));
    expect(await failuresOf(generateTree(root, { link: file() }, { overwrite: true }))).toEqual([
      "InvalidStructure link: this is a symlink, and files are never written through a symlink",
    ]);
    expect(readTree(root)).toEqual({ src: "a file", target: "kept", link: "kept" });
  });
});
