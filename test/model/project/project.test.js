import { readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Store } from "../../../src/model/project/store.ts";
import { Project } from "../../../src/model/project/project.ts";
import { makeTree, readTree, writeTree } from "../../helpers.js";

const contents = (project) =>
  Object.fromEntries(project.tree.files.map((path) => [path, project.text(path)]));

test("changes apply in order, in memory only", () => {
  const files = { "a/one": "1", "a/b/two": "2", three: "3" };
  const project = new Project(makeTree(files));
  const changed = project.withChanges([
    { type: "edit", path: "a/one", edits: [{ start: 1, end: 1, text: "!" }] },
    { type: "move", from: "a", to: "x/y" },
    { type: "edit", path: "x/y/b/two", edits: [{ start: 0, end: 1, text: "two" }] },
    { type: "delete", path: "three" },
    { type: "create", path: "new/four", content: "4" },
  ]);
  expect(contents(changed)).toEqual({ "new/four": "4", "x/y/b/two": "two", "x/y/one": "1!" });
  expect(changed.tree.folders).toEqual(["new", "x", "x/y", "x/y/b"]);
  expect([contents(project), readTree(project.root)]).toEqual([files, files]);
});

test("an edit keeps the file's encoding", () => {
  const project = new Project(makeTree({ a: Buffer.from("\ufeffé1", "utf16le") }));
  const changed = project.withChanges([
    { type: "edit", path: "a", edits: [{ start: 1, end: 2, text: "2" }] },
  ]);
  expect(changed.bytes("a")).toEqual(Buffer.from("\ufeffé2", "utf16le"));
});

test("a derivation is updated with every change since it was last asked for", () => {
  const history = {
    compute: () => [],
    update: (previous, _project, { edited, treeChanged }) => [...previous, [[...edited], treeChanged]],
  };
  const first = new Project(makeTree({ a: "", b: "" }));
  first.derive(history);
  const second = first.withChanges([{ type: "write", path: "a", content: "1" }]);
  const third = second.withChanges([{ type: "delete", path: "b" }]);
  expect(third.derive(history)).toEqual([[["a", "b"], true]]);
  expect(second.derive(history)).toEqual([[["a"], false]]);
});

test("a refresh sees the disk again, and keeps other unsaved contents", () => {
  const root = makeTree({ a: "old", b: "old", c: "" });
  const project = new Project(root).withChanges([{ type: "write", path: "b", content: "unsaved" }]);
  writeTree(root, { a: "new", d: "made" });
  rmSync(join(root, "c"));
  expect(contents(project.refreshed({ edited: new Set(["a"]), treeChanged: true }))).toEqual({
    a: "new",
    b: "unsaved",
    d: "made",
  });
});

test.each([256 * 1024 - 1, 256 * 1024, 1_000_000])("reads all of a file of %i bytes", (size) => {
  const text = `${"x".repeat(size - 1)}y`;
  expect(new Project(makeTree({ a: text })).text("a") === text).toBe(true);
});

test("a file that is gone or too large gives a notice", () => {
  const project = new Project(makeTree({ huge: "" }));
  truncateSync(join(project.root, "huge"), 300 * 2 ** 20);
  expect([project.text("gone"), project.text("huge")]).toEqual([undefined, undefined]);
  expect(project.notices).toEqual([
    { path: "gone", message: "the file could not be read: it does not exist" },
    { path: "huge", message: "the file could not be read: it is larger than 256 MiB" },
  ]);
});

function stored(root, json) {
  const store = new Store(root);
  store.update("x", () => ({ json }));
  store.save();
}

test("the store gives back what was written, and misses when corrupt or from another version", () => {
  const root = makeTree();
  stored(root, [1]);
  expect(new Store(root).read("x").json).toEqual([1]);
  const file = join(root, ".espalier/cache");
  for (const text of [readFileSync(file, "utf8").replace('"build":"', "$&9"), '{"bui', "null\n"]) {
    writeFileSync(file, text);
    expect(new Store(root).read("x")).toBeUndefined();
  }
});

test("a store that cannot be written is no error", () => {
  const root = makeTree({ ".espalier": "a file is in the way" });
  stored(root, [1]);
  expect(new Store(root).read("x")).toBeUndefined();
});
