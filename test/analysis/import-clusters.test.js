import { describe, expect, test } from "vitest";
import { report } from "../helpers.js";
import { imports, many } from "../infer/helpers.js";

async function check(tree, options = {}, settings = {}) {
  const rules = [{ kind: "no_unresolved_imports", ...options }];
  const { results, notices } = await report(tree, { version: 1, ...settings, rules });
  return {
    paths: results.flatMap(({ violations }) => violations.map(({ path }) => path)),
    notices: notices.map(({ message }) => message),
  };
}

describe("aliases that espalier cannot read", () => {
  const app = {
    "package.json": { main: "web/main.js" },
    "web/main.js": imports("@hooks/gone"),
    "web/settings.js": "",
    ...many(4, (i) => [`web/hooks/use${i}.js`, ""]),
    ...many(4, (i) => [`web/ui/part${i}.vue`, ""]),
    ...many(4, (i) => [`web/page${i}.js`, imports("@settings", `@hooks/use${i}`, `~/ui/part${i}.vue`)]),
  };

  test("are one notice that says where they lead, and a missing file is still a finding", async () => {
    expect(await check(app)).toEqual({
      paths: ["web/main.js"],
      notices: [
        expect.stringContaining(
          '`aliases: { "@hooks": "web/hooks", "@settings": "web/settings", "~": "web" }`',
        ),
      ],
    });
  });

  test("resolve with the line that the notice shows", async () => {
    const aliases = { "@hooks": "web/hooks", "@settings": "web/settings", "~": "web" };
    expect(await check(app, {}, { aliases })).toEqual({ paths: ["web/main.js"], notices: [] });
  });

  test("are not guessed if two folders fit", async () => {
    const { notices } = await check({ ...app, ...many(4, (i) => [`old/ui/part${i}.vue`, ""]) });
    expect(notices).toEqual([]);
  });
});

describe("templates", () => {
  const tool = {
    "package.json": { main: "src/main.js" },
    "src/main.js": imports("./gone.js"),
    ...many(5, (i) => [`src/kit/files/part${i}.js`, imports(`./a${i}.js`, `../base/b${i}.js`)]),
  };

  test("are one notice, which `paths` answers", async () => {
    expect(await check(tool)).toEqual({
      paths: ["src/main.js"],
      notices: [expect.stringContaining('add `"!src/kit/files/**"` to the rule\'s `paths`')],
    });
    expect(await check(tool, { paths: "!src/kit/files/**" })).toEqual({
      paths: ["src/main.js"],
      notices: [],
    });
  });

  test("may hold tests, if the folder is named as a template", async () => {
    const tests = many(5, (i) => [`template/part${i}.test.js`, imports(`./a${i}.js`, `../b${i}.js`)]);
    expect(await check(tests)).toEqual({ paths: [], notices: [expect.stringContaining('"!template/**"')] });
  });

  test("a folder that a page loads is no template", async () => {
    const page = '<script type="module" src="./src/kit/files/part0.js"></script>';
    const { paths, notices } = await check({ ...tool, "index.html": page });
    expect([paths.length, notices]).toEqual([11, []]);
  });

  test("a folder that an entry point imports is no template", async () => {
    const { paths, notices } = await check({ ...tool, "src/main.js": imports("./kit/files/part0.js") });
    expect([paths.length, notices]).toEqual([10, []]);
  });
});

test("a fixture is checked only if other code imports it", async () => {
  const tree = {
    "test/cart.test.js": imports("./fixtures/login.js"),
    "test/fixtures/login.js": imports("./gone.js"),
    "test/fixtures/plugin/main.js": imports("./missing.js"),
  };
  expect(await check(tree)).toEqual({
    paths: ["test/fixtures/login.js"],
    notices: [expect.stringContaining("the fixtures in `test/fixtures` have 1 import")],
  });
  expect((await check(tree, { clusters: "report" })).paths).toHaveLength(2);
});
