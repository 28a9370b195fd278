import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findings, makeTree, runCli } from "../helpers.js";
import { repository } from "./pages.js";

test("the example with two languages has the mistakes that its README lists, and its repairs work", async () => {
  const root = makeTree({});
  cpSync(join(repository, "examples/notes"), root, { recursive: true });
  expect((await findings(root)).map((finding) => finding.split(" ")[0])).toEqual([
    "server/notes/storage/memory.py:2",
    "server/notes/domain/wordCount.py",
    "web/src/api/drafts.ts",
  ]);

  const read = (path) => readFileSync(join(root, path), "utf8");
  for (const [, command] of read("README.md").matchAll(/\| `espalier ([^`]+)`/g))
    await runCli(root, ...command.split(" "));
  rmSync(join(root, "web/src/api/drafts.ts"));
  expect(read("server/notes/domain/note.py")).toContain("from .word_count import count_words");
  expect(read("server/notes/storage/memory.py")).toContain("from notes.domain.ids import new_id");
  expect(await runCli(root, "check")).toMatchObject({ code: 0, stderr: "" });
});
