import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ensureStateFolder } from "../../../src/model/project/state-folder.ts";
import { makeTree } from "../../helpers.js";

test.each([
  ["a missing ignore file is written", {}, "*\n"],
  ["one that a full disk left empty is written again", { ".espalier/.gitignore": "" }, "*\n"],
  ["one that the user edited stays", { ".espalier/.gitignore": "cache\n" }, "cache\n"],
])("%s", (_, files, expected) => {
  expect(readFileSync(join(ensureStateFolder(makeTree(files)), ".gitignore"), "utf8")).toBe(expected);
});
