import { expect, test } from "vitest";
import { report } from "../../../helpers.js";

const base = { "wsgi.py": "import shop", "shop/__init__.py": "", "shop/dead.py": "" };

async function orphans(files) {
  const { results, notices } = await report(files, { kind: "no_orphans" });
  return {
    paths: results[0].violations.map(({ path }) => path),
    notices: notices.map(({ message }) => message),
  };
}

test.each([
  { "setup.cfg": "[options.entry_points]\nconsole_scripts =\n  a = shop.used:main" },
  { "pyproject.toml": '[tool.poetry.plugins.x]\na = "shop.used"' },
  { Dockerfile: 'CMD ["uvicorn", "shop.used:app"]' },
  { Procfile: "web: python -m shop.used" },
  { "features/steps/cart.py": "import shop.used" },
  { "run.sh": "python3 -u shop/used.py" },
  { Procfile: "worker: celery -A shop worker", "shop/celery.py": 'Celery(include=["shop.used"])' },
  { "conftest.py": 'pytest_plugins: list[str] = ["shop.used"]' },
  { "shop/used.py": "#!/usr/bin/env python", "shop/used.pyi": "" },
  { "asgi.py": 'app.autodiscover_tasks(["shop"])', "shop/tasks.py": "from . import used" },
  {
    "alembic.ini": "[alembic]\nscript_location = %(here)s/db",
    "db/env.py": "",
    "db/versions/1.py": "import shop.used",
  },
])("%j keeps a module in use", async (files) => {
  expect(await orphans({ ...base, "shop/used.py": "", ...files })).toEqual({
    paths: ["shop/dead.py"],
    notices: [],
  });
});

test("a model's label is not the name of a module", async () => {
  const files = { ...base, "asgi.py": 'AUTH_USER_MODEL = "shop.dead"' };
  expect((await orphans(files)).paths).toEqual(["shop/dead.py"]);
});

test.each(['import_module(f"shop.plugins.{name}")', "pkgutil.iter_modules(plugins.__path__)"])(
  "the modules that %s may load get a notice",
  async (code) => {
    expect(await orphans({ ...base, "asgi.py": code, "shop/plugins/a.py": "" })).toEqual({
      paths: ["shop/dead.py"],
      notices: [expect.stringMatching(/may load modules in shop\/plugins\/ by a computed name/)],
    });
  },
);

test("a library gets a notice instead of findings", async () => {
  const files = {
    "pyproject.toml": "[build-system]",
    "lib/__init__.py": "",
    "lib/__main__.py": "",
    "lib/api.py": "",
  };
  expect(await orphans(files)).toEqual({ paths: [], notices: [expect.stringMatching(/no entry point/)] });
});
