import { chmodSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findings, makeTree, report } from "../../helpers.js";
import { offeredFixes } from "../fixes.js";

const check = (kind, options, tree) => findings(tree, { kind, paths: "**", ...options });
const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));

describe("existence", () => {
  test("file_exists takes any of a list, and root_only looks no deeper", async () => {
    const paths = ["README.rst", "**/README.md"];
    expect(await check("file_exists", { paths }, empty("docs/README.md"))).toEqual([]);
    expect(await check("file_exists", { paths, root_only: true }, empty("docs/README.md"))).toEqual([
      "no file matches `README.rst` or `**/README.md` in the root",
    ]);
  });

  test("file_exists sees an ignored file only on request", async () => {
    const tree = { ".gitignore": ".env\n", ".env": "" };
    expect(await check("file_exists", { paths: ".env" }, tree)).toEqual(["no file matches `.env`"]);
    expect(await check("file_exists", { paths: ".env", respect_gitignore: false }, tree)).toEqual([]);
  });

  test("file_create", async () => {
    const create = (paths, settings, tree = {}) =>
      offeredFixes(tree, { kind: "file_exists", paths, fix: { file_create: { content: "x", ...settings } } });
    expect(await create(["*.rst", "docs/a.md"])).toEqual({ "docs/a.md": "x" });
    expect(await create("*.md", { path: "b.md" })).toEqual({ "b.md": "x" });
    expect(await create("docs/a.md", { create_parents: false })).toEqual({
      ".": { declined: "docs does not exist, and `create_parents` is off" },
    });
    expect(await create(".env", {}, { ".gitignore": ".env", ".env": "mine" })).toEqual({
      ".": { declined: ".env already exists" },
    });
    await expect(create("*.md")).rejects.toThrow("set `path`");
    await expect(create("*.md", { path: "../a.md" })).rejects.toThrow("inside the project");
  });

  test.each([
    ["web/dist", true],
    ["**/dist", true],
    ["**/d*", false],
    ["dist", false],
  ])("file_absent with %s says if it names a folder", async (paths, isNoticed) => {
    const tree = { "espalier.json": { rules: [{ kind: "file_absent", paths }] }, "web/dist/a.js": "" };
    const { summary, notices } = await report(tree);
    const message =
      "file_absent: `paths` names the folder `web/dist`, but this rule checks only files; add `/**` to match the files in it, or use `dir_absent`";
    expect(summary.total_violations).toBe(0);
    expect(notices).toEqual(isNoticed ? [{ message }] : []);
  });

  test("file_absent deletes, and says nothing when all is well", async () => {
    const rule = { kind: "file_absent", paths: "**/*.bak", fix: { file_remove: {} } };
    expect(await offeredFixes(empty("a.bak", "b/c.bak", "d"), rule)).toEqual({
      "a.bak": null,
      "b/c.bak": null,
    });
    expect((await report(empty("d"), rule)).notices).toEqual([]);
  });

  test("dir_exists and dir_absent see folders, empty or nested, and no files", async () => {
    const tree = empty("docs", "out/out/", "src/a");
    expect(await check("dir_exists", { paths: "docs" }, tree)).toEqual(["no folder matches `docs`"]);
    expect(await check("dir_absent", { paths: "**/{out,docs}", message: "x" }, tree)).toEqual([
      "out x",
      "out/out x",
    ]);
  });
});

describe("sizes and counts", () => {
  const tree = { a: "", b: "é", "c/d/e": "abc" };

  test.each([
    ["max_size", { max_bytes: 2 }, "c/d/e the file has 3 bytes; the limit is 2 bytes"],
    ["min_size", { min_bytes: 2 }, "a the file has 0 bytes; the minimum is 2 bytes"],
    ["no_empty_files", {}, "a the file is empty"],
    ["max_directory_depth", { max_depth: 2 }, "c/d/e the file is 3 levels deep; the limit is 2"],
    ["max_files_per_directory", { max_files: 1 }, ". the folder contains 2 files; the limit is 1"],
  ])("%s", async (kind, options, finding) => {
    expect(await check(kind, options, tree)).toEqual([finding]);
  });
});

describe.runIf(process.platform === "linux")("portability", () => {
  test("no_case_conflicts reports each clash once, at the files if they clash and else at the folders", async () => {
    const tree = empty("A/x", "a/x", "B/c/y", "b/c/z", "D", "d/y", "e\u0301", "é", "fine");
    const places = await check("no_case_conflicts", { message: "!" }, tree);
    expect(places).toEqual(["A/x", "B", "D", "a/x", "b", "d", "e\u0301", "é"].map((path) => `${path} !`));
  });

  test("no_illegal_windows_names", async () => {
    expect(
      await check("no_illegal_windows_names", {}, empty("Con.tar.gz", "a./b", "com10", "what?")),
    ).toEqual([
      "Con.tar.gz Windows does not allow the name `Con.tar.gz`: it is a reserved device name",
      "a./b Windows does not allow the name `a.`: it ends in a dot or a space",
      "what? Windows does not allow the name `what?`: it contains a reserved character",
    ]);
  });
});

describe.skipIf(process.platform === "win32")("links and modes", () => {
  test("no_symlinks reports links to files, to folders and to nothing", async () => {
    const root = makeTree(empty("docs/a"));
    for (const [link, target] of Object.entries({ file: "docs/a", folder: "docs", gone: "nowhere" })) {
      symlinkSync(target, join(root, link));
    }
    expect(await check("no_symlinks", { message: "x" }, root)).toEqual(["file x", "folder x", "gone x"]);
  });

  test.each([
    ["executable_bit", { require: true }, ["attribute", "plain", "script"]],
    ["executable_bit", { require: false }, ["x-plain", "x-script"]],
    ["executable_has_shebang", {}, ["x-plain"]],
    ["shebang_has_executable", {}, ["script"]],
  ])("%s %j", async (kind, options, paths) => {
    const root = makeTree({
      attribute: "#![no_std]",
      plain: "",
      script: "#!/bin/sh",
      "x-plain": "",
      "x-script": "#!/bin/sh",
    });
    for (const name of ["x-plain", "x-script"]) chmodSync(join(root, name), 0o744);
    expect(await check(kind, { ...options, message: "x" }, root)).toEqual(paths.map((path) => `${path} x`));
  });
});
