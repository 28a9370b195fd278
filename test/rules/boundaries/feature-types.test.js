import { expect, test } from "vitest";
import { findings } from "../../helpers.js";

const rule = {
  kind: "feature_types",
  root: "src",
  types: {
    api: { name_pattern: "api", blocks: ["routes"] },
    web: { name_pattern: "web", blocks: ["pages"] },
  },
};

test("a feature needs one known type that agrees with its name, and only that type's blocks", async () => {
  const tree = {
    "src/api/private/routes/a.ts": "",
    "src/api/pages/": "",
    "src/api/features/public/child/pages/a.ts": "",
    "src/api-web/": "",
    "src/misc/anything/": "",
    "src/web/": "",
    "src/.cache/": "",
  };
  const features = { api: { child_type: "web" }, misc: { type: "wep" }, web: { type: "api" } };
  expect(await findings(tree, { ...rule, features })).toEqual([
    "src/api/pages a feature of the type `api` has no block `pages`",
    "src/api-web the feature `api-web` has no type, since its name matches `api` and `web`",
    "src/misc the feature `misc` has the unknown type `wep`",
    "src/web the feature `web` has the type `api`, but its name matches `web`",
  ]);
  const allow = ["missing_type", "unknown_type", "wrong_type", "unknown_block"];
  expect(await findings(tree, { ...rule, features, allow })).toEqual([]);
});

test("the narrowest limit counts source files at any depth", async () => {
  const block = (folder) => ({
    [`${folder}/a.ts`]: "",
    [`${folder}/x/b.view.ts`]: "",
    [`${folder}/c.css`]: "",
  });
  const tree = { ...block("src/one/data"), ...block("src/two/data"), ...block("src/two/view") };
  const types = {
    t: { max_files: 1, blocks: { data: null, view: { max_files: 1, file_pattern: "\\.view\\." } } },
  };
  expect(
    await findings(tree, {
      ...rule,
      types,
      default_type: "t",
      max_files: 9,
      features: { two: { max_files: 2 } },
    }),
  ).toEqual([
    "src/one/data this block has 2 source files, and the limit is 1",
    "src/two/view this block has 2 source files, and the limit is 1",
    "src/two/view/a.ts the name of a file in `view` must match `\\.view\\.`",
  ]);
});
