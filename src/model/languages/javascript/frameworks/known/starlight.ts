import type { Framework } from "../framework.ts";

const option = (key: string): string => `@astrojs/starlight().${key}`;

export default {
  name: "starlight",
  title: "Starlight",
  packages: ["@astrojs/starlight"],
  configs: [
    {
      files: "astro.config.<js>",
      isShared: true,
      entries: ["components.*", "customCss", "routeMiddleware"].map(option),
      paths: ["logo.src", "logo.light", "logo.dark"].map(option),
    },
  ],
  settings: { source: { key: "srcDir", default: "src" } },
  entries: [
    {
      what: "page",
      in: "<source>/content/docs",
      files: ["**/*.{md,mdx,mdoc}", "!**/_*"],
      url: { from: "file", skips: ["index"] },
    },
  ],
  names: [{ in: "<source>/content", files: ["i18n/*", "docs/??-??"] }],
  virtual: ["virtual:starlight/**"],
} satisfies Framework;
