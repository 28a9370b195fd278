import { describe, expect, test } from "vitest";
import { expectFollows, lines, move, refusal } from "../../../fix/moving.js";
import { makeTree, runCli } from "../../../helpers.js";

const shop = { "shop/__init__.py": "", "shop/core/__init__.py": "", "shop/rates.py": "" };
const stale = (place, name) =>
  `${place} not updated: the module \`${name}\` moved to shop/core/vat.py, but this line still uses the old name`;
const expectTaxMove = (files, notices) =>
  expectFollows("shop/tax.py shop/core/vat.py", { ...shop, "shop/«tax→core/vat».py": "", ...files }, notices);

describe("an import follows its module", () => {
  test.each([
    "from «shop import tax→shop.core import vat as tax»",
    "from «. import tax as vat→.core import vat»",
    "import shop.«tax→core.vat» as t",
    "import os, shop.«tax→core.vat»\nf'{shop.«tax→core.vat».add()}', x.shop.tax, shop.rates",
    "from shop import «tax, →»rates  # noqa\r\n«→from shop.core import vat as tax  # noqa\r\n»",
    "if x: from shop import rates«, tax→; from shop.core import vat as tax»",
    "from shop import (\n«    tax,  # why\n→»    rates,\n)«→\nfrom shop.core import vat as tax  # why»\n",
    "from shop import (rates, «tax,→»\n    core)«→\nfrom shop.core import vat as tax»",
    "lazy from shop import rates«, \\\n  tax→\nlazy from shop.core import vat as tax»",
    'mock.patch("shop.«tax→core.vat».add")',
  ])("%j", (text) => expectTaxMove({ "shop/a.py": text }));

  test("a name that the package defines stays", () =>
    expectTaxMove({ "shop/__init__.py": "from .«tax→core.vat» import tax", "a.py": "from shop import tax" }));

  test("out of its package, with its stub", () =>
    expectFollows("shop/tax.py tax.py", {
      ...shop,
      "«shop/→»tax.py": "from «.→shop» import rates\nfrom «.→shop.»_generated import x",
      "«shop/→»tax.pyi": "",
      "shop/a.py": "«from . →»import tax",
    }));

  test("a top package, in code, settings and commands", () =>
    expectFollows("src/shop src/store", {
      "pyproject.toml": lines(
        '[project]\nname = "shop"\n[project.scripts]\nshop = "«shop→store».cli:main"',
        '[tool.hatch.build]\npackages = ["src/«shop→store»"]\n[tool.coverage.run]\nsource = ["«shop→store»"]',
      ),
      Procfile: "web: python -m «shop→store»",
      "src/«shop→store»/__init__.py": "",
      "src/«shop→store»/cli.py": "from . import x",
      "tests/a.py": "import «shop→store as shop»",
      "tests/b.py": "import «shop→store».cli\n«shop→store».cli.main(«shop→store».VERSION)",
    }));

  test("a source root", () =>
    expectFollows("lib code", {
      "setup.cfg": "[options]\npackage_dir =\n  = «lib→code»\n",
      "«lib→code»/shop/__init__.py": "",
      "tests/a.py": "import shop",
    }));

  test("the old top package stays bound", () =>
    expectFollows("shop/tax.py money/tax.py", {
      ...shop,
      "money/__init__.py": "",
      "«shop→money»/tax.py": "",
      "a.py": "import shop«→, money».tax\n«shop→money».tax.add(shop.VERSION)",
    }));
});

test("a new folder in a package becomes a package", async () => {
  const { tree } = await move({ ...shop, "shop/tax.py": "" }, "shop/tax.py", "shop/a/b/tax.py");
  expect(tree).toMatchObject({ "shop/a/__init__.py": "", "shop/a/b/__init__.py": "" });
});

test.each([
  ["a.py", 'x = "shop.tax.add"', stale("a.py:1", "shop.tax")],
  ["a.py", "import shop\nshop.tax.add()", stale("a.py:2", "tax")],
  ["a.py", "import shop.«tax→core.vat»\ndef f(shop):\n  shop.tax.add()", stale("a.py:3", "shop.tax")],
  ["shop/__init__.py", '__all__ = ["tax"]', stale("shop/__init__.py:1", "tax")],
  ["docs/api.rst", ".. automodule:: shop.tax", stale("docs/api.rst:1", "shop.tax")],
  ["shop/«tax→core/vat».py", "open(__file__)", expect.stringMatching(/vat.py:1 .*`__file__`/)],
  ["shop/«tax→core/vat».py", "@shared_task\ndef f(): ...", expect.stringMatching(/Celery tasks get new/)],
  ["shop/«tax→core/vat».py", "import pickle\nclass A: ...", expect.stringMatching(/pickles/)],
])("%s with %j is listed", (path, text, notice) => expectTaxMove({ [path]: text }, [notice]));

test("a cycle that the new package closes is listed", () =>
  expectTaxMove(
    {
      "shop/core/__init__.py": "from shop.rates import RATE",
      "shop/rates.py": "from .«tax→core.vat» import add",
    },
    [
      "shop/rates.py importing shop/core/vat.py now runs shop/core/__init__.py, which imports this file again, directly or indirectly. This cycle can raise ImportError",
    ],
  ));

test("a Django app keeps its settings, and its label is listed", () =>
  expectFollows(
    "blog news",
    {
      "settings.py": 'INSTALLED_APPS = ["«blog→news»"]\nAUTH_USER_MODEL = "blog.User"',
      "«blog→news»/__init__.py": "",
      "«blog→news»/apps.py": 'class A(AppConfig):\n  name = "«blog→news»"',
    },
    [expect.stringMatching(/^news the label of this Django app was `blog`/)],
  ));

test.each([
  ["src/shop/tax.py src/shop/sales-tax.py", /`sales-tax` is not a valid name/],
  ["src/shop/tax.py tools/tax.py", /outside every source root/],
  ["src/shop/tax.py src/json.py", /standard library/],
  ["src/shop/tax.py src/yaml.py", /would hide the library `yaml`/],
  ["src/shop/tax.py src/shop/limit.py", /would hide the name `limit`/],
  ["src/shop/__init__.py src/shop/base.py", /cannot move without the folder/],
])("mv %s is refused", async (command, reason) => {
  const files = {
    "src/shop/__init__.py": "limit = 1",
    "src/shop/tax.py": "",
    "src/shop/a.py": "import yaml, shop.tax\nfrom shop import limit",
  };
  expect(await refusal(files, ...command.split(" "))).toMatch(reason);
});

test("the to-do list names the project's formatter", async () => {
  const root = makeTree({ ...shop, "pyproject.toml": "[tool.ruff]", "a.py": "import shop.rates" });
  const { stdout } = await runCli(root, "mv", "shop/rates.py", "shop/core/");
  expect(stdout).toContain("`ruff format a.py`");
});
