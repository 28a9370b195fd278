import { describe, expect, test } from "vitest";
import { expectFollows } from "../../../fix/moving.js";
import { makeTree, readTree, runCli } from "../../../helpers.js";

const using = (...names) => ({
  "package.json": JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, "*"])) }),
});

describe("mv says what changes", () => {
  test("a file that Next.js loads by its name", () =>
    expectFollows("proxy.ts lib/", { ...using("next"), "«→lib/»proxy.ts": "" }, [
      "lib/proxy.ts this file is no longer a Next.js middleware, because that depends on its path",
    ]));

  test("the URL of a page, unless it stays", async () => {
    await expectFollows("app/cart app/basket", { ...using("next"), "app/«cart→basket»/page.tsx": "" }, [
      "app/basket/page.tsx its URL changes from /cart to /basket",
    ]);
    await expectFollows("app/cart app/(shop)/", { ...using("next"), "app/«→(shop)/»cart/page.tsx": "" });
    await expectFollows("app src/", { ...using("next"), "«→src/»app/cart/page.tsx": "" });
  });

  test.each([
    [["vite", "vue", "vite-plugin-pages"], "src/pages/«graphql→gql».vue", "/graphql to /gql"],
    [["astro", "@astrojs/starlight"], "src/content/docs/«start→begin».mdx", "/start to /begin"],
    [["vite"], "public/«logo→mark».png", "/logo.png to /mark.png"],
  ])("a URL in %j", (packages, path, change) => {
    const [from, to] = ["$1", "$2"].map((side) => path.replace(/«(.*)→(.*)»/, side));
    return expectFollows(`${from} ${to}`, { ...using(...packages), [path]: "" }, [
      `${to} its URL changes from ${change}`,
    ]);
  });

  const nuxt = {
    ...using("nuxt"),
    "nuxt.config.ts": "export default defineNuxtConfig({});",
    "app/app.vue": "<script setup>useCart()</script>\n<template><status-card /></template>",
  };

  test("the tag of an auto-imported component, and where it is used", () =>
    expectFollows(
      "app/components/StatusCard.vue app/components/PostCard.vue",
      { ...nuxt, "app/components/«Status→Post»Card.vue": "" },
      [
        "app/app.vue:2 not updated: the auto-imported `status-card` is now PostCard",
        "app/components/PostCard.vue its tag changes from StatusCard to PostCard",
      ],
    ));

  test("a composable that is no longer auto-imported", () =>
    expectFollows(
      "app/composables/cart.ts app/lib/",
      { ...nuxt, "app/«composables→lib»/cart.ts": "export const useCart = 1;" },
      [
        "app/app.vue:1 not updated: the auto-imported `useCart` must now be imported from app/lib/cart.ts",
        "app/lib/cart.ts this file is no longer a Nuxt auto-import, because that depends on its path",
      ],
    ));

  test("the mock of a package", () =>
    expectFollows("__mocks__/zustand.ts test/", { ...using("zustand"), "«__mocks__→test»/zustand.ts": "" }, [
      "test/zustand.ts test runners no longer use this file as the mock of `zustand`, because they find mocks by path",
    ]));

  test("but nothing when a whole crate moves", () =>
    expectFollows("till crates/", {
      "«→crates/»till/Cargo.toml": "",
      "«→crates/»till/src/main.rs": "mod tax;",
      "«→crates/»till/src/tax.rs": "",
    }));
});

describe("a plain fix", () => {
  async function fix(files, paths, nameCase, ...flags) {
    const rule = { kind: "filename_case", paths, case: nameCase, fix: { file_rename: {} } };
    const root = makeTree({ "espalier.json": { version: 1, rules: [rule] }, ...files });
    const { results } = JSON.parse((await runCli(root, "fix", "--format", "json", ...flags)).stdout);
    const added = Object.keys(readTree(root)).filter((path) => !(path in files) && path !== "espalier.json");
    return { added, details: results.flatMap(({ items }) => items.map(({ detail }) => detail)) };
  }

  test.each([
    [
      { "priceList.java": "public final class priceList {}" },
      "pascal",
      "priceList.java:1: `priceList` has moved to PriceList.java",
    ],
    [
      { "Cargo.toml": "", "src/bin/my-tool.rs": "" },
      "snake",
      "src/bin/my-tool.rs: after the move, this file is no longer Cargo's binary `my-tool`",
    ],
    [
      { "main.rs": "pub mod priceList;", "priceList.rs": "" },
      "snake",
      "main.rs:1: `priceList` has moved to price_list.rs",
    ],
    [
      { "main.py": "name = 'priceList.total'", "priceList.py": "" },
      "snake",
      "main.py:1: the module `priceList` moved to price_list.py, but this line still uses the old name",
    ],
    [
      { ...using("next"), "pages/AboutUs.tsx": "" },
      "kebab",
      "pages/AboutUs.tsx: its URL changes from /AboutUs to /about-us",
    ],
  ])("leaves %j", async (files, nameCase, reason) => {
    const paths = "**/*.{java,rs,py,go,tsx}";
    expect(await fix(files, paths, nameCase)).toEqual({
      added: [],
      details: [`needs --unsafe, because it can change what the program does: ${reason}`],
    });
    expect((await fix(files, paths, nameCase, "--unsafe")).added).toHaveLength(1);
  });

  test("renames a Python module, since its imports follow", async () => {
    const files = { "main.py": "from priceList import total", "priceList.py": "" };
    expect((await fix(files, "*.py", "snake")).added).toEqual(["price_list.py"]);
  });

  test("renames a module that nothing names, and a file that gets its class's name", async () => {
    expect((await fix({ "myScript.py": "import os" }, "*.py", "snake")).added).toEqual(["my_script.py"]);
    expect((await fix({ "till.java": "public class Till {}" }, "*.java", "pascal")).added).toEqual([
      "Till.java",
    ]);
  });
});
