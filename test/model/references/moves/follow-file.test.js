import { posix } from "node:path";
import { expect, test } from "vitest";
import { planChanges } from "../../../../src/fix/plan.ts";
import { Project } from "../../../../src/model/project/project.ts";
import { expectFollows, lines } from "../../../fix/moving.js";
import { makeTree, readTree, runCli } from "../../../helpers.js";

test("a glob follows its whole folder, and says when its keys change", () =>
  expectFollows(
    "src/pages src/views",
    {
      "src/main.js": lines(
        `import.meta.glob("./«pages→views»/*.js");`,
        `require.context("./«pages→views»");`,
      ),
      "src/«pages→views»/a.js": "",
    },
    ["src/main.js:1 the keys that `import.meta.glob` returns now start with `./views/`"],
  ));

test("images and links follow in MDX, and a link to a folder minds only that folder", () =>
  expectFollows("docs/art/cup.svg docs/", {
    "README.md": "[The art](./docs/art/)",
    "docs/start.mdx": "---\ncover: ./«art/→»cup.svg\n---\n![A cup](./«art/→»cup.svg)",
    "docs/«art/→»cup.svg": "",
    "docs/art/pot.svg": "",
  }));

test("Sass load paths, GraphQL imports and public assets", async () => {
  await expectFollows("styles/_colors.scss styles/theme/", {
    "package.json": `{ "dependencies": { "next": "*" } }`,
    "next.config.js": `module.exports = { sassOptions: { loadPaths: ["styles"] } };`,
    "ui/a.scss": `@use "«→theme/»colors";`,
    "styles/«→theme/»_colors.scss": "",
    "styles/_other.scss": "",
  });
  await expectFollows("user.graphql parts/", {
    "query.graphql": `#import "./«→parts/»user.graphql"`,
    "«→parts/»user.graphql": "",
  });
  await expectFollows("public/logo.png public/img/", {
    "package.json": "{}",
    "a.jsx": `export default <img src="/«→img/»logo.png" />;`,
    "public/«→img/»logo.png": "",
  });
});

test("a link that cannot follow is listed, and stops nothing", () =>
  expectFollows(
    "public/logo.png art/",
    {
      "package.json": "{}",
      "a.jsx": `export default <img src="/logo.png" />;`,
      "«public→art»/logo.png": "",
      "public/a.txt": "",
    },
    [
      "a.jsx:1 not updated: `/logo.png` is a URL, and the site would no longer serve the file at art/logo.png",
    ],
  ));

test("a file that moves into the reach of a glob", () =>
  expectFollows(
    "b.js pages/",
    { "main.js": `import.meta.glob("./pages/*.js");`, "pages/a.js": "", "«→pages/»b.js": "" },
    ["main.js:1 `import.meta.glob` now also matches pages/b.js"],
  ));

test("a new file is reported for a glob that loads it, and not for one that Tailwind searches", async () => {
  const root = makeTree({
    "app.css": '@source "./pages/**/*.js";',
    "main.js": 'import.meta.glob("./pages/*.js");',
    "pages/a.js": "",
  });
  const { notices } = await planChanges(new Project(root), [
    { type: "create", path: "pages/b.js", content: "" },
  ]);
  expect(notices).toEqual([
    { path: "main.js", line: 1, message: "`import.meta.glob` now also matches pages/b.js" },
  ]);
});

test("a folder that a config names says nothing when files move inside it", () =>
  expectFollows("src/a.js src/lib/", {
    "vite.config.js": `export default { resolve: { alias: { "@": fileURLToPath(new URL("./src", import.meta.url)) } } };`,
    "src/«→lib/»a.js": "",
  }));

test("a restructure keeps an Angular component's template and styles", async () => {
  const component = (name, imports = "") =>
    `${imports}@Component({ templateUrl: "./${name}.html", styleUrl: "../theme.css" }) export class C {}`;
  const root = makeTree({
    "package.json": { dependencies: { "@angular/core": "*" } },
    "src/main.ts": `import "./app/shop";`,
    "src/app/shop.ts": component("shop", `import "./badge";\n`),
    "src/app/badge.ts": component("badge"),
    ...Object.fromEntries(
      ["app/shop.html", "app/badge.html", "theme.css"].map((path) => [`src/${path}`, ""]),
    ),
  });
  const { changes, notices } = JSON.parse(
    (await runCli(root, "restructure", "--write", "-f", "json")).stdout,
  );
  expect(changes.moved.map(({ from }) => from)).toContain("src/app/badge.ts");
  expect(notices).toEqual([]);
  const tree = readTree(root);
  const named = Object.entries(tree).flatMap(([path, text]) =>
    Array.from(text.matchAll(/Url: "(.*?)"/g), ([, url]) => posix.join(path, "..", url)),
  );
  expect(named.filter((path) => path in tree)).toHaveLength(4);
});
