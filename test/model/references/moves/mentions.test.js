import { expect, test } from "vitest";
import { lines, move } from "../../../fix/moving.js";

const tree = {
  "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } },
  "src/old/seed.js": "",
  "src/old/[id]/my page.txt": "",
  "src/main.js": "",
};

test.each([
  [".husky/pre-commit", "node ./src/old/seed.js", "./src/old/seed.js", "seed.js"],
  ["build.sh", `cp "$ROOT/src/old/seed.js" out`, "$ROOT/src/old/seed.js", "seed.js"],
  ["Dockerfile", `CMD ["node", "/app/src/old/seed.js"]`, "/app/src/old/seed.js", "seed.js"],
  ["Makefile", "all: src/old/*.js", "src/old/*.js", ""],
  ["tool.py", "open('src/old/[id]/my page.txt')", "src/old/[id]/my page.txt", "[id]/my page.txt"],
  ["notes.txt", "It is in old/seed.js.", "old/seed.js.", "seed.js"],
  ["notes.txt", "See (src/old/[id]) there", "src/old/[id]", "[id]"],
  [
    "a.txt",
    "https://host.test/o/r/blob/main/src/old/seed.js#L1",
    "//host.test/o/r/blob/main/src/old/seed.js",
    "seed.js",
  ],
  ["src/a.js", `const table = { a: "./old/seed.js" };`, "./old/seed.js", "seed.js"],
  ["src/a.js", `load("@/old/seed");`, "@/old/seed", "seed.js"],
  ["test/a.js", `run("src/old/not-there.json");`, "src/old/not-there.json", "not-there.json"],
  ["test/a.js", `read(join("src", "old"));`, "src/old", ""],
  ["test/a.js", "// as in src/old/seed.js", "src/old/seed.js", "seed.js"],
])("%s: %s", async (path, text, word, inside) => {
  const place = inside === "" ? "src/new" : `src/new/${inside}`;
  expect((await move({ ...tree, [path]: text }, "src/old", "src/new")).notices).toEqual([
    `${path}:1 not updated: \`${word}\` has moved to ${place}`,
  ]);
});

test.each([
  ["a.js", `fetch("/old"); const old = "old"; seed.js; "src/main.js"; "src/older/seed.js";`],
  ["a.txt", "https://host.test/src/old/seed.js node_modules/x/src/old/seed.js, the old/new seed.js"],
  ["src/old/notes.txt", "./seed.js and ../main.js"],
  ["CHANGELOG.md", "Added `src/old/seed.js`."],
  ["data.bin", "\0\0src/old/seed.js"],
])("not in %s: %s", async (path, text) => {
  expect((await move({ ...tree, [path]: text }, "src/old", "src/new")).notices).toEqual([]);
});

test("a relative path in a file that changes its depth", async () => {
  const files = { "run.sh": "", "tools/go.sh": "sh ../run.sh" };
  expect((await move(files, "tools", "ci/tools")).notices).toEqual([
    "ci/tools/go.sh:1 not updated: `../run.sh` is no longer the right path from this file to run.sh",
  ]);
});

test("alike notices are folded, and keep every line and file", async () => {
  const five = [1, 2, 3, 4, 5];
  const files = {
    "data/a.csv": "",
    "data/b.csv": "",
    "all.sh": lines(...five.map(() => "cat data/b.csv")),
    ...Object.fromEntries(five.map((n) => [`${n}.sh`, "cat data/a.csv"])),
  };
  expect((await move(files, "data", "input")).notices).toEqual([
    "1.sh:1 not updated: `data/a.csv` has moved to input/a.csv; the same applies to 2.sh:1, 3.sh:1, 4.sh:1 and 5.sh:1",
    "all.sh:1 not updated: `data/b.csv` has moved to input/b.csv; 4 more outdated paths on lines 2, 3, 4 and 5",
  ]);
});

test("a computed path is left alone by a move that cannot touch it", async () => {
  const code = lines(
    `const packages = path.resolve(__dirname, "../packages");`,
    `path.resolve(packages, name, "package.json"); path.join(__dirname, "..", name);`,
    `import.meta.glob("../packages/**/*.md");`,
  );
  const files = { "tools/release.js": code, "packages/ui/src/a.js": "", "packages/ui/README.md": "" };
  expect((await move(files, "packages/ui/src/a.js", "packages/ui/b.js")).notices).toEqual([]);
});

test("a path into a package of the workspace, unless the package moves whole", async () => {
  const files = {
    "package.json": { workspaces: ["packages/*"] },
    "packages/kit/package.json": { name: "@x/kit", private: true },
    "packages/kit/src/a.js": "",
    "build.js": `exclude("@x/kit/src");`,
  };
  expect((await move(files, "packages/kit/src", "packages/kit/lib")).notices).toEqual([
    "build.js:1 not updated: `@x/kit/src` has moved to packages/kit/lib",
  ]);
  expect((await move(files, "packages/kit", "packages/set")).notices).toEqual([]);
});
