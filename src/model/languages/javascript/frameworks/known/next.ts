import type { Entries, Framework } from "../framework.ts";

const appUrl = { from: "folder", skips: ["(*)", "@*"] } as const;

const PRIVATE = "!**/_*/**";

const BY_PAGE_EXTENSION: readonly Entries[] = [
  { what: "page", in: "<app>", files: ["**/page.{<js>,md,mdx}", PRIVATE], url: appUrl },
  { what: "route handler", in: "<app>", files: ["**/route.<js>", PRIVATE], url: appUrl },
  { what: "layout", in: "<app>", files: ["**/{layout,template,default}.<js>", PRIVATE] },
  {
    what: "fallback page",
    in: "<app>",
    files: [
      "**/{loading,error,global-error,not-found,global-not-found,forbidden,unauthorized}.<js>",
      PRIVATE,
    ],
  },
  { what: "page wrapper", in: "<pages>", files: "{_app,_document,_error}.<js>" },
  { what: "page", in: "<pages>", files: "**/*.{<js>,md,mdx}", url: { from: "file", skips: ["index"] } },
  { what: "middleware", in: [".", "src"], files: "{middleware,proxy}.<js>" },
  { what: "hook", in: [".", "src"], files: "instrumentation.<js>" },
];

export default {
  name: "next",
  title: "Next.js",
  packages: ["next"],
  configs: [
    {
      files: "next.config.<js>",
      entries: [
        "images.loaderFile",
        "cacheHandler",
        "cacheHandlers.*",
        "adapterPath",
        "instrumentationInject",
        "instrumentationClientInject",
        "next-intl()",
      ],
      paths: ["outputFileTracingIncludes.*", "outputFileTracingExcludes.*", "typescript.tsconfigPath"],
      outputs: ["distDir"],
      aliases: ["turbopack.resolveAlias", "experimental.turbo.resolveAlias", "webpack.resolve.alias"],
    },
  ],
  settings: {
    app: { default: ["app", "src/app"] },
    pages: { default: ["pages", "src/pages"] },
    styles: { key: ["sassOptions.includePaths", "sassOptions.loadPaths"] },
  },
  entries: [
    ...BY_PAGE_EXTENSION.map((entries) => ({ ...entries, extensionsKey: "pageExtensions" })),
    {
      what: "metadata file",
      in: "<app>",
      files: [
        "{robots,manifest}.{<js>,txt,json,webmanifest}",
        "**/sitemap.{<js>,xml}",
        "**/{favicon,icon,apple-icon,opengraph-image,twitter-image}{,[0-9]}.{<js>,ico,png,jpg,jpeg,gif,svg,alt.txt}",
        PRIVATE,
      ],
    },
    { what: "hook", in: [".", "src"], files: "{instrumentation-client,mdx-components}.<js>" },
  ],
  inlineExports: [
    "config",
    "dynamic",
    "dynamicParams",
    "experimental_ppr",
    "fetchCache",
    "maxDuration",
    "preferredRegion",
    "revalidate",
    "runtime",
  ],
  names: [
    { in: "<app>", files: "**/{\\[*\\],(*,@*,_*,%5F*}" },
    { in: "<pages>", files: ["**/\\[*", "{404,500}.*", "**/index.*", "api"] },
    { files: "next-env.d.ts" },
  ],
  virtual: ["server-only", "client-only", "styled-jsx", "styled-jsx/*"],
  generated: [{ files: [".next/**", "next-env{,.d.ts}"] }],
  public: "public",
  stylePaths: "<styles>",
} satisfies Framework;
