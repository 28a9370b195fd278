import fc from "fast-check";
import { expect, test } from "vitest";
import { scan } from "../../../../src/model/languages/python/read/scan.ts";

/** Each import as `module`, or as `module:names` for `from`, with its sorts after it. */
function importsIn(text) {
  return scan(text).statements.map(({ source, items, typeOnly, isDeferred, isOptional }) => {
    const names = items.map(({ name, alias }) => (alias ? `${name}=${alias}` : name)).join(",");
    const sorts = [typeOnly && "type", isDeferred && "late", isOptional && "optional"].filter(Boolean);
    return [source ? `${source.name}:${names}` : names, ...sorts].join(" ");
  });
}

test.each([
  ["import a . b as c, d", ["a.b=c,d"]],
  ["from ... import (a as b,  # (\n c,\n)\nfrom .import *", ["...:a=b,c", ".:*"]],
  ["from a \\\r\n import b\rimport c", ["a:b", "c"]],
  ["x = 1; import a\nif x: from b import c; import d", ["a", "b:c", "d"]],
  ["if\u00a0TYPE_CHECKING:\n\u00a0import\u00a0a", ["a type"]],
  ["import größe", ["größe"]],
  ["def f():\n  yield from a\n  raise b from c\n  x = (yield\n from d)", []],
  ['# import a\n"import b"\n"""\nimport c\n"""\nr"\\""; import d', ["d"]],
  [`f"{x["a"]!r:>{w}} {{"; import a\nt'''{"'''"}\nimport b'''\nf"\\{'"'}"; import c`, ["a", "c"]],
  ["lazy import a\nlazy from b import c\nlazy = 1", ["a late", "b:c late"]],
])("reads %j", (text, expected) => expect(importsIn(text)).toEqual(expected));

test.each([
  ["if t.TYPE_CHECKING:\n  import a\nelse:\n  import b", ["a type", "b"]],
  ["if x: pass\nelif (TYPE_CHECKING): import a\nimport b", ["a type", "b"]],
  ["if TYPE_CHECKING or x:\n  import a\nif not TYPE_CHECKING:\n  import b", ["a", "b"]],
  ["class A:\n  import a\n  async def f(\nx):\n# c\n\n    import b\n  import c", ["a", "b late", "c"]],
  [
    "try:\n  import a\nexcept KeyError: import b\nexcept (OSError,\n ImportError): import c",
    ["a optional", "b", "c"],
  ],
  ["try: import a\nexcept: pass\ntry: import b\nfinally: pass", ["a optional", "b"]],
  ["try:\n  def f():\n    import a\nexcept Exception: pass", ["a late"]],
  ["with contextlib.suppress(ImportError):\n  import a\nimport b", ["a optional", "b"]],
])("knows the block around %j", (text, expected) => expect(importsIn(text)).toEqual(expected));

test.each([
  "f(a, [",
  "x = 'open",
  'x = """open',
  'f"{open',
  "from a import (b,",
  "from",
  "import",
  ")))",
  "def (:",
])("reads on after the syntax error %j", (broken) =>
  expect(importsIn(`${broken}\nimport last\n`).at(-1)).toBe("last"),
);

test("ends on any text, and gives places that are in it", () => {
  const pieces = [
    "import ",
    "from ",
    "a",
    ".",
    " as ",
    ",",
    "(",
    ")",
    "f",
    '"',
    "'''",
    "{",
    "}",
    ":",
    "\\",
    "\n",
    "#",
    "async ",
  ];
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30 }), (chosen) => {
    const text = chosen.join("");
    for (const { start, end } of scan(text).statements)
      expect(text.slice(start, end)).toMatch(/^(?:import|from)/);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("deeply nested f-strings neither overflow the stack nor hide later imports", () => {
  expect(importsIn(`${'f"{'.repeat(5000)}\nimport last\n`)).toEqual(["last"]);
});
