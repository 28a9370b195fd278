// Options with which tools load files, write files and provide modules.
import { expect, test } from "vitest";
import { foundByName } from "../../../../../src/model/languages/javascript/frameworks/named-files.ts";
import { makeTree, readTree, runCli } from "../../../../helpers.js";
import { empty, faultsIn, importing, manifest, projectOf } from "./helpers.js";

const config = (body) => `export default ${body};`;
const words = (text) => text?.split(" ") ?? [];

/** `good` and `broken` are the imports of `start.ts`. */
const CASES = {
  "Metro knows Windows, and scaled images": {
    packages: "react-native",
    used: "Menu.tsx Menu.windows.tsx Tray.windows.tsx pin@2x.png pinned@2x.png",
    good: "./Menu ./Tray ./pin.png",
    broken: "./pi.png",
  },
  "a Metro config may be assigned to": {
    packages: "react-native",
    files: {
      "metro.config.js":
        'const c = require("m").defaults(__dirname);\nc.resolver.extraNodeModules = { kit: `${__dirname}/common` };\nmodule.exports = c;',
      "package.json": manifest("react-native", "m"),
    },
    used: "common/money.js",
    good: "kit/money",
  },
  "Prisma's output starts at the schema": {
    files: { "db/schema.prisma": 'generator db {\n  output = "../src/orm"\n  // output = "../src/old"\n}\n' },
    good: "./src/orm/client",
    broken: "./src/old/client",
  },
  "Remix takes routes from a file and from its option, and none from beside a route": {
    packages: "@remix-run/dev",
    files: {
      "app/routes.ts": config('[route("a", "pages/a.tsx")]'),
      "remix.config.js": config('{ routes: (define) => define((route) => { route("b", "pages/b.tsx"); }) }'),
    },
    used: "app/pages/a.tsx app/pages/b.tsx app/routes/cart/route.tsx app/routes/help.tsx",
    unused: "app/pages/c.tsx app/routes/cart/banner.tsx",
  },
  "Remix 1 has routes at any depth": {
    files: { "package.json": { devDependencies: { "@remix-run/dev": "^1.19.0" } } },
    used: "app/routes/cart/checkout.tsx",
  },
  "a TypeORM data source may have any name": {
    packages: "typeorm",
    files: { "src/db.ts": 'new DataSource({ entities: ["dist/entity/**/*.js", "src/**/*.view.ts"] });' },
    good: "./src/db",
    used: "src/entity/user.ts src/cart/total.view.ts",
    unused: "src/cart/old.ts",
  },
  "webpack has its own endings, remotes and loaders": {
    files: {
      "webpack.config.js": config(`{
        resolve: { extensions: [".touch.js", "..."], mainFiles: ["main"] },
        resolveLoader: { modules: ["node_modules", "loaders"] },
        plugins: [new Federation({ remotes: { basket: "basket@/entry.js" }, exposes: { "./Cart": "./cart" } })],
      }`),
    },
    used: "storage.touch.js menu.js menu.touch.js shop/main.js loaders/text-loader.js cart.js",
    good: "./storage ./menu ./shop basket/Summary",
    broken: "./stor baskets/Summary",
  },
  "GraphQL Codegen has further configs, and writes beside documents": {
    packages: "@graphql-codegen/cli",
    files: {
      ".codegenrc.yml":
        "generates:\n  gql/types.ts:\n    config: { contextType: ../context#Context }\n  ./:\n    preset: near-operation-file\n",
      "codegen.config.js": config('{ generates: { "./": { presetConfig: { extension: ".gql.tsx" } } } }'),
    },
    used: "context.ts",
    good: "./gql/types ./q.generated ./q.gql",
    broken: "./q",
  },
  "only that preset writes beside documents": { packages: "@graphql-codegen/cli", broken: "./q.generated" },
  "Electron has a JSON5 config, and the renderer's public folder": {
    packages: "electron",
    files: { "electron-builder.json5": "// Packing\n{ afterSign: 'sign', }" },
    used: "sign.js src/renderer/public/logo.svg",
    good: "/logo.svg",
    broken: "/icon.svg",
  },
  "Storybook takes its config folder from a flag": {
    files: {
      "package.json": { scripts: { stories: "eslint -c config/lint && storybook dev -c config/sb" } },
      "config/sb/main.ts": config('{ stories: ["../../ui/*.demo.tsx"] }'),
    },
    used: "config/sb/preview.ts ui/a.demo.tsx",
    unused: "config/lint/main.ts",
  },
  "an option of a Gatsby plugin names a module": {
    files: { "gatsby-config.js": config('{ plugins: [{ options: { pathToConfigModule: "src/type" } }] }') },
    used: "src/type.js",
  },
  "Rollup and tsup leave modules to the host": {
    files: {
      "rollup.config.js": config('{ external: ["editor", /^host\\//, /^[^./]/] }'),
      "tsup.config.ts": config('{ external: ["@shell/*"] }'),
    },
    good: "editor/view host/a @shell/b",
    broken: "other",
  },
  "runtimes have their own modules": {
    files: { "package.json": { engines: { vscode: "^1.90.0", npm: "10" } } },
    good: "vscode k6/http gi://Gtk pnpapi",
    broken: "npm k7",
  },
  "any config or script may name an output": {
    files: {
      "package.json": { scripts: { api: "client-maker spec.yml --out-dir src/api && make -o src/keys.ts" } },
      "maker.config.ts": config(
        '{ shop: { output: { target: "./src/shop.ts", mode: "split" } }, outdir: "ui" }',
      ),
      "ui/readme.txt": "",
    },
    good: "./src/api/cart ./src/keys ./src/shop",
    broken: "./src/apis ./split ./ui/gone",
  },
  "a tsconfig that is yet to be generated may hold aliases": {
    files: { "tsconfig.json": { extends: "./.tool/tsconfig.json" }, ".gitignore": ".tool\n" },
    used: "src/ui/card.ts",
    good: "~/ui/card",
    broken: "./gone left-pad",
    notices: [expect.stringContaining(".tool/tsconfig.json may define their aliases")],
  },
  "a site's aliases and packages hold in its pages outside its folder": {
    files: {
      "site/package.json": manifest("@docusaurus/core", "charts"),
      "site/docusaurus.config.js": config('{ presets: [["classic", { docs: { path: "../manual" } }]] }'),
      "manual/a.mdx": importing("@theme/Tabs", "@site/src/Release", "charts"),
    },
    used: "site/src/Release.js",
    broken: "@theme/Tabs",
  },
  "Meteor loads all but `imports/` until it has a main module": {
    files: {
      ".meteor/release": "METEOR@3.3\n",
      "package.json": { meteor: { mainModule: { server: "server/main.js" } } },
    },
    used: "server/main.js client/menu.js lib/shared.js",
    unused: "client/imports/old.js server/old.js",
  },
  "AdonisJS 7 lists its controllers itself": {
    files: { "package.json": { dependencies: { "@adonisjs/core": "^7.0.0" } } },
    used: "app/controllers/cart.ts",
    unused: "app/models/old.ts",
  },
  "Knip's workspaces have their own entries and ignore lists": {
    files: {
      "knip.json": {
        ignoreWorkspaces: [".", "legacy"],
        workspaces: {
          "parts/*": {
            entry: ["jobs/*.ts!", "!jobs/_*.ts"],
            ignore: "vendor",
            ignoreUnresolved: ["#/virtual/.+"],
          },
          missing: { entry: "*.ts" },
        },
      },
    },
    used: "legacy/a.ts parts/a/jobs/mail.ts parts/a/vendor/b.ts",
    unused: "jobs/mail.ts old.ts parts/a/jobs/_draft.ts",
    good: "#/virtual/a",
    broken: "#/other",
  },
};

test.each(Object.entries(CASES))(
  "%s",
  async (_, { packages, files, used, unused, good, broken, notices = [] }) => {
    const tree = {
      "package.json": manifest(...words(packages)),
      "start.ts": importing(...words(good), ...words(broken)),
      ...(used && empty(used)),
      ...(unused && empty(unused)),
      ...files,
    };
    expect(await faultsIn(tree)).toEqual({ orphans: words(unused), broken: words(broken), notices });
  },
);

test.each([
  ["@docusaurus/core", "docs/01-start/02-b.md", "/docs/start/b"],
  ["@docusaurus/core", "docs/1.2-notes.md", "/docs/1.2-notes"],
  ["@docusaurus/core", "blog/2024-05-01-hello/index.md", "/blog/2024/05/01/hello"],
  ["expo-router", "app/api/hello+api.ts", "/api/hello"],
  ["expo-router", "app/about.web.tsx", "/about"],
  ["expo-router", "app/index.ios.tsx", "/"],
  ["@remix-run/dev", "app/routes/concerts_.mine.tsx", "/concerts/mine"],
  ["@remix-run/dev", "app/routes/sitemap[.]xml.ts", "/sitemap.xml"],
])("with %s, %s is at %s", (name, path, url) => {
  expect(foundByName(projectOf({ "package.json": manifest(name) }), path).name).toBe(url);
});

test("Docusaurus may serve its documents at the root", () => {
  const project = projectOf({
    "docusaurus.config.js": config('{ presets: [["classic", { docs: { routeBasePath: "/" } }]] }'),
  });
  expect(foundByName(project, "docs/a.md").name).toBe("/a");
});

test("a handler follows its file", async () => {
  const root = makeTree({ "serverless.yml": "functions:\n  a:\n    handler: src/a.main\n", "src/a.ts": "" });
  await runCli(root, "mv", "src/a.ts", "src/jobs/b.ts");
  expect(readTree(root)["serverless.yml"]).toContain("handler: src/jobs/b.main\n");
});

test.each([
  ["src/ui/a.ts", false],
  ["lib/a.ts", true],
])("Tailwind's `source` loses a file that moves to %s: %s", async (to, isLost) => {
  const root = makeTree({
    "css/app.css": '@import "tailwindcss" source("../src");\n',
    ...empty("src/a.ts src/b.ts"),
  });
  const { stdout, stderr } = await runCli(root, "mv", "src/a.ts", to);
  expect((stdout + stderr).includes("moved out of the folder")).toBe(isLost);
});
