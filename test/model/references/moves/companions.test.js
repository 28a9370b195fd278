import { expect, test } from "vitest";
import { expectFollows } from "../../../fix/moving.js";
import { makeTree, readTree, runCli } from "../../../helpers.js";

test("snapshots go with their test", () =>
  expectFollows("a.test.ts ui/b.test.ts", {
    "«a→ui/b».test.ts": "",
    "«→ui/»__snapshots__/«a→b».test.ts.snap": "",
    "«a→ui/b».test.ts-snapshots/home-linux.png": "",
    "«→ui/»__screenshots__/«a→b».test.ts/1.png": "",
    "__snapshots__/other.test.ts.snap": "",
  }));

test("mocks and declarations go with their module, and their own imports follow", () =>
  expectFollows("a.js a.css lib/", {
    "«→lib/»a.js": "",
    "«→lib/»a.d.ts": `import "«.→..»/types";`,
    "«→lib/»__mocks__/a.ts": `export * from "../a.js";`,
    "«→lib/»a.css": "",
    "«→lib/»a.css.d.ts": "",
    "types.ts": "",
  }));

test.each(["camera.tsx device/lens.tsx", "camera.ios.tsx device/lens.ios.tsx"])(
  "variants: mv %s",
  (command) =>
    expectFollows(command, {
      "package.json": `{ "dependencies": { "react-native": "*" } }`,
      "main.ts": `import "./«camera→device/lens»";`,
      "«camera→device/lens».tsx": "",
      "«camera→device/lens».ios.tsx": "",
      "«camera→device/lens».web.js": "",
    }),
);

test("but not outside React Native, nor when a variant becomes the common file", async () => {
  await expectFollows("a.ts b.ts", { "«a→b».ts": "", "a.web.ts": "" });
  await expectFollows("a.ios.ts a.ts", { "a«.ios→».ts": "", "a.android.ts": "" });
});

test("a companion that is moved away from its file is listed", () =>
  expectFollows("__mocks__/a.ts mocks/", { "a.ts": "", "«__mocks__→mocks»/a.ts": "" }, [
    "mocks/a.ts no longer found: this file belongs to a.ts, so it should be at __mocks__/a.ts",
  ]));

test("a rename by `fix` takes the snapshot along", async () => {
  const rule = { kind: "filename_case", paths: "**/*.tsx", case: "kebab", fix: { file_rename: {} } };
  const config = { "espalier.json": JSON.stringify({ version: 1, rules: [rule] }) };
  const root = makeTree({ ...config, "MyApp.test.tsx": "", "__snapshots__/MyApp.test.tsx.snap": "" });
  expect((await runCli(root, "fix")).stderr).toBe("");
  expect(readTree(root)).toEqual({
    ...config,
    "my-app.test.tsx": "",
    "__snapshots__/my-app.test.tsx.snap": "",
  });
});
