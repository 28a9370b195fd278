import { expect, test } from "vitest";
import { allowsImport } from "../../src/engine/allows-import.ts";
import { findings, open, report } from "../helpers.js";
import { empty } from "./helpers.js";

const advice = async (tree, rule) =>
  (await report(tree, rule)).results[0].violations.map(({ message, help }) => [message, help]);

test("import_depth counts from the fork, and an index file as its folder", async () => {
  const tree = {
    "a/b/c/main.ts": ["../../../x/y", "../../../x/y/z", "../../../x/y/z/w/v", "../../../top", "react"]
      .map((specifier) => `import "${specifier}";\n`)
      .join(""),
    ...empty("x/y/index.ts", "x/y/z.ts", "x/y/z/w/v.ts", "top.ts"),
  };
  const help = "Export what you need from an index file in `x/y` or above, or move the imported file closer.";
  expect(await advice(tree, { kind: "import_depth" })).toEqual([
    ["`../../../x/y/z` reaches 3 levels deep, and the limit is 2", help],
    ["`../../../x/y/z/w/v` reaches 5 levels deep, and the limit is 2", help],
  ]);
  expect(await findings(tree, { kind: "import_depth", max: 5 })).toEqual([]);
});

test("private_folders names the owner, and the fork where shared code goes", async () => {
  const tree = {
    "app/[id]/page.ts": 'import "../cart.api/load";\nimport "../lib/pad";\nimport "../lib/common/trim";\n',
    "app/cart.api.test.ts": 'import "./cart.api/load";\n',
    ...empty("app/cart.api.ts", "app/cart.api/load.ts", "app/lib/pad.ts", "app/lib/common/trim.ts"),
  };
  expect(await advice(tree, { kind: "private_folders", shared: "common" })).toEqual([
    [
      "`app/cart.api` is private to `app/cart.api.ts`",
      "Import from `app/cart.api.ts`, or move what both sides need to `app/common`.",
    ],
    ["`app/lib/common` is shared only inside `app/lib`", "Move what both sides need to `app/common`."],
  ]);
});

test.each([{ kind: "private_folders" }, { kind: "import_depth", max: 1 }])(
  "$kind answers for an import that nobody has written",
  async (rule) => {
    const workspace = await open(empty("cart.ts", "cart/total.ts"), rule);
    expect((await allowsImport(workspace, "main.ts", "cart.ts")).allowed).toBe(true);
    expect((await allowsImport(workspace, "main.ts", "cart/total.ts")).allowed).toBe(false);
  },
);

test("no_lone_named_export counts values, and cannot count behind a star", async () => {
  const tree = {
    "a.ts": "export type Props = {};\nexport const A = 1;\n",
    "b.ts": 'export * from "./a";\n',
    "c.ts": 'export * from "./a";\nexport const C = 1;\n',
    "d.ts": "export type D = {};\n",
  };
  expect(await findings(tree, { kind: "no_lone_named_export" })).toEqual([
    "a.ts:2 `A` is the only export, but not the default one",
  ]);
});

test("no_export_star lets namespaces, packages and barrels through", async () => {
  const tree = {
    "index.ts":
      'export * as a from "./a";\nexport * from "zod";\nexport * from "./b";\nexport * from "./a";\n',
    ...empty("a.ts", "b/index.ts"),
  };
  expect(await findings(tree, { kind: "no_export_star" })).toEqual([
    "index.ts:4 `export *` makes everything in `./a` public",
  ]);
});

test("no_server_in_client follows chains from a real directive, up to types and server actions", async () => {
  const tree = {
    "form.tsx":
      "// A form.\n'use client';\nimport './rules';\nimport './server/save';\nimport type { Row } from './server/db';\nimport 'next/headers';\n",
    "rules.ts": 'import "./form";\nimport "./secret";\nimport "./server/db";\n',
    "secret.ts": 'import "server-only";\n',
    "page.tsx": 'import "./server/db";\nimport "./form";\n"use client";\n',
    "server/save.ts": '"use server";\nimport "./db";\n',
    "server/db.ts": 'import "server-only";\n',
  };
  expect(await findings(tree, { kind: "no_server_in_client", server: "server/**" })).toEqual([
    "form.tsx:6 `next/headers` is for the server only, but this is client code",
    "rules.ts:3 `./server/db` is for the server only, but the client code in form.tsx imports this file",
    "secret.ts:1 `server-only` is for the server only, but the client code in form.tsx imports this file",
  ]);
});
