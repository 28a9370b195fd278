import { load } from "js-yaml";
import { expect } from "vitest";
import { makeTree, readTree, report, runCli, writeTree } from "../helpers.js";

export const imports = (...specifiers) => specifiers.map((specifier) => `import "${specifier}";\n`).join("");
export const many = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, i) => entry(i)));
export const failingRules = async (root) =>
  (await report(root)).results.filter(({ passed }) => !passed).map(({ id }) => id);

/** A manifest with these dependencies, and its lock file. */
export const withDependencies = (names) => ({
  "package.json": { main: "src/main.js", dependencies: Object.fromEntries(names.map((name) => [name, "1"])) },
  "package-lock.json": {
    lockfileVersion: 3,
    packages: Object.fromEntries(names.map((name) => [`node_modules/${name}`, { version: "1.0.0" }])),
  },
});

export async function initialised(files) {
  const root = makeTree(files);
  expect(await runCli(root, "init")).toMatchObject({ code: 0, stderr: "" });
  const text = readTree(root)["espalier.yml"];
  expect(text.split("\n").length).toBeLessThanOrEqual(60);
  expect(await failingRules(root)).toEqual([]);
  return { root, text, config: load(text) };
}

/** The rules that fail once the files are added to an initialised tree. */
export async function failingWith(tree, files) {
  const { root } = await initialised(tree);
  writeTree(root, files);
  return failingRules(root);
}

export async function rulesOf(tree, kind) {
  return (await initialised(tree)).config.rules.filter((rule) => rule.kind === kind);
}
