import { join, relative } from "node:path";
import fc from "fast-check";
import { ResolverFactory } from "oxc-resolver";
import { expect, test } from "vitest";
import { resolverOf } from "../../../../../src/model/languages/javascript/resolve/resolver.ts";
import { makeTree } from "../../../../helpers.js";
import { projectOf } from "../../../graph/helpers.js";

const NAMES = ["a", "b", "index", "a/index", "a/b", "a/b/index", "a.b", "b/a"];
const FILES = ["one", "two"].flatMap((folder) =>
  NAMES.flatMap((name) => [".ts", ".tsx", ".js", ".jsx"].map((extension) => `${folder}/${name}${extension}`)),
);
const PREFIXES = ["./", "../two/", "./a/../", "@/", "@/a/", "~", "two/", "#x/", "#x/a/", "self/"];
const SPECIFIERS = [
  ".",
  "./",
  "exact",
  "self",
  ...PREFIXES.flatMap((prefix) => NAMES.flatMap((name) => [prefix + name, `${prefix + name}.js`])),
];

const settings = {
  "tsconfig.json": {
    compilerOptions: {
      allowJs: true,
      baseUrl: ".",
      paths: { "@/*": ["one/*", "two/*"], "@/a/*": ["two/*"], "~*": ["two/*"], exact: ["two/a"] },
    },
  },
  "package.json": {
    name: "self",
    imports: { "#x/*": "./one/*", "#x/a/*": { other: "./one/*", import: "./two/*" } },
    exports: { ".": { require: "./one/a.js", default: "./two/a.js" }, "./*.js": "./two/*.js" },
  },
};

test("whatever oxc-resolver finds in a generated tree, we find too", () => {
  let compared = 0;
  fc.assert(
    fc.property(fc.subarray(FILES, { maxLength: 24 }), (files) => {
      const root = makeTree({
        ...settings,
        "one/main.ts": "",
        ...Object.fromEntries(files.map((file) => [file, ""])),
      });
      const ours = resolverOf(projectOf(root));
      const theirs = new ResolverFactory({
        tsconfig: "auto",
        extensions: [".ts", ".tsx", ".js", ".jsx"],
        extensionAlias: { ".js": [".ts", ".tsx", ".js", ".jsx"] },
        conditionNames: ["import"],
      });
      for (const specifier of SPECIFIERS) {
        const { path } = theirs.resolveFileSync(join(root, "one/main.ts"), specifier);
        // Behind a manifest we also accept a path without its extension, as bundlers do.
        if (path === undefined && /^(?:#|self)/.test(specifier)) continue;
        expect(ours.resolve("one/main.ts", specifier).to, specifier).toBe(
          path && relative(root, path).replaceAll("\\", "/"),
        );
        if (path) compared++;
      }
    }),
    { seed: 3, numRuns: 25 },
  );
  expect(compared).toBeGreaterThan(400);
});
