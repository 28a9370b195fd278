import { expect, test } from "vitest";
import { makeTree, runCli } from "../helpers.js";

const tree = {
  "espalier.yml": "version: 1\nrules: []\n",
  "package.json": { main: "main.ts" },
  "main.ts": 'import { add } from "./kit";\nexport { add as plus } from "./math";\n',
  "kit.ts": 'export * from "./math";\n',
  "all.ts": '\nimport * as math from "./math";\nuse(math.half);\n',
  "math.ts": "export const add = 1, half = 2, idle = 3;\n",
};

test.each(["math.ts#add", "kit.ts#add"])("why %s lists the users of the export", async (argument) => {
  expect((await runCli(makeTree(tree), "why", argument)).stdout).toBe(
    [
      "math.ts#add is used by\n  main.ts:1 (an import, through kit.ts)",
      "Re-exported by\n  main.ts:2 as plus",
      "Public, because an entry point exports it\n  main.ts is published by package.json\n",
    ].join("\n\n"),
  );
});

test("the JSON has each user", async () => {
  const { stdout } = await runCli(makeTree(tree), "why", "math.ts#half", "--format", "json");
  expect(JSON.parse(stdout).users).toEqual([
    { from: "all.ts", line: 2, via: "an import", through: [], takes_all: false },
  ]);
});

test("why FILE counts the users of each export", async () => {
  expect((await runCli(makeTree(tree), "why", "math.ts")).stdout).toContain(
    "Exports\n  add: used by 1 file, public\n  half: used by 1 file\n  idle: used by no file\n",
  );
});

test.each([
  [["math.ts#halve"], /math.ts does not export `halve`[^]*Did you mean `half`/],
  [["math.ts#add", "kit.ts"], /cannot be used with a second path/],
])("why %j is refused", async (args, message) => {
  expect(await runCli(makeTree(tree), "why", ...args)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});
