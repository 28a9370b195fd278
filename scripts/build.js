// Bundles src/ into dist/. CommonJS starts faster than ESM, and each dynamic import becomes a chunk
// that is only loaded by the runs that need it.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { declareAsCommonJs } from "./declarations.js";
import { bundledLicenses } from "./licenses.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const entries = {
  cli: "src/cli/bin.ts",
  index: "src/api/index.ts",
  domainlint: "src/api/domainlint.ts",
  stricture: "src/api/stricture.ts",
  eslint: "src/integrations/eslint/index.ts",
  "eslint-worker": "src/integrations/eslint/worker.ts",
};

const threads = {
  "read-worker": "src/model/project/read-worker.ts",
  "parse-worker": "src/support/oxc/parse-worker.ts",
};

// Each file costs as much to find and open as 20 KB of code does to load. What most checks need is therefore kept in
// three chunks, each with all that it imports and no chunk before it has.
const together = [
  { name: "check", test: /src.(?:cli.(?:run-process|commands.check)|report.(?:json|human)|kind.kind)\.ts$/ },
  {
    name: "graph",
    test: /src.(?:model.graph.graph|kind.judged-languages|engine.(?:unknown-aliases|unread-languages|shallow-globs))\.ts$/,
  },
  { name: "cycles", test: /src.rules.graph.(?:no-cycles|cycle-finding)\.ts$/ },
].map((group, place, all) => ({ ...group, priority: all.length - place }));

// valibot is a dependency for its types only: bundled, it loads in a third of the time.
const external = Object.keys(dependencies).filter((name) => name !== "valibot");

const forNode = {
  cwd: root,
  platform: "node",
  external: (id) => external.some((name) => id === name || id.startsWith(`${name}/`)),
  resolve: { mainFields: ["module", "main"] },
};
const comments = { legal: true, annotation: false, jsdoc: false };

rmSync(join(root, "dist"), { recursive: true, force: true });
const { output } = await build({
  ...forNode,
  input: entries,
  output: {
    codeSplitting: { groups: together },
    dir: join(root, "dist"),
    format: "cjs",
    // `require` loads a chunk without starting Node's ESM loader.
    dynamicImportInCjs: false,
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name]-[hash].cjs",
    exports: "named",
    // The plugin is what `require` and a default import give, and it carries the named exports.
    footer: ({ name }) =>
      name === "eslint"
        ? "module.exports = Object.assign(exports.default, exports); delete module.exports.default;"
        : "",
    comments,
  },
});

// A thread is one file, without the rest of the chunks that it has code in common with.
for (const [name, input] of Object.entries(threads))
  await build({
    ...forNode,
    input,
    output: { file: join(root, `dist/${name}.cjs`), format: "cjs", comments },
  });

// `require` of an ES module starts Node's ESM loader, and under Yarn Plug'n'Play cannot find that module's imports.
// This CommonJS copy of the parser's wrapper loads the native code from the installed package, whose version is pinned.
const parser = await build({
  cwd: root,
  input: join(root, "scripts/oxc-parser.js"),
  platform: "node",
  transform: { define: { "import.meta.url": "installedParser" } },
  output: {
    file: join(root, "dist/oxc-parser.cjs"),
    format: "cjs",
    intro: 'const installedParser = require.resolve("oxc-parser");',
    comments: false,
  },
});
const bundled = [...output, ...parser.output];
// src/support/libraries.ts loads each of these on first use.
for (const name of ["@lezer/markdown", "semver", "toml-eslint-parser"]) {
  const file = join(root, `dist/libraries/${name}.cjs`);
  const library = await build({ ...forNode, input: name, output: { file, format: "cjs", comments } });
  bundled.push(...library.output);
}
writeFileSync(join(root, "dist/third-party-licenses.txt"), bundledLicenses(bundled));
chmodSync(join(root, "dist/cli.cjs"), 0o755);

await import("./build-lexer.js");

// The browser's half of `graph --format html`.
const page = join(root, "src/report/graph/page");
await build({
  input: join(page, "main.ts"),
  output: { file: join(root, "dist/page/page.js"), format: "iife" },
});
for (const name of ["body.html", "page.css"]) copyFileSync(join(page, name), join(root, "dist/page", name));

if (process.argv.includes("--types")) {
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--declaration", "--emitDeclarationOnly"], {
    cwd: root,
    stdio: "inherit",
  });
  declareAsCommonJs(join(root, "dist"));
}
