import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { makeTree, readTree, runCli, writeTree } from "../helpers.js";
import { expectFollows, move, refusal } from "./moving.js";

describe("a glob as a source", () => {
  test("moves what it matches into the target", () =>
    expectFollows("src/**/*.test.ts test", {
      "«src→test»/a.test.ts": `import "«.→../src»/a";`,
      "«src/deep→test»/b.test.ts": "",
      "src/a.ts": "",
    }));

  test("takes a folder whole, and leaves the target where it is", () =>
    expectFollows("src/* src/old", { "src/«→old/»a.ts": "", "src/«→old/»ui/b.ts": "", "src/old/c.ts": "" }));

  test("is a plain path if there is one of that name", () =>
    expectFollows("[id] [key]", { "«[id]→[key]»/a.ts": "", "i/b.ts": "" }));

  test("starts at the current folder", async () => {
    const root = makeTree({ ".git/": "", "a.txt": "", "[x]/b.txt": "" });
    await runCli(join(root, "[x]"), "mv", "*.txt", "new");
    expect(readTree(root)).toEqual({ "a.txt": "", "[x]/new/b.txt": "" });
  });

  test("must match something", async () => {
    expect(await refusal({ "a.ts": "" }, "*.js", "lib")).toBe("*.js matches nothing that could move to lib");
  });
});

describe("--map", () => {
  const files = { "a.ts": `import "./b";`, "b.ts": "b", "my c.ts": "" };

  test.each([
    ["map.txt", "# swap\r\na.ts -> b.ts\r\n\r\nb.ts a.ts\r\nmy c.ts\tlib/\r\n"],
    ["map.csv", `\ufeffa.ts,b.ts\nb.ts;a.ts\n"my c.ts","lib/my c.ts"`],
    ["map.json", `{ "a.ts": "b.ts", "b.ts": "a.ts", "my c.ts": "lib/" }`],
    ["map.yml", "- { from: a.ts, to: b.ts }\n- { from: b.ts, to: a.ts }\n- { from: my c.ts, to: lib/ }"],
  ])("%s makes its moves at once, and one undo takes them back", async (name, text) => {
    const root = makeTree({ ...files, [name]: text });
    expect(await move(root, "--map", name)).toEqual({
      tree: { "b.ts": `import "./a";`, "a.ts": "b", "lib/my c.ts": "", [name]: text },
      notices: [],
    });
    await runCli(root, "undo");
    expect(readTree(root)).toEqual({ ...files, [name]: text });
  });

  test.each([
    ["map.txt", "a.ts b.ts\nb.ts", "map.txt:2: expected two paths"],
    ["map.txt", "# nothing", "map.txt: the map file contains no moves"],
    ["map.json", `{ "a.ts": 1 }`, "map.json:1:3: a.ts: expected two paths"],
    ["map.json", `{ "a.ts": "x.ts", "a.ts": "y.ts" }`, "a.ts: this key appears twice"],
    ["map.txt", "a.ts x.ts\nmissing.ts y.ts", "missing.ts does not exist"],
  ])("refuses %s: %j", async (name, text, reason) => {
    expect(await refusal({ ...files, [name]: text }, "--map", name)).toContain(reason);
  });

  test("takes no other paths", async () => {
    expect(await refusal(files, "--map", "map.txt", "a.ts", "c.ts")).toBe("too many arguments");
  });
});

describe("undo --force", () => {
  const files = { "main.ts": `import "./a";`, "other.ts": `import "./a";`, "a.ts": "" };

  test("restores what has not changed, lists the rest, and keeps it for later", async () => {
    const root = makeTree(files);
    await move(root, "a.ts", "lib/");
    writeTree(root, { "main.ts": "edited" });
    expect((await runCli(root, "undo")).stderr).toContain("`--force` restores the other files");
    expect((await runCli(root, "undo", "--force")).stdout).toContain(
      "kept     main.ts: it was edited afterwards; its old contents are in .espalier/undo/1.old",
    );
    expect(readTree(root)).toEqual({ ...files, "main.ts": "edited" });

    writeTree(root, { "main.ts": `import "./lib/a";` });
    expect((await runCli(root, "undo")).stdout).toBe(
      "restored main.ts\n\nReverted the last change (1 file).\n",
    );
    expect(readTree(root)).toEqual(files);
  });

  test("overwrites nothing along a chain", async () => {
    const root = makeTree({ a: "1", b: "2", x: "3", map: "a b\nb c\nx y" });
    await move(root, "--map", "map");
    writeTree(root, { b: "edited" });
    const { restored, kept } = JSON.parse((await runCli(root, "undo", "--force", "--format", "json")).stdout);
    expect({ restored, kept }).toEqual({
      restored: ["x"],
      kept: [
        { from: "a", to: "b", cause: "b" },
        { from: "b", to: "c", cause: "b" },
      ],
    });
    expect(readTree(root)).toMatchObject({ b: "edited", c: "2", x: "3" });
  });
});
