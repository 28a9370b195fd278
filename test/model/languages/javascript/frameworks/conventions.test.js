// What the documentation of each tool says, beyond its sample app.
import { expect, test } from "vitest";
import { foundByName } from "../../../../../src/model/languages/javascript/frameworks/named-files.ts";
import { empty, faultsIn, importing, manifest, NO_FAULTS, projectOf } from "./helpers.js";

const config = (body) => `export default ${body};`;

const CASES = {
  "Next.js loads nothing from a private folder, and robots only from the top": {
    packages: "next",
    used: "app/robots.ts app/shop/sitemap.ts app/shop/layout.tsx",
    unused: "app/_parts/error.tsx app/_parts/icon.tsx app/_parts/layout.tsx app/shop/robots.ts",
  },
  "Next.js goes by `pageExtensions`": {
    packages: "next",
    files: { "next.config.js": config('{ pageExtensions: ["page.tsx", "page.ts"] }') },
    used: "pages/cart.page.tsx pages/_app.page.tsx proxy.page.ts app/page.page.tsx",
    unused: "pages/price.tsx proxy.ts",
  },
  "Next.js keeps its defaults if `pageExtensions` cannot be read": {
    packages: "next",
    files: { "next.config.js": config('{ pageExtensions: [...more(), "mdx"] }') },
    used: "pages/cart.tsx",
  },
  "Nuxt auto-imports types, and its modules can move": {
    packages: "nuxt",
    files: {
      "nuxt.config.ts": config('{ dir: { modules: "addons" }, nitro: { imports: { dirs: ["~~/more"] } } }'),
      "app/types/cart.ts": "export type Cart = 1;",
      "server/types/row.ts": "export type Row = 1;",
      "more/sum.ts": "export const sum = 1;",
      "server/api/a.ts": "let a: Row = sum;",
      "app/app.vue": "<script setup lang='ts'>let a: Cart</script>",
    },
    used: "addons/a.ts",
    unused: "modules/a.ts",
  },
  "in a Nuxt layer, `#server` is the app's and `#layers` leads to the sources of a layer": {
    packages: "nuxt",
    files: {
      "nuxt.config.ts": config("{}"),
      "layers/shop/nuxt.config.ts": config("{}"),
      "layers/shop/server/api/a.ts": importing("#server/db", "#layers/base/lib/b"),
      "start.ts": importing("#layers/shop/lib/a"),
    },
    used: "server/db.ts layers/shop/app/lib/a.ts layers/base/lib/b.ts",
    unused: "layers/shop/server/db.ts",
  },
  "a Nuxt module adds names and files, and the config adds paths": {
    packages: "nuxt",
    files: {
      "nuxt.config.ts": config(
        '{ typescript: { tsConfig: { compilerOptions: { paths: { "#cli/*": ["../cli/*"] } } } } }',
      ),
      "modules/blog.ts": `import { createResolver } from "nuxt/kit";\nimport "#gone";\n${config(
        '{ setup(_, nuxt) { nuxt.options.alias["#posts"] = built; add(createResolver(import.meta.url).resolve("./runtime/cache")); } }',
      )}`,
      "start.ts": importing("#posts", "#post", "#cli/types"),
    },
    used: "cli/types.ts modules/runtime/cache.ts",
    unused: "modules/runtime/old.ts",
    broken: ["#gone", "#post"],
  },
  "a program starts the scripts that it names": {
    files: {
      "start.ts": 'import "./lib/launch";\nshow("old.ts");',
      "lib/launch.ts":
        'import { spawn } from "node:child_process";\nspawn("tsx", ["worker.ts"]);\nexec(`node jobs/mail.js --to ${all}`);',
    },
    used: "worker.ts jobs/mail.ts",
    unused: "old.ts",
  },
  "a loader takes a folder by its name": {
    files: { "src/start.ts": 'cli.commandDir("commands");\norm.autoloadModels("./models");' },
    used: "src/commands/run.ts models/tag.ts",
    unused: "commands/run.ts src/models/tag.ts",
  },
  "a command in a config may have unknown parts": {
    files: { "playwright.config.ts": config("{ webServer: { command: `node serve.js --port ${port()}` } }") },
    used: "serve.js",
  },
  "a config that a command is given names files": {
    files: {
      "package.json": { scripts: { pack: "packer --config packer-config.js" } },
      "packer-config.js": config('{ afterSign: "notarize.js" }'),
    },
    used: "notarize.js",
  },
  "Storybook's folder may lack the dot": {
    packages: "storybook",
    files: { "storybook/main.js": config('{ stories: ["../ui/*.show.tsx"] }') },
    used: "storybook/preview.jsx ui/a.show.tsx",
  },
  "an exclusion holds in its own list of entries": {
    files: {
      "tsdown.config.ts": config(
        '[{ entry: ["src/*.ts", "!src/old*.ts", "!src/cli.ts"] }, { entry: "src/cli.ts" }]',
      ),
    },
    used: "src/a.ts src/cli.ts",
    unused: "src/old.ts",
  },
  "Drizzle's schema may be a folder": {
    files: { "drizzle.config.ts": config('{ schema: "./db/tables" }') },
    used: "db/tables/users.ts",
    unused: "db/old.ts",
  },
  "Drizzle's schema may be a glob": {
    files: { "drizzle.config.ts": config('{ schema: "./db/*.sql.ts" }') },
    used: "db/users.sql.ts",
    unused: "db/old.ts",
  },
  "Knex's seeds may be nested": { packages: "knex", used: "seeds/shop/plants.js" },
  "vite-plugin-pages can rename its module": {
    packages: "vite-plugin-pages",
    files: {
      "vite.config.ts": `import pages from "vite-plugin-pages";\n${config('{ plugins: [pages({ moduleId: "~screens" })] }')}`,
      "start.ts": importing("~screens"),
    },
  },
  "migrations may be sorted by database": {
    packages: "migrate-mongo",
    used: "migrations/mongo/20240101-add-key.ts",
    unused: "migrations/mongo/helper.ts",
  },
  "a package's static files are copied as they are": {
    used: "static/a/main.js public/b.js",
    unused: "src/static/a.ts",
  },
  "Yarn's own bundle keeps nothing in use": {
    files: { ".yarn/releases/yarn.cjs": "require(`../../src/${name}`);" },
    unused: "src/old.ts",
  },
  "Astro has a fetch file, and only two halves of `astro:env`": {
    packages: "astro",
    files: { "start.ts": importing("astro:env/server", "astro:transitions/client", "astro:env/sever") },
    used: "src/fetch.ts",
    broken: ["astro:env/sever"],
  },
  "Astro's config names entry points": {
    packages: "astro",
    files: {
      "astro.config.ts": config('{ fetchFile: "handler", image: { endpoint: { entrypoint: "src/img" } } }'),
    },
    used: "src/handler.ts src/img.ts",
  },
  "React Router reads the routes of any `appDirectory`, and of the files that they are split into": {
    packages: "@react-router/dev",
    files: {
      "react-router.config.ts": config('{ appDirectory: "client" }'),
      "client/routes.ts": `import shop from "./shop/routes";\n${config('[index("home.tsx"), ...shop]')}`,
      "client/shop/routes.ts": config('[relative(import.meta.dirname).route("cart", "cart.tsx")]'),
    },
    used: "client/home.tsx client/shop/cart.tsx",
    unused: "client/old.tsx",
  },
  "of a folder in React Router's file routes, only `route` is one": {
    packages: "@react-router/dev @react-router/fs-routes",
    files: {
      "app/routes.ts": `import { flatRoutes } from "@react-router/fs-routes";\n${config('flatRoutes({ rootDirectory: "views" })')}`,
    },
    used: "app/views/a.tsx app/views/cart/route.tsx",
    unused: "app/routes/a.tsx app/views/cart/total.tsx",
  },
  "Vite has `input` at the top": {
    packages: "vite",
    files: { "vite.config.ts": config('{ input: { app: "src/app" } }') },
    used: "src/app.ts",
  },
  "each project of Nest has its own sources and entry": {
    files: {
      "nest-cli.json": {
        sourceRoot: "apps/a/src",
        projects: { b: { sourceRoot: "apps/b/src", entryFile: "boot" } },
      },
    },
    used: "apps/a/src/main.ts apps/b/src/boot.ts",
  },
  "Nest's CLI takes another entry": {
    files: { "package.json": { scripts: { repl: "nest start --entryFile repl" } } },
    used: "src/repl.ts",
  },
  "Nx fills in its placeholders": {
    files: {
      "nx.json": {},
      "apps/a/project.json": {
        targets: {
          build: {
            options: { main: "{projectRoot}/src/boot.ts", esbuildConfig: "{workspaceRoot}/bundle.js" },
          },
          seed: { command: "tsx {projectRoot}/src/seed.ts" },
        },
      },
    },
    used: "apps/a/src/boot.ts apps/a/src/seed.ts bundle.js",
  },
  "Jest picks tests by `testRegex`, below its root": {
    files: { "jest.config.json": { rootDir: "src", testRegex: [String.raw`\.check\.ts$`, "/src/probes/"] } },
    used: "src/a.check.ts src/probes/a.ts",
    unused: "lib/a.check.ts src/a.ts",
  },
  "Jest, webpack and Babel look for any specifier in their roots": {
    files: {
      "jest.config.json": { moduleDirectories: ["node_modules", "one"] },
      "webpack.config.js": config('{ resolve: { modules: [`${__dirname}/two`, "node_modules"] } }'),
      ".babelrc": { plugins: [["module-resolver", { root: ["./three"] }]] },
      "start.ts": importing("parts/a", "parts/b", "parts/c", "parts/d"),
    },
    used: "one/parts/a.ts two/parts/b.ts three/parts/c.ts",
    broken: ["parts/d"],
  },
  "a project of Vitest has its own root": {
    files: {
      "vitest.config.ts": config(
        '{ test: { projects: [{ test: { root: "web", include: ["checks/*.ts"] } }] } }',
      ),
    },
    used: "web/checks/a.ts",
  },
  "Playwright matches by a regex, or by a glob at any depth": {
    files: {
      "playwright.config.ts": config(
        String.raw`{ testDir: "flows", projects: [{ testMatch: /\.FLOW\.ts/i }, { testMatch: "*.smoke.ts" }] }`,
      ),
    },
    used: "flows/shop/a.flow.ts flows/shop/a.smoke.ts",
    unused: "flows/shop/a.ts lib/a.flow.ts",
  },
  "Storybook takes a folder and a glob": {
    files: { ".storybook/main.ts": config('{ stories: [{ directory: "../ui", files: "**/*.show.tsx" }] }') },
    used: "ui/forms/a.show.tsx",
    unused: "lib/a.show.tsx",
  },
  "Fresh's plugin moves its folders": {
    files: {
      "vite.config.ts": `import { fresh } from "@fresh/plugin-vite";\n${config('{ plugins: [fresh({ routeDir: "./pages", islandsDir: "./live" })] }')}`,
      "package.json": manifest("@fresh/plugin-vite"),
    },
    used: "pages/a.tsx live/a.tsx",
    unused: "routes/a.tsx",
  },
  "Docusaurus's pages can move": {
    files: { "docusaurus.config.js": config('{ presets: [["classic", { pages: { path: "site" } }]] }') },
    used: "site/a.tsx",
  },
  "a tool's config may be named after it, and an editor runs files too": {
    packages: "@acme/fetcher",
    files: {
      "other/fetcher.json": { transformers: ["tidy.ts"] },
      "other/list.json": ["old.ts"],
      ".vscode/launch.json": { configurations: [{ program: "${workspaceFolder}/tools/debug.ts" }] },
    },
    used: "other/tidy.ts tools/debug.ts fetcher.ts",
    unused: "other/fetcher.ts other/old.ts",
  },
  "every condition of a subpath import is in use": {
    files: {
      "package.json": { imports: { "#env/*": { node: "./node/*.ts", default: "./web/*.ts" } } },
      "start.ts": importing("#env/a"),
    },
    used: "node/a.ts web/a.ts",
    unused: "node/b.ts",
  },
  "a script that acts as a command is run by hand": {
    files: {
      "scripts/fill.ts": "export const size = fill(process.argv[2]);",
      "scripts/helper.ts": "export const help = 1;",
      "src/quit.ts": "process.exit(1);",
    },
    unused: "scripts/helper.ts src/quit.ts",
  },
  "examples may lie anywhere but among the sources": {
    used: "v1/examples/a.ts",
    unused: "src/shop/examples/a.ts",
  },
  "what git ignores in a workspace package is generated": {
    files: {
      "package.json": { workspaces: ["db"] },
      "db/package.json": { name: "@acme/db" },
      "db/.gitignore": "generated/",
      "db/index.ts": "",
      "start.ts": importing("@acme/db/generated/types", "@acme/db/generatd/types"),
    },
    broken: ["@acme/db/generatd/types"],
  },
};

test.each(Object.entries(CASES))("%s", async (_, { packages, files, used, unused, broken = [] }) => {
  const tree = {
    "package.json": manifest(...(packages?.split(" ") ?? [])),
    ...(used && empty(used)),
    ...(unused && empty(unused)),
    ...files,
  };
  expect(await faultsIn(tree)).toEqual({ ...NO_FAULTS, orphans: unused?.split(" ") ?? [], broken });
});

test("a page's extension is no part of its URL", () => {
  const project = projectOf({ "next.config.js": config('{ pageExtensions: ["page.tsx"] }') });
  expect(foundByName(project, "pages/shop/index.page.tsx").name).toBe("/shop");
});
