// How tools find a package that nothing imports or names in full. These are facts from the tools' manuals.

/** A package's name with `*` for any text, several to a string. */
type Names = string;

export interface Implied {
  /** One of these packages is in use, */
  readonly by?: Names;
  /** or the package has a file with one of these extensions, */
  readonly files?: string;
  /** or a config has one of these words. */
  readonly words?: string;
  readonly uses: Names;
}

const SASS = "sass sass-embedded node-sass sass-loader";

/** Packages that a tool loads automatically, and that the lock file may not list as peer dependencies. */
export const IMPLIED: readonly Implied[] = [
  { files: ".ts .tsx .mts .cts", uses: "typescript" },
  { files: ".jsx .tsx", uses: "react preact solid-js" },
  { files: ".scss .sass", uses: SASS },
  { files: ".less", uses: "less less-loader" },
  { files: ".styl", uses: "stylus stylus-loader" },
  // The blocks of a component can be in any of these languages.
  {
    files: ".vue .svelte .astro",
    uses: `${SASS} less less-loader stylus stylus-loader pug pug-plain-loader`,
  },
  { files: ".vue", uses: "vue vue-template-compiler @vue/compiler-sfc" },
  { files: ".svelte", uses: "svelte" },
  { files: ".pug", uses: "pug" },
  { files: ".ejs", uses: "ejs" },
  { files: ".hbs .handlebars", uses: "hbs handlebars" },
  { files: ".njk", uses: "nunjucks" },
  { files: ".coffee", uses: "coffeescript" },
  { files: ".grammar", uses: "@lezer/lr" },
  { files: ".prisma", uses: "prisma @prisma/client" },
  { words: "corejs useBuiltIns", uses: "core-js regenerator-runtime" },
  { words: "externalHelpers", uses: "@swc/helpers" },
  { words: "reactCompiler reactCompilerPreset", uses: "babel-plugin-react-compiler react-compiler-runtime" },
  { words: "optimizeCss", uses: "critters beasties" },
  { words: "coverage", uses: "@vitest/coverage-*" },
  { words: "tailwind", uses: "tailwindcss" },
  { words: "swc", uses: "@swc/core @swc/cli" },
  { by: "react", uses: "react-dom" },
  { by: "next", uses: "react react-dom sharp" },
  { by: "astro @nuxt/image", uses: "sharp" },
  { by: "nuxt", uses: "core-js vue vue-router vue-server-renderer" },
  { by: "@vue/cli-service", uses: "core-js @vue/cli-plugin-* vue-cli-plugin-*" },
  { by: "jsdom jest-environment-jsdom pdfjs-dist", uses: "canvas" },
  { by: "ws", uses: "bufferutil utf-8-validate" },
  {
    by: "@babel/plugin-transform-runtime babel-preset-expo @react-native/babel-preset",
    uses: "@babel/runtime*",
  },
  {
    by: "@angular/core",
    uses: "tslib zone.js @angular/cli @angular/compiler @angular/compiler-cli @angular/language-service",
  },
  { by: "@nestjs/core", uses: "@nestjs/platform-express" },
  { by: "nx", uses: "@nx/* @nrwl/* nx-cloud @swc-node/register @swc/core" },
  { by: "jest vite webpack-cli eslint postcss-load-config", uses: "ts-node jiti" },
  { by: "jest-preset-angular", uses: "jest-environment-jsdom" },
  { by: "@nestjs/cli @nx/nest", uses: "@nestjs/schematics" },
  { by: "patch-package", uses: "postinstall-postinstall" },
  { by: "@aws-sdk/client-*", uses: "@aws-sdk/signature-v4-crt @aws-sdk/signature-v4a" },
  // The code that it generates imports these, and is often not committed.
  { by: "@graphql-codegen/cli", uses: "graphql-tag @graphql-typed-document-node/core" },
  { by: "@adonisjs/core", uses: "pino-pretty youch" },
  { by: "react-email", uses: "@react-email/preview-server @react-email/ui" },
  { by: "karma-jasmine", uses: "jasmine-core" },
  { by: "sails", uses: "sails-hook-* @sailshq/*" },
  { by: "nativewind", uses: "react-native-css-interop" },
  { by: "@vueuse/nuxt", uses: "@vueuse/core" },
  { by: "karma", uses: "karma-*" },
  { by: "load-grunt-tasks jit-grunt", uses: "grunt-*" },
  { by: "gulp-load-plugins", uses: "gulp-*" },
  { by: "hexo", uses: "hexo-*" },
  { by: "ember-cli", uses: "ember-* @ember/* @glimmer/* @embroider/* loader.js broccoli-*" },
  { by: "@strapi/strapi", uses: "@strapi/plugin-* strapi-plugin-*" },
  { by: "@docusaurus/core", uses: "@docusaurus/* @mdx-js/react" },
  { by: "parcel", uses: "@parcel/*" },
  { by: "semantic-release", uses: "@semantic-release/*" },
  {
    by: "unplugin-icons unocss @unocss/* @nuxt/icon @nuxt/ui astro-icon @iconify/tailwind* @egoist/tailwindcss-icons",
    uses: "@iconify-json/* @iconify/json",
  },
  // These work by being linked into the native app.
  {
    by: "expo",
    uses: "expo-dev-client expo-updates expo-system-ui expo-splash-screen expo-insights react-native-web @expo/metro-runtime @expo/ngrok babel-preset-expo",
  },
  {
    by: "react-native",
    uses: "@react-native-community/cli* @react-native/gradle-plugin @react-native/codegen",
  },
  { by: "@capacitor/core @capacitor/cli", uses: "@capacitor/* cordova-plugin-*" },
  { by: "electron-builder @electron-forge/cli electron-vite", uses: "electron" },
];

/** Libraries that load one of these packages if a string names it, in a config or in a file that imports the library. */
export const LOADED_BY_STRING: readonly { readonly by: Names; readonly loads: Names }[] = [
  {
    by: "knex sequelize sequelize-typescript typeorm @nestjs/typeorm @nestjs/sequelize @adonisjs/lucid @strapi/strapi db-migrate",
    loads: "pg pg-hstore mysql mysql2 mariadb sqlite3 better-sqlite3 tedious mssql oracledb mongodb sql.js",
  },
  {
    by: "express @nestjs/core @nestjs/platform-express koa-views @ladjs/koa-views consolidate email-templates",
    loads: "pug jade ejs hbs handlebars nunjucks mustache twig eta",
  },
  { by: "pino pino-http nestjs-pino fastify @nestjs/platform-fastify hono-pino", loads: "*pino*" },
  { by: "log4js", loads: "*log4js*" },
  { by: "keyv", loads: "@keyv/*" },
  {
    by: "child_process execa cross-spawn tinyexec zx shelljs module @babel/core prettier eslint",
    loads: "*",
  },
];

/** Other names that such a string may use for the package. */
export const OTHER_NAMES: Readonly<Record<string, string>> = {
  pg: "postgres postgresql cockroachdb redshift",
  "pg-hstore": "postgres postgresql",
  mysql2: "mysql mariadb",
  mysql: "mariadb",
  sqlite3: "sqlite",
  "better-sqlite3": "sqlite",
  tedious: "mssql",
  oracledb: "oracle",
  "sql.js": "sqljs",
};

/** In a config whose path matches `tool`, a package's name without `affix` also names the package. */
export const SHORTHANDS: readonly { readonly tool: RegExp; readonly affix: RegExp }[] = [
  {
    tool: /eslint|oxlint|#xo|#scripts/i,
    affix: /\/?eslint-(?:plugin|config)$|eslint-(?:plugin|config|import-resolver|formatter)-/,
  },
  {
    tool: /babel|config|webpack/i,
    affix: /\/babel-(?:plugin|preset)$|babel-(?:plugin|preset)-|(?<=^@babel\/)(?:plugin|preset)-/,
  },
  { tool: /jest|#scripts/, affix: /jest-(?:environment|runner|watch|sequencer)-/ },
  { tool: /vite|#scripts/, affix: /^vitest-environment-|^@vitest\/(?=ui|browser)/ },
  { tool: /codegen|graphql/, affix: /^@graphql-codegen\/|-preset$/g },
  { tool: /remark/, affix: /^remark-/ },
  { tool: /textlint/, affix: /^textlint-(?:rule|plugin|filter-rule)-/ },
  { tool: /release|commitlint|changelog|lerna|#scripts/, affix: /^conventional-changelog-/ },
  { tool: /stryker/, affix: /^@stryker-mutator\/|-(?:runner|checker)$/g },
];

/** Commands that are not named after their package, for lock files that do not record the names. */
export const COMMANDS: Readonly<Record<string, string>> = {
  typescript: "tsc",
  "@typescript/native-preview": "tsgo",
  "@angular/cli": "ng",
  "@nestjs/cli": "nest",
  "@changesets/cli": "changeset",
  "@sveltejs/kit": "svelte-kit",
  "@playwright/test": "playwright",
  "@vue/cli-service": "vue-cli-service",
  "@graphql-codegen/cli": "graphql-codegen gql-gen",
  "@react-router/serve": "react-router-serve",
  "@remix-run/dev": "remix",
  "@remix-run/serve": "remix-serve",
  "@microsoft/api-extractor": "api-extractor",
  "@arethetypeswrong/cli": "attw",
  "@tauri-apps/cli": "tauri",
  "react-email": "email",
  "npm-run-all": "run-s run-p",
  "npm-run-all2": "npm-run-all run-s run-p",
  "npm-check-updates": "ncu",
  "dependency-cruiser": "depcruise",
  "firebase-tools": "firebase",
  "aws-cdk": "cdk",
  commitizen: "cz git-cz",
  concurrently: "conc",
  pm2: "pm2-runtime",
  nuxt: "nuxi",
};

/** With one of these, code runs in a browser or a phone, where a package such as `buffer` replaces Node's module. */
export const FOR_BROWSERS: Names =
  "vite webpack rollup parcel esbuild browserify next nuxt react-scripts react-dom react-native expo vue svelte @angular/core @rsbuild/core @rspack/core";
