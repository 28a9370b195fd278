import type { Framework } from "../framework.ts";

const pageUrl = { from: "file", skips: ["index", "(*)"] } as const;
const COMPONENT = "{vue,<js>}";

const MODULE = { namesEntries: true, addsModules: true };

export default {
  name: "nuxt",
  title: "Nuxt",
  packages: ["nuxt", "nuxt3", "nuxt-nightly", "@nuxt/kit"],
  configs: [
    {
      files: "nuxt.config.<js>",
      base: "<source>",
      entries: [
        "plugins",
        "plugins.src",
        "css",
        "nitro.plugins",
        "nitro.errorHandler",
        "serverHandlers.handler",
        "serverMiddleware",
        "imports.imports.from",
      ],
      aliases: ["alias", "vite.resolve.alias", "nitro.alias"],
      externals: ["nitro.virtual"],
    },
    { files: "nuxt.config.<js>", entries: ["modules", "buildModules", "i18n.vueI18n"] },
    {
      files: "nuxt.config.<js>",
      base: ".nuxt",
      aliases: ["typescript.*", "nitro.typescript.tsConfig"].map((key) => `${key}.compilerOptions.paths`),
    },
  ],
  settings: {
    source: { key: "srcDir", firstOf: ["app", "."] },
    layers: { key: "extends", default: "layers/*", keepsDefault: true },
    // For a layer, this is the app that the layer is part of.
    host: { holding: "layers" },
    allLayers: { default: ["<layers>", "<host>/layers/*"] },
    sources: { default: ["<source>", "<layers>", "<layers>/app"] },
    server: { key: "serverDir", default: ["server", "<source>/server"] },
    shared: { key: "dir.shared", default: "shared" },
    // Unlike `~`, the aliases for these mean the app's folders in a layer too.
    appServer: { default: ["<host>/server", "<server>"] },
    appShared: { default: ["<host>/shared", "<shared>"] },
    modules: { key: "dir.modules", default: "modules" },
    assets: { key: "dir.assets", base: "<source>", default: "assets" },
    pages: { key: "dir.pages", base: "<source>", default: "pages" },
    layouts: { key: "dir.layouts", base: "<source>", default: "layouts" },
    middleware: { key: "dir.middleware", base: "<source>", default: "middleware" },
    plugins: { key: "dir.plugins", base: "<source>", default: "plugins" },
    public: { key: "dir.public", default: ["public", "<source>/public", "<source>/static"] },
    imports: { key: ["imports.dirs", "nitro.imports.dirs", "pinia.storesDirs"], base: "<source>" },
    components: {
      key: ["components", "components.path", "components.dirs", "components.dirs.path"],
      base: "<source>",
    },
  },
  entries: [
    { what: "page", in: "<pages>", files: `**/*.${COMPONENT}`, url: pageUrl },
    { what: "layout", in: "<layouts>", files: `**/*.${COMPONENT}` },
    { what: "middleware", in: "<middleware>", files: ["*.<js>", "*/index.<js>"] },
    { what: "plugin", in: "<plugins>", files: ["*.<js>", "*/index.<js>"] },
    {
      what: "root file",
      in: "<source>",
      files: [`{app,App,error}.${COMPONENT}`, "app.config.<js>", "{,app/}router.options.<js>"],
    },
    { what: "server route", in: "<server>/api", files: "**/*.<js>", url: { ...pageUrl, prefix: "/api" } },
    { what: "server route", in: "<server>/routes", files: "**/*.<js>", url: pageUrl },
    { what: "server hook", in: "<server>", files: "{middleware,plugins,tasks}/**/*.<js>" },
    { what: "module", in: "<modules>", files: ["*.<js>", "*/index.<js>"], ...MODULE },
    { what: "module", in: "src", files: "module.<js>", ...MODULE },
    { what: "module", in: "<modules>", files: "*/runtime/**" },
    { what: "module", in: "src", files: "runtime/**" },
    {
      what: "global component",
      in: "<source>/components",
      files: ["{global,content,islands,OgImage}/**", "**/*.global.vue"],
    },
    { what: "content page", in: "content", files: "**/*.md" },
    { what: "locale file", in: ["i18n", "<source>/locales"], files: "**/*.<js>" },
    { what: "store", in: "<source>/store", files: "**/*.<js>" },
  ],
  specialFolders: ["app", "<layouts>", "<middleware>", "<plugins>", "<server>", "<shared>"],
  names: [{ in: ["<pages>", "<server>"], files: ["**/{*\\[*,(*),_*}", "**/index.*"] }],
  aliases: {
    "~": "<source>",
    "@": "<source>",
    "~~": ".",
    "@@": ".",
    "#shared": "<appShared>",
    "#server": "<appServer>",
    "#layers/*": "<allLayers>/app",
    assets: "<assets>",
    public: "<public>",
  },
  virtual: [
    "#{app,imports,components,build,head,internal,vue-router,app-manifest,nitro,layers,i18n,ui,content,image,auth,supabase,pwa,og-image,site-config,sitemap,mdc,color-mode-options,tailwind-config,auth-utils}{,/**}",
    // Nuxt lets an app import these dependencies of Nuxt itself.
    "{vue,vue-router,h3,ofetch,defu,consola,nitropack,@unhead/vue,@nuxt/schema,@vue/runtime-core,@vue/compiler-sfc}{,/**}",
  ],
  runsVitePlugins: true,
  tsconfig: { files: "**/.nuxt/tsconfig*.json", compilerOptions: { verbatimModuleSyntax: true } },
  generated: [{ files: "{.nuxt,.output}/**" }],
  autoImports: [
    {
      in: ["<sources>/composables", "<sources>/utils", "<sources>/stores"],
      files: ["*.<js>", "*/index.<js>"],
    },
    { in: ["<shared>/utils", "<layers>/shared/utils"], files: "*.<js>" },
    {
      in: [
        "<sources>/types",
        "<shared>/types",
        "<server>/types",
        "<layers>/shared/types",
        "<layers>/server/types",
      ],
      files: "*.<js>",
    },
    { in: ["<server>/utils", "<layers>/server/utils"], files: "**/*.<js>" },
    { in: "<imports>", files: ["*.<js>", "*/index.<js>"] },
  ],
  components: [
    {
      in: ["<components>", "<sources>/components"],
      files: `**/*.${COMPONENT}`,
      pathPrefix: { key: "components.pathPrefix", default: true },
      prefixKey: "components.prefix",
      variants: ["Lazy"],
    },
  ],
  public: "<public>",
} satisfies Framework;
