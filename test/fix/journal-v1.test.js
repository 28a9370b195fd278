// A journal outlives the release that wrote it. These are written out, and must never be changed to suit the code.
import { expect, test } from "vitest";
import { undo } from "../../src/fix/undo.ts";
import { makeTree, readTree } from "../helpers.js";

const JOURNAL = `{
  "version": 1,
  "files": [
    { "from": "main.ts", "to": "main.ts", "written": true,
      "digest": "sha256:31e31a6c7dfcfece42cd37751e4a002326d7ba7ee222f880c7fee7dbfef289ce" },
    { "from": "old/a.ts", "to": "new/a.ts", "written": false,
      "digest": "sha256:dcd9ce46be08de4c97f22243b96279546576754b54f7be7f4ad231b4cdd80a2e" },
    { "from": "junk.bak", "written": false },
    { "to": "README.md", "written": true,
      "digest": "sha256:0cea653754df85ba0bc50244dccac256fd44361114e6a98e0fe4d93215e34a06" }
  ],
  "removed_folders": [{ "path": "old", "mode": 493 }],
  "created_folders": [{ "path": "new" }]
}`;
const OLD = { "main.ts": `import "./old/a";`, "old/a.ts": "// a", "junk.bak": "junk" };

test.each([
  [
    "that finished",
    {
      ".espalier/undo/journal.json": JOURNAL,
      ".espalier/undo/placing": "",
      ".espalier/undo/0.old": `import "./old/a";`,
      ".espalier/undo/2.old": "junk",
      "main.ts": `import "./new/a";`,
      "new/a.ts": "// a",
      "README.md": "# Docs",
    },
  ],
  [
    "that was killed while taking files out",
    {
      ".espalier/pending/journal.json": JOURNAL,
      ".espalier/pending/0.old": `import "./old/a";`,
      ".espalier/pending/0.new": `import "./new/a";`,
      ".espalier/pending/3.new": "# Docs",
      "old/a.ts": "// a",
      "junk.bak": "junk",
    },
  ],
  [
    "that was killed while placing them",
    {
      ".espalier/pending/journal.json": JOURNAL,
      ".espalier/pending/placing": "",
      ".espalier/pending/0.old": `import "./old/a";`,
      ".espalier/pending/1.old": "// a",
      ".espalier/pending/2.old": "junk",
      ".espalier/pending/3.new": "# Docs",
      "main.ts": `import "./new/a";`,
      "new/": "",
    },
  ],
])("undo takes back a version 1 transaction %s", async (_, files) => {
  const root = makeTree(files);
  await undo(root);
  expect(readTree(root)).toEqual(OLD);
});
