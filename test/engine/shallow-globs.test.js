import { expect, test } from "vitest";
import { report } from "../helpers.js";

const tree = {
  "src/shared/s.ts": 'import "../features/user/y";\n',
  "src/features/index.ts": "",
  "src/features/user/y.ts": "",
};

const noticesOf = async (rule) => (await report(tree, rule)).notices.map(({ message }) => message);
const forbidding = (to) => ({ kind: "forbidden_imports", from: "src/shared", to });
const elements = { feature: "src/features/*", shared: "src/shared" };

test.each([
  ["to", forbidding("src/features/*")],
  ["to", { kind: "no_internal_imports", to: "src/features/*" }],
  ["elements", { kind: "boundaries", elements, policies: [{ from: "shared", deny: "feature" }] }],
  ["policies", { kind: "boundaries", policies: [{ from: "file:src/shared", deny: "file:src/features/*" }] }],
])("a trailing `*` in `%s` that leaves out subfolders gets a notice", async (option, rule) => {
  expect(await noticesOf(rule)).toEqual([
    `${rule.kind}: \`src/features/*\` in \`${option}\` leaves out the files in subfolders, such as ` +
      "src/features/user/y.ts; write `src/features/**` to include them, or `src/features/*.*` if you mean only the files directly in the folder",
  ]);
});

test.each([
  forbidding("src/features/*.*"),
  forbidding("src/features/user/*"),
  forbidding("regex:^src/features/*"),
  forbidding(["src/features/*", "!src/features/user"]),
  forbidding(["src/features/*", "src/features/*/**"]),
  { kind: "layers", layers: ["src/features/*", "src/shared"] },
])("%j leaves nothing out by mistake", async (rule) => {
  expect(await noticesOf(rule)).toEqual([]);
});
