import { expect, test } from "vitest";
import { importGraph } from "../../../../src/model/graph/graph.ts";
import { findings, open, report } from "../../../helpers.js";

/** Where the imports of `file` lead: a path, or the type of target. */
async function targets(files, file, config = {}) {
  const { project } = await open(files, { languages: ["python"], rules: [], ...config });
  return importGraph(project)
    .importsOf(file)
    .map(({ to, target }) => to ?? target);
}

test.each([
  ["pyproject.toml", '[tool.setuptools]\npackage-dir = { "" = "lib" }'],
  ["pyproject.toml", '[tool.setuptools.packages.find]\nwhere = ["lib"]'],
  ["pyproject.toml", '[tool.poetry]\npackages = [{ include = "shop", from = "lib" }]'],
  ["pyproject.toml", '[tool.hatch.build.targets.wheel]\npackages = ["lib/shop"]'],
  ["pyproject.toml", '[tool.hatch.build.sources]\nlib = ""'],
  ["pyproject.toml", '[tool.uv.build-backend]\nmodule-root = "lib"'],
  ["pyproject.toml", '[tool.pytest.ini_options]\npythonpath = ". lib"'],
  ["setup.cfg", "[options]\npackage_dir =\n  # all\n  = lib\n"],
  ["setup.cfg", "[options.packages.find]\nwhere = lib\n"],
  ["setup.py", 'setup(package_dir={"": "lib"})'],
  ["tox.ini", "[pytest]\npythonpath = lib\n"],
])("%s names a source root with %j", async (name, text) => {
  const files = { [name]: text, "lib/shop/__init__.py": "", "tests/a.py": "import shop" };
  expect(await targets(files, "tests/a.py")).toEqual(["lib/shop/__init__.py"]);
});

test("`python_roots` come first, and a package beats an earlier namespace", async () => {
  const files = {
    "a.py": "import b, c",
    "b.py": "",
    "more/b.py": "",
    "more/c/d.py": "",
    "c/__init__.py": "",
  };
  expect(await targets(files, "a.py", { python_roots: "more" })).toEqual(["more/b.py", "c/__init__.py"]);
});

test("namespaces merge, code beats its stub, and a folder does not hide a library", async () => {
  const files = {
    "requirements/base.txt": "google-cloud-storage>=2 # files\n-r other.txt",
    "manage.py":
      "from ns import a, b\nimport ns, distutils\nfrom google import cloud\nfrom docker import api",
    "src/ns/a.py": "",
    "src/ns/a.pyi": "",
    "ns/b.pyi": "",
    "google/own.py": "",
    "docker/Dockerfile": "",
  };
  expect(await targets(files, "manage.py")).toEqual([
    "src/ns/a.py",
    "ns/b.pyi",
    "builtin",
    "package",
    "package",
  ]);
});

test("a virtual environment is not read", async () => {
  const files = { "env/pyvenv.cfg": "", "env/bin/a.py": "from . import gone", "a.py": "" };
  expect(await findings(files, { kind: "no_unresolved_imports" })).toEqual([]);
});

test.each([
  ["undeclared", [2]],
  ["production", [1]],
  ["workspace", [1, 2]],
  ["dev", [3]],
  ["relative", [5]],
])("the sort `%s` follows Python's manifests", async (imports, lines) => {
  const member = (name, more = "") => ({
    [`${name}/pyproject.toml`]: `[project]\nname = "my-${name}"\n${more}`,
    [`${name}/src/${name}/__init__.py`]: "",
  });
  const files = {
    ...member("api", 'dependencies = ["My.Core", "PyYAML"]\n[dependency-groups]\ndev = ["pytest"]'),
    ...member("core"),
    ...member("jobs"),
    "api/src/api/a.py": "import core\nimport jobs\nimport pytest\nimport yaml\nfrom . import b",
  };
  const { results, notices } = await report(files, { kind: "forbidden_imports", imports });
  expect(results[0].violations.map(({ line }) => line)).toEqual(lines);
  expect(notices.length).toBe(["workspace", "relative"].includes(imports) ? 0 : 1);
});

test("a broken import says what is missing", async () => {
  const files = {
    "p/__init__.py": "",
    "p/cart.py": "",
    "p/ns/a.py": "",
    "p/a.py": "import p.carts\nfrom .Cart import x\nfrom ... import y\nimport p.cart.z\nfrom .ns import a, b",
  };
  const { violations } = (await report(files, { kind: "no_unresolved_imports" })).results[0];
  expect(violations.map(({ message }) => message)).toEqual([
    'cannot resolve "p.carts": there is no module `carts` in p',
    "`Cart` has the wrong letter case: the module is p/cart.py",
    'cannot resolve "...": it points outside the repository',
    'cannot resolve "p.cart.z": p/cart.py is not a package, so it has no submodules',
    'cannot resolve ".ns": there is no module `b` in p/ns',
  ]);
  expect(violations[0]).toMatchObject({ column: 8, end_column: 15, help: "Did you mean `cart`?" });
  expect(violations[1].fixable).toBe(true);
});

test.each([
  ["pyproject.toml", '[build-system]\nrequires = ["maturin"]', { path: "p/a.py" }, /extension modules/, 0],
  ["pyproject.toml", "[project]\nname = shop\n", { path: "pyproject.toml", line: 2 }, /not valid TOML/, 1],
  ["setup.cfg", "[options]\nnonsense\n", { path: "setup.cfg", line: 2 }, /not valid INI/, 1],
  ["p/b.py", '\n"""open', { path: "p/b.py", line: 2 }, /never closed/, 1],
])("%s with %j gives a notice", async (name, text, place, message, count) => {
  const files = { [name]: text, "p/__init__.py": "", "p/a.py": "import p._native" };
  const { summary, notices } = await report(files, { kind: "no_unresolved_imports" });
  expect(notices).toMatchObject([{ ...place, message: expect.stringMatching(message) }]);
  expect(summary.total_violations).toBe(count);
});

test("a suppression counts in a comment, and not in a string", async () => {
  const comment = "# espalier-ignore-next-line forbidden_imports -- agreed";
  const files = { "a.py": `${comment}\nfrom os import (\n  path)\nx = '''\n${comment}'''\nimport os\n` };
  expect(await findings(files, { kind: "forbidden_imports", to: "pkg:os" })).toEqual([
    "a.py:6 `a.py` may not import the built-in `os`",
  ]);
});

test.each([
  { kind: "forbidden_imports", to: "pkg:django.db" },
  { kind: "boundaries", elements: { app: "a.py" }, policies: [{ from: "app", deny: "pkg:django.db" }] },
])("`pkg:django.db` matches each way to import that module, in $kind", async (rule) => {
  const lines = [
    "import django.db",
    "from django import urls",
    "from django import db",
    "import django.db.models",
  ];
  const found = await findings({ "a.py": [...lines, "import django"].join("\n") }, rule);
  expect(found.map((finding) => finding.split(" ")[0])).toEqual(["a.py:1", "a.py:3", "a.py:4"]);
});
