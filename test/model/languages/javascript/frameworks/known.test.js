import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { FRAMEWORKS } from "../../../../../src/model/languages/javascript/frameworks/known.ts";
import { findings, report } from "../../../../helpers.js";
import { APPS } from "./apps.js";
import { manifest } from "./helpers.js";

const rules = [{ kind: "no_orphans" }, { kind: "no_unresolved_imports" }];

test("every file of known/ is in the table once, under its own name", () => {
  const files = readdirSync(
    new URL("../../../../../src/model/languages/javascript/frameworks/known/", import.meta.url),
  );
  expect(FRAMEWORKS.map(({ name }) => `${name}.ts`).sort()).toEqual(files.sort());
});

test("every framework has a sample app", () => {
  expect(Object.keys(APPS).sort()).toEqual(FRAMEWORKS.map(({ name }) => name).sort());
});

test.each(FRAMEWORKS)("$name uses only settings that it has", (framework) => {
  const used = Array.from(JSON.stringify(framework).matchAll(/<(\w+)>/g), ([, name]) => name);
  expect(used.filter((name) => name !== "js" && !framework.settings?.[name])).toEqual([]);
});

describe.each(Object.entries(APPS))("%s", (name, app) => {
  const { packages = "", used = "", files = {}, imports = [] } = app;
  const tree = {
    "package.json": manifest(...packages.split(" ").filter(Boolean)),
    ...Object.fromEntries(
      used
        .split(" ")
        .filter(Boolean)
        .map((path) => [path, ""]),
    ),
    ...files,
    "start.ts": ["./misspelt", ...imports].map((specifier) => `import "${specifier}";\n`).join(""),
    "parts/left-over.ts": "",
  };
  const config = { entry_points: "start.ts", rules };
  const places = async (more) =>
    (await findings(tree, { ...config, ...more })).map((text) => text.split(" ")[0]);

  test("only the planted faults are found", async () => {
    expect((await places()).sort()).toEqual(["parts/left-over.ts", "start.ts:1"]);
    expect((await report(tree, config)).notices).toEqual([]);
    // Without the description there must be more, or the sample shows nothing.
    const without = await places({ frameworks: { [name]: false } });
    expect(without.length > 2).toBe(!app.needsNoDescription);
  });
});
