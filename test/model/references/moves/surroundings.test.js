import { test } from "vitest";
import { expectFollows } from "../../../fix/moving.js";

test("a script whose syntax no longer suits its module type", () =>
  expectFollows(
    "legacy/tax.js legacy/plain.js src/",
    {
      "package.json": `{ "type": "module" }`,
      "legacy/package.json": "{}",
      "«legacy→src»/tax.js": "module.exports = 7;",
      "«legacy→src»/plain.js": "console.log(7);",
    },
    [
      "src/tax.js Node now treats this file as an ES module, because of the `type` of package.json: convert the file, or change its extension to .cjs",
    ],
  ));

test("files that leave their tsconfig, unless another takes them", async () => {
  const configs = {
    "tsconfig.json": `{ "include": ["src"] }`,
    "tools/tsconfig.json": "{}",
    "src/main.ts": "",
  };
  await expectFollows("src/a.ts src/b.ts lib/", { ...configs, "«src→lib»/a.ts": "", "«src→lib»/b.ts": "" }, [
    "tsconfig.json not updated: this tsconfig no longer includes lib/a.ts and lib/b.ts",
  ]);
  await expectFollows(
    "src/a.ts src/env.d.ts tools/",
    { ...configs, "«src→tools»/a.ts": "", "«src→tools»/env.d.ts": "" },
    ["tsconfig.json not updated: this tsconfig no longer includes tools/env.d.ts"],
  );
});

test("an ignored file that leaves the reach of its .gitignore", () =>
  expectFollows(
    "app/keys keys",
    { "app/.gitignore": "*.pem\n", "«app/→»keys/a.pem": "", "«app/→»keys/read.js": "" },
    ["keys/a.pem git no longer ignores this path: add it to a .gitignore"],
  ));

test("a file that its .gitignore line follows stays ignored", () =>
  expectFollows("src/a src/b", {
    ".gitignore": "src/«a→b»/local.json\n",
    "src/«a→b»/local.json": "",
    "src/«a→b»/x.js": "",
  }));
