// Writes schema.json and the generated pages of docs/. With --check it only says whether they are current.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createJiti } from "jiti";

const jiti = createJiti(import.meta.url);

// One at a time: jiti hands out a module that is still loading to a second importer.
const { kindNames, loadKind } = await jiti.import("../src/rules/registry.ts");
for (const name of kindNames()) await loadKind(name);

const outputs = {
  "schema.json": "./generate-schema.js",
  "docs/commands.md": "./generate-commands.js",
  "docs/rules.md": "./generate-reference.js",
  "docs/compatibility-reference.md": "./generate-compatibility.js",
  "docs/known-frameworks.md": "./generate-frameworks.js",
};

for (const [path, generator] of Object.entries(outputs)) {
  const file = new URL(`../${path}`, import.meta.url);
  const { generate } = await jiti.import(generator);
  const text = await generate();
  if (!process.argv.includes("--check")) writeFileSync(file, text);
  else if (!existsSync(file) || readFileSync(file, "utf8") !== text) {
    console.error(`${path} is out of date. Run: node scripts/generate.js`);
    process.exitCode = 1;
  }
}
