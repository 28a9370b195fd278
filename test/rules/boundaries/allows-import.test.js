import { expect, test } from "vitest";
import { allowsImport, partsOf } from "../../../src/engine/allows-import.ts";
import { open } from "../../helpers.js";

const workspace = () =>
  open({ "src/features/cart/index.ts": "" }, [
    { kind: "layers", layers: ["src/app", "src/features/*", "src/shared"], type_imports: "allow" },
    { kind: "no_internal_imports", modules: "src/features/*", level: "warning", paths: "!**/*.test.ts" },
    {
      id: "slices",
      kind: "boundaries",
      elements: {
        ui: "src/features/<feature>/ui",
        model: "src/features/<feature>/model",
        shared: "src/shared",
      },
      default: "deny",
      policies: [
        { allow: "shared" },
        { from: "ui", allow: "model", same: "feature" },
        { id: "react-in-ui", from: "ui", allow: "pkg:react" },
      ],
    },
    { kind: "no_cycles" },
  ]);

test.each([
  [
    "src/app/a.ts",
    "src/features/cart",
    "allowed by the rule `layers`: the layer `src/features/*` is below `src/app`",
  ],
  [
    "src\\app\\a.ts",
    "./src/features/cart/x.ts",
    "denied by the rule `no_internal_imports`: `src/app/a.ts` reaches into the module `src/features/cart` for `x.ts`",
  ],
  [
    "src/app/a.test.ts",
    "src/features/cart/x.ts",
    "allowed by the rule `layers`: the layer `src/features/*` is below `src/app`",
  ],
  [
    "src/features/a/ui/x.ts",
    "pkg:react",
    "allowed by the rule `slices`, policy `react-in-ui`: `ui` (feature a) may import the package `react`",
  ],
  [
    "src/shared/x.ts",
    "node:fs",
    "denied by the rule `slices`: `shared` may not import the built-in `node:fs`",
  ],
  [
    "src/shared/x.ts",
    "node_modules/pg/index.js",
    "denied by the rule `slices`: `shared` may not import the package `pg/index.js`",
  ],
  ["scripts/a.ts", "scripts/b.ts", "no rule restricts this import"],
])("from %s to %s", async (from, to, reason) => {
  expect(await allowsImport(await workspace(), from, to)).toMatchObject({
    allowed: !reason.startsWith("denied"),
    reason,
  });
});

test("every rule that has a say is listed", async () => {
  const { verdicts } = await allowsImport(
    await workspace(),
    "src/features/a/x.ts",
    "src/features/cart/y.ts",
    { typeOnly: true },
  );
  expect(verdicts).toEqual([
    { rule: "layers", kind: "layers", allowed: true, reason: "`type_imports: ignore` exempts this import" },
    {
      rule: "no_internal_imports",
      kind: "no_internal_imports",
      allowed: false,
      level: "warning",
      reason: "`src/features/a/x.ts` reaches into the module `src/features/cart` for `y.ts`",
      help: "Import from `src/features/cart/index.ts` instead. If that file does not export what you need, add the export.",
    },
  ]);
});

test("the parts around a path", async () => {
  const found = await partsOf(await workspace(), "src/features/new/ui/page.ts");
  expect(found.map(({ rule, parts }) => [rule.id, parts])).toEqual([
    [
      "layers",
      [
        { type: "layer", name: "src/features/*" },
        { type: "module", name: "src/features/new" },
      ],
    ],
    ["no_internal_imports", [{ type: "module", name: "src/features/new" }]],
    ["slices", [{ type: "element", name: "ui", tags: [], captures: { feature: "new" } }]],
  ]);
});

test("the architecture that each rule intends", async () => {
  const { rules, project } = await workspace();
  const drawn = rules.map((rule) => {
    const { boundary } = rule.kind.boundary?.(rule.options, project.tree) ?? {};
    const { nodes, edges } = boundary?.architecture?.() ?? {};
    return (
      nodes && [
        nodes.map(
          ({ name, rank, contains }) => `${rank} ${name}${contains("src/features/cart/ui/a.ts") ? " *" : ""}`,
        ),
        edges.map((edge) => Object.values(edge).join(" > ")),
      ]
    );
  });
  expect(drawn).toEqual([
    [
      ["0 src/app", "1 src/features/* *", "2 src/shared"],
      ["src/app > src/features/*", "src/app > src/shared", "src/features/* > src/shared"],
    ],
    [["0 src/features/cart *"], []],
    [
      ["0 ui *", "1 model", "2 shared"],
      ["ui > model > same feature", "ui > shared", "model > shared"],
    ],
    undefined,
  ]);
});

test("a rule's and a policy's own words are filled in, as in a finding", async () => {
  const words = { message: "{{ctx.from}} uses {{ctx.to}}", help: "Edit {{ctx.path}}." };
  const own = await open({ "a.ts": "", "b.ts": "" }, [
    { kind: "forbidden_imports", to: "b.ts", ...words },
    { kind: "boundaries", policies: [{ from: "file:a.ts", deny: "file:b.ts", ...words }] },
  ]);
  const { verdicts } = await allowsImport(own, "a.ts", "b.ts");
  expect(verdicts.map(({ reason, help }) => [reason, help])).toEqual([
    ["a.ts uses b.ts", "Edit a.ts."],
    ["a.ts uses b.ts", "Edit a.ts."],
  ]);
});

test("own words can keep the usual ones", async () => {
  const words = { message: "Ours: {{ctx.message}}", help: "{{ctx.help}} Ask us." };
  const policies = [{ from: "file:a.ts", deny: "file:b.ts" }];
  const own = await open({ "a.ts": "", "b.ts": "" }, [
    { kind: "boundaries", policies },
    { kind: "boundaries", policies, ...words },
    { kind: "boundaries", policies: [{ ...policies[0], ...words }] },
  ]);
  const [usual, ...others] = (await allowsImport(own, "a.ts", "b.ts")).verdicts;
  const expected = { ...usual, reason: `Ours: ${usual.reason}`, help: `${usual.help} Ask us.` };
  expect(others).toEqual([expected, expected]);
});
