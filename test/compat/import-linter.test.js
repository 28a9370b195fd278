import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { makeTree, readTree, runCli } from "../helpers.js";
import { placesAndNotices } from "./architecture-tools.js";
import { located, locatedAndMigrated, noticesOf } from "./migrated.js";

/** The package `shop`. Each key is a file in it, and each value lists the modules that the file imports. */
function shop(modules, folder = "shop") {
  const files = {};
  for (const [path, imported] of Object.entries(modules)) {
    const names = path.split("/");
    names.forEach((_, at) => (files[[folder, ...names.slice(0, at), "__init__.py"].join("/")] ??= ""));
    files[`${folder}/${path}.py`] = imported.map((name) => `import ${name}\n`).join("");
  }
  return files;
}

const ini = (contract, settings = "") =>
  `[importlinter]\nroot_package = shop\n${settings}\n[importlinter:contract:c]\nname = C\n${contract}\n`;

const list = (...items) => items.map((item) => `\n  ${item}`).join("");

const check = (contract, modules, settings) =>
  locatedAndMigrated({ ".importlinter": ini(contract, settings), ...shop(modules) });

const CORE_NOT_WEB = "type = forbidden\nsource_modules = shop.core\nforbidden_modules = shop.web";
const BROKEN = shop({ core: ["shop.web"], web: [] });

describe("forbidden", () => {
  test("each source is judged by itself, at the import that leaves it", async () => {
    const modules = { "a/x": ["shop.a.y"], "a/y": ["shop.b"], b: ["shop.web"], web: [] };
    expect(
      await check(
        `type = forbidden\nsource_modules =${list("shop.a", "shop.b")}\nforbidden_modules = shop.web`,
        modules,
      ),
    ).toEqual(["c shop/a/y.py:1", "c shop/b.py:1"]);
  });

  test("a wildcard forbids the siblings, and neither the source nor the package around them", async () => {
    const modules = {
      "f/one/x": ["shop.f.one.y", "shop.f", "shop.f.two"],
      "f/one/y": [],
      "f/two": ["shop.f.one"],
    };
    expect(
      await check("type = forbidden\nsource_modules = shop.f.*\nforbidden_modules = shop.f.*", modules),
    ).toEqual(["c shop/f/one/x.py:3", "c shop/f/two.py:1"]);
  });

  test("a package around the source does not count, but another one inside it does", async () => {
    const modules = { "f/one": ["shop.f.two", "shop.f.three"], "f/two": [], "f/three": [] };
    const contract = `type = forbidden\nsource_modules = shop.f.one\nforbidden_modules =${list("shop.f", "shop.f.three")}`;
    expect(await check(contract, modules)).toEqual(["c shop/f/one.py:2"]);
  });

  test("`**` is one name or more, and a wildcard does not hide a module that is listed beside it", async () => {
    const modules = { core: ["shop.w.z", "shop.w.a.z", "shop.v"], "w/z": [], "w/a/z": [], "v/a": [] };
    const targets = list("shop.w.**.z", "shop.v.*", "shop.v");
    expect(
      await check(`type = forbidden\nsource_modules = shop.core\nforbidden_modules =${targets}`, modules),
    ).toEqual(["c shop/core.py:2", "c shop/core.py:3"]);
  });

  test("code outside the root packages can be forbidden, and no chain runs through it", async () => {
    const contract = `type = forbidden\nsource_modules = shop.core\nforbidden_modules =${list("tests", "shop.web")}`;
    const files = {
      ".importlinter": ini(contract, "include_external_packages = TRUE"),
      ...shop({ core: ["tools", "tests.data"], web: [] }),
      ...shop({ data: [] }, "tests"),
      "tools.py": "import shop.web\n",
    };
    expect(await locatedAndMigrated(files)).toEqual(["c shop/core.py:2"]);
  });

  test("a forbidden module that does not exist gives a notice", async () => {
    expect(await noticesOf({ ".importlinter": ini(CORE_NOT_WEB), ...shop({ core: [] }) })).toEqual([
      "c: the pattern `shop/web.py` matches nothing",
    ]);
  });
});

test("protected: only direct imports count, and one protected package may not import another", async () => {
  const modules = {
    "db/a": ["shop.db.b", "shop.keys"],
    "db/b": [],
    keys: [],
    repo: ["shop.db.a"],
    web: ["shop.repo", "shop.db"],
  };
  const contract = `type = protected\nprotected_modules =${list("shop.db", "shop.keys")}\nallowed_importers = shop.repo`;
  expect(await check(contract, modules)).toEqual(["c shop/web.py:2", "c-2 shop/db/a.py:2"]);
});

describe("layers", () => {
  test("a chain through a third layer is not reported again", async () => {
    const modules = { high: [], mid: ["shop.high"], low: ["shop.mid"] };
    expect(
      await check(`type = layers\nlayers =${list("shop.high", "shop.mid", "shop.low")}`, modules),
    ).toEqual(["c shop/low.py:1", "c shop/mid.py:1"]);
  });

  test("containers may be inside each other", async () => {
    const modules = { high: [], "low/high": ["shop.high"], "low/low": ["shop.low.high"] };
    expect(
      await check(
        `type = layers\ncontainers =${list("shop", "shop.low")}\nlayers =${list("high", "low")}`,
        modules,
      ),
    ).toEqual(["c shop/low/high.py:1", "c-2 shop/low/low.py:1"]);
  });

  test("a missing optional layer gives no notice, and an undeclared package is one finding", async () => {
    const contract = `type = layers\ncontainers = shop\nlayers =${list("(gone)", "low")}\nexhaustive = true`;
    const files = { ".importlinter": ini(contract), ...shop({ low: [], "more/a": [], "more/b/c": [] }) };
    expect(await placesAndNotices(files)).toEqual({ places: ["shop/more"], notices: [] });
  });
});

test("independence: the package's own file is no member, and a module named `index` is like any other", async () => {
  const modules = { "f/__init__": [], "f/index": ["shop.f.b"], "f/b": ["shop.f"] };
  expect(await check("type = independence\nmodules = shop.f.*", modules)).toEqual(["c shop/f/index.py:1"]);
});

describe("acyclic_siblings", () => {
  const modules = {
    "p/a": ["shop.p.b"],
    "p/b": ["shop.p.a"],
    "p/q/a": ["shop.p.q.b"],
    "p/q/b": ["shop.p.q.a"],
  };
  test.each([
    ["ancestors = shop\ndepth = 0", []],
    ["ancestors = shop\ndepth = 1", ["c shop/p/a.py:1"]],
    ["ancestors = shop\nignore_imports = shop.p.a -> shop.p.b", ["c shop/p/q/a.py:1"]],
    [`ancestors =${list("shop", "shop.p.q")}\nskip_descendants = shop.p`, ["c-2 shop/p/q/a.py:1"]],
  ])("%j", async (options, expected) => {
    expect(await check(`type = acyclic_siblings\n${options}`, modules)).toEqual(expected);
  });
});

describe("ignore_imports", () => {
  test("an entry cuts a chain in its middle, and names modules, not packages", async () => {
    const modules = {
      core: ["shop.u", "shop.u.x"],
      "u/__init__": ["shop.web"],
      "u/x": ["shop.web"],
      web: [],
    };
    expect(await check(`${CORE_NOT_WEB}\nignore_imports = shop.u -> shop.*`, modules)).toEqual([
      "c shop/core.py:2",
    ]);
  });

  test.each([
    ["error", ["c .importlinter:12"]],
    ["warn", ["c .importlinter:12 warning"]],
    ["none", []],
  ])("an unused entry under `%s`", async (word, expected) => {
    const entries = list("shop.core -> shop.web", "# why", "other -> shop.web");
    const contract = `${CORE_NOT_WEB}\nignore_imports =${entries}\nunmatched_ignore_imports_alerting = ${word}`;
    expect(await located({ ".importlinter": ini(contract), ...BROKEN })).toEqual(expected);
  });
});

describe("the config", () => {
  const toml = `[tool.importlinter]\nroot_packages = ["shop"]\n[[tool.importlinter.contracts]]\nname = "Core, not web!"
type = "forbidden"\nsource_modules = "shop.core"\nforbidden_modules = ["shop.web"]\n`;

  test("the first file that has the section counts", async () => {
    const files = { "setup.cfg": "[tool.importlinter]\n", "pyproject.toml": toml, ...BROKEN };
    expect(await located(files)).toEqual(["core-not-web shop/core.py:1"]);
    expect(await located({ ...files, "setup.cfg": ini(CORE_NOT_WEB) })).toEqual(["c shop/core.py:1"]);
  });

  test("a file without the section is no config", async () => {
    const root = makeTree({
      "pyproject.toml": '[project]\ndependencies = ["importlinter"]\n',
      "setup.cfg": "[flake8]\n",
    });
    expect((await runCli(root, "migrate")).code).not.toBe(0);
    expect(readTree(root)).not.toHaveProperty(["espalier.yml"]);
  });

  test("scripts inside the package do not take the rules away from Python", async () => {
    const files = { ".importlinter": ini(CORE_NOT_WEB), ...BROKEN, "shop/static/app.js": "" };
    expect(await locatedAndMigrated(files)).toEqual(["c shop/core.py:1"]);
  });

  test("a package is found outside the source roots, if only one folder fits", async () => {
    const files = {
      ".importlinter": ini(CORE_NOT_WEB),
      ...shop({ core: ["shop.web"], web: [] }, "lib/shop"),
    };
    expect(await located(files)).toEqual(["c lib/shop/core.py:1"]);
  });

  test("one in a subfolder gives a notice, and can be extended under any name", async () => {
    const files = {
      "api/setup.cfg": ini(CORE_NOT_WEB),
      ...shop({ core: ["shop.web"], web: [] }, "api/shop"),
    };
    expect(await noticesOf(files)).toContain(
      "the structure rules in this config are not checked here. To check them, run espalier in the config's folder",
    );
    const extending = {
      "api/rules.ini": ini(CORE_NOT_WEB),
      "espalier.yml": "version: 1\nextends: ./api/rules.ini\n",
    };
    expect(await located({ ...files, ...extending })).toEqual(["c api/shop/core.py:1"]);
  });

  test("beside another tool's config, neither a broken contract nor a mistake fails the run", async () => {
    const files = {
      ".ls-lint.yml": "ls:\n  .js: kebab-case\n",
      ".importlinter": ini(CORE_NOT_WEB),
      ...BROKEN,
    };
    const root = makeTree(files);
    expect(await located(root)).toEqual(["c shop/core.py:1 warning"]);
    await runCli(root, "migrate");
    expect(await located(root)).toEqual(["c shop/core.py:1"]);
    expect(await noticesOf({ ...files, ".importlinter": "[importlinter]\n" })).toEqual([
      "the rules of this config are not checked: importlinter: `root_package` or `root_packages` is missing",
    ]);
  });

  test("it does not hide another tool's config in a folder above", async () => {
    const root = makeTree({
      ".dependency-cruiser.json": { forbidden: [{ name: "loops", from: {}, to: { circular: true } }] },
      "api/.importlinter": ini(CORE_NOT_WEB),
      ...shop({ core: ["shop.web"], web: [] }, "api/shop"),
    });
    expect((await runCli(join(root, "api"), "check")).code).toBe(0);
  });

  test("a contract in Python and an unknown key give notices", async () => {
    const text = `${ini(`${CORE_NOT_WEB}\nas_package = false`, "contract_types = mine: shop.rules.Mine")}[importlinter:contract:d]\nname = D\ntype = mine\n`;
    expect((await placesAndNotices({ ".importlinter": text, ...BROKEN })).notices).toEqual([
      expect.stringContaining("did you mean `as_packages`?"),
      "the contract `D` is not checked: its type `mine` is Python code, which espalier never runs",
    ]);
  });

  test.each([
    ["[flake8]\n", "there is no section `[importlinter]`"],
    ["[importlinter]\nroot_package = shops\n", "there is no package `shops`"],
    [ini("type = layer"), "`layer` is not a type of contract"],
    [ini("type = layers\nlayers =\nshop.web"), "this line is not a section"],
    [ini(CORE_NOT_WEB) + ini(CORE_NOT_WEB), "written twice"],
    [ini("type = layers\nlayers = shop.gone"), "there is no module `shop.gone`"],
    [ini("type = layers\nlayers = shop.*"), "A layer cannot have wildcards"],
    [ini("type = layers\nlayers = shop.web | shop.core : shop"), "both `|` and `:`"],
    [ini("type = layers\nlayers = shop.web\nexhaustive = true"), "this needs `containers`"],
    [ini("type = independence\nmodules = shop.w*"), "A wildcard must be a whole name"],
    [ini(`${CORE_NOT_WEB}\n  requests`), "set `include_external_packages`"],
    [ini(`${CORE_NOT_WEB}\nignore_imports = shop.core`), "is not an import"],
  ])("a mistake is named: %#", async (text, message) => {
    const { code, stderr } = await runCli(makeTree({ ".importlinter": text, ...BROKEN }), "check");
    expect(stderr).toContain(message);
    expect(code).toBe(2);
  });
});
