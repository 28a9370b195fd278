import type { Framework } from "../framework.ts";

const url = { from: "file", skips: ["index", "README"] } as const;
/** The id of `01-start` is `start`. A date or a version, as in `1.2-notes`, is not removed. */
const NUMBER_PREFIX = [String.raw`^(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s])`, ""] as const;
const DATE_PREFIX = [String.raw`^(\d{4})-(\d\d?)-(\d\d?)-`, "$1/$2/$3/"] as const;
const SIDEBAR_KEYS = ["presets.docs.sidebarPath", "plugins.sidebarPath"];

export default {
  name: "docusaurus",
  title: "Docusaurus",
  packages: ["@docusaurus/core"],
  configs: [
    {
      files: "docusaurus.config.<js>",
      entries: [...SIDEBAR_KEYS, "presets.theme.customCss", "clientModules", "plugins", "themes"],
    },
  ],
  settings: {
    docs: { key: ["presets.docs.path", "plugins.path"], default: "docs", keepsDefault: true },
    blog: { key: "presets.blog.path", default: "blog" },
    pages: { key: "presets.pages.path", default: "src/pages" },
    static: { key: "staticDirectories", default: "static" },
  },
  entries: [
    { what: "page", in: "<pages>", files: ["**/*.{<js>,md,mdx}", "!**/_*", "!**/_*/**"], url },
    {
      what: "document",
      in: ["<docs>", "versioned_docs", "i18n"],
      files: "**/*.{md,mdx}",
      url: {
        ...url,
        prefix: "/docs",
        prefixKey: "presets.docs.routeBasePath",
        rewrites: [NUMBER_PREFIX, ["^version-(?=\\d)", ""]],
      },
    },
    {
      what: "post",
      in: "<blog>",
      files: "**/*.{md,mdx}",
      url: { ...url, prefix: "/blog", prefixKey: "presets.blog.routeBasePath", rewrites: [DATE_PREFIX] },
    },
    { what: "theme component", in: "src/theme", files: "**/*.<js>" },
    { what: "sidebar", files: "sidebars.<js>" },
  ],
  names: [
    { in: "src/theme", files: "**" },
    { in: ["<docs>", "<blog>", "<pages>"], files: "**/{_*,[0-9]*}" },
    { files: "{versioned_docs,versioned_sidebars}{,/*}" },
    { in: "i18n", files: "*{,/*}" },
  ],
  documentIds: {
    in: "<docs>",
    drops: NUMBER_PREFIX[0],
    files: "sidebars.{<js>,json}",
    fileKeys: SIDEBAR_KEYS,
    keys: ["id", "docId"],
    folderKey: "dirName",
  },
  aliases: { "@site": "." },
  virtual: [
    "@{theme,theme-original,theme-init,generated}/**",
    "@docusaurus/{BrowserOnly,ComponentCreator,ErrorBoundary,ExecutionEnvironment,Head,Interpolate,Link,Noop,Translate,constants,isInternalUrl,renderRoutes,router,use[A-Z]*}",
    // Its preset installs these.
    "@docusaurus/{theme-common,plugin-content-*}{,/*}",
  ],
  generated: [{ files: ".docusaurus/**" }],
  public: "<static>",
} satisfies Framework;
