import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { makeTree, readTree, runCli } from "../helpers.js";
import { interceptFs } from "./disk.js";
import { move, refusal } from "./moving.js";

/** A tree on a disk like the default ones of macOS and Windows: case is stored, but ignored in look-ups. */
function makeCaseBlindTree(files) {
  const root = makeTree(files);
  const stored = (path) => {
    if (typeof path !== "string" || !path.startsWith(root) || path.length <= root.length + 1) return path;
    const folder = stored(dirname(path));
    const names = existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [];
    return join(
      folder,
      names.find((name) => name.toLowerCase() === basename(path).toLowerCase()) ?? basename(path),
    );
  };
  const reads = ["lstatSync", "statSync", "existsSync", "readdirSync", "openSync", "readFileSync"];
  interceptFs([...reads, "writeFileSync", "mkdirSync", "rmdirSync", "renameSync"], (_name, call, args) =>
    call(...args.map(stored)),
  );
  return root;
}

const before = { "main.ts": `import "./Ui/Button";`, "Ui/Button.ts": "", "Ui/other.ts": "" };

test.each([
  [
    "Ui/Button.ts",
    "Ui/button.ts",
    { "main.ts": `import "./Ui/button";`, "Ui/button.ts": "", "Ui/other.ts": "" },
  ],
  ["Ui", "ui", { "main.ts": `import "./ui/Button";`, "ui/Button.ts": "", "ui/other.ts": "" }],
])("%s is renamed to %s, and back by undo", async (from, to, after) => {
  const root = makeCaseBlindTree(before);
  expect((await move(root, from, to)).tree).toEqual(after);
  await runCli(root, "undo");
  expect(readTree(root)).toEqual(before);
});

test.each([
  ["Ui/OTHER.ts", "Ui/other.ts already exists, and on this disk that is the same name as Ui/OTHER.ts"],
  ["ui/Button.ts", "Ui already exists, and on this disk that is the same name as ui"],
])("a move to %s is refused", async (to, reason) => {
  expect(await refusal(makeCaseBlindTree(before), "Ui/Button.ts", to)).toBe(reason);
});
