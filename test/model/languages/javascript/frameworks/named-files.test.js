import { expect, test } from "vitest";
import {
  foundByName,
  nameDictatedBy,
} from "../../../../../src/model/languages/javascript/frameworks/named-files.ts";
import { manifest, projectOf } from "./helpers.js";

const nextApp = () => projectOf({ "web/package.json": manifest("next"), "api/package.json": manifest() });

test.each([
  [
    "web/app/(shop)/plants/[id]/page.tsx",
    { kind: "route", description: "a Next.js page", name: "/plants/[id]" },
  ],
  ["web/src/pages/help/index.tsx", { kind: "route", name: "/help" }],
  ["web/app/page.tsx", { kind: "route", name: "/" }],
  ["web/middleware.ts", { kind: "entry", description: "a Next.js middleware" }],
])("%s is found by its name", (path, found) => {
  expect(foundByName(nextApp(), path)).toMatchObject(found);
});

test.each([
  "web/app/plants/price.tsx",
  "web/app/_parts/page.tsx",
  "web/lib/middleware.ts",
  "api/app/page.tsx",
])("%s is not found by its name", (path) => expect(foundByName(nextApp(), path)).toBeUndefined());

test("a framework dictates some names and leaves the rest to the team", () => {
  const project = nextApp();
  const dictated = (paths, isFolder) =>
    paths.filter((path) => nameDictatedBy(project, `web/${path}`, isFolder));
  const files = ["pages/_app.tsx", "pages/[orderId].tsx", "app/not-found.tsx"];
  const folders = ["app", "app/(shop)", "app/@modal", "app/[...all]", "app/(.)photo"];
  expect(dictated([...files, "pages/aboutUs.tsx", "lib/[id].ts"], false)).toEqual(files);
  expect(dictated([...folders, "app/myShop", "lib/(x)"], true)).toEqual(folders);
});
