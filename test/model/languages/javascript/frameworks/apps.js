// A small app for each framework. `used` are empty files that it loads, and `imports` are specifiers that it makes good.
const config = (body) => `export default ${body};`;
const plugin = (from, options) => ({
  "vite.config.ts": `import plugin from "${from}";\n${config(`{ plugins: [plugin(${options})] }`)}`,
});

export const APPS = {
  next: {
    packages: "next",
    used: "src/app/(shop)/[id]/page.tsx src/app/not-found.tsx src/app/sitemap.ts pages/api/a.ts src/proxy.ts lib/a.ts",
    files: {
      "next.config.js": config(
        "{ webpack(config) { config.resolve.alias.lib = `${__dirname}/lib`; return config; } }",
      ),
    },
    imports: ["server-only", "lib/a"],
  },
  nuxt: {
    packages: "nuxt",
    used: "app/layouts/default.vue app/components/shop/ShopCard.vue server/api/a.get.ts modules/x/index.ts app/lib/a.ts",
    files: {
      "app/pages/index.vue": "<template><LazyShopCard /></template><script setup>useCart()</script>",
      "app/composables/cart.ts": "export const useCart = () => {};",
      "nuxt.config.ts": config("{}"),
      "layers/admin/nuxt.config.ts": config("{}"),
      "layers/admin/app/pages/admin.vue": "<template><admin-menu /></template>",
      "app/components/AdminMenu.vue": "",
    },
    imports: ["#imports", "~/lib/a"],
  },
  nitro: { used: "server/routes/a.ts", files: { "nitro.config.ts": config('{ srcDir: "server" }') } },
  nuxthub: { packages: "@nuxthub/core", used: "server/db/schema.ts", imports: ["hub:kv"] },
  "nuxt-mcp": { packages: "@nuxtjs/mcp-toolkit", used: "server/mcp/tools/a.ts" },
  sveltekit: {
    packages: "@sveltejs/kit",
    used: "pages/[id]/+page.server.ts pages/+layout@.svelte src/hooks.server.ts src/lib/a.ts src/params/id.js ui/a.ts",
    files: { "svelte.config.js": config('{ kit: { files: { routes: "pages" }, alias: { $ui: "ui" } } }') },
    imports: ["$app/state", "$env/static/public", "$lib/a", "$ui/a", "./$types"],
  },
  "svelte-package": { packages: "@sveltejs/package", used: "src/lib/index.ts" },
  astro: {
    packages: "astro",
    used: "src/pages/[id].astro src/pages/rss.xml.ts src/actions/index.ts",
    imports: ["astro:content"],
  },
  starlight: { packages: "@astrojs/starlight", imports: ["virtual:starlight/user-config"] },
  "react-router": {
    packages: "@react-router/dev",
    used: "app/root.tsx app/shop/home.tsx",
    files: { "app/routes.ts": config('[index("shop/home.tsx")]') },
    imports: ["./+types/start"],
  },
  "react-router-fs-routes": {
    packages: "@react-router/fs-routes",
    used: "app/routes/shop.$id.tsx app/routes/cart/route.tsx",
  },
  eve: { packages: "eve", used: "agent/agent.ts agent/tools/get_price.ts agent/subagents/a/hooks/log.ts" },
  evalite: { packages: "evalite", used: "checks/answers.eval.ts" },
  remix: {
    packages: "@remix-run/dev",
    used: "app/root.tsx app/routes/shop.$id.tsx app/routes/cart/route.tsx",
  },
  "tanstack-router": {
    packages: "@tanstack/react-router",
    used: "src/routes/__root.tsx src/routes/a.$id.tsx",
    imports: ["./src/routeTree.gen"],
  },
  "solid-start": { packages: "@solidjs/start", used: "src/routes/a.tsx src/entry-server.tsx" },
  qwik: {
    packages: "@builder.io/qwik-city",
    used: "src/routes/a/index.tsx src/routes/layout.tsx src/entry.ssr.tsx",
  },
  gatsby: { packages: "gatsby", used: "src/pages/a.js gatsby-browser.js gatsby-node.js" },
  angular: {
    used: "shop/boot.ts shop/env.prod.ts",
    files: {
      "angular.json": {
        projects: {
          shop: {
            architect: {
              build: {
                options: { browser: "shop/boot.ts" },
                configurations: { prod: { fileReplacements: [{ with: "shop/env.prod.ts" }] } },
              },
            },
          },
        },
      },
    },
  },
  nest: { used: "server/boot.ts", files: { "nest-cli.json": { sourceRoot: "server", entryFile: "boot" } } },
  nx: {
    used: "apps/api/src/boot.ts",
    files: {
      "nx.json": {},
      "apps/api/project.json": { targets: { build: { options: { main: "apps/api/src/boot.ts" } } } },
    },
  },
  turborepo: { packages: "@turbo/gen", used: "turbo/generators/config.ts" },
  expo: {
    packages: "expo",
    used: "App.tsx plugins/with-key.js",
    files: { "app.json": { expo: { plugins: [["./plugins/with-key", {}]] } } },
  },
  "expo-router": { packages: "expo-router", used: "src/app/_layout.tsx src/app/(tabs)/[id].tsx" },
  "react-native": {
    packages: "react-native",
    used: "index.ios.js ui/a.js",
    files: { "metro.config.js": config("{ resolver: { extraNodeModules: { ui: `${__dirname}/ui` } } }") },
    imports: ["ui/a"],
  },
  deno: {
    used: "mod.ts lib/a_test.ts lib/b.ts",
    files: { "deno.json": { exports: { "./b": "./lib/b.ts" } } },
  },
  fresh: {
    used: "routes/_app.tsx routes/[id].tsx islands/Counter.tsx",
    files: {
      "deno.json": {
        imports: { fresh: "jsr:@fresh/core@2" },
      },
    },
  },
  docusaurus: {
    packages: "@docusaurus/core",
    used: "src/pages/index.js src/theme/Footer/index.js sidebars.js src/a.js",
    imports: ["@theme/Layout", "@docusaurus/Link", "@site/src/a"],
  },
  vitepress: {
    used: "docs/.vitepress/config.ts docs/posts.data.ts docs/Demo.vue",
    files: { "docs/index.md": '<script setup>\nimport Demo from "./Demo.vue";\n</script>\n' },
  },
  "vue-cli": {
    packages: "@vue/cli-service",
    used: "src/main.js src/a.js ui/b.js",
    files: {
      "vue.config.js":
        'module.exports = { chainWebpack(config) { config.resolve.alias.set("ui", __dirname + "/ui"); } };',
    },
    imports: ["@/a", "ui/b"],
  },
  "create-react-app": { packages: "react-scripts", used: "src/index.js src/setupTests.js" },
  electron: { packages: "electron", used: "src/main/index.ts src/preload/index.ts" },
  "cloudflare-workers": {
    used: "src/worker.ts src/beta.ts functions/[id].ts",
    files: { "wrangler.toml": 'main = "src/worker.ts"\n[env.beta]\nmain = "src/beta.ts"\n' },
  },
  vercel: { used: "api/a.ts", files: { "vercel.json": {} } },
  netlify: { used: "lambda/a.ts", files: { "netlify.toml": '[functions]\ndirectory = "lambda"\n' } },
  vite: {
    packages: "vite",
    used: "web/lib.ts",
    files: { "vite.config.ts": config('{ root: "web", build: { lib: { entry: "lib" } } }') },
  },
  "vite-plugin-pages": {
    packages: "vite-plugin-pages",
    used: "screens/a.vue",
    files: plugin("vite-plugin-pages", '{ dirs: [{ dir: "screens" }] }'),
    imports: ["~pages"],
  },
  "vue-router": { packages: "vue-router", used: "src/pages/a.vue", files: plugin("vue-router/vite", "") },
  "vite-plugin-vue-layouts": { packages: "vite-plugin-vue-layouts", used: "src/layouts/default.vue" },
  "vite-plugin-pwa": {
    packages: "vite-plugin-pwa",
    used: "offline/sw.ts",
    files: plugin("vite-plugin-pwa", '{ srcDir: "offline", filename: "sw.ts" }'),
  },
  "unplugin-icons": { packages: "unplugin-icons", imports: ["~icons/mdi/home"] },
  "unplugin-auto-import": {
    packages: "unplugin-auto-import",
    files: {
      ...plugin("unplugin-auto-import/vite", '{ dirs: ["hooks/**"] }'),
      "hooks/deep/a.ts": "export const useA = 1;",
      "index.ts": "useA;",
    },
  },
  "unplugin-vue-components": {
    packages: "unplugin-vue-components",
    used: "ui/form/Input.vue",
    files: {
      ...plugin("unplugin-vue-components/vite", '{ dirs: ["ui"], directoryAsNamespace: true }'),
      "index.vue": "<template><FormInput /></template>",
    },
  },
  unocss: { packages: "unocss", imports: ["uno.css"] },
  "vue-i18n": { packages: "@intlify/vite-plugin-vue-i18n", imports: ["@intlify/unplugin-vue-i18n/messages"] },
  "unplugin-fonts": { packages: "unplugin-fonts", imports: ["unfonts.css"] },
  webpack: {
    used: "client/app.js client/vendor.js",
    files: {
      "build/webpack.base.js":
        'module.exports = { entry: { app: ["./client/app"] }, resolve: { alias: { vendor$: require.resolve("../client/vendor.js") } } };',
    },
    imports: ["vendor"],
  },
  rsbuild: { packages: "@rsbuild/core", used: "src/index.tsx" },
  rollup: {
    packages: "@rollup/plugin-alias",
    used: "src/a.js src/b.js",
    files: {
      "rollup.config.mjs": `import alias from "@rollup/plugin-alias";\n${config('[{ input: "src/a.js", plugins: [alias({ entries: { b: "./src/b.js" } })] }]')}`,
    },
    imports: ["b"],
  },
  esbuild: {
    packages: "esbuild",
    used: "src/jobs/a.ts",
    files: {
      "esbuild.mjs":
        'import * as esbuild from "esbuild";\nawait esbuild.build({ entryPoints: ["src/jobs/*.ts"] });',
    },
    needsNoDescription: true,
  },
  tsup: { used: "src/jobs/a.ts", files: { "tsup.config.ts": config('{ entry: ["src/jobs/*.ts"] }') } },
  tsdown: { packages: "tsdown", used: "src/index.ts" },
  unbuild: {
    packages: "unbuild",
    used: "src/cli.ts",
    files: { "build.config.ts": config('{ entries: ["src/cli"] }') },
    needsNoDescription: true,
  },
  babel: {
    used: "src/a.js",
    files: { ".babelrc": { plugins: [["module-resolver", { alias: { "^@app/(.+)": "./src/\\1" } }]] } },
    imports: ["@app/a"],
  },
  "react-native-dotenv": { packages: "react-native-dotenv", imports: ["@env"] },
  jest: {
    used: "checks/a.check.ts checks/prepare.js src/a.ts",
    files: {
      "jest.config.json": {
        testMatch: ["**/*.check.[jt]s?(x)"],
        setupFiles: ["<rootDir>/checks/prepare"],
        moduleNameMapper: { "^@/(.*)$": "<rootDir>/src/$1" },
      },
    },
    imports: ["@/a"],
  },
  vitest: {
    used: "checks/a.ts",
    files: { "vitest.config.ts": config('{ test: { include: ["checks/*.{js,ts}"] } }') },
  },
  mocha: { used: "checks/a.js", files: { ".mocharc.yml": "spec: checks/**/*.js\n" } },
  ava: { packages: "ava", used: "test/cart.js" },
  playwright: {
    used: "flows/a.flow.ts",
    files: { "playwright.config.ts": config('{ testDir: "flows", testMatch: "*.flow.ts" }') },
  },
  cypress: { packages: "cypress", used: "cypress/support/e2e.ts" },
  storybook: {
    used: "src/a.sample.tsx",
    files: { ".storybook/main.ts": config('{ stories: ["../src/**/*.sample.@(js|tsx)"] }') },
  },
  prisma: { packages: "prisma", used: "prisma/seed.ts", imports: ["./generated/prisma/client"] },
  drizzle: { used: "db/tables/a.ts", files: { "drizzle.config.ts": config('{ schema: "./db/tables/*" }') } },
  sequelize: {
    used: "db/steps/a.js",
    files: {
      ".sequelizerc": 'module.exports = { "migrations-path": require("path").resolve("db", "steps") };',
    },
  },
  typeorm: {
    packages: "typeorm",
    used: "src/user.entity.ts db/migrations/1700000000-Start.ts",
    files: { "ormconfig.json": { entities: ["dist/**/*.entity{.ts,.js}"] } },
  },
  knex: {
    used: "db/steps/a.js",
    files: { "knexfile.js": 'module.exports = { production: { migrations: { directory: "./db/steps" } } };' },
  },
  migrations: { packages: "umzug", used: "db/migrations/2024-start.ts" },
  "graphql-codegen": {
    packages: "@graphql-codegen/cli",
    files: { "codegen.yml": "generates:\n  src/api/types.ts: {}\n  src/gql/: {}\n" },
    imports: ["./src/api/types", "./src/gql/graphql"],
  },
  relay: { packages: "relay-compiler", imports: ["./__generated__/Cart.graphql"] },
  tailwind: {
    used: "theme/plugin.js",
    files: {
      "tailwind.config.js":
        'module.exports = { content: ["./parts/left-over.ts"], plugins: [require("./theme/plugin")] };',
    },
    needsNoDescription: true,
  },
  "next-intl": { packages: "next-intl", used: "src/i18n/request.ts" },
  nextra: { packages: "nextra", used: "content/_meta.js" },
  "content-collections": {
    packages: "contentlayer",
    used: "content-collections.ts",
    imports: ["contentlayer/generated"],
  },
  "github-action": {
    used: "src/run.ts",
    files: { "action.yml": "runs:\n  main: dist/run\n" },
    needsNoDescription: true,
  },
  adonis: {
    packages: "@adonisjs/core",
    used: "ace.js config/app.ts commands/greet.ts db/changes/a.ts start/routes.ts",
    files: {
      "adonisrc.ts": config('{ preloads: [() => import("./start/routes.js")] }'),
      "config/database.ts": config('{ connections: { pg: { migrations: { paths: ["db/changes"] } } } }'),
    },
    imports: ["@ioc:Adonis/Core/Route"],
  },
  serverless: {
    used: "src/charge.ts",
    files: {
      "serverless.yml": "functions:\n  charge:\n    handler: src/charge.main\n    role: !GetAtt Role.Arn\n",
    },
    imports: ["@aws-sdk/client-s3"],
  },
  sam: {
    used: "hello/app.ts hello/worker.ts",
    files: {
      "template.yaml": `Resources:
  Hello:
    Type: AWS::Serverless::Function
    Properties: { CodeUri: hello/, Handler: app.run, Role: !Ref Role }
    Metadata: { BuildProperties: { EntryPoints: [worker.ts] } }
`,
    },
    imports: ["/opt/nodejs/shared"],
  },
  wxt: {
    packages: "wxt",
    used: "src/entrypoints/page.content/index.ts src/lib/a.ts",
    files: {
      "wxt.config.ts": config('{ srcDir: "src" }'),
      "src/entrypoints/background.ts": "sync();",
      "src/utils/sync.ts": "export const sync = () => {};",
    },
    imports: ["#imports", "@/lib/a"],
  },
  meteor: {
    files: {
      ".meteor/release": "METEOR@3.3\n",
      "package.json": { meteor: { mainModule: { client: "client/main.js", server: "server/main.js" } } },
      "packages/cart/package.js": 'Package.onUse((api) => { api.mainModule("cart.js"); });',
    },
    used: "client/main.js server/main.js packages/cart/cart.js",
    imports: ["meteor/meteor", "meteor/acme:cart"],
  },
  "module-federation": {
    files: { "module-federation.config.ts": config('{ remotes: { cart: "cart@/entry.js" } }') },
    imports: ["cart/Summary"],
  },
  karma: {
    used: "checks/a.js",
    files: {
      "karma.conf.js": 'module.exports = (config) => config.set({ files: [{ pattern: "checks/*.js" }] });',
    },
  },
  knip: {
    used: "jobs/a.ts vendor/b.ts lib/c.ts",
    files: { "knip.json": { entry: "jobs/*.ts", ignore: ["vendor/**"], paths: { "@lib/*": ["./lib/*"] } } },
    imports: ["@lib/c"],
  },
  fallow: {
    used: "jobs/a.ts vendor/b.ts",
    files: {
      "fallow.toml":
        'dynamicallyLoaded = ["jobs/*.ts"]\nignorePatterns = ["vendor/**"]\nignoreUnresolvedImports = ["@icons/**"]\n',
    },
    imports: ["@icons/cart"],
  },
  eleventy: {
    packages: "@11ty/eleventy",
    used: "src/_data/site.js src/feed.11ty.js src/posts/posts.11tydata.js",
  },
  ember: {
    used: "app/routes/cart.js app/utils/sum.js config/environment.js tests/helpers/login.js",
    files: {
      "package.json": { name: "shop", devDependencies: { "ember-source": "6" } },
      "app/app.js": 'import "./config/environment";',
    },
    imports: ["@ember/object/computed", "shop/utils/sum", "shop/config/environment"],
  },
  laravel: {
    packages: "laravel-vite-plugin",
    used: "resources/js/Shared/a.js",
    imports: ["@/Shared/a", "@/routes/login"],
  },
  strapi: { packages: "@strapi/strapi", used: "config/server.ts src/index.ts src/api/cart/routes/cart.ts" },
  oclif: { packages: "@oclif/core", used: "src/commands/a/b.ts" },
  gluegun: { packages: "gluegun", used: "src/commands/a.ts" },
  "web-extension": {
    packages: "web-ext",
    used: "ext/background.js",
    files: { "ext/manifest.json": { background: { service_worker: "background.js" } } },
  },
};
