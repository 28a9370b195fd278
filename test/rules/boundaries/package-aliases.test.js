import { expect, test } from "vitest";
import { findings } from "../../helpers.js";

const SPECIFIERS = ["#digest", "old-digest/sync", "hash", "hash/sync", "other", "digest-like"];

const tree = {
  "package.json": {
    imports: { "#digest": "digest" },
    dependencies: { digest: "2", "old-digest": "npm:digest@1", other: "npm:^1", "digest-like": "1" },
  },
  "vite.config.js": 'export default { resolve: { alias: { hash: "digest" } } };',
  "src/a.js": SPECIFIERS.map((specifier) => `import "${specifier}";\n`).join(""),
};

test.each([
  { kind: "forbidden_imports", from: "src/**", to: "pkg:digest" },
  {
    kind: "boundaries",
    elements: { core: "src" },
    default: "allow",
    policies: [{ from: "core", deny: "pkg:digest" }],
  },
])("to $kind, `pkg:` means a package under any name", async (rule) => {
  const places = (await findings(tree, rule)).map((finding) => finding.split(" ")[0]);
  expect(places).toEqual(["src/a.js:1", "src/a.js:2", "src/a.js:3", "src/a.js:4"]);
});
