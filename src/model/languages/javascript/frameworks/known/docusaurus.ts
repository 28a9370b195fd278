import type { Framework } from "../framework.ts";

const url = { from: "file", skips: ["index", "README"] } as const;

export default {
  name: "docusaurus",
  title: "Docusaurus",
  packages: ["@docusaurus/core"],
  configs: [
    {
      files: "docusaurus.config.<js>",
      entries: [
        "presets.docs.sidebarPath",
        "plugins.sidebarPath",
        "presets.theme.customCss",
        "clientModules",
        "plugins",
        "themes",
      ],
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
    { what: "document", in: ["<docs>", "<blog>", "versioned_docs", "i18n"], files: "**/*.{md,mdx}", url },
    { what: "theme component", in: "src/theme", files: "**/*.<js>" },
    { what: "sidebar", files: "sidebars.<js>" },
  ],
  names: [
    { in: "src/theme", files: "**" },
    { in: ["<docs>", "<blog>", "<pages>"], files: "**/{_*,[0-9]*}" },
    { files: "{versioned_docs,versioned_sidebars}{,/*}" },
    { in: "i18n", files: "*{,/*}" },
  ],
  aliases: { "@site": "." },
  virtual: [
    "@{theme,theme-original,theme-init,generated}/**",
    "@docusaurus/{BrowserOnly,ComponentCreator,ErrorBoundary,ExecutionEnvironment,Head,Interpolate,Link,Noop,Translate,constants,isInternalUrl,renderRoutes,router,use[A-Z]*}",
    // Its preset brings these.
    "@docusaurus/{theme-common,plugin-content-*}{,/*}",
  ],
  generated: [{ files: ".docusaurus/**" }],
  public: "<static>",
} satisfies Framework;
